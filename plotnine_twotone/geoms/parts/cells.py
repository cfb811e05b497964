"""Which bar, tile or rectangle of an earlier layer each label belongs to.

A label goes with the cell that has the same row of data, whatever their positions
then do. So labels need no stack or dodge of their own. Failing that, it goes with the
smallest cell that it lies in.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import plotnine as p9

from ..._arrays import Flags, Floats, Ints
from ...render.labels.cells import Kind
from .columns import floats
from .hook import layers_before
from .nudging import points_of

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

EDGES = ["_left", "_right", "_base", "_end"]
CELL_COLUMNS = [*EDGES, "_kind", "_lane"]
"""The columns that describe a label's cell. Only in a bar can base exceed end."""

_ROW, _LAYER = "_cell_row", "_cell_layer"
_SHAPES = (p9.geom_rect, p9.geom_raster)
_TILES = (p9.geom_tile, p9.geom_bin_2d, p9.geom_raster)
_SIDES = ("xmin", "xmax", "ymin", "ymax")
_SERIES = ("fill", "color", "alpha", "linetype")
_WIDEST_LANE = 5.0  # breadths of a bar
_SLACK = 1e-9


def match_rows(labels: pd.DataFrame, own: Layer, plot: p9.ggplot) -> pd.DataFrame:
    """Return `labels` with columns that point to the cell with the same row of data.

    It must run before any position does. `own` is the labels' layer, in a `plot` that
    is being built. Earlier layers get a column of row numbers.
    """
    found = np.full((2, len(labels)), -1)
    for index, layer in enumerate(layers_before(own, plot)):
        if _has_cells(layer) and {"x", "y"} <= {*layer.data} & {*labels}:
            # The numbers go through the layer's position, which sorts its rows.
            layer.data = layer.data.assign(**{_ROW: np.arange(len(layer.data))})
            rows = _same_rows(labels, own, layer)
            is_new = (found[0] < 0) & (rows >= 0)
            found[0, is_new], found[1, is_new] = index, rows[is_new]
    return labels.assign(**{_LAYER: found[0], _ROW: found[1]})


def with_cells(labels: pd.DataFrame, own: Layer, plot: p9.ggplot) -> pd.DataFrame:
    """Return the labels of `match_rows` with `CELL_COLUMNS`, which are NaN for no cell.

    It must run after all positions have.
    """
    labels, earlier = labels.reset_index(drop=True), layers_before(own, plot)
    tables = {i: _cells_of(x, plot) for i, x in enumerate(earlier) if _has_cells(x)}
    cells = pd.DataFrame(np.nan, labels.index, CELL_COLUMNS)
    for index, table in tables.items():
        rows = labels.loc[labels[_LAYER] == index, _ROW]
        if len(rows):
            by_row = table.set_axis(earlier[index].data[_ROW].to_numpy())
            cells.loc[rows.index] = by_row.reindex(rows)[CELL_COLUMNS].to_numpy()

    # A label that is not dodged stands before the middle bar, whichever it names.
    is_dodged = _is_dodged(own)
    others = [t for i, t in tables.items() if is_dodged or not _is_dodged(earlier[i])]
    unmatched = labels[cells["_kind"].isna()]
    if others and len(unmatched):
        table = pd.concat(others, ignore_index=True)
        cells.update(_cells_around(unmatched, table))
        # The total of a stack of one slice has the same row as that slice.
        if (cells["_kind"] == Kind.TOTAL).any():
            cells.loc[_is_base(floats(cells, "_base")), "_kind"] = Kind.TOTAL
    return _moved_into(labels.drop(columns=[_LAYER, _ROW]), cells)


def _has_cells(layer: Layer) -> bool:
    has_edges = {*_SIDES} <= {*layer.data, *layer.geom.aes_params}
    return isinstance(layer.geom, _SHAPES) and has_edges and len(layer.data) > 0


def _is_dodged(layer: Layer) -> bool:
    position = getattr(layer.position, "first", layer.position)
    return isinstance(position, p9.position_dodge)


def _same_rows(labels: pd.DataFrame, own: Layer, layer: Layer) -> Ints:
    """Return, for each label, the row of a layer with the same values, or -1."""

    def is_mapped_alike(name: str) -> bool:
        return str(own.mapping.get(name)) == str(layer.mapping.get(name))

    series = [name for name in _SERIES if name in labels and name in layer.data]
    names = ["PANEL", "x", "y", *filter(is_mapped_alike, series)]
    both = pd.concat([labels[names], layer.data[names]], ignore_index=True)
    keys = both.groupby(names, dropna=False, observed=True).ngroup().to_numpy()
    wanted, offered = pd.Series(keys[: len(labels)]), pd.Series(keys[len(labels) :])

    # Equal rows, such as two slices of one height, are paired in their order.
    counts = [np.bincount(k, minlength=len(keys))[wanted] for k in (wanted, offered)]
    turn = wanted.groupby(wanted).cumcount().where(counts[1] > 1, 0)
    index = pd.MultiIndex.from_arrays([offered, offered.groupby(offered).cumcount()])
    rows = index.get_indexer(pd.MultiIndex.from_arrays([wanted, turn]))
    rows[(counts[1] > 1) & (counts[0] != counts[1])] = -1

    # With another y, such as the middle of each slice, a few values agree by chance.
    if not is_mapped_alike("y") and (rows < 0).any():
        rows[:] = -1
    return np.asarray(rows)


