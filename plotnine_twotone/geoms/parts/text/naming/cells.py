"""Which bar, tile, rectangle or region of an earlier layer each label belongs to.

A label goes with the cell that its row identifies, whatever their positions then do. So
it needs no stack or dodge of its own, nor an x or a y. Failing that, it goes with the
smallest cell that it lies in, unless that is plainly another's.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import plotnine as p9

from ....._arrays import Flags, Ints
from .....render.fitting.cells import Kind
from ...base.columns import floats
from ...base.hook import layers_before
from ..nudging import points_of
from .binding import Binding, variables
from .outlines import REGIONS, shapes_of
from .places import CELL_COLUMNS, EDGES, SIDES, TILES, cells_around, cells_of, is_base

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

_SHAPES = (p9.geom_rect, p9.geom_raster, *REGIONS)
_NO_ROW = -1


class CellFinder:
    """Finds the cells of one layer's labels, as its plot is built.

    Make it before the stats have run. Call `match` before the positions, and
    `with_cells` after them.
    """

    def __init__(self, own: Layer, plot: p9.ggplot) -> None:
        self._own, self._plot = own, plot
        earlier = [
            x
            for x in layers_before(own, plot)
            if isinstance(x.geom, _SHAPES) and len(x.data)
        ]
        self._bindings = [Binding(own, layer, plot) for layer in earlier]
        self.lost = 0
        """How many labels have no cell that is plainly theirs."""

    def match(self, labels: pd.DataFrame) -> pd.DataFrame:
        """Return `labels` with columns that point to the rows which they identify."""
        self._bindings = [b for b in self._bindings if _has_cells(b.layer)]
        self._bindings.sort(key=lambda b: self._likeness(labels, b.layer), reverse=True)
        for axis in "xy":  # a stat may give only the edges
            if axis not in labels and {f"{axis}min", f"{axis}max"} <= {*labels}:
                labels[axis] = labels[[f"{axis}min", f"{axis}max"]].mean(axis=1)
        for binding in self._bindings:
            # The numbers go through the layer's position, which sorts its rows.
            marks, column = binding.layer.data, binding.prefix + "row"
            binding.layer.data = marks.assign(**{column: np.arange(len(marks))})
            rows, stacks = _identified(labels, binding)
            labels = labels.assign(**{column: rows, binding.prefix + "stack": stacks})
        return labels.assign(**{axis: np.nan for axis in "xy" if axis not in labels})

    def _likeness(self, labels: pd.DataFrame, layer: Layer) -> tuple[bool, bool]:
        """Return whether a layer has the heights of the labels, and shows their text.

        That chooses among layers whose marks have the same identity, as in a pyramid.
        """
        has_heights = np.isin(floats(labels, "y"), floats(layer.data, "y")).all()
        texts = variables(self._own.mapping.get("label"))
        return bool(has_heights), bool(texts & variables(layer.mapping.get("y")))

    def with_cells(self, labels: pd.DataFrame) -> pd.DataFrame:
        """Return the labels of `match` with `CELL_COLUMNS`, which are NaN for no cell.

        Those that would stand in a cell which is not theirs are left out.
        """
        labels = labels.reset_index(drop=True)
        cells = pd.DataFrame(np.nan, labels.index, CELL_COLUMNS)
        tables = {b: cells_of(b.layer, self._plot) for b in self._bindings}
        for binding, table in tables.items():
            column = binding.prefix + "row"
            by_row = table.set_axis(binding.layer.data[column].to_numpy())
            found = by_row.reindex(labels[column]).set_axis(labels.index)
            found = found.fillna(_totals(labels[binding.prefix + "stack"], by_row))
            cells = cells.fillna(found[CELL_COLUMNS])

        misleads = pd.Series(False, labels.index)
        unmatched = labels[cells["_kind"].isna()]
        if tables and len(unmatched):
            around, is_wrong = self._by_position(unmatched, tables)
            cells = cells.fillna(around[~is_wrong])
            misleads[around.index[is_wrong]] = True
        # The total of a stack of one slice has the same row as that slice.
        if (cells["_kind"] == Kind.TOTAL).any():
            cells.loc[is_base(floats(cells, "_base")), "_kind"] = Kind.TOTAL

        labels = _once_for_each_region(_moved_into(labels, cells))
        has_place = labels[["x", "y"]].notna().all(axis=1)
        is_written = (
            labels["label"].notna() & (labels["label"] != "")
            if "label" in labels
            else True
        )
        self.lost = (
            int((labels["_kind"].isna() & is_written).sum())
            if tables
            else int((~has_place).sum())
        )
        # A slice of no height, such as an empty bin, is not drawn.
        is_void = (labels["_kind"] == Kind.BOX) & (labels["_base"] == labels["_end"])
        return labels[has_place & ~is_void & ~misleads[labels.index]]

    def _by_position(
        self, labels: pd.DataFrame, tables: dict[Binding, pd.DataFrame]
    ) -> tuple[pd.DataFrame, Flags]:
        """Return the cells that labels lie in, and flag those that are not theirs."""
        keys, offered = {}, []
        for binding, table in tables.items():
            layer = binding.layer
            wanted, of_marks = binding.keys(labels, layer.data, binding.series)
            # A label that is not dodged stands before the middle bar, whichever it
            # names. Nor does the height of a slice say where it is in its stack.
            is_misplaced = _moves(layer, p9.position_dodge) and not _moves(
                self._own, p9.position_dodge
            )
            has_height = str(self._own.mapping.get("y")) == str(layer.mapping.get("y"))
            is_misplaced |= (
                has_height
                and _moves(layer, p9.position_stack)
                and not _moves(self._own, p9.position_stack)
            )
            keys[self._plot.layers.index(layer)] = pd.Series(wanted, labels.index)
            offered.append(
                table.assign(key=of_marks, is_misplaced=is_misplaced).drop_duplicates(
                    ["PANEL", "_shape"]
                )
            )

        found = cells_around(
            labels, pd.concat(offered, ignore_index=True), list(self._plot.layers)
        )
        wanted_keys = [keys[layer][label] for label, layer in found["_layer"].items()]
        is_wrong = (found["key"] != wanted_keys) | found["is_misplaced"]
        return found[CELL_COLUMNS], (
            is_wrong & (found["_kind"] != Kind.TOTAL)
        ).to_numpy(bool)


def _has_cells(layer: Layer) -> bool:
    has_edges = {*SIDES} <= {*layer.data, *layer.geom.aes_params}
    return len(layer.data) > 0 and (
        has_edges or isinstance(layer.geom, p9.geom_polygon)
    )


def _moves(layer: Layer, kind: type) -> bool:
    """Return True if a layer's position, before any nudge, is of some kind."""
    return isinstance(getattr(layer.position, "first", layer.position), kind)


