"""What is drawn where in a panel, as grids that are quick to average over boxes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from ..._arrays import Bytes, Flags, Floats, Points
from ..ragged import as_xy, expand
from .geometry import Where

_CALM, _CALM_ON_GRID, _BUSY = 12, 70, 50  # differences of 8-bit levels
_BUSY_CELL, DISC_CELL = 1.5, 1.0  # points


class SummedAreaTable:
    """A grid of numbers whose mean over any box takes constant time.

    Parameters
    ----------
    cells : (rows, columns) array
        Bottom row first.
    cell
        The side of a cell, in points.
    """

    def __init__(self, cells: NDArray[Any], cell: float) -> None:
        self.cell = cell
        self._size = cells.shape[::-1]
        summed = cells.cumsum(axis=0, dtype=float).cumsum(axis=1)
        self._summed = np.pad(summed, ((1, 0), (1, 0)))

    def share(self, centres: Points, half: Where) -> Floats:
        """Return the mean of the cells whose centres are in each box."""
        corners = np.array([centres - half, centres + half], complex)
        x, y = (
            np.minimum(np.maximum(part / self.cell + 0.5, 0), count).astype(np.intp)
            for part, count in zip(
                (corners.real, corners.imag), self._size, strict=True
            )
        )
        area = np.maximum((x[1] - x[0]) * (y[1] - y[0]), 1)

        # One index is quicker than a pair.
        bottom, top = self._summed.take(y[:, None] * self._summed.shape[1] + x)
        total = (top[1] - top[0]) - (bottom[1] - bottom[0])
        return np.asarray(np.maximum(total, 0) / area)


@dataclass(frozen=True)
class Occupancy:
    """What is drawn in a panel. Each grid holds 0 to 1 in each cell."""

    rgb: Bytes
    point: float
    """Pixels of `rgb` to a point."""
    busy: SummedAreaTable
    """How much the colour changes there, as at an edge or in texture."""
    markers: SummedAreaTable
    """Where any layer has a marker."""
    barred: SummedAreaTable
    """The padding round this layer's points, and all outside a polar panel."""

    def has_color_of(self, points: Points, origin: complex) -> Flags:
        """Flag the points that have the colour of `origin`, as in one bar's slice."""
        x, y = as_xy(np.append(points, origin) * self.point).astype(int).T
        rows, columns = self.rgb.shape[:2]
        colors = self.rgb[y.clip(0, rows - 1), x.clip(0, columns - 1)].astype(int)
        return np.asarray(np.abs(colors[:-1] - colors[-1]).max(axis=1) <= _CALM)


def cells_in(centre: complex, half: complex) -> tuple[slice, slice]:
    """Return the rows and columns of the cells of `DISC_CELL` that a box touches."""
    low, high = as_xy(np.array([centre - half, centre + half]) / DISC_CELL).clip(0)
    return np.s_[int(low[1]) : math.ceil(high[1]), int(low[0]) : math.ceil(high[0])]


def discs(points: Points, radii: Floats, size: complex) -> Flags:
    """Rasterise discs into cells of `DISC_CELL` points.

    Parameters
    ----------
    points, radii : (n,) arrays
        The centres and the radii, in points.
    size
        The panel's `width + 1j * height`, in points.

    Returns
    -------
    (rows, columns) array
        True where a cell's centre is in any disc. The bottom row is first.
    """
    rows, columns = (int(side / DISC_CELL) + 1 for side in (size.imag, size.real))
    points, radii = points / DISC_CELL - (0.5 + 0.5j), radii / DISC_CELL

    # A disc covers one run of cells in each row. Mark where the runs start and stop.
    lowest = np.ceil(points.imag - radii).clip(0, rows)
    highest = np.floor(points.imag + radii).clip(-1, rows - 1)
    disc, rank = expand(np.maximum(highest - lowest + 1, 0))
    row = lowest[disc] + rank
    reach = np.sqrt(np.maximum(radii[disc] ** 2 - (row - points.imag[disc]) ** 2, 0))
    start = np.ceil(points.real[disc] - reach).clip(0, columns)
    stop = (np.floor(points.real[disc] + reach) + 1).clip(start, columns)

    count = rows * (columns + 1)
    starts, stops = (
        np.bincount((row * (columns + 1) + x).astype(int), minlength=count)
        for x in (start, stop)
    )
    return (starts - stops).reshape(rows, -1).cumsum(axis=1)[:, :-1] > 0


def busyness(rgb: Bytes, point: float, grid: Sequence[Floats]) -> SummedAreaTable:
    """Return how much the colour changes in and next to each cell, from 0 to 1.

    Parameters
    ----------
    rgb : (height, width, 3) array
        The panel's pixels, bottom row first.
    point
        Pixels per point.
    grid
        The x and the y, in points, of the theme's grid lines, which do not count.
    """
    pixels = max(round(_BUSY_CELL * point), 1)
    cell = pixels / point
    rows, columns = rgb.shape[0] // pixels, rgb.shape[1] // pixels
    rgb = np.moveaxis(rgb[: rows * pixels, : columns * pixels], -1, 0).copy()
    ends = []
    for extreme, spread in (
        (np.maximum, ndimage.maximum_filter),
        (np.minimum, ndimage.minimum_filter),
    ):
        cells = extreme.reduce([rgb[:, k::pixels] for k in range(pixels)])
        cells = extreme.reduce([cells[..., k::pixels] for k in range(pixels)])
        ends.append(spread(cells, (1, 3, 3)))
    change = (ends[0] - ends[1]).max(axis=0)

    across, up = (
        (np.abs(np.arange(count)[:, None] + 0.5 - lines / cell) < 2.5).any(axis=1)
        for count, lines in zip((columns, rows), grid, strict=True)
    )
    calm = np.where(np.logical_or.outer(up, across), _CALM_ON_GRID, _CALM)
    return SummedAreaTable(((change - calm) / _BUSY).clip(0, 1), cell)
