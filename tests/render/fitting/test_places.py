"""Where a label goes in its bar, given what is taken. The panel is 100 by 100."""

import numpy as np
import pytest

from plotnine_twotone.render.canvas.boxes import upright
from plotnine_twotone.render.fitting.cells import Cell, Kind
from plotnine_twotone.render.fitting.entry import Entry
from plotnine_twotone.render.fitting.fitter import (
    _anchored_frame,
    _Frame,
    _nearest_clear,
    _share_of_bars,
    _shared,
)
from plotnine_twotone.render.repel.occupancy import SummedAreaTable
from tests.render.scenes import blank_panel

MIDDLE = 50 + 50j


def entry_of(kind=Kind.BAR, heading=1j, label=None, **cell):
    """Return a label of 2 by 1 ems, whose 10 points may shrink to 6."""
    return Entry(label, Cell(kind, heading=heading, **cell), None, 10, 6, {"a": 2 + 1j})


@pytest.mark.parametrize(
    ("heading", "outside"),
    [(1j, 30 + 30j), (-1j, 30 + 10j), (1 + 0j, 60 + 90j), (-1 + 0j, 20 + 90j)],
)
def test_the_room_beyond_a_bar_runs_to_the_edge_and_fills_its_lane(heading, outside):
    panel = blank_panel(100, 100)
    label = panel.ax.text(0, 0, "a")
    entry = entry_of(
        heading=heading, label=label, corners=(20 + 10j, 40 + 70j), lane=1.5
    )
    frame = _anchored_frame(entry, panel.canvas)
    assert (frame.size, frame.outside, frame.middle) == pytest.approx(
        (20 + 60j, outside, 30 + 40j)
    )


def test_labels_share_the_size_of_the_tightest_that_can_fit():
    rooms = [(entry_of(), room) for room in (40 + 40j, 40 + 8j, 8 + 40j)]
    assert _shared(rooms, skips_overflow=True) == pytest.approx(0.8)
    assert _shared(rooms, skips_overflow=False) == pytest.approx(0.4)


@pytest.mark.parametrize(
    ("kind", "width", "share"),
    [(Kind.BAR, 14, 0.7), (Kind.BAR, 13, 0.9), (Kind.TOTAL, 14, 0.8)],
)
def test_labels_shrink_by_a_quarter_at_most_to_go_inside(kind, width, share):
    frame = _Frame(width + 3j, 18 + 8j, MIDDLE)
    assert _share_of_bars([(entry_of(kind), frame)]) == pytest.approx(share)


@pytest.mark.parametrize("heading", [1j, -1j, 1 + 0j, -1 + 0j])
@pytest.mark.parametrize(
    ("whisker", "wanted", "place"),
    [
        # Along the bar, which runs from -20 to 20, with 25 more beyond it.
        ((-9, 0), 15, 15),
        ((12, 28), 15, 7),
        ((-4, 21), 15, 26),
        ((-20, 34), 15, 39),
        ((-10, 36), 15, -15),
        ((12, 28), 25, 33),  # it was outside, and stays so
        ((-20, 45), 15, 13 + 7j),  # beside it
    ],
)
def test_a_label_takes_the_nearest_place_that_is_clear_of_a_whisker(
    whisker, wanted, place, heading
):
    y, x = np.indices((100, 100)) + 0.5
    seen = (x + 1j * y - MIDDLE) / heading
    is_taken = (
        (abs(seen.imag + 2) < 4) & (seen.real > whisker[0]) & (seen.real < whisker[1])
    )
    size, outside, extent = (
        upright(s, heading) for s in (40 + 28j, 25 + 28j, 10 + 10j)
    )
    frame, taken = _Frame(size, outside, MIDDLE), SummedAreaTable(is_taken, 1)
    assert (
        _nearest_clear(entry_of(heading=heading), frame, extent, wanted, taken) == place
    )


def test_a_bar_with_no_clear_place_has_none():
    frame, taken = (
        _Frame(28 + 40j, 28 + 25j, MIDDLE),
        SummedAreaTable(np.ones((99, 99)), 1),
    )
    assert _nearest_clear(entry_of(), frame, 10 + 10j, 15, taken) is None
