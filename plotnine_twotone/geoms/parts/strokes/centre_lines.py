"""From the rows of one panel to centre lines in the coordinates of its axes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import plotnine as p9
from numpy.typing import ArrayLike

from ...._arrays import Floats, Ints
from ....render.ragged import expand, firsts, lasts, run_ids, sum_before
from ....render.table import Table
from ..base.columns import floats

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view

_MUNCH_STEP = 0.01  # of the panel, as in plotnine
_MOST_MUNCH_STEPS = 2000  # bounds a step that runs far outside the panel


@dataclass(frozen=True)
class Vertices(Table):
    """Points in order of travel, with the path and the data row of each."""

    x: Floats
    y: Floats
    path: Ints
    row: Ints


def of_segments(
    x: ArrayLike, y: ArrayLike, xend: ArrayLike, yend: ArrayLike
) -> Vertices:
    """Return a two-point path for each row; a number stands for all rows."""
    x, y, xend, yend = np.broadcast_arrays(x, y, xend, yend)
    row = np.arange(len(x)).repeat(2)
    xs, ys = (np.column_stack(ends).ravel() for ends in ((x, xend), (y, yend)))
    return Vertices(xs, ys, row, row)


def of_groups(data: pd.DataFrame, by_x: bool = False) -> Vertices:
    """Return a path for each group, in the order of the rows or of x.

    Infinite ends stay, and will run to the edge of the panel. An infinite
    point between finite ones breaks the path.
    """
    x, y = floats(data, "x"), floats(data, "y")
    group, _ = data["group"].factorize(sort=True)
    row = np.lexsort((x, group)) if by_x else np.argsort(group, kind="stable")
    x, y, path = x[row], y[row], run_ids(group[row])
    infinite = np.isinf(x) | np.isinf(y)
    if infinite.any():
        finite = np.isfinite(x) & np.isfinite(y)
        between = (sum_before(finite, path) > 0) & (
            sum_before(finite[::-1], path[::-1])[::-1] > 0
        )
        x[infinite & between] = y[infinite & between] = np.nan
    return Vertices(x, y, path, row)


def as_steps(points: Vertices, direction: str) -> Vertices:
    """Insert the corners of a staircase. `direction` is "hv", "vh" or "mid"."""
    index, rank = expand(
        np.where(lasts(points.path), 1, 3 if direction == "mid" else 2)
    )
    steps = points[index]
    following = np.minimum(index + 1, len(points.x) - 1)
    x, y = points.x[following], points.y[following]
    if direction == "hv":
        return replace(steps, x=np.where(rank == 1, x, steps.x))
    if direction == "vh":
        return replace(steps, y=np.where(rank == 1, y, steps.y))
    with np.errstate(invalid="ignore"):
        middle = (steps.x + x) / 2
    return replace(
        steps, x=np.where(rank > 0, middle, steps.x), y=np.where(rank == 2, y, steps.y)
    )


def to_axes(points: Vertices, panel: panel_view, coord: Coord, munch: bool) -> Vertices:
    """Convert vertices from scaled data to the coordinates of a panel's axes.

    With `munch`, steps are cut short first, so that they bend with a non-linear
    coordinate system.
    """
    if not len(points.x):
        return points
    if munch and not coord.is_linear:
        points = _munched(points, panel, coord)
    known = ~np.isnan(points.x) & ~np.isnan(points.y)
    xy = np.full((2, len(known)), np.nan)
    if known.any():
        with np.errstate(all="ignore"):
            given = pd.DataFrame({"x": points.x[known], "y": points.y[known]})
            moved = coord.transform(given, panel)
        xy[:, known] = floats(moved, "x"), floats(moved, "y")
    return replace(points, x=xy[0], y=xy[1])


def of_boundaries(boundaries: list[Floats], rows: ArrayLike) -> Vertices:
    """Return a path for each (n, 2) array, given the row that each belongs to."""
    x, y = np.concatenate([np.empty((0, 2)), *boundaries]).T
    path = np.repeat(
        np.arange(len(boundaries)), [len(boundary) for boundary in boundaries]
    )
    return Vertices(x, y, path, np.asarray(rows, np.intp)[path])


def of_bars(*bars: tuple[Floats, Floats, Floats, Floats]) -> Vertices:
    """Return a path for each row, of several segments (x, y, xend, yend)."""
    gap = np.full(len(bars[0][0]), np.nan)
    x, y = (
        np.column_stack([v for bar in bars for v in (bar[axis], bar[axis + 2], gap)])
        for axis in (0, 1)
    )
    row = np.arange(len(x)).repeat(x.shape[1])
    return Vertices(x.ravel(), y.ravel(), row, row)


def oriented(boundaries: Vertices, turn: Ints) -> Vertices:
    """Make closed paths run clockwise (-1), anticlockwise (1) or as they do (0).

    `turn` has one of those for each path.
    """
    start = np.flatnonzero(firsts(boundaries.path))[boundaries.path]
    stop = np.flatnonzero(lasts(boundaries.path))[boundaries.path]
    with np.errstate(all="ignore"):
        x, y = boundaries.x - boundaries.x[start], boundaries.y - boundaries.y[start]
        # The shoelace formula: twice the area, positive if anticlockwise.
        area = np.bincount(boundaries.path, x * np.roll(y, -1) - y * np.roll(x, -1))

    index = np.arange(len(x))
    wrong_way = (area * turn < 0)[boundaries.path]
    return boundaries[np.where(wrong_way, start + stop - index, index)]


def _munched(points: Vertices, panel: panel_view, coord: Coord) -> Vertices:
    """Cut steps into short ones. plotnine's own munching bridges groups on 0.15."""
    ranges = coord.backtransform_range(panel)
    x, y = (
        np.nan_to_num(values, nan=np.nan, neginf=low, posinf=high)
        for values, (low, high) in ((points.x, ranges.x), (points.y, ranges.y))
    )
    with np.errstate(all="ignore"):
        distance = np.append(coord.distance(pd.Series(x), pd.Series(y), panel), 0)
    distance[~np.isfinite(distance) | lasts(points.path)] = 0
    count = np.floor(distance / _MUNCH_STEP).clip(1, _MOST_MUNCH_STEPS)
    index, rank = expand(count)
    following, share = index + (rank > 0), rank / count[index]
    x, y = (v[index] + (v[following] - v[index]) * share for v in (x, y))
    return replace(points[index], x=x, y=y)


def keeps_rectangles(coord: Coord) -> bool:
    """Return True if a rectangle in the data is one on the page, and not a wedge."""
    return isinstance(coord, p9.coord_cartesian | p9.coord_trans)
