"""The places of a name beside its line or at its end, in a panel of 200 by 120."""

from types import SimpleNamespace

import numpy as np
import pytest

from plotnine_twotone.render.labels.wrapping import Block
from plotnine_twotone.render.line_labels.candidates import _thinned, candidates
from plotnine_twotone.render.line_labels.column import Column
from plotnine_twotone.render.line_labels.gaps import corners
from plotnine_twotone.render.line_labels.line_map import LineMap
from plotnine_twotone.render.line_labels.room import Room
from plotnine_twotone.render.ragged import as_xy
from plotnine_twotone.render.repel.options import Anchors
from tests.render.scenes import blank_panel

NAME = Block("name", width=3, above=0.4, below=0.6)  # 30 by 12 points
LEVEL = np.array([0, 200]) + 60.5j


def places(*lines, on_line=False, at=None, marker=None, name=NAME):
    panel = blank_panel(200, 120, 72)
    panel.ax.plot(lines[0].real, lines[0].imag, linewidth=2)
    if marker:
        panel.ax.scatter([marker.real], [marker.imag], s=4, linewidths=0)
    return candidates(LineMap(panel, lines, 9), 0, name, 10, on_line, at)


@pytest.mark.parametrize("way", [1, 0.8 + 0.6j, 0.8 - 0.6j, 1j])
def test_a_name_runs_beside_its_line_above_it_by_choice(way):
    middle = 100.5 + 60.5j
    found = places(middle + np.array([-55, 55]) * way, at=middle)
    assert found.is_clear.all() and found.rotation == pytest.approx(way, abs=1e-6)

    # It keeps 2 points from the edge of the line, with its descenders or its capitals.
    assert (found.centre - middle) / way == pytest.approx([9j, -7j], abs=1e-4)
    steepness = 8 * np.imag(way) ** 2
    assert found.cost == pytest.approx(
        steepness + 3 * 0.7 + np.array([0, 1.5]), abs=1e-4
    )


def test_the_best_place_is_most_of_the_way_along():
    found = places(LEVEL)
    assert found.centre[0].real == pytest.approx(140, abs=2.5)
    assert found.centre[found.is_clear].real.min() == pytest.approx(12, abs=2.5)


def test_a_value_stands_on_its_contour_far_from_the_edges():
    found = places(LEVEL + 30j, on_line=True)
    assert found.centre.imag == pytest.approx(90.5)
    outwards = np.maximum(abs(found.centre.real / 100 - 1), 90.5 / 60 - 1)
    assert found.cost == pytest.approx(12 * outwards**4)


@pytest.mark.parametrize(
    ("height", "on_line", "is_clear"),
    [(6, False, True), (9, False, False), (7, True, True), (8, True, False)],
)
def test_a_line_may_stray_a_little_under_its_name(height, on_line, is_clear):
    spike = np.array([0, 99.5, 100.5 + height * 1j, 101.5, 200]) + 60.5j
    found = places(spike, on_line=on_line, at=100.5 + 60.5j)
    assert found.is_clear[0] == is_clear
    expected = [height / 2] if on_line else [-7, height + 9]
    assert sorted(found.centre.imag - 60.5) == pytest.approx(expected, abs=0.8)
    assert found.cost[0] == pytest.approx(height + (not on_line) * 2.1, abs=0.8)


@pytest.mark.parametrize(
    ("gap", "is_clear", "misleads"),
    [(11, True, False), (7, False, False), (1, False, True)],
)
def test_another_line_must_be_clearly_further_than_its_own(gap, is_clear, misleads):
    # The top of the name is 15 above the line. It needs 1.5 * 3 + 4 points.
    found = places(LEVEL, LEVEL + (15 + gap) * 1j, at=100.5 + 60.5j)
    above = found[found.centre.imag > 60][0]
    assert (above.is_clear, above.is_misleading) == (is_clear, misleads)
    assert above.cost == pytest.approx(2.1 + 0.7 * (14 - gap), abs=1.2)


def test_a_marker_nearby_adds_to_the_cost_but_leaves_a_name_clear():
    found = places(LEVEL, at=100.5 + 60.5j, marker=100 + 82j)
    assert found.is_clear.all() and found.centre[0].imag < 60 and found.cost[1] > 6


@pytest.mark.parametrize(("back", "is_clear"), [(27.8, False), (28.2, True)])
def test_another_stretch_of_its_own_line_may_strike_a_name(back, is_clear):
    # The top of a name of two lines is 27 above the line, and it keeps a point more.
    there = np.array([0, 200, 200 + back * 1j, back * 1j]) + 60.5j
    found = places(there, at=100.5 + 60.5j, name=Block("a\nb", 3, 1.2, 1.2))
    assert found[found.centre.imag > 60].is_clear[0] == is_clear


