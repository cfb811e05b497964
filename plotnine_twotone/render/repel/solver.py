"""Finding a clear place for each label, deterministically.

1. Each label takes the nearest free place, the most crowded first.
2. Labels of one size trade places so that their leaders are shortest in sum. Leaders
   that cross can always be shortened by a trade, so this leaves none that do.
3. Each label that has a leader looks again, now with a cost for what it crosses. Pairs
   whose leaders still cross look again together.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial import KDTree

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import as_points, as_xy
from .board import Board
from .leaders import cross, cut, nearest
from .options import Repel

# Costs, as the points that a label would rather move.
_BUSY, _CROSSING, _CUT = 60.0, 60.0, 12.0
_LESSER = 0.15  # the weight of the distance that matters less
_ABOVE = 6j  # where a label would rather be, if it is not nudged
_FIRST_REACH = 20.0  # points
_LEADING = 1.2  # points that the box of a text has above and below its letters
_MOST_PLACES, _MOST_TRADERS = 900, 400
_SPARSER = (np.arange(40) / 40) ** 2.5
_NEVER = 1e9


class Solver:
    """Places boxes of these `half` sizes, from their `home`, near their `points`."""

    def __init__(
        self, board: Board, points: Points, home: Points, half: Points, options: Repel
    ) -> None:
        self.board, self.options = board, options
        self.points, self.half = points, half
        self._held = np.array([options.direction == "y", options.direction == "x"])
        # Along an axis that is held, a label moves only to stay in the panel.
        inside = np.minimum(as_xy(home), board.size * board.cell - as_xy(half))
        inside = np.maximum(inside, as_xy(half))
        self.home = as_points(np.where(self._held, inside, as_xy(home)))
        padding = np.maximum(options.box_padding - np.array([0, _LEADING]), 0)
        padded = 2 * (as_xy(half) + padding) / board.cell
        # A label that may not move along an axis is not on the grid there.
        self.size: Ints = np.ceil(padded + self._held).astype(int).clip(1, board.size)
        self.corner: Ints = np.zeros_like(self.size)
        self.centre, self.end = np.full_like(home, _NEVER), points.copy()
        self.led = np.zeros(len(points), bool)
        self.stuck: Flags = (padded > board.size + 1).any(axis=1)
        self._too_large = self.stuck.copy()

    def solve(self) -> None:
        """Work out `centre`, and with it `end`, `led` and `stuck`."""
        everyone = np.arange(len(self.points))
        scaled = as_xy(self.points) / np.median(self.size, axis=0)
        crowding = KDTree(scaled).query(scaled, [min(8, len(scaled))])[0][:, 0]
        order = np.argsort(crowding, kind="stable")
        for i in order.tolist():
            self._place(i, mind_leaders=False)
        self._trade(everyone)
        for i in order[(self.led | self.stuck)[order]].tolist():
            self._again([i])
        traders = np.empty(0, np.intp)
        while len(crossed := np.setdiff1d(self._crossed(), traders)):
            traders = np.union1d(traders, crossed)
            self._trade(traders)
        for _ in range(2):
            for pair in self._crossed()[: len(order) // 2].tolist():
                if cross(*(v[i] for i in pair for v in (self.points, self.end))):
                    self._again(pair)
        if np.isfinite(self.options.min_segment_length):
            self.led |= self._nearer_to_others()

    def _nearer_to_others(self) -> Flags:
        """Flag the labels that would be taken for those of another point."""
        count = min(6, len(self.points))
        others = KDTree(as_xy(self.points)).query(
            as_xy(self.centre), range(1, count + 1)
        )[1]
        points = self.points[others]
        gaps = np.abs(
            nearest(points, self.centre[:, None], self.half[:, None]) - points
        )
        own = np.abs(self.end - self.points)
        return np.asarray(
            (gaps.min(axis=1) < own - 0.5)
            & (own > 0.7 * self.options.min_segment_length)
        )

    def _again(self, labels: list[int]) -> None:
        """Let labels choose again, and keep the result if it is better."""
        before = (
            self.corner[labels].copy(),
            self.stuck[labels].copy(),
            self._cost(labels),
        )
        self._lift(labels)
        # The one that is furthest off has the most to gain.
        for i in sorted(labels, key=lambda i: -abs(self.end[i] - self.points[i])):
            self._place(i, mind_leaders=True)
        if self._cost(labels) > before[2]:
            self._lift(labels)
            for i, corner in zip(labels, before[0], strict=True):
                self._put(i, corner)
            self.stuck[labels] = before[1]

    def _lift(self, labels: Iterable[int]) -> None:
        for i in labels:
            self.board.take(self.corner[i], self.size[i], -1)
            self.led[i], self.centre[i] = False, _NEVER

    def _put(self, i: int, corner: Any) -> None:
        self.board.take(corner, self.size[i])
        self.corner[i] = corner
        self.centre[i] = self._centres(i, *corner)
        self.end[i] = nearest(self.points[i], self.centre[i], self.half[i])
        self.led[i] = (
            abs(self.end[i] - self.points[i]) > self.options.min_segment_length
        )

    def _centres(self, i: Any, x: Any, y: Any) -> Any:
        size, cell, home = self.size[i], self.board.cell, self.home[i]
        x = home.real + 0 * x if self._held[0] else (x + size[..., 0] / 2) * cell
        y = home.imag + 0 * y if self._held[1] else (y + size[..., 1] / 2) * cell
        return x + 1j * y

    def _distance(self, i: Any, centres: Any, lesser: float = _LESSER) -> Floats:
        """Return the cost of being so far from the point, and from the start."""
        gap = np.abs(nearest(self.points[i], centres, self.half[i]) - self.points[i])
        moved = np.abs(centres - self.home[i] - (0 if self.options.nudged else _ABOVE))
        cost = moved + lesser * gap if self.options.nudged else gap + lesser * moved
        return np.asarray(cost + _NEVER * (gap > self.options.max_distance))

    def _window(self, i: int, reach: float) -> tuple[Ints, Ints]:
        """Return the lowest and highest corner within reach and in the panel."""
        board, size = self.board, self.size[i]
        home, point = as_xy(np.array([self.home[i], self.points[i]]))
        middle = np.where(self._held | self.options.nudged, home, point)
        start = middle / board.cell - size / 2
        span = (size / 2 + reach / board.cell) * ~self._held
        low, high = (np.rint(start + k * span).astype(int) for k in (-1, 1))
        return low.clip(0, board.size - size), high.clip(0, board.size - size)

    def _place(self, i: int, mind_leaders: bool) -> None:
        board, size = self.board, self.size[i]
        furthest = min(
            self.options.max_distance + abs(self.home[i] - self.points[i]),
            board.size.max() * board.cell,
        )
        reach = max(_FIRST_REACH, abs(self.end[i] - self.points[i]) + 15)
        found: list[Any] = []
        while True:
            reach = min(reach, furthest)
            low, high = self._window(i, reach)
            places = np.flatnonzero(board.free(low, high, size))
            y, x = np.divmod(
                places[:: len(places) // _MOST_PLACES + 1], high[0] - low[0] + 1
            )
            x, y = x + low[0], y + low[1]
            cost = self._distance(i, self._centres(i, x, y))
            found.append((x, y, cost + _BUSY * np.sqrt(board.busy_share(x, y, size))))
            least = min(part[2].min(initial=_NEVER) for part in found)
            if least <= reach * (1 + _LESSER) + size[0] / 4 or reach >= furthest:
                break
            reach = min(2 * reach, least)

        self.stuck[i] = self._too_large[i] or least >= _NEVER
        if least >= _NEVER:
            return self._put(i, self._least_bad(i))
        x, y, cost = map(np.concatenate, zip(*found, strict=True))
        if mind_leaders:
            near = np.flatnonzero(cost < least + _CROSSING)
            near = near[np.argsort(cost[near], kind="stable")]
            # The best few, and then ever sparser ones in other directions.
            near = near[np.unique((_SPARSER * len(near)).astype(int))]
            x, y = x[near], y[near]
            cost = cost[near] + self._tangles(i, self._centres(i, x, y))
        best = np.argmin(cost)
        return self._put(i, (x[best], y[best]))

    def _least_bad(self, i: int) -> Ints:
        low, high = self._window(i, min(self.options.max_distance, 4 * _FIRST_REACH))
        covered = self.board.overlap(low, high, self.size[i])
        y, x = np.indices(covered.shape).reshape(2, -1) + low[::-1, None]
        best = np.argmin(
            covered.ravel() + self._distance(i, self._centres(i, x, y)) / 4
        )
        return np.array([x[best], y[best]])

    def _tangles(self, i: int, centres: Points) -> Floats:
        """Return the cost of what a label would cross or be cut by, at each centre."""
        point, half = self.points[i], self.half[i]
        ends = nearest(point, centres, half)
        led = np.abs(ends - point) > self.options.min_segment_length
        reach = np.abs(centres - point).max() + abs(half)
        lengths = np.abs(self.centre - self.points) + np.abs(self.half)
        near = (np.abs(self.points - point) < reach + lengths) & (lengths < _NEVER / 2)
        near[i] = False
        a, b = self.points[near & self.led], self.end[near & self.led]
        ends, centres = ends[:, None], centres[:, None]
        crossings = cross(point, ends, a, b).sum(axis=1)
        cuts = cut(point, ends, self.centre[near], self.half[near]).sum(axis=1)
        cut_by = cut(a, b, centres, half).sum(axis=1)
        return np.asarray(led * (_CROSSING * crossings + _CUT * cuts) + _CUT * cut_by)

    def _cost(self, labels: list[int]) -> float:
        total = _NEVER * self.stuck[labels].sum()
        for i in labels:
            centre, (x, y) = self.centre[i : i + 1], self.corner[i]
            busy = _BUSY * np.sqrt(self.board.busy_share(x, y, self.size[i]))
            total += (self._distance(i, centre) + busy + self._tangles(i, centre))[0]
        return float(total)

    def _crossed(self) -> Ints:
        """Return the pairs of labels whose leaders cross: (n, 2)."""
        led = np.flatnonzero(self.led)
        a, b = self.points[led], self.end[led]
        pairs = [np.empty((0, 2), int)]
        for start in range(0, len(led), 256):
            rows = slice(start, start + 256)
            pairs.append(
                np.argwhere(cross(a[rows, None], b[rows, None], a[start:], b[start:]))
                + start
            )
        found = np.concatenate(pairs)
        return led[found[found[:, 0] < found[:, 1]]]

    def _trade(self, labels: Ints) -> None:
        """Give labels of one size the places, among theirs, that are nearest in sum."""
        sizes = as_points(self.size[labels])
        groups = []
        for size in np.unique(sizes):
            alike = labels[sizes == size]
            # The work grows as the cube, so a crowd trades sector by sector.
            alike = alike[
                np.argsort(np.angle(self.centre[alike] - self.centre[alike].mean()))
            ]
            groups += np.array_split(alike, len(alike) // _MOST_TRADERS + 1)
        for alike in groups:
            corners, stuck = self.corner[alike], self.stuck[alike]
            each = alike[:, None]
            centres = self._centres(each, corners[:, 0], corners[:, 1])
            cost = self._distance(each, centres, lesser=0.001)
            held = corners[:, self._held]
            cost += _NEVER * (held[:, None] != held).any(axis=2)
            places = linear_sum_assignment(cost)[1]
            moved = places != np.arange(len(alike))
            self._lift(alike[moved])
            for i, place in zip(alike[moved], places[moved], strict=True):
                self._put(i, corners[place])
            self.stuck[alike] = stuck[places]
