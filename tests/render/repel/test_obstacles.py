"""Measuring labels, and what lies in their way."""

import numpy as np
import pytest
from matplotlib.figure import Figure
from matplotlib.textpath import TextPath

from plotnine_twotone.render.canvas.renderers import offscreen
from plotnine_twotone.render.repel.candidates import (
    ZONES,
    _leader_ends,
    _offsets_round_home,
    _upright_pieces,
)
from plotnine_twotone.render.repel.measuring import measure
from plotnine_twotone.render.repel.obstacles import (
    _grid_lines,
    occupancy_of,
    taken_in,
    targets_at,
)
from plotnine_twotone.render.surroundings.marks import Dots
from plotnine_twotone.render.surroundings.panel import Panel
from tests.render.scenes import blank_panel


@pytest.mark.parametrize(("ha", "anchor"), [("center", 0), ("left", -1), ("right", 1)])
def test_a_box_holds_its_text_in_every_output_and_knows_its_slack(ha, anchor):
    panel = blank_panel(200)
    text = panel.ax.text(100, 40, "Milwaukee", size=8, ha=ha, family="DejaVu Sans")
    (box,) = measure([text], panel)
    font = text.get_fontproperties()
    widths = [
        offscreen(1, 1, dpi).get_text_width_height_descent("Milwaukee", font, False)[0]
        * 72
        / dpi
        for dpi in (100, 144, 7200)
    ]
    assert 2 * box.ink.real == pytest.approx(max(widths), abs=0.1)
    assert box.home.real + anchor * box.ink.real == pytest.approx(100, abs=0.3)
    # A text shrinks towards its anchor, so its far end moves the most.
    assert box.slack == pytest.approx(np.ptp(widths) / 2 * (1 + abs(anchor)), abs=0.15)
    height = TextPath((0, 0), "Milwaukee", prop=font).get_extents().height
    assert 2 * box.ink.imag == pytest.approx(height, abs=1) and box.em == 8


def test_a_turned_text_keeps_its_own_size_and_has_a_larger_upright_box():
    panel = blank_panel()
    level, turned = measure(
        [panel.ax.text(30, 30, "Name", rotation=r) for r in (0, 90)], panel
    )
    assert turned.rotation == pytest.approx(1j)
    assert turned.outer == pytest.approx(level.outer, abs=0.1)
    assert turned.half == pytest.approx(
        complex(level.half.imag, level.half.real), abs=0.1
    )


def test_a_panel_holds_points_up_to_a_margin_on_each_side():
    edges = np.array([0 + 9j, 100 + 9j, 9 + 0j, 9 + 80j])
    outwards = np.array([-1, 1, -1j, 1j])
    assert blank_panel().holds(edges + 1.9 * outwards, 2).all()
    assert not blank_panel().holds(edges + 2.1 * outwards, 2).any()


def test_grid_lines_are_found_along_both_axes():
    panel = blank_panel()
    panel.ax.set(xticks=[10, 30], yticks=[70])
    panel.ax.set_xticks([20], minor=True)
    assert [list(found) for found in _grid_lines(panel)] == [
        pytest.approx([10, 30, 20]),
        pytest.approx([70]),
    ]


def test_lines_and_markers_take_their_width_and_a_margin():
    panel = blank_panel()
    panel.ax.plot([0, 40], [20, 20], linewidth=4)
    panel.ax.scatter([70], [60.5], s=100, linewidths=0)
    taken = taken_in(panel, 5)
    assert np.flatnonzero(taken[:, 10]).tolist() == list(range(17, 23))
    assert np.flatnonzero(taken[60]).tolist() == list(range(64, 76))


def test_a_target_takes_the_size_of_its_marker_or_else_its_padding():
    points, markers = (
        np.array([10, 20, 30], complex),
        Dots(np.array([10.4, 20.6, 30 + 0j]), np.full(3, 5.0)),
    )
    found = targets_at(points, np.array([3, 3, np.nan]), np.zeros(3, bool), markers)
    assert found.rim == pytest.approx([5.3, 3, 0]) and found.clearance == pytest.approx(
        [6.2, 3, 0]
    )
    assert found.is_point.tolist() == [True, True, False]


@pytest.mark.parametrize("zone", range(len(ZONES)))
def test_a_nudged_label_can_go_any_way_at_each_distance(zone):
    offsets = _offsets_round_home(zone)
    for distance in filter(None, ZONES[zone]):
        ring = offsets[np.isclose(np.abs(offsets), distance)]
        assert len(ring) >= 8 and abs(ring.mean()) < 1e-9


@pytest.mark.parametrize(
    ("point", "in_column", "end"),
    [
        (-30 + 1j, False, -11),
        (2 + 20j, False, 2 + 4j),
        (12 - 30j, False, 7 - 4j),
        (12 - 30j, True, 11),
    ],
)
def test_a_leader_meets_the_middle_of_an_end_or_a_side_clear_of_its_corners(
    point, in_column, end
):
    assert _leader_ends(np.array([point]), 10 + 3j, in_column).tolist() == [end]


def test_upright_pieces_cover_a_turned_label():
    rotation = np.exp(0.5j)
    offsets, half = _upright_pieces(20 + 4j, rotation)
    inside = (np.linspace(-20, 20, 41) + np.array([[-4j], [4j]])).ravel() * rotation
    away = inside[:, None] - offsets
    assert (
        (
            (np.abs(away.real) <= half.real + 1e-9)
            & (np.abs(away.imag) <= half.imag + 1e-9)
        )
        .any(axis=1)
        .all()
    )
    assert max(half.real, half.imag) < 5


def test_labels_keep_off_markers_unless_their_row_is_no_point():
    panel = blank_panel()
    points = np.array([20 + 20j, 60 + 50j])
    markers = Dots(points, np.full(2, 3.0))
    targets = targets_at(points, np.array([0, np.nan]), np.zeros(2, bool), markers)
    occupancy = occupancy_of(panel, markers, targets, 1)
    beside = np.array([23.5 + 20.5j, 24.5 + 20.5j, 60.5 + 50.5j])
    assert occupancy.markers.share(beside, 0.4 + 0.4j).tolist() == [1, 0, 0]


def test_labels_are_barred_from_the_corners_of_a_round_panel():
    ax = Figure((100 / 72, 100 / 72), dpi=144).add_axes((0, 0, 1, 1), polar=True)
    panel, none = Panel(ax, offscreen(200, 200, 144)), np.zeros(0)
    nobody = Dots(none + 0j, none)
    barred = occupancy_of(
        panel, nobody, targets_at(none + 0j, none, none > 0, nobody), 1
    ).barred
    rim = (
        50 + 50j + np.outer([48.8, 51.2], np.exp(1j * (0.6 + np.pi / 2 * np.arange(4))))
    )
    assert barred.share(rim, 0.5 + 0.5j).tolist() == [[0] * 4, [1] * 4]
