"""The geometry and the conflicts of placement, against shapely and plain sums."""

import numpy as np
import pytest
import shapely

from plotnine_twotone.render.repel import conflicts
from plotnine_twotone.render.repel.geometry import clip, crossings, cuts, gap
from plotnine_twotone.render.repel.occupancy import (
    SummedAreaTable,
    busyness,
    cells_in,
    discs,
)
from plotnine_twotone.render.repel.scene import Candidates
from plotnine_twotone.render.repel.thinning import uncrowded
from tests.render.repel.scenes import scene_of

A, B, CENTRES, HALVES = np.random.default_rng(0).uniform(0, 40, (4, 30, 2)) @ [1, 1j]
HALVES = HALVES / 5
BOXES = shapely.box(
    *(part(CENTRES + sign * HALVES) for sign in (-1, 1) for part in (np.real, np.imag))
)
SEGMENTS = shapely.linestrings(np.column_stack([A, B]).view(float).reshape(-1, 2, 2))


def test_geometry():
    points = shapely.points(A.real, A.imag)
    assert gap(A - CENTRES, HALVES) == pytest.approx(shapely.distance(points, BOXES))
    assert (
        cuts(A, B, CENTRES, HALVES) == shapely.intersects(SEGMENTS[:, None], BOXES)
    ).all()
    crossed = crossings(A[:15], B[:15], A[15:], B[15:])
    assert (crossed == shapely.crosses(SEGMENTS[:15, None], SEGMENTS[15:])).all()
    assert clip(np.array([-1 + 9j, 9 - 1j]), 0j, 4 + 2j).tolist() == [2j, 4]


def test_overlaps_are_counted():
    others = Candidates.fixed(CENTRES, HALVES, 0 * HALVES)
    own = shapely.box(A.real - 3, A.imag - 1, A.real + 3, A.imag + 1)
    expected = shapely.intersects(own[:, None], BOXES).sum(axis=1)
    # It takes a hundredth of a point off, so that boxes which only touch do not count.
    assert (conflicts.overlap_counts(A, 3.01 + 1.01j, others) == expected).all()
    meets = shapely.intersects(BOXES[:, None].copy(), BOXES).sum(axis=1) > 1
    assert (conflicts.overlapping(others) == meets).all()


def label(centre, point=None):
    """Return a box of 20 by 6 points that keeps 3 at its ends, with any leader."""
    found = Candidates.fixed(*np.array([[centre], [10 + 3j], [3]], complex))
    if point is not None:
        found.start, found.has_leader = np.array([point], complex), np.array([True])
    return found


@pytest.mark.parametrize(
    ("own", "other", "asked", "cost"),
    [
        (label(19), label(0), 0, 3900 + 1.5 * 1),
        (label(25.9), label(0), 0, 1300),
        (label(26.1), label(0), 0, 0),
        (label(6.1j), label(0), 0, 0),
        (label(7j), label(0), 2 + 2j, 1.5 * 3),
        (label(27), label(0), 5 + 4j, 1.5 * 3),
        (label(30j, -30j), label(0), 0, 200),
        (label(0), label(30j, -30j), 0, 200),
        (label(30j, -30j), label(10.3), 0, 200),
        (label(30j, -30j), label(10.5), 0, 0),
        (label(30j, -30j), label(40, -40), 0, 80),
    ],
)
def test_the_cost_of_each_conflict(own, other, asked, cost):
    assert conflicts.costs(own, other, complex(asked)).item() == pytest.approx(
        cost, abs=0.01
    )
    assert not cost or conflicts.within_reach(own, other, 2 * complex(asked) + 0.5)


def test_a_summed_area_table_gives_the_mean_of_a_box():
    cells = np.random.default_rng(1).random((10, 20))
    shares = SummedAreaTable(cells, 2).share(np.array([10 + 8j, 38 + 2j]), 6 + 4j)
    assert shares == pytest.approx([cells[2:6, 2:8].mean(), cells[:3, 16:].mean()])
    assert cells_in(5 + 2j, 1.5 + 3j) == np.s_[0:5, 3:7]


def test_discs_cover_the_cells_whose_centres_they_hold():
    rows, columns = np.indices((21, 31))
    away = np.abs(columns[..., None] + 1j * rows[..., None] + 0.5 + 0.5j - A)
    assert (discs(A, HALVES.real, 30 + 20j) == (away <= HALVES.real).any(axis=2)).all()


def test_an_edge_is_busy_and_a_grid_line_is_not():
    rgb = np.full((60, 90, 3), 255, np.uint8)
    rgb[:, 30], rgb[:, 60] = 200, 200
    busy = busyness(rgb, 2, [np.array([15.0]), np.array([])])
    assert busy.share(np.array([15, 22, 30]) + 15j, 0.9 + 5j) == pytest.approx(
        [0, 0, (55 - 12) / 50]
    )


def boxes_at(*centres, room=3):
    count = len(centres)
    return Candidates.fixed(
        np.array(centres, complex), np.full(count, 10 + 3j), np.full(count, room + 0j)
    )


@pytest.mark.parametrize(
    ("apart", "runs_on"), [(25.5, True), (25.7, False), (6j, False), (5.9j, True)]
)
def test_labels_run_on_under_three_quarters_of_an_em(apart, runs_on):
    # Each keeps 3 points, which is half of 0.8 em.
    assert conflicts.overlapping(boxes_at(9 + 9j, 9 + 9j + apart)).all() == runs_on


def test_the_room_at_the_ends_follows_the_text():
    boxes = scene_of([0j, 0j], box={"rotation": np.array([1, 1j])}).boxes
    assert conflicts.least_room(boxes) == pytest.approx([3.2, 3.2j])
    assert conflicts.asked_room(2) == pytest.approx(2 + 0.8j)


@pytest.mark.parametrize(("apart", "lacking"), [(27, 1), (7j, 1), (28.1, 0), (8.1j, 0)])
def test_padding_that_is_lacking_costs_by_the_point(apart, lacking):
    cost = conflicts.costs(boxes_at(50 + 9j), boxes_at(50 + 9j + apart), 4 + 1j)
    assert cost[0, 0] == pytest.approx(1.5 * lacking, abs=1e-4)


def test_no_conflict_is_out_of_reach_and_most_other_labels_are():
    rng = np.random.default_rng(0)
    centres, ways = rng.uniform(0, [600, 300], (2, 400, 2)) @ [1, 1j]
    led = boxes_at(*centres)
    led.start, led.has_leader = centres + (ways - 300 - 150j) / 4, np.ones(400, bool)
    for label in range(0, 400, 8):
        own = led[label : label + 1]
        is_near = conflicts.within_reach(own, led, 2 + 2j)
        assert not conflicts.costs(own, led[~is_near], 1 + 1j).any()
        assert is_near.mean() < 0.2


@pytest.mark.parametrize(("most", "kept"), [(4, 5), (3, 4), (1, 2), (0, 1)])
def test_the_last_of_a_pile_are_dropped(most, kept):
    found = uncrowded(scene_of([9j] * 5).boxes, most)
    assert found.tolist() == [True] * kept + [False] * (5 - kept)