def _cells_of(layer: Layer, plot: p9.ggplot) -> pd.DataFrame:
    """Return the `CELL_COLUMNS` of a layer's rows, and their panels."""
    data = layer.data
    # A fixed side, such as ymin=0, is not yet a column, nor on its scale.
    if fixed := {k: v for k, v in layer.geom.aes_params.items() if k in _SIDES}:
        sides = plot.scales.transform_df(pd.DataFrame(fixed, index=data.index))
        data = data.assign(**sides.apply(pd.to_numeric, errors="coerce"))
    left, right = np.sort([floats(data, "xmin"), floats(data, "xmax")], axis=0)
    base, end = np.sort([floats(data, "ymin"), floats(data, "ymax")], axis=0)
    kind, lane = Kind.TILE if isinstance(layer.geom, _TILES) else Kind.BOX, 1.0

    if isinstance(layer.geom, p9.geom_bar):
        hangs = (end <= 0) & (base < 0) & np.isfinite(base) | np.isposinf(end)
        is_stacked = (~_is_base(base) & ~_is_base(end) & (base < end)).any()
        base, end = np.where(hangs, end, base), np.where(hangs, base, end)
        kind = Kind.BOX if is_stacked else Kind.BAR
        lane = _lane(left, right)
    columns = [left, right, base, end, float(kind), lane]
    table = pd.DataFrame(dict(zip(CELL_COLUMNS, columns, strict=True)))
    is_bar = isinstance(layer.geom, p9.geom_bar)
    return table.assign(PANEL=data["PANEL"].to_numpy(int), is_bar=is_bar)


def _is_base(y: Floats) -> Flags:
    """Flag the heights from which bars start. That of a log scale is infinite."""
    return np.asarray((y == 0) | np.isinf(y))


def _lane(left: Floats, right: Floats) -> float:
    """Return the least distance between bars, divided by their greatest width."""
    middles = np.unique(((left + right) / 2)[np.isfinite(left + right)])
    breadth = np.nanmax(right - left, initial=_SLACK)
    steps = np.diff(middles)
    pitch = steps[steps > _SLACK * breadth].min(initial=np.inf)
    return float(np.clip(pitch / breadth, 1, _WIDEST_LANE))


def _cells_around(labels: pd.DataFrame, cells: pd.DataFrame) -> pd.DataFrame:
    """Return the cells that labels lie in, for those that have one to themselves."""
    points = points_of(labels).set_axis(labels.index)
    # A stacked label is on the edge between two slices, but knows its own extent.
    middle = (floats(labels, "ymin") + floats(labels, "ymax")) / 2
    points["y"] = np.where(np.isfinite(middle), middle, points["y"])
    points["PANEL"] = labels["PANEL"].to_numpy(int)

    left, right, base, end = cells[EDGES].to_numpy().T
    low, high = np.sort([base, end], axis=0)
    panels = cells["PANEL"].to_numpy()
    with np.errstate(invalid="ignore"):
        area = np.nan_to_num((right - left) * (high - low))

    found = {}
    for label, x, y, panel in points.itertuples():
        in_column = (panels == panel) & (left < x) & (x < right)
        slack = _SLACK * abs(y)
        around = np.flatnonzero(in_column & (low - slack <= y) & (y <= high + slack))
        if len(around):
            is_at_end = np.abs(end[around] - y) <= slack
            row = around[np.lexsort((area[around], ~is_at_end))[0]]
            is_on_top = is_at_end.any() and len(around) == 1 and not _is_base(base[row])
            found[label] = row, is_on_top and bool(cells["is_bar"].iloc[row])
    if not found:
        return pd.DataFrame()

    rows, is_on_top = np.array(list(found.values())).T
    result = cells.iloc[rows].set_axis(list(found))[CELL_COLUMNS]
    points = points.loc[result.index].assign(row=rows, side=np.sign(end[rows]))
    is_alone = ~points.duplicated(["PANEL", "x", "side"], keep=False)
    result.loc[is_alone & is_on_top.astype(bool), "_kind"] = Kind.TOTAL
    # Labels of several places in one cell are about those places, and not the cell.
    positions_in_cell = points.drop_duplicates()["row"].value_counts()
    return result[positions_in_cell[rows].to_numpy() == 1]


def _moved_into(labels: pd.DataFrame, cells: pd.DataFrame) -> pd.DataFrame:
    """Bring stray labels to their cells, so that they do not widen the scales."""
    points = points_of(labels)
    for axis, edges in (("x", EDGES[:2]), ("y", EDGES[2:])):
        low, high = np.sort(cells[edges].to_numpy(), axis=1).T
        way = np.nan_to_num(np.clip(points[axis], low, high) - points[axis])
        if way.any():
            labels[axis] = floats(labels, axis) + way
    return labels.join(cells)
