"""The two solvers and their steps, in scenes that are made by hand."""

import numpy as np
import pytest

from plotnine_twotone.checks.measuring.drawn_text import bounds
from plotnine_twotone.render.repel import conflicts
from plotnine_twotone.render.repel.candidates import ZONES
from plotnine_twotone.render.repel.columns import Columns
from plotnine_twotone.render.repel.geometry import gap, meet
from plotnine_twotone.render.repel.solver import Solver
from tests.render.repel.scenes import scene_of


def solver_with(points, centres, **options):
    """Return a solver whose labels stand at some centres."""
    solver = Solver(scene_of(points, **options))
    for label, centre in enumerate(centres):
        solver.current.put([label], solver.model.evaluate(label, np.array([centre])))
    return solver


def test_the_most_crowded_label_chooses_first_by_its_own_shape():
    # Each ninth point is as far away, but a label needs less room up than across.
    row, column = 20 + 10j + 5 * np.arange(9), 150 + 20j + 5j * np.arange(9)
    assert Solver(scene_of([*column, *row]))._most_crowded_first()[0] >= 9


def test_the_excess_of_a_label_is_what_others_cost_it():
    solver = solver_with([60 + 50j, 75 + 50j], [60 + 70j, 75 + 70j])
    best = solver.model.in_zone(0, 0).cost.min()
    overlap = 3900 + 1.5 * 5  # by 5 points
    assert solver._excess(0) == pytest.approx(solver.current.cost[0] + overlap - best)


def test_a_reinsertion_is_kept_only_if_it_is_cheaper():
    solver = solver_with([60 + 50j, 75 + 50j], [60 + 70j, 75 + 70j])
    assert solver._reinsert(np.array([0, 1]))
    assert not conflicts.overlapping(solver.current).any()
    before = solver.current.centre.copy()
    assert not solver._reinsert(np.array([0, 1]))
    assert (solver.current.centre == before).all()


def test_a_group_has_the_label_its_worst_conflict_and_some_near_its_point():
    near = 30 + 20j + 2 * np.arange(8)
    points = [30 + 20j] * 12
    solver = solver_with(points, [150 + 90j, 155 + 90j, 190 + 9j, 190 + 110j, *near])
    groups = [set(solver._group_round(0).tolist()) for _ in range(30)]
    assert set.intersection(*groups) == {0, 1}
    assert set.union(*groups) == {0, 1, *range(4, 12)}


def test_retries_stop_at_their_budget_or_when_they_keep_failing(monkeypatch):
    def sizes(count):
        solver, groups = solver_with([60 + 50j] * count, [60 + 70j] * count), []
        monkeypatch.setattr(solver, "_reinsert", groups.append)
        solver._retry(np.arange(count))
        return list(map(len, groups))

    assert len(sizes(2)) == 2 * 24
    assert 0 <= sum(sizes(190)) - (1600 - 8 * 190) < 9


def test_free_centres_are_clear_of_labels_and_points_the_nearest_first():
    points = [60 + 50j, 70 + 50j, 40 + 30j]
    solver = solver_with(points, [60 + 60j, 62 + 60j, 75 + 40j], size=120 + 80j)
    centres = solver._free_centres(0)
    assert (np.diff(abs(centres - points[0])) >= 0).all() and abs(
        centres[0] - points[0]
    ) < 17
    for other in solver.current.centre[1:]:
        assert not meet(centres - other, 20 + 6.4 + 8j).any()
    assert gap(centres[:, None] - points, 10 + 4j).min() > 2

    # They reach all four sides of the panel.
    low, high = bounds(centres)
    assert low == 11.3 + 4.5j and abs(high - (108.7 + 75.5j)) < 4


def test_a_label_that_overlaps_moves_into_a_gap_that_its_candidates_miss():
    solver = solver_with([60 + 50j, 61 + 50j], [60 + 60j, 61 + 60j])
    solver._options = [solver.current[np.array([label])] for label in (0, 1)]
    solver._zones = [len(ZONES)] * 2
    solver._move_into_gaps(np.arange(2))
    assert not conflicts.overlapping(solver.current).any()


def test_a_label_is_settled_until_another_disturbs_it():
    solver = Solver(scene_of([60 + 50j, 150 + 50j]))
    solver._choose(0)
    assert solver._is_settled.tolist() == [True, False]
    only = solver.model.evaluate(1, solver.current.centre[:1])
    solver._options[1], solver._zones[1] = only, len(ZONES)
    solver._choose(1)
    assert not solver._is_settled.any()


def test_the_shortlist_leaves_out_what_overlaps_or_costs_too_much():
    solver = solver_with([60 + 50j, 62 + 50j], [60 + 58j, 9 + 9j])
    solver._remove(1)
    found = solver._shortlist(solver._options[1], conflicts.FULL, 12)
    assert len(found) and found.cost.max() < 12
    assert not meet(found.centre - (60 + 58j), 19.9 + 7.9j).any()


def column(heights, x=60, **options):
    """Return the solver for labels that start at their points, and run to the right."""
    points = x + 1j * np.array(heights, float)
    return Columns(
        scene_of(points, box={"home": points + 10}, direction="y", **options)
    )


def test_a_column_stands_clear_of_its_points_and_spreads_evenly():
    found = column([60, 60, 60]).solve().centre
    assert found.real == pytest.approx(60 + 10 + 3 + 0.1)
    assert found.imag == pytest.approx([52, 60, 68], abs=0.3)


def test_a_label_that_is_not_beside_its_point_keeps_its_x():
    scene = scene_of([60 + 60j], box={"home": 68.9 + 60j}, direction="y")
    found = Columns(scene).solve().centre
    assert found.real == 68.9 and 66 < found.imag[0] < 69  # above, of two equal places


@pytest.mark.parametrize(("padding", "pitch"), [(0, 8), (3.2, 12)])
@pytest.mark.parametrize(("height", "start"), [(5, 4.5), (115, None)])
def test_a_column_is_pushed_off_the_edge(height, start, padding, pitch):
    found = column([height] * 3, box_padding=padding).solve().centre.imag
    start = start or 115.5 - 2 * pitch
    assert found == pytest.approx(start + pitch * np.arange(3), abs=0.3)


def test_the_first_solution_is_in_order_and_centred():
    assert column([59, 60, 61]).position == pytest.approx([52, 60, 68])
    assert column([5, 5, 110]).position == pytest.approx([4.75, 12.75, 110])


def test_the_greedy_starts_give_the_first_or_the_last_label_its_own_place():
    solver = column([60, 60, 60])
    assert solver._filled_upwards() == pytest.approx([60, 68, 76], abs=0.3)
    assert solver._filled_downwards() == pytest.approx([44, 52, 60], abs=0.6)


def test_a_chain_is_bounded_by_the_labels_outside_it():
    solver = column([20, 40, 60, 80, 100])
    low, high = solver._bounds([2])
    assert (low[2], high[2]) == (48, 72)
    positions, _ = solver._choices(2, 48, 72, 60)
    assert (positions[0], positions[-1], len(positions)) == (48, 71.75, 96)
