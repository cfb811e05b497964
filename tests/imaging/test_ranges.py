"""Which values are black and white, and when that loses the picture."""

import numpy as np
import pytest

from plotnine_twotone.imaging.levels import Levels, color_key
from plotnine_twotone.imaging.ranges import _hides
from plotnine_twotone.imaging.raster import Raster

RAMP = Raster(np.linspace(0, 100, 400).reshape(20, 20))
LEVELS = Levels()


@pytest.mark.parametrize(("least", "hides"), [(-19, False), (-21, True)])
def test_values_may_undershoot_black_by_a_fifth_of_the_range(least, hides):
    assert _hides(RAMP, 0, 100, least, 100) == hides


@pytest.mark.parametrize(("most", "hides"), [(2**14, False), (2**14 - 1, True)])
def test_14_bits_of_colour_in_16_are_too_dim(most, hides):
    assert _hides(Raster(np.zeros((2, 2, 3), np.uint16)), 0, 65535, 0, most) == hides


def test_the_indices_of_a_colour_palette_get_no_colour_bar():
    indices = np.array([[0, 1]], np.uint8)
    palette = np.array([(255, 0, 0, 255), (0, 0, 255, 255)], np.uint8)
    assert color_key(Raster(indices), LEVELS).high == 255
    assert color_key(Raster(indices, palette=palette), LEVELS) is None
