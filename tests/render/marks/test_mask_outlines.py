"""The outlines of a label image, on arrays."""

import numpy as np
import pytest
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Affine2D

from plotnine_twotone.render.marks.mask_outlines import MaskOutlines, trace
from plotnine_twotone.render.strokes.inputs import Pen, Styles

SQUARE = np.pad(np.ones((4, 4), int), 1)


def outlines(labels, pixel, flip=1, shrinks=False):
    """Return the artist and its vertices, for pixels that are so many points wide."""
    width = np.array([2.0])
    styles = Styles(
        np.ones((1, 4, 4)), width, width / 2, width, np.array([0]), ((0, ()),)
    )
    matrix = np.array([[1, 0, 0], [0, flip, 0]])
    artist = MaskOutlines(trace(labels), matrix, styles, Pen(), shrinks)
    artist.set_transform(Affine2D().scale(pixel))
    artist.set_figure(Figure())
    artist.on_page(RendererAgg(9, 9, 72))
    return artist, artist.lines.xy @ [1, 1j]


def signed_area(points):
    return (points[:-1].conj() * points[1:]).imag.sum() / 2


@pytest.mark.parametrize("labels", [[-1, 0, 2], [0.5, 0, 0.25], [10**12, 0, 1]])
def test_any_number_but_zero_is_a_region(labels):
    assert len(trace(np.array([labels])).thickness) == 2


@pytest.mark.parametrize("flip", [1, -1])
def test_an_outline_runs_clockwise_on_the_page_however_the_image_lies(flip):
    assert signed_area(outlines(SQUARE, 10, flip)[1]) == -16


@pytest.mark.parametrize(("pixel", "area"), [(3, 16), (2.9, 15.5)])
def test_only_large_pixels_keep_their_corners(pixel, area):
    assert abs(signed_area(outlines(SQUARE, pixel)[1])) == area


def test_a_speck_keeps_an_outline():
    assert abs(signed_area(outlines(np.ones((1, 1), int), 0.01)[1])) >= 0.25


@pytest.mark.parametrize(("shrinks", "width"), [(False, 2), (True, 1.05)])
def test_a_small_region_has_a_thin_outline_with_dashes_to_match(shrinks, width):
    styles = outlines(SQUARE, 1, shrinks=shrinks)[0].styles
    found = [styles.width[0], styles.dash_unit[0], 2 * styles.core[0]]
    assert found == pytest.approx([width] * 3, abs=0.01)
