"""How the values of contours are written."""

import numpy as np
import pytest

from plotnine_twotone.geoms.parts.text.naming.line_names import contour_values


@pytest.mark.parametrize(
    ("levels", "texts"),
    [
        ([0.1 + 0.2, 1013.25, 2e6], ["0.3", "1013.25", "2000000"]),
        (np.arange(-0.3, 0.05, 0.1)[2:], ["-0.1", "0"]),
        ([1 / 3, 2 / 3], ["0.333", "0.667"]),
        ([1000 + 1 / 3, 1000 + 2 / 3], ["1000", "1001"]),
        ([2.5e-7], ["2.5e-07"]),
    ],
)
def test_round_levels_are_whole_and_others_differ(levels, texts):
    assert list(contour_values(levels).values()) == texts
