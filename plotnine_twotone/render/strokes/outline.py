"""The outlines of the two halves of a stroke.

Each half is a ring that runs out along one edge and back along the other.
Rings that only abut let the background through their anti-aliased edges, so
where `lapped` is set the left half runs on under the right one, and each coat
ends in a tongue under the next.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import expand, firsts, lasts, run_ids
from .inputs import Pen
from .joins import Joins
from .rings import LEFT, RIGHT, Rings
from .segments import Segments

_UNDERLAP = 0.55  # of the right half's width
_TONGUE = 0.85  # of a half's width
_UNSEEN = 0.02  # points


@dataclass(frozen=True)
class _Chain:
    """Points along one edge of every ring, with the number in each ring."""

    points: Points
    control: Flags
    size: Ints


class _Edge:
    """Collects points for some of the segments at a time, in order of travel."""

    def __init__(self, ring: Ints) -> None:
        self._ring = ring
        self._parts: list[tuple[NDArray[Any], Points, bool]] = []

    def add(self, rows: Ints, points: Points, control: bool = False) -> None:
        self._parts.append((rows, points, control))

    def arc(self, rows: Ints, centre: Points, radius: Points, sweep: Any) -> None:
        """Add the two control points of an arc that starts at `centre + radius`."""
        lean = 4j / 3 * np.tan(sweep / 4)
        self.add(rows, centre + radius * (1 + lean), True)
        self.add(rows, centre + radius * np.exp(1j * sweep) * (1 - lean), True)

    def chain(self) -> _Chain:
        count = np.zeros(len(self._ring), np.intp)
        for rows, _, _ in self._parts:
            count[rows] += 1
        slot = np.cumsum(count) - count
        points, control = np.empty(count.sum(), complex), np.zeros(count.sum(), bool)
        for rows, part, is_control in self._parts:
            at = slot[rows]
            points[at] = part
            if is_control:
                control[at] = True
            slot[rows] = at + 1
        return _Chain(points, control, np.bincount(self._ring, count).astype(np.intp))


def outline(segments: Segments, joins: Joins, pen: Pen, lapped: Flags) -> list[Rings]:
    """Return the left and right halves of segments, `lapped` or not for each."""
    if not len(segments):
        return []
    tracer = _Tracer(segments, joins, pen, lapped)
    first = tracer.first
    left = _ring(tracer.edge(1), tracer.underside())
    right = _ring(tracer.centre(), tracer.edge(-1))
    return [
        Rings(
            ring.points,
            ring.control,
            ring.size,
            segments.path[first],
            segments.coat[first],
            np.full(len(first), tone),
            segments.style[first],
        )
        for tone, ring in ((LEFT, left), (RIGHT, right))
    ]


def _ring(out: _Chain, back: _Chain) -> _Chain:
    size = out.size + back.size
    start = np.cumsum(size) - size
    points, control = np.empty(size.sum(), complex), np.empty(size.sum(), bool)
    for chain, origin, step in ((out, start, 1), (back, start + size - 1, -1)):
        ring, rank = expand(chain.size)
        at = origin[ring] + step * rank
        points[at], control[at] = chain.points, chain.control
    return _Chain(points, control, size)


class _Tracer:
    """Traces the edges of rings: stretches of one piece in one coat."""

    def __init__(
        self, segments: Segments, joins: Joins, pen: Pen, lapped: Flags
    ) -> None:
        self.a, self.b = segments.a, segments.b
        self.joins, self.pen, self.lapped = joins, pen, lapped
        self.ring = run_ids(segments.piece, segments.coat)
        self.all = np.arange(len(segments))
        self.first = np.flatnonzero(firsts(self.ring))
        self.last = lasts(self.ring)
        self.joined = joins.after >= 0
        self.before = np.full(len(segments), -1)
        self.before[joins.after[self.joined]] = np.flatnonzero(self.joined)
        self.open_starts = np.flatnonzero(self.before < 0)
        self.open_ends = np.flatnonzero(~self.joined)
        self.resumed = self.first[self.before[self.first] >= 0]

    def centre(self) -> _Chain:
        """Trace the centre line, through the caps."""
        edge = _Edge(self.ring)
        start, end = self.a.copy(), self.b.copy()
        if self.pen.cap != "butt":
            cap = self.joins.heading * self.joins.half
            start[self.open_starts] -= cap[self.open_starts]
            end[self.open_ends] += cap[self.open_ends]
        edge.add(self.first, start[self.first])
        edge.add(self.all, end)
        return edge.chain()

    def underside(self) -> _Chain:
        """Trace the inner edge of the left half, which lies under the right one.

        It keeps clear of the right half's ends, where it would show as a hairline.
        """
        j, edge = self.joins, _Edge(self.ring)
        # In a bend tighter than the stroke it must not reach past the bend's centre.
        tight = ~j.mitred & (j.turn < 0) & (j.turn > -1)
        radius = np.where(tight, j.length / np.maximum(-j.turn, 1e-9), np.inf)
        radius = np.minimum(
            radius, np.where(self.before < 0, np.inf, radius[self.before])
        )
        depth = np.minimum(j.half, radius) * _UNDERLAP * self.lapped
        clear = j.heading * np.minimum(depth, j.length / 4)
        edge.add(self.resumed, self.a[self.resumed])
        start = self._start_corners(-1, depth)
        edge.add(self.first, start + clear[self.first] * (self.before[self.first] >= 0))

        end, resume = self._corners(-1, depth)
        inner = j.turn < 0
        within = self.joined & ~self.last
        single = np.where(inner, j.mitred | tight, np.abs(j.turn) < 0.5) | (depth == 0)
        end = np.where(within & single, (end + resume) / 2, end)
        edge.add(self.all, end - clear * (self.joined & self.last))
        rows = np.flatnonzero(self.joined & (self.last | (inner & ~single)))
        edge.add(rows, self.b[rows])
        rows = np.flatnonzero(within & ~single)
        edge.add(rows, resume[rows])
        if self.pen.cap == "round":
            rows = self.open_ends
            edge.add(rows, self.b[rows] + j.heading[rows] * j.half[rows])
        return edge.chain()

    def edge(self, side: int) -> _Chain:
        """Trace the outer edge on the left (1) or on the right (-1)."""
        j, edge = self.joins, _Edge(self.ring)
        start = self._start_corners(side, j.half)
        end, resume = self._corners(side, j.half)
        if self.pen.cap == "round":
            rows = self.open_starts
            back = -j.heading[rows] * j.half[rows]
            edge.add(rows, self.a[rows] + back)
            edge.arc(rows, self.a[rows], back, -side * np.pi / 2)
        if side < 0:
            self._heel(edge, end, start)
        edge.add(self.first, start)

        inner = j.turn * side > 0
        outer = self.joined & ~inner
        miter = 1 / np.maximum(np.cos(j.turn / 2), 1e-9)
        pointed = j.half * (miter - 1) < _UNSEEN
        if self.pen.join == "miter":
            pointed |= miter <= self.pen.miter_limit
        pointed &= outer
        rows = np.flatnonzero(pointed)
        end[rows] += j.heading[rows] * j.half[rows] * np.tan(np.abs(j.turn[rows]) / 2)
        edge.add(self.all, end)

        if self.pen.join == "round":
            self._round_join(edge, side, np.flatnonzero(outer & ~pointed))
        pivot = inner & ~j.mitred
        rows = np.flatnonzero(pivot & ~self.last)
        edge.add(rows, self.b[rows])
        rows = np.flatnonzero((outer & (~pointed | self.last)) | (pivot & ~self.last))
        edge.add(rows, resume[rows])

        rows = np.flatnonzero(self.joined & self.last & self.lapped & ~pivot)
        self._tongue(edge, rows, resume, side)
        if self.pen.cap == "round":
            rows = self.open_ends
            edge.arc(rows, self.b[rows], end[rows] - self.b[rows], -side * np.pi / 2)
        return edge.chain()

    def _tongue(self, edge: _Edge, rows: Ints, resume: Points, side: int) -> None:
        """Reach into the next coat, whose edge starts at `resume`."""
        j, after = self.joins, self.joins.after[rows]
        narrower = np.minimum(j.half[after] / j.half[rows], 1)
        root = self.b[rows] + self._reach(after, side)
        edge.add(rows, root + (resume[rows] - self.b[rows]) * narrower * _TONGUE)
        edge.add(rows, root)

    def _heel(self, edge: _Edge, end: Points, start: Points) -> None:
        """Reach back into the last coat, if the underside has no room to keep clear."""
        j, rows = self.joins, self.first
        before = self.before[rows]
        needed = (
            (before >= 0)
            & self.lapped[rows]
            & (j.length[rows] < 2 * j.half[rows])
            & (np.abs(j.turn[before]) < 1)
            & (j.half[before] >= 0.9 * j.half[rows])
        )
        rows, before = rows[needed], before[needed]
        root = self.a[rows] - self._reach(before, -1)
        corner = np.where(j.turn[before] < 0, start[needed], end[before])
        edge.add(rows, root)
        edge.add(rows, root + (corner - self.a[rows]) * _TONGUE)

    def _reach(self, rows: Ints, side: int) -> Points:
        """Return how far a tongue can run along segments and stay in its half."""
        j = self.joins
        half, length, before = j.half[rows], j.length[rows], self.before[rows]
        inward = np.maximum(j.turn[rows] * side, j.turn[before] * side)
        free = self.joined[rows] & (before >= 0) & (inward * half < length / 2)
        return j.heading[rows] * np.minimum(half, length + free * half / 2) / 2

    def _start_corners(self, side: int, depth: Floats) -> Points:
        """Return where an edge begins in each ring."""
        j, rows = self.joins, self.first
        before = self.before[rows]
        cut = np.where((before >= 0) & (j.turn[before] * side > 0), j.cut[before], 0)
        offset = depth[rows] * (1j * side + cut)
        if self.pen.cap == "square":
            offset -= j.half[rows] * (before < 0)
        return self.a[rows] + j.heading[rows] * offset

    def _corners(self, side: int, depth: Floats) -> tuple[Points, Points]:
        """Return where an edge stops before each join, and where it resumes."""
        j = self.joins
        cut = np.where(j.turn * side > 0, j.cut, 0)
        offset = depth * (1j * side - cut)
        if self.pen.cap == "square":
            offset += j.half * ~self.joined
        return (
            self.b + j.heading * offset,
            self.b + j.heading[j.after] * depth * (1j * side + cut),
        )

    def _round_join(self, edge: _Edge, side: int, rows: Ints) -> None:
        j = self.joins
        centre, sweep = self.b[rows], j.turn[rows]
        radius = j.heading[rows] * j.half[rows] * (1j * side)
        # One cubic strays from a half circle by 2% of the radius.
        split = (np.abs(sweep) > 2) & (j.half[rows] > 2)
        sweep = np.where(split, sweep / 2, sweep)
        edge.arc(rows, centre, radius, sweep)
        rows, centre, sweep = rows[split], centre[split], sweep[split]
        radius = radius[split] * np.exp(1j * sweep)
        edge.add(rows, centre + radius)
        edge.arc(rows, centre, radius, sweep)