def _identified(labels: pd.DataFrame, binding: Binding) -> tuple[Ints, Ints]:
    """Return the row of a layer that each label identifies, or `_NO_ROW`.

    The second result has, for the total of a stack, a row of that stack.
    """
    layer, marks = binding.layer, binding.layer.data
    is_bar, shapes = isinstance(layer.geom, p9.geom_bar), shapes_of(layer)
    axes = "xy" if isinstance(layer.geom, TILES) else "x" if is_bar else ""
    names = [*binding.series, *(a for a in axes if a in labels or a in binding.values)]
    wanted, offered = binding.keys(labels, marks, names)
    rows, count = _lookup(wanted, offered, shapes)
    # With nothing to go by, the only mark is that of a label that has no place.
    is_found = (count == 1) & (bool(names) or "x" not in labels)

    # One label for a stack is its total, unless it has the place of a slice.
    stacks = np.full(len(labels), _NO_ROW)
    if (
        is_bar
        and _moves(layer, p9.position_stack)
        and "x" in names
        and not binding.series
    ):
        heights, most_keys = floats(marks, "y", 0), len(wanted) + len(offered)
        sums = np.bincount(offered, heights, most_keys)[wanted]
        ends = np.bincount(offered, heights.clip(0), most_keys)[wanted]
        y = floats(labels, "y", sums.astype(float))
        is_total = (
            (count > 1)
            & (np.bincount(wanted)[wanted] == 1)
            & (np.isclose(y, sums) | (y > ends))
        )
        stacks[is_total] = rows[is_total]

    # Other values tell apart what is left. If only a few agree, that is chance.
    unsure = (count > 0) & ~is_found & (stacks == _NO_ROW)
    values = [*binding.values, "y"] if is_bar and "y" in labels else binding.values
    if values and unsure.any():
        wanted, offered = binding.keys(
            labels[unsure], marks, dict.fromkeys([*names, *values])
        )
        rows[unsure], count = _lookup(wanted, offered, shapes)
        # Marks that differ in nothing that is mapped are as good as each other.
        is_found[unsure] = count.all() & ((count == 1) | binding.is_complete)
    is_found &= ~_are_about_places(labels, shapes[rows])
    return np.where(is_found, rows, _NO_ROW), stacks


