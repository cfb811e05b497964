"""A panel as a grid of small cells: which are taken, and which are busy."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import ndimage

from ..._arrays import Bytes, Flags, Floats, Ints

_CALM, _CALM_ON_GRID, _BUSY = 12, 70, 50  # differences of 8-bit levels


class Board:
    """Cells are `cell` points square. Boxes are in cells: (x, y) and (width, height).

    `rgb` has the panel's pixels, bottom row first, `pixels` of them to a cell.
    `grid` has the places of the theme's lines across and up, which are calm.
    """

    def __init__(self, rgb: Bytes, pixels: int, cell: float, grid: Any) -> None:
        self.cell = cell
        self.size = np.array(rgb.shape[1::-1]) // pixels
        self.taken = np.zeros(self.size[::-1], np.int16)
        busy = _busyness(rgb, pixels, [np.asarray(lines) / cell for lines in grid])
        self._busy = _summed(busy)

    def take(self, corner: Any, size: Any, count: int = 1) -> None:
        """Mark a box as taken, or with a `count` of -1 give it back."""
        (x, y), (width, height) = corner, size
        self.taken[max(y, 0) : max(y + height, 0), max(x, 0) : max(x + width, 0)] += (
            count
        )

    def take_points(self, xy: Floats, reach: float) -> None:
        """Mark what is within `reach` of points, across and up, as taken."""
        low, high = (
            (xy / self.cell + k * max(reach / self.cell - 0.5, 0)).astype(int)
            for k in (-1, 1)
        )
        (x0, y0), (x1, y1) = low.clip(0, self.size).T, (high + 1).clip(0, self.size).T
        corners = np.zeros(self.size[::-1] + 1, np.int32)
        for y, x, sign in ((y0, x0, 1), (y0, x1, -1), (y1, x0, -1), (y1, x1, 1)):
            np.add.at(corners, (y, x), sign)
        self.taken += corners.cumsum(axis=0).cumsum(axis=1)[:-1, :-1] > 0

    def free(self, low: Ints, high: Ints, size: Ints) -> Flags:
        """Flag the corners from `low` to `high` at which a box would touch nothing."""
        (x0, y0), (x1, y1) = low, high + size
        free: Flags = self.taken[y0:y1, x0:x1] == 0
        for length in size[::-1].tolist():
            done = 1
            while done < length:  # each round doubles the run of cells that is tested
                step = min(done, length - done)
                free, done = free[:-step] & free[step:], done + step
            free = free.T
        return free

    def overlap(self, low: Ints, high: Ints, size: Ints) -> Floats:
        """Return how many taken cells a box would cover, at the same corners."""
        (x0, y0), (x1, y1), (width, height) = low, high + size, size
        total = _summed(self.taken[y0:y1, x0:x1])
        rows = total[height:] - total[:-height]
        return np.asarray(rows[:, width:] - rows[:, :-width])

    def busy_share(self, x: Ints, y: Ints, size: Ints) -> Floats:
        """Return how busy boxes at these corners are, from 0 to 1."""
        total, right, top = self._busy, x + size[0], y + size[1]
        inside = total[top, right] - total[top, x] - total[y, right] + total[y, x]
        return np.asarray(np.maximum(inside, 0) / (size[0] * size[1]))


def _summed(cells: Any) -> Floats:
    return np.pad(cells.cumsum(axis=0, dtype=float).cumsum(axis=1), ((1, 0), (1, 0)))


def _busyness(rgb: Bytes, pixels: int, grid: list[Floats]) -> Floats:
    """Return how much the colour changes in and next to each cell, from 0 to 1."""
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
    across, up = (
        (np.abs(np.arange(count)[:, None] + 0.5 - lines) < 2.5).any(axis=1)
        for count, lines in zip((columns, rows), grid, strict=True)
    )
    calm = np.where(np.logical_or.outer(up, across), _CALM_ON_GRID, _CALM)
    return np.asarray((((ends[0] - ends[1]).max(axis=0) - calm) / _BUSY).clip(0, 1))
