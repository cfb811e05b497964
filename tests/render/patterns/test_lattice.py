"""The lines and dots of a pattern, against their distances."""

import numpy as np
import pytest
import shapely
from matplotlib.path import Path

from plotnine_twotone.render.canvas.renderers import pixels_of
from plotnine_twotone.render.line_labels.line_map import lattice
from plotnine_twotone.render.patterns.hatching import Hatching, Look
from plotnine_twotone.render.patterns.lattice import dots, lines
from plotnine_twotone.render.patterns.motifs import motifs_of
from plotnine_twotone.render.ragged import as_xy
from plotnine_twotone.render.repel.geometry import gap, meet
from tests.render.scenes import blank_panel

BOX, HOLE = np.array([112 + 41j, 171 + 73j]), np.array([130 + 50j, 150 + 60j])
NO_HOLES = np.zeros((0, 2), complex)


def region(corners):
    return shapely.box(*as_xy(corners).ravel())


def segments(symbol, holes=NO_HOLES):
    return shapely.multilinestrings(
        lines(symbol, 5, BOX, holes).vertices.reshape(-1, 2, 2)
    )


@pytest.mark.parametrize("symbol", "-|/\\")
def test_lines_cover_their_box_evenly_and_end_out_of_view(symbol):
    drawn = segments(symbol)
    assert drawn.buffer(2.501).contains(region(BOX))
    assert drawn.intersection(region(BOX)).length == pytest.approx(59 * 32 / 5, rel=0.1)
    assert drawn.boundary.distance(region(BOX)) >= 4.99


@pytest.mark.parametrize("symbol", "-|/\\")
def test_holes_take_away_what_is_in_them_and_no_more(symbol):
    holes = np.array([HOLE, HOLE + 12 + 7j, HOLE + 300, HOLE - 300j])
    left = segments(symbol).difference(shapely.union_all(list(map(region, holes))))
    assert segments(symbol, holes).length == pytest.approx(left.length)


def test_rows_of_dots_are_staggered_and_cover_their_box():
    centres = dots(5, 1, BOX, NO_HOLES)
    inside = lattice(29.5 + 16j, 1) + BOX.mean()
    assert abs(inside[:, None] - centres).min(axis=1).max() < 3.2
    assert len(centres) < (59 / 5 + 4) * (32 / 5 + 3)

    # A larger box has the same dots in this one, and no further ones that touch it.
    more = dots(5, 1, BOX + np.array([-20 - 20j, 20 + 20j]), NO_HOLES)
    touching = more[gap(more - BOX.mean(), 29.5 + 16j) < 2.4]
    assert abs(touching[:, None] - centres).min(axis=1).max() < 1e-9


def test_dots_that_touch_a_hole_are_left_out():
    every, kept = dots(5, 1.5, BOX, NO_HOLES), dots(5, 1.5, BOX, HOLE[None])
    touches = meet(every - HOLE.mean(), 11.5 + 6.5j)
    assert kept.tolist() == every[~touches].tolist()


def hatching_on(panel, height=60, pattern="circle", clear_of=(), **look):
    shape = Path([(10, 10), (90, 10), (90, 10 + height), (10, 10 + height), (10, 10)])
    look = Look(pattern, motifs_of(pattern), **look)
    hatching = Hatching(look, (255,) * 4, [shape], panel.ax.transData, clear_of)
    return panel.ax.add_artist(hatching)


@pytest.mark.parametrize(
    ("height", "medians", "shows"),
    [(4.6, 0, True), (4.5, 0, False), (4.8, 1, True), (4.7, 1, False)],
)
def test_a_shape_shows_a_pattern_from_nine_tenths_of_its_spacing(
    height, medians, shows
):
    showing, total = hatching_on(
        blank_panel(), height, clear_of=[None] * medians
    ).areas()
    assert total == pytest.approx(80 * height) and showing == total * shows


@pytest.mark.parametrize(("width", "growth"), [(None, 1), (1.08, 1.5)])
def test_dots_grow_with_the_width_of_lines(width, growth):
    panel = blank_panel(dpi=360)
    hatching_on(panel, width=width, ink=(200, 100, 0, 255)).draw(panel.canvas)
    pixels = pixels_of(panel.canvas)[50:350, 50:450]
    share = np.pi * (0.18 * growth) ** 2
    assert pixels[..., 3].mean() / 255 == pytest.approx(share, rel=0.06)
    assert (pixels[pixels[..., 3] == 255] == (200, 100, 0, 255)).all()
