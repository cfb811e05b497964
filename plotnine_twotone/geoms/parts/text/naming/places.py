"""The extents of cells, and the cells of labels that have only a position to go by."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import plotnine as p9

from ....._arrays import Flags, Floats
from .....render.fitting.cells import Kind
from ...base.columns import floats
from ..nudging import points_of
from .outlines import REGIONS, contains, region_paths, shapes_of

if TYPE_CHECKING:
    from matplotlib.path import Path
    from plotnine.layer import layer as Layer

EDGES = ["_left", "_right", "_base", "_end"]
CELL_COLUMNS = [*EDGES, "_kind", "_lane", "_layer", "_shape"]
"""The columns that describe a label's cell. Only in a bar can base exceed end."""
SIDES = ("xmin", "xmax", "ymin", "ymax")
TILES = (p9.geom_tile, p9.geom_bin_2d, p9.geom_raster)

_WIDEST_LANE = 5.0  # breadths of a bar
_SLACK = 1e-9


def cells_of(layer: Layer, plot: p9.ggplot) -> pd.DataFrame:
    """Return the `CELL_COLUMNS` of a layer's rows, and their panels.

    Each vertex of a polygon stands for the whole of it.
    """
    data = layer.data
    # A fixed side, such as ymin=0, is not yet a column, nor on its scale.
    if fixed := {k: v for k, v in layer.geom.aes_params.items() if k in SIDES}:
        sides = plot.scales.transform_df(pd.DataFrame(fixed, index=data.index))
        data = data.assign(**sides.apply(pd.to_numeric, errors="coerce"))
    if isinstance(layer.geom, p9.geom_polygon):
        by_shape = data.groupby(shapes_of(layer))
        data = data.assign(
            **{side: by_shape[side[0]].transform(side[1:]) for side in SIDES}
        )
    left, right = np.sort([floats(data, "xmin"), floats(data, "xmax")], axis=0)
    base, end = np.sort([floats(data, "ymin"), floats(data, "ymax")], axis=0)

    kind, lane, is_bar = Kind.BOX, 1.0, isinstance(layer.geom, p9.geom_bar)
    if is_bar:
        hangs = (end <= 0) & (base < 0) & np.isfinite(base) | np.isposinf(end)
        is_stacked = (~is_base(base) & ~is_base(end) & (base < end)).any()
        base, end = np.where(hangs, end, base), np.where(hangs, base, end)
        kind, lane = Kind.BOX if is_stacked else Kind.BAR, _lane(left, right)
    elif isinstance(layer.geom, (*TILES, *REGIONS)):
        kind = Kind.TILE if isinstance(layer.geom, TILES) else Kind.REGION
    columns = [
        left,
        right,
        base,
        end,
        float(kind),
        lane,
        plot.layers.index(layer),
        shapes_of(layer),
    ]
    table = pd.DataFrame(dict(zip(CELL_COLUMNS, columns, strict=True)))
    return table.assign(PANEL=data["PANEL"].to_numpy(int), is_bar=is_bar)


def is_base(y: Floats) -> Flags:
    """Flag the heights from which bars start. That of a log scale is infinite."""
    return np.asarray((y == 0) | np.isinf(y))


def _lane(left: Floats, right: Floats) -> float:
    """Return the least distance between bars, divided by their greatest width."""
    middles = np.unique(((left + right) / 2)[np.isfinite(left + right)])
    breadth = np.nanmax(right - left, initial=_SLACK)
    steps = np.diff(middles)
    pitch = steps[steps > _SLACK * breadth].min(initial=np.inf)
    return float(np.clip(pitch / breadth, 1, _WIDEST_LANE))


def cells_around(
    labels: pd.DataFrame, cells: pd.DataFrame, layers: list[Layer]
) -> pd.DataFrame:
    """Return the `cells` that labels lie in, for those that have one to themselves.

    A label on the end of a stack is its total. The result has the index of `labels`,
    and `layers` are all those of the plot.
    """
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

    @cache
    def paths_of(layer: int) -> dict[int, Path]:
        return region_paths(layers[layer])

    def is_within(row: int, x: float, y: float) -> bool:
        """Return False if a point is within the edges of a region, but not in it."""
        cell = cells.iloc[row]
        return cell["_kind"] != Kind.REGION or contains(
            paths_of(cell["_layer"]).get(cell["_shape"]), x, y
        )

    found = {}
    for label, x, y, panel in points.itertuples():
        in_column = (panels == panel) & (left < x) & (x < right)
        slack = _SLACK * abs(y)
        around = np.flatnonzero(in_column & (low - slack <= y) & (y <= high + slack))
        around = around[[is_within(int(row), x, y) for row in around]]
        if len(around):
            is_at_end = np.abs(end[around] - y) <= slack
            row = around[np.lexsort((area[around], ~is_at_end))[0]]
            is_on_top = is_at_end.any() and len(around) == 1 and not is_base(base[row])
            found[label] = row, is_on_top and bool(cells["is_bar"].iloc[row])
    if not found:
        return cells[:0]

    rows, is_on_top = np.array(list(found.values())).T
    result = cells.iloc[rows].set_axis(list(found))
    points = points.loc[result.index].assign(row=rows, side=np.sign(end[rows]))
    is_alone = ~points.duplicated(["PANEL", "x", "side"], keep=False)
    result.loc[is_alone & is_on_top.astype(bool), "_kind"] = Kind.TOTAL
    # Labels of several places in one cell are about those places, and not the cell.
    positions_in_cell = points.drop_duplicates()["row"].value_counts()
    return result[positions_in_cell[rows].to_numpy() == 1]
