"""What the names of lines keep off, in a panel whose data units are points."""

import numpy as np
import pytest

from plotnine_twotone.render.canvas.renderers import pixels_of
from plotnine_twotone.render.line_labels.candidates import _stretches
from plotnine_twotone.render.line_labels.gaps import corners, cut
from plotnine_twotone.render.line_labels.line_map import LineMap, lattice
from plotnine_twotone.render.surroundings.lines import resampled
from tests.render.scenes import blank_panel

NAMED = [np.array([0, 100]) + 20j, np.array([0, 100]) + 40j]


@pytest.fixture
def panel():
    panel = blank_panel(dpi=72)
    ax = panel.ax
    for y, width in ((20, 6), (40, 2), (60, 1)):
        ax.plot([0, 100], [y, y], linewidth=width)
    ax.scatter([50], [70], s=36, linewidths=0)
    ax.text(5, 68, "Early", size=8, zorder=1)
    ax.text(70, 68, "Late", size=8, zorder=9)
    return panel


def test_a_line_s_own_cells_are_no_obstacle_to_its_name(panel):
    lines, across = LineMap(panel, NAMED, 5), 30 + 1j * np.array([20, 30, 40, 60])
    assert lines.obstacles(0, across)[0].tolist() == [False, False, True, True]
    assert lines.obstacles(1, across)[0].tolist() == [True, False, False, True]
    assert lines.artists == panel.ax.lines[:2]
    assert [lines.half_width(line) for line in (0, 1)] == [3, 1]


def test_markers_earlier_texts_placed_names_and_the_outside_are_blocked(panel):
    lines = LineMap(panel, NAMED, 5)
    lines.block(50 + 10j, 8 + 1j, rotation=1j)
    blocked = [53 + 70j, 12 + 71j, 50 + 16j, -1 + 30j, 30 + 81j]
    free = [55 + 70j, 76 + 71j, 56 + 10j, 99 + 79j]
    assert lines.is_blocked(np.array(blocked)).all()
    assert not lines.is_blocked(np.array(free)).any()


def test_a_lattice_fills_its_box():
    points = lattice(5 + 2j, 1.5)
    assert (points.real.max(), points.imag.min()) == (5, -2)
    assert 1 < np.diff(np.unique(points.real)).max() <= 1.5


def test_a_line_is_resampled_finely_but_not_across_a_break():
    points = resampled(np.array([0, 8, np.nan, 20j, 24j]))
    assert np.abs(np.diff(points)).round(6).tolist().count(0.8) == len(points) - 2
    assert (points.real * points.imag == 0).all()


def test_a_line_is_cut_only_in_its_hole(panel):
    line = panel.ax.lines[0]
    cut([line], [corners(50 + 20j, 5 + 10j, 1j)], panel)
    line.draw(panel.canvas)
    assert np.flatnonzero(pixels_of(panel.canvas)[20, :, 3] == 0).tolist() == list(
        range(40, 60)
    )


@pytest.mark.parametrize("degrees", [0, 30, -60, 90])
def test_a_stretch_lies_along_the_middle_of_a_zigzag(degrees):
    rotation = np.exp(1j * np.radians(degrees))
    samples = (np.arange(-50, 51) + 1j * (-1) ** np.arange(101)) * rotation
    found = _stretches(samples, samples[[50, 99]], 15 + 4j, 8)
    assert found.rotation[0] == pytest.approx(rotation, abs=0.01)
    assert abs(found.middle[0]) < 0.1 and found.is_spanned.tolist() == [True, False]
