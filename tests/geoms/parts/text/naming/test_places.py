"""The cells of a layer, and which of them a position or a key finds."""

from functools import cache

import numpy as np
import pandas as pd
import plotnine as p9
import pytest

from plotnine_twotone._compat import built
from plotnine_twotone.geoms.parts.text.fitting import _cells_in
from plotnine_twotone.geoms.parts.text.naming.cells import (
    _are_about_places,
    _lookup,
    _totals,
)
from plotnine_twotone.geoms.parts.text.naming.places import (
    EDGES,
    _lane,
    cells_around,
    cells_of,
)
from plotnine_twotone.render.fitting.cells import Kind
from tests.helpers import page, xy


@pytest.mark.parametrize(
    ("lefts", "widths", "lane"),
    [
        ([10, 16, 30], [2, 4, 2], 1.75),
        ([10, 10, 13], 2, 1.5),
        ([10, 11], 2, 1),
        ([10], 2, 5),
    ],
)
def test_a_lane_is_the_least_pitch_over_the_greatest_width(lefts, widths, lane):
    left = np.array(lefts, float)
    assert _lane(left, left + widths) == lane


def built_with(layer):
    plot = page() + layer
    plot.draw()
    plot.layers = built(plot).layers  # as a geom sees them
    return plot


@pytest.mark.parametrize(
    ("x", "y", "kind", "spans"),
    [
        ([20, 60, 90], [30, -20, 0], Kind.BAR, [(0, 30), (0, -20), (0, 0)]),
        ([20, 20], [30, 10], Kind.BOX, [(0, 30), (30, 40)]),
        ([20, 20], [-30, -10], Kind.BOX, [(0, -30), (-30, -40)]),
        ([20, 20], [30, 0], Kind.BAR, [(0, 30), (30, 30)]),
    ],
)
def test_a_bar_runs_from_its_base_to_its_end(x, y, kind, spans):
    plot = built_with(p9.geom_col(*xy(x, y)))
    cells = cells_of(built(plot).layers[0], plot)
    assert set(cells["_kind"]) == {kind}
    assert set(zip(cells["_base"], cells["_end"], strict=True)) == set(spans)


def test_each_vertex_of_a_polygon_has_its_bounds():
    plot = built_with(p9.geom_polygon(*xy([10, 50, 30], [5, 20, 70])))
    assert (
        cells_of(built(plot).layers[0], plot)[EDGES].values.tolist()
        == [[10, 50, 5, 70]] * 3
    )


def table(*edges, kind=Kind.BOX, is_bar=True):
    columns = {"_kind": float(kind), "_lane": 1.0, "PANEL": 1, "is_bar": is_bar}
    return pd.DataFrame(edges, columns=EDGES, dtype=float).assign(**columns)


STACK = table((10, 20, 0, 30), (10, 20, 30, 40), (30, 40, 0, 30))


@pytest.mark.parametrize(
    ("label", "found"),
    [
        ({"x": 15, "y": 20}, (0, 30, Kind.BOX)),
        ({"x": 15, "y": 30}, (0, 30, Kind.BOX)),  # the slice that ends there
        ({"x": 15, "y": 40 + 1e-12}, (30, 40, Kind.TOTAL)),
        ({"x": 35, "y": 30}, (0, 30, Kind.BOX)),
        ({"x": 15, "y": 30, "ymin": 30, "ymax": 40}, (30, 40, Kind.BOX)),
        ({"x": 15, "y": 40.1}, None),
        ({"x": 15, "y": -0.1}, None),
        ({"x": 9, "y": 20}, None),
        ({"x": 21, "y": 20}, None),
        ({"x": 15, "y": 20, "PANEL": 2}, None),
    ],
)
def test_the_cell_round_a_position(label, found):
    cells = cells_around(pd.DataFrame([{"PANEL": 1} | label]), STACK, [])
    assert cells[["_base", "_end", "_kind"]].values.tolist() == [
        list(found or ())
    ] * bool(found)


def test_of_cells_that_overlap_the_smallest_has_the_label():
    cells = table((0, 60, 0, 60), (50, 55, 50, 100), (40, 100, 40, 56), is_bar=False)
    label = pd.DataFrame({"x": [52], "y": [52], "PANEL": 1})
    assert list(cells_around(label, cells, [])["_left"]) == [50]


def test_labels_that_want_one_key_are_dealt_its_shapes_in_turn():
    offered, shapes = np.array([7, 3, 7, 7]), np.array([0, 1, 0, 2])
    rows, counts = _lookup(np.array([7, 7, 7, 3, 9]), offered, shapes)
    assert rows[:4].tolist() == [0, 3, 0, 1] and counts.tolist() == [2, 2, 2, 1, 0]


@pytest.mark.parametrize(
    ("x", "label", "are"),
    [([1, 2], ["a", "b"], True), ([1, 2], "a", False), (1, ["a", "b"], False)],
)
def test_other_texts_at_other_places_in_one_shape_are_not_its_name(x, label, are):
    labels = pd.DataFrame({"x": x, "y": [5, 5], "label": label, "PANEL": 1})
    assert _are_about_places(labels, np.zeros(2, int)).all() == are


def test_a_total_goes_on_the_outermost_slice_of_its_own_stack():
    cells = table((10, 20, 0, 30), (10, 20, 30, 40), (30, 40, 0, -5), (30, 40, -5, -60))
    assert list(_totals(pd.Series([0, 2, -1]), cells)["_end"]) == [40, -60]


@cache
def view():
    return built(built_with(p9.geom_blank())).layout.panel_params[0]


def in_view(*edges, kind=Kind.BAR):
    return _cells_in(table(*edges, kind=kind), view(), p9.coord_cartesian())


def test_a_cell_is_cut_to_the_view_and_dropped_outside():
    outside = (-9, -1, 0, 9), (201, 209, 0, 9), (1, 9, -9, -1), (1, 9, 209, 201)
    first, second, *others = in_view((-9, 9, 50, -50), (190, 220, 150, 250), *outside)
    assert (first.corners, second.corners) == ((50j, 9), (190 + 150j, 200 + 200j))
    assert others == [None] * 4


def test_a_tile_that_the_view_cuts_is_sized_by_itself():
    tiles = (100.5, 200.5, 20, 70), (102, 202, 20, 70), (20, 70, -2, 98)
    assert [c.kind for c in in_view(*tiles, kind=Kind.TILE)] == [
        Kind.TILE,
        Kind.BOX,
        Kind.BOX,
    ]
    assert in_view(tiles[1])[0].kind == Kind.BAR


@pytest.mark.parametrize(
    ("ends", "heading"), [([20, 30], -1j), ([20, 70], 1j), ([], 1j)]
)
def test_a_bar_of_no_height_hangs_only_if_all_others_do(ends, heading):
    assert in_view(*((1, 9, 50, end) for end in [50, *ends]))[0].heading == heading
