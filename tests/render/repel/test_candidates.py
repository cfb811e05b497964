"""The candidates of one label and their costs, in scenes that are made by hand."""

from dataclasses import replace

import numpy as np
import pytest

from plotnine_twotone.render.line_labels.line_map import lattice
from plotnine_twotone.render.repel.candidates import ZONES, CostModel, _upright_pieces
from plotnine_twotone.render.repel.geometry import gap
from tests.render.repel.scenes import scene_of

POINT = 90 + 50j
TURNS = [1 + 0j, 1j, 0.8 + 0.6j]


def at(*offsets, **options):
    """Return the candidates whose centres are at some offsets from the point."""
    model = CostModel(scene_of([POINT], **options))
    return model.evaluate(0, POINT + np.array(offsets, complex))


@pytest.mark.parametrize("rotation", TURNS)
@pytest.mark.parametrize("zone", range(len(ZONES)))
def test_candidates_ring_their_point_at_the_distances_of_their_zone(zone, rotation):
    middle = 600 + 500j
    model = CostModel(scene_of([middle], box={"rotation": rotation}, size=1200 + 1000j))
    offsets = (model.in_zone(0, zone).centre - middle) / rotation
    away = gap(offsets, 10 + 4j)
    assert np.unique(away.round(6)) == pytest.approx(np.add(ZONES[zone], 3.05))

    # No direction is left out, and no candidate is wasted on another's place.
    for distance in np.unique(away.round(6)):
        ring = offsets[np.isclose(away, distance)]
        angles = np.sort(np.angle(ring, deg=True))
        assert np.diff(angles, append=angles[0] + 360).max() < 25
        assert len(np.unique(ring.round(6))) == len(ring)
        for corner in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j):
            beyond = (ring.real * corner.real > 10.01) & (
                ring.imag * corner.imag > 4.01
            )
            assert beyond.sum() == min(2 + (distance - 3.04) // 7, 14)


def test_a_nudged_label_starts_from_where_it_was_put():
    home = POINT + 40
    model = CostModel(scene_of([POINT], box={"home": home}, target={"is_nudged": True}))
    found = model.in_zone(0, 0)
    assert np.unique(abs(found.centre - home).round(6)) == pytest.approx(ZONES[0])
    assert found.centre[found.cost.argmin()] == home

    # It is 30 points from its point, and has a leader.
    assert found.cost.min() == pytest.approx(0.15 * 30 + 3)


def test_no_candidate_goes_beyond_max_distance():
    model = CostModel(scene_of([POINT], max_distance=8))
    assert gap(model.in_zone(0, 1).centre - POINT, 10 + 4j) == pytest.approx(7.5)
    assert at(10.9j, 11.1j, max_distance=8).misleads.tolist() == [False, True]


@pytest.mark.parametrize(
    ("rotation", "margin", "letters"),
    [(1 + 0j, 11.3 + 4.5j, 10 + 3.5j), (1j, 4.5 + 10.5j, 3.5 + 10j)],
)
def test_a_label_stays_in_the_panel_even_if_hinting_widens_it(
    rotation, margin, letters
):
    model = CostModel(scene_of([POINT], box={"rotation": rotation, "ink_offset": 0.5j}))
    assert [*model.low, *model.high] == pytest.approx([margin, 200 + 120j - margin])
    assert model.in_zone(0, 0).letters == pytest.approx(letters)
    assert not model.is_too_large.any()


@pytest.mark.parametrize(
    ("size", "centre"), [(20 + 9j, 10 + 4.5j), (22.6 + 8j, 11.3 + 4j)]
)
def test_a_label_that_is_too_large_is_centred(size, centre):
    model = CostModel(scene_of([3 + 3j], size=size))
    assert model.is_too_large.all()
    assert [*model.low, *model.high] == pytest.approx([centre, centre])


def test_zones_end_where_the_panel_does():
    model = CostModel(replace(scene_of([POINT]), low=160 + 90j))
    assert [model.least_cost(zone) for zone in range(4)] == [0, 18, np.inf, np.inf]


def test_a_label_would_be_near_and_above():
    assert at(8j, -8j, 15).cost == pytest.approx(
        [5 + 0.3, 5 + 2.1, 5 + 0.15 * abs(15 - 6j)]
    )
    assert at(8j, -8j, direction="y").cost == pytest.approx(5 + 1.2)


@pytest.mark.parametrize("rotation", TURNS)
@pytest.mark.parametrize(
    ("offset", "end"),
    [
        (30j, -4j),  # under the middle, a point short of the letters
        (-30j, 4j),
        (40, -11),
        (24 + 31.5j, -7 - 4j),  # not at a corner
        (25 + 31.5j, -11),
    ],
)
def test_a_leader_runs_from_the_rim_to_the_side_or_the_end(offset, end, rotation):
    box = {"rotation": rotation, "ink_offset": 0.5j}
    found = at((offset - 0.5j) * rotation, box=box)
    way = (offset + end) * rotation
    assert found.has_leader.all() and found.end - POINT == pytest.approx(way)
    assert found.start - POINT == pytest.approx(2 * way / abs(way))


@pytest.mark.parametrize(("rotation", "direction"), [(1 + 0j, "y"), (1j, "x")])
def test_in_a_column_a_leader_ends_at_the_end_of_its_text(rotation, direction):
    found = at((15 + 40j) * rotation, box={"rotation": rotation}, direction=direction)
    assert found.end - found.centre == pytest.approx(-11 * rotation)


def test_a_leader_begins_beyond_min_segment_length():
    assert at(12.9j, 13.1j).has_leader.tolist() == [False, True]
    assert at(15.9j, 16.1j, target={"rim": 6.0}).has_leader.tolist() == [False, True]
    assert at(5j, 2j, target={"is_point": False, "rim": 0.0}).misleads.tolist() == [
        True,
        False,
    ]


@pytest.mark.parametrize("rotation", TURNS)
@pytest.mark.parametrize(("beyond", "is_unclear"), [(8.9, True), (9.1, False)])
def test_another_point_must_be_a_quarter_further_and_a_little_more(
    beyond, is_unclear, rotation
):
    # The label is 5 from its point, or 6 with its slack, and too near for a leader.
    other = POINT + (8 + (8 + 4 + beyond) * 1j) * rotation
    options = {"dots": [other], "box": {"rotation": rotation, "slack": 1.0}}
    options["target"] = {"clearance": 0.0}
    found = at(8j * rotation, (8j - 20) * rotation, **options)
    assert found.misleads[0] == is_unclear and not found.has_leader[0]
    assert (found.cost[0] > 2500) == is_unclear

    by_choice = at(8j * rotation, min_segment_length=np.inf, **options)
    assert not by_choice.misleads.any() and (40 < by_choice.cost[0] < 50) == is_unclear


@pytest.mark.parametrize("way", [1j, -1, 0.6 + 0.8j])
@pytest.mark.parametrize(
    ("dot", "added"),
    [(12 + 1.9j, 1230), (12 - 2.1j, 30), (12 + 2.8j, 0), (-12, 0), (60, 0), (1.8, 0)],
)
def test_a_leader_pays_for_the_points_that_it_touches_or_crosses(dot, added, way):
    bare = at(40 * way)
    heading = (bare.end[0] - POINT) / abs(bare.end[0] - POINT)
    found = at(40 * way, dots=[POINT + dot * heading])
    assert found.cost - bare.cost == pytest.approx(added)
    assert found.misleads[0] == (added > 1000)


@pytest.mark.parametrize("rotation", TURNS)
def test_a_short_level_leader_would_be_a_minus_sign_before_a_number(rotation):
    offsets = np.array([32.9, 33.1, 20j]) * rotation
    word, number = (
        at(*offsets, box={"rotation": rotation, "is_number": flag})
        for flag in (False, True)
    )
    assert number.cost - word.cost == pytest.approx([80, 0, 0])


@pytest.mark.parametrize(("is_boxed", "full"), [(False, 200), (True, 2600)])
def test_covering_a_marker_costs_half_at_once_and_the_rest_by_area(is_boxed, full):
    bare, found = (
        at(30j, dots=d, box={"is_boxed": is_boxed}) for d in ([], [POINT + 5 + 31j])
    )
    assert found.cost - bare.cost == pytest.approx(full * (1 + 12 / 160) / 2)


def test_a_fixed_box_costs_as_another_label_does():
    fixed = [(POINT + 30j, 20 + 5j), (10 + 10j, 2 + 2j)]
    bare, found = (at(30j, -30j, fixed=f, box_padding=2) for f in ([], fixed))
    assert found.misleads.tolist() == [True, False]
    assert found.cost[0] > bare.cost[0] + 3900 and found.cost[1] == bare.cost[1]

    # This one lacks 0.5 of the 4 points of padding, and is clear of running on.
    beside = [(POINT + 30j + 15.5, 2 + 2j)]
    assert at(30j, fixed=beside, box_padding=2).cost - bare.cost[0] == pytest.approx(
        0.75, abs=1e-4
    )


@pytest.mark.parametrize("rotation", TURNS)
def test_upright_pieces_cover_a_turned_box_closely(rotation):
    offsets, half = _upright_pieces(20 + 4j, rotation)
    inside = lattice(20 + 4j, 1) * rotation
    assert gap(inside[:, None] - offsets, half).min(axis=1).max() < 1e-9
    assert half.real * half.imag <= 80 and len(offsets) in (1, 10)


def test_a_long_leader_sees_a_point_beyond_a_crowd_of_nearer_ones():
    crowd = POINT - 5 - np.linspace(0, 10, 300)
    assert not at(80, dots=crowd).misleads[0]
    assert at(80, dots=[*crowd, POINT + 50]).misleads[0]


@pytest.mark.parametrize("rotation", [1 + 0j, 1j])
@pytest.mark.parametrize(
    ("other", "needs_leader"), [(34, True), (37, False), (34 + 3j, False)]
)
def test_a_point_in_line_with_the_text_must_be_further_than_one_that_is_not(
    other, needs_leader, rotation
):
    # The label is 6 from its point, and its text ends 10 from its centre.
    options = {"box": {"rotation": rotation}, "dots": [POINT + (9j + other) * rotation]}
    found = at(9j * rotation, **options)
    assert (found.has_leader[0] or found.misleads[0]) == needs_leader
