"""Where the lines of a text land."""

import numpy as np
import pytest
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure

from plotnine_twotone.render.labels.typesetter import Typesetter, baselines


def text_at(string="Hill", x=0.5, dpi=72, **options):
    return Figure(dpi=dpi).text(x, 0.5, string, size=10, **options)


def lines_of(*texts):
    renderer = RendererAgg(1, 1, 72)
    typesetter = Typesetter(renderer)
    return [typesetter.lines(text) for text in texts]


@pytest.mark.parametrize(
    "options", [{"visible": False}, {"x": np.nan}, {"string": " "}]
)
def test_a_text_that_draws_nothing_has_no_lines(options):
    assert lines_of(text_at(**options)) == [[]]
    assert baselines(text_at(**options)) == (0, 0)


def test_a_text_that_wraps_is_set_for_its_own_place():
    words = "one two three four five six"
    roomy, cramped = lines_of(*(text_at(words, x, wrap=True) for x in (0.1, 0.9)))
    assert len(roomy) == 1 < len(cramped)


@pytest.mark.parametrize("dpi", [72, 300])
def test_baselines_are_in_points_at_any_dpi(dpi):
    first, last = baselines(text_at("Hill\nHill", dpi=dpi, va="baseline"))
    assert (first, last) == pytest.approx((12, 0), abs=1.5)