def _lookup(wanted: Ints, offered: Ints, shapes: Ints) -> tuple[Ints, Ints]:
    """Return a row that has each wanted key, and the number of shapes that have it.

    Labels that want the same key are dealt its shapes in turn.
    """
    rows = (
        pd.DataFrame({"key": offered, "shape": shapes})
        .drop_duplicates()
        .sort_values("key", kind="stable")
    )
    first, last = (
        np.searchsorted(rows["key"], wanted, side) for side in ("left", "right")
    )
    turn = pd.Series(wanted).groupby(wanted).cumcount().to_numpy() % (
        last - first
    ).clip(1)
    return rows.index.to_numpy()[(first + turn).clip(0, len(rows) - 1)], last - first


def _are_about_places(labels: pd.DataFrame, shapes: Ints) -> Flags:
    """Flag labels that have other texts at other places, and yet the same shape."""
    if not {"x", "y", "label"} <= {*labels}:
        return np.zeros(len(labels), bool)
    counts = labels[["x", "y", "label"]].groupby(shapes).transform("nunique") > 1
    return np.asarray(counts["label"] & (counts["x"] | counts["y"]))


def _totals(stacks: pd.Series, by_row: pd.DataFrame) -> pd.DataFrame:
    """Return the outermost slice of the stack of each of some rows, as a `TOTAL`."""
    found = {}
    for label, row in stacks[stacks.isin(by_row.index)].items():
        stack = by_row[
            (by_row[["PANEL", "_left"]] == by_row.loc[row, ["PANEL", "_left"]]).all(
                axis=1
            )
        ]
        sign = np.sign((stack["_end"] - stack["_base"]).sum()) or 1
        found[label] = (sign * stack["_end"]).idxmax()
    return (
        by_row.loc[list(found.values())]
        .set_axis(list(found))
        .assign(_kind=float(Kind.TOTAL))
    )


def _once_for_each_region(labels: pd.DataFrame) -> pd.DataFrame:
    """Keep one of the labels that the vertices of a polygon have in common."""
    is_repeat = labels.duplicated(
        labels.columns.intersection(["PANEL", "_layer", "_shape", "label"])
    )
    return labels[~(is_repeat & (labels["_kind"] == Kind.REGION))]


def _moved_into(labels: pd.DataFrame, cells: pd.DataFrame) -> pd.DataFrame:
    """Bring stray labels to their cells, so that they do not widen the scales."""
    points = points_of(labels)
    for axis, edges in (("x", EDGES[:2]), ("y", EDGES[2:])):
        low, high = np.sort(cells[edges].to_numpy(float), axis=1).T
        way = np.nan_to_num(np.clip(points[axis], low, high) - points[axis])
        moved = floats(labels, axis) + way
        labels[axis] = np.where(
            np.isnan(moved), np.where(np.isinf(low), high, low), moved
        )
    return labels.join(cells)
