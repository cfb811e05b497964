"""The median colour round a position."""

import numpy as np
import pytest
from matplotlib.transforms import Bbox

from plotnine_twotone.checks.measuring.backgrounds import PanelColors


def panel_of(grey, box=(10, 6, 70, 46)):
    """Return the colours of a box in an image of greys, at two pixels to a point."""
    rgba = np.dstack([grey, grey, grey, np.full_like(grey, 255)]).astype(np.uint8)
    return PanelColors(rgba, Bbox.from_extents(box), 2)


Y, X = np.indices((50, 80))


@pytest.mark.parametrize("is_across", [True, False])
def test_a_thin_line_is_ignored_and_a_band_is_not(is_across):
    along = Y if is_across else X
    position = np.array([15.2 + 15.2j])
    for half_width, seen in ((1, 200), (5, 0)):
        colors = panel_of(np.where(abs(along - 30) < half_width, 0, 200))
        assert colors.near(position, 1).tolist() == [[seen] * 3]
        assert colors.near(position, 3).tolist() == [[200] * 3]


@pytest.mark.parametrize(("blend", "seen"), [(60, 0), (180, 200)])
def test_a_blended_edge_counts_as_the_nearer_of_its_sides(blend, seen):
    colors = panel_of(np.select([X < 30, X == 30], [0, blend], 200))
    assert colors.near(np.array([15.2 + 15j]), 0.5)[0, 0] == seen


def test_a_circle_on_an_edge_has_both_colours_the_darker_first():
    colors = panel_of(np.where(X < 30, 200, 40))
    centres, radii = np.array([15, 11, 11]) + 12j, np.array([3, 3, 0.2])
    assert colors.on_circles(centres, radii)[..., 0].tolist() == [
        [40, 200],
        [200, 200],
        [200, 200],
    ]


def test_a_circle_goes_round_what_is_under_its_point():
    colors = panel_of(np.where(np.hypot(X - 30, Y - 24) < 5, 0, 200))
    assert (colors.on_circles(np.array([15 + 12j]), np.array([4])) == 200).all()


def test_nothing_outside_the_panel_is_read():
    inside = (X >= 10) & (X < 70) & (Y >= 6) & (Y < 46)
    colors = panel_of(np.where(inside, 90, 0))
    assert (colors.near(np.array([0j, 5 + 3j, 99 + 99j]), 1) == 90).all()


@pytest.mark.parametrize(("corner", "seen"), [(-9, 0), (200, 128)])
def test_a_panel_off_the_page_has_the_nearest_pixel(corner, seen):
    colors = panel_of(X + Y, (corner, corner, corner + 5, corner + 5))
    assert (colors.near(np.array([9 + 9j]), 1) == seen).all()