def test_a_name_at_a_given_place_stays_in_the_panel():
    found = places(LEVEL + 55j, at=199 + 115.5j)
    assert found.centre.real == pytest.approx(
        184
    ) and found.centre.imag.max() == pytest.approx(113)


def test_a_tangle_keeps_one_sample_in_each_cell():
    cells = np.arange(6) + 1j * np.arange(4)[:, None]
    assert len(_thinned(np.concatenate([cells.ravel() + s for s in (0.1, 0.7j)]))) == 24


def test_the_corners_of_a_turned_box():
    assert corners(10 + 20j, 4 + 1j, 1j).tolist() == [
        11 + 16j,
        11 + 24j,
        9 + 24j,
        9 + 16j,
        11 + 16j,
    ]


def column_of(across, side=1, end=80, width=30, rugs=(), slope=0):
    """Return a column for names of 30 by 8 points, on lines that end level."""
    panel = blank_panel(200, 120)
    start = 0 if side in (1, 1j) else 200
    other = 1 if side == 1j else 1j
    lines = [
        as_xy(
            start
            + np.array([10 * side + slope * i * other, end * side])
            + place * other
        )
        for i, place in enumerate(across)
    ]
    labels = [panel.ax.text(0, 0, "a", size=10) for _ in lines]
    repeller = SimpleNamespace(anchors=Anchors(None, None, None), take=lambda *_: None)
    named = SimpleNamespace(
        lines=lines,
        labels=labels,
        bands=None,
        repeller=repeller,
        size=lambda _: width + 8j,
    )
    naming = SimpleNamespace(side=side, at="end", rugs=rugs)
    return Column(named, panel, np.ones(len(lines), bool), naming), labels


@pytest.mark.parametrize(
    ("across", "options", "needed"),
    [
        # A gap of 5, or of 14 for leaders; the name; and a margin of 3.
        ([40, 52.6], {}, 5 + 30 + 3),
        ([40, 52.4], {}, 14 + 30 + 3),
        ([40], {"rugs": {1}}, 5 + 30 + 3 + 6),
        ([40, 80.1], {"side": 1j}, 5 + 12.5 + 3),
        ([40, 79.9], {"side": 1j}, 14 + 12.5 + 3),
        ([40], {"side": 1j, "rugs": {1}}, 5 + 12.5 + 3 + 3.6),
        ([40, 60], {"side": 1j, "width": 91}, 5 + 91 + 3),  # too long to be level
        ([40, 60], {"side": 1j, "width": 89}, 14 + 12.5 + 3),
    ],
)
def test_the_room_that_a_column_asks_for(across, options, needed):
    ((start, side, points),) = column_of(across, **options)[0].demands()
    assert start == pytest.approx(80 * side) and points == pytest.approx(needed)


@pytest.mark.parametrize(
    ("side", "position", "alignment"), [(1, (85, 40), "left"), (1j, (40, 85), "center")]
)
def test_names_start_just_beyond_the_ends(side, position, alignment):
    column, (label,) = column_of([40], side)
    assert column.line_up() == 0 and label.get_position() == pytest.approx(position)
    assert label.get_horizontalalignment() == alignment


@pytest.mark.parametrize(
    ("across", "options", "unclear"),
    [
        ([40], {"end": 169}, 0),
        ([40], {"end": 171}, 1),
        ([40], {"side": 1j, "end": 107}, 0),
        ([40], {"side": 1j, "end": 108}, 1),
        # Over their last 14 points, these part by 0.8 and by 1.2.
        ([40, 40], {"slope": 4}, 2),
        ([40, 40], {"slope": 6}, 0),
    ],
)
def test_names_are_unclear_without_room_or_on_lines_that_merge(
    across, options, unclear
):
    assert column_of(across, **options)[0].line_up() == unclear


def test_the_view_widens_by_what_is_asked_up_to_two_fifths():
    def limits(*demands):
        ax = blank_panel(200, 120).ax
        ax.set(xlim=(10, 30), ylim=(5, 7))
        naming = SimpleNamespace(keeps_aspect=False, unbounded=set(), rugs=set())
        Room.of(ax).ask(ax, None, demands, naming)
        return [*ax.get_xlim(), *ax.get_ylim()]

    assert limits((26 + 6j, 1, 72)) == pytest.approx([10, 35, 5, 7])
    assert limits((28 + 6j, 1, 199)) == pytest.approx([10, 40, 5, 7])
    assert limits((20 + 5j, -1j, 24)) == pytest.approx([10, 30, 4.5, 7])


def test_limits_that_the_user_has_set_since_are_kept():
    ax = blank_panel().ax
    room = Room.of(ax)
    ax.set_xlim(0, 50)
    room.ask(ax, None, [(100 + 0j, 1, 30)], None)
    assert ax.get_xlim() == (0, 50)
