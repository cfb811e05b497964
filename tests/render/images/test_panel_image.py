"""An image on a canvas, pixel for pixel."""

import numpy as np
import pytest

from plotnine_twotone.imaging.choice import Choice
from plotnine_twotone.imaging.levels import Levels, to_pixels
from plotnine_twotone.imaging.loading import read
from plotnine_twotone.render.canvas.renderers import pixels_of
from plotnine_twotone.render.images.panel_image import PanelImage, _rectangles
from tests.render.scenes import blank_panel

VALUES = np.arange(12, dtype=np.uint8).reshape(3, 4) * 20


def shown(extent, interpolation="nearest", **settings):
    """Return the RGBA of a canvas of 100 by 80 pixels, top row first."""
    panel = blank_panel(dpi=72)
    pixels = to_pixels(read(VALUES, Choice(None), "image"), Levels(None, 0, 255))
    image = PanelImage(panel.ax, pixels, extent, interpolation)
    image.set(**settings)
    image.add_to(panel.ax)
    panel.ax.set(xlim=(0, 100), ylim=(0, 80))
    image.draw(panel.canvas)
    return pixels_of(panel.canvas)[::-1]


@pytest.mark.parametrize("interpolation", ["nearest", "auto"])
def test_the_part_in_view_is_enlarged_to_whole_pixels(interpolation):
    expected = VALUES.repeat(30, axis=0).repeat(40, axis=1)[10:, 50:150]
    assert (shown((-50, 110, 0, 90), interpolation)[..., 0] == expected).all()


def test_edges_go_to_the_nearest_pixel():
    rows, columns = np.nonzero(shown((10.4, 50.6, 20.6, 50.4))[::-1, :, 3])
    assert (columns.min(), columns.max(), rows.min(), rows.max()) == (10, 50, 21, 49)


def test_alpha_and_visibility():
    assert (shown((0, 100, 0, 80), alpha=0.4)[..., 3] == 102).all()
    assert not shown((0, 100, 0, 80), visible=False)[..., 3].any()
    assert not shown((120, 140, 0, 80))[..., 3].any()


def test_postscript_is_clipped_to_the_opaque_pixels():
    flags = np.array([[0, 1, 1, 0], [1, 0, 0, 1]], bool)
    outline = _rectangles(flags, (10, 18, 3, 9))
    middles = [(x, y) for y in (7.5, 4.5) for x in (11, 13, 15, 17)]
    assert outline.contains_points(middles).tolist() == flags.ravel().tolist()
    assert outline.get_extents().extents.tolist() == [10, 3, 18, 9]
