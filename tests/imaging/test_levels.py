"""From stored values to colours, where a palette or a tint is involved."""

import numpy as np
import pytest
from matplotlib import colormaps

from plotnine_twotone.imaging.levels import Levels, to_pixels
from plotnine_twotone.imaging.raster import Raster

STEPS = np.array([[0, 1, 2]], np.uint8)


def rgba(raster, **levels):
    return np.asarray(to_pixels(raster, Levels(**levels)).image().convert("RGBA"))[0]


def test_a_tint_is_a_ramp_from_black():
    found = rgba(Raster(STEPS), vmax=2, channel={0: "#FF8000"})
    expected = [(0, 0, 0), (128, 64, 0), (255, 128, 0)]
    assert found[:, :3] == pytest.approx(np.array(expected), abs=1)


def test_a_tint_colours_the_indices_of_a_palette_image():
    palette = np.array([(9, 200, 9, 255)] * 3, np.uint8)
    found = rgba(Raster(STEPS, palette=palette), vmax=2, channel={0: "blue"})
    assert found[2].tolist() == [0, 0, 255, 255]


def test_a_stretched_palette_keeps_its_colours_and_its_transparency():
    palette = np.array([(0, 0, 0, 0), (50, 50, 50, 255), (100, 0, 0, 255)], np.uint8)
    found = rgba(Raster(STEPS, palette=palette), vmax=100)
    assert found[:, 3].tolist() == [0, 255, 255]
    assert found[2].tolist() == [255, 0, 0, 255]


def test_missing_values_take_the_colour_that_a_colour_map_has_for_them():
    cmap = colormaps["gray"].with_extremes(bad="red")
    found = rgba(Raster(np.array([[np.nan, 1]])), cmap=cmap)
    assert found.tolist() == [[255, 0, 0, 255], [255, 255, 255, 255]]


def test_premultiplied_colours_are_divided_by_their_alpha():
    values, alpha = np.full((1, 1, 3), 51, np.uint8), np.full((1, 1), 102, np.uint8)
    for premultiplied, grey in [(False, 51), (True, 127.5)]:
        found = rgba(Raster(values, alpha=alpha, premultiplied=premultiplied))
        assert found[0] == pytest.approx([grey, grey, grey, 102], abs=1)
