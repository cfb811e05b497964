"""Which values are black and white, and when that loses the picture."""

import numpy as np
import pytest

from plotnine_twotone.imaging.levels import Levels, color_key
from plotnine_twotone.imaging.ranges import _hides, ranges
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


def range_of(values, vmin=None, vmax=None, **fields):
    raster = Raster(np.atleast_2d(values), **fields)
    (found,) = ranges(raster, vmin, vmax, is_composite=False)
    return found, raster


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (np.full(2, 7.0), (0, 14)),
        (np.full(2, -7), (-14, 0)),
        (np.full(2, 7, np.uint16), (0, 65535)),
        (np.full((1, 1, 3), 200, np.uint16), (0, 65535)),
        (np.full((1, 1, 3), 200, np.uint32), (0, 255)),
    ],
)
def test_the_range_of_an_image_of_one_value(values, expected):
    assert range_of(values)[0] == expected


def test_transparent_pixels_do_not_stretch_the_range():
    assert range_of([2.0, 5, 99], alpha=np.array([[1, 0.5, 0]]))[0] == (2, 5)


@pytest.mark.parametrize(("last", "expected"), [(90, (10, 90)), (10, (10, 255 + 10))])
def test_a_percentile_that_leaves_no_range_gives_way(last, expected):
    values = np.array([10] * 99 + [last], np.uint8)
    found, raster = range_of(values, "1%", "90%")
    assert found == expected and "leaves no range" in raster.notes[0]


@pytest.mark.parametrize(
    ("values", "limits", "is_own"),
    [
        (np.array([2.0, 9]), (None, None), True),
        (np.array([2.0, 9]), (0, None), True),
        (np.array([2.0, 9]), (0, 10), False),
        (np.array([2, 200], np.uint8), (None, None), False),
        (np.array([2, 200], np.uint8), (0, "99%"), True),
        (np.full((1, 1, 3), 0.5), (None, None), False),
    ],
)
def test_a_range_is_the_images_own_if_it_follows_from_its_values(
    values, limits, is_own
):
    found, raster = range_of(values, *limits)
    assert raster.own_ranges == [found if is_own else None]


def test_a_range_that_the_user_has_half_set_brings_no_warning():
    dim = np.array([0, 10], np.uint8)
    assert range_of(dim)[1].notes and not range_of(dim, vmin=0)[1].notes


@pytest.mark.parametrize(
    ("channels", "expected"),
    [([], [30]), ([(0, ""), (1, ""), (2, "")], [10, 20, 30])],
)
def test_percentiles_are_of_each_channel_only_if_channels_are_chosen(
    channels, expected
):
    raster = Raster(np.array([[[10.0, 20, 30]]]), channels=channels)
    assert [high for _, high in ranges(raster, 0, "100%", False)] == expected


def test_each_channel_is_measured_by_its_own_scale():
    raster = Raster(np.ones((1, 1, 3)), scalings=[(1, 0), (2, 0), (3, 1)])
    assert [high for _, high in ranges(raster, 0, "100%", False)] == [1, 2, 4]
