"""The stretches of a path that become subpaths, and the chains of points round them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import expand, firsts, lasts, run_ids
from .inputs import Pen
from .joins import Joins
from .segments import Segments

QUARTER = 4 / 3 * np.tan(np.pi / 8)
"""How far the control points of a quarter circle are from its ends, in radii."""


@dataclass(frozen=True)
class Chain:
    """Points along one edge of every subpath, with the number in each subpath."""

    points: Points
    control: Flags
    size: Ints


class Edge:
    """Builds one edge of all subpaths at once, a kind of point at a time."""

    def __init__(self, subpath: Ints) -> None:
        self._subpath = subpath
        self._parts: list[tuple[Ints, Points, bool]] = []

    def add(self, rows: Ints, points: Points, control: bool = False) -> None:
        """Add one point to each of these segments."""
        self._parts.append((rows, points, control))

    def arc(self, rows: Ints, centre: Points, radius: Points, sweep: Floats) -> None:
        """Add the two control points of an arc that starts at `centre + radius`."""
        lean = 4j / 3 * np.tan(sweep / 4)
        self.add(rows, centre + radius * (1 + lean), True)
        self.add(rows, centre + radius * np.exp(1j * sweep) * (1 - lean), True)

    def quarter(self, rows: Ints, centre: Points, start: Points, end: Points) -> None:
        """Add the two control points of a quarter ellipse between these radii."""
        self.add(rows, centre + start + end * QUARTER, True)
        self.add(rows, centre + end + start * QUARTER, True)

    def chain(self) -> Chain:
        """Return the points by segment, and within each in the order of adding."""
        count = np.zeros(len(self._subpath), np.intp)
        for rows, _, _ in self._parts:
            count[rows] += 1

        slot = np.cumsum(count) - count  # where each segment's next point goes
        points, control = np.empty(count.sum(), complex), np.zeros(count.sum(), bool)
        for rows, part, is_control in self._parts:
            at = slot[rows]
            points[at] = part
            if is_control:
                control[at] = True
            slot[rows] = at + 1
        return Chain(points, control, np.bincount(self._subpath, count).astype(np.intp))


def close(out: Chain, back: Chain) -> Chain:
    """Join two edges into closed outlines: out along one, and back along the other."""
    size = out.size + back.size
    start = np.cumsum(size) - size
    points, control = np.empty(size.sum(), complex), np.empty(size.sum(), bool)
    for chain, origin, step in ((out, start, 1), (back, start + size - 1, -1)):
        subpath, rank = expand(chain.size)
        at = origin[subpath] + step * rank
        points[at], control[at] = chain.points, chain.control
    return Chain(points, control, size)


class Stretches:
    """Runs of segments in one piece and one pass. Each gets a subpath for each tone.

    `cap_reach` is how far a cap would extend from each segment, in points.
    """

    def __init__(
        self,
        segments: Segments,
        joins: Joins,
        pen: Pen,
        overlapped: Flags,
        cap_reach: Floats,
    ) -> None:
        self.a, self.b = segments.a, segments.b
        self.joins, self.pen, self.overlapped = joins, pen, overlapped
        self.subpath = run_ids(segments.piece, segments.paint_pass)
        self.all = np.arange(len(segments))
        self.first = np.flatnonzero(firsts(self.subpath))
        self.last = lasts(self.subpath)

        self.joined = joins.after >= 0
        self.before = np.full(len(segments), -1)
        self.before[joins.after[self.joined]] = np.flatnonzero(self.joined)
        self.open_starts = np.flatnonzero(self.before < 0)
        self.open_ends = np.flatnonzero(~self.joined)
        self.resumed = self.first[self.before[self.first] >= 0]
        """The first segments of the stretches that carry on from another pass."""

        if pen.cap == "butt":
            cap_reach = np.zeros(len(segments))
        self.lead, self.trail = cap_reach.copy(), cap_reach.copy()
        """How far a cap stands out before and after each segment."""
        if pen.arrow and pen.arrow.first:  # a head takes the place of a cap
            self.lead[firsts(segments.path)] = 0
        if pen.arrow and pen.arrow.last:
            self.trail[lasts(segments.path)] = 0

    def start_corners(self, side: int, depth: Floats) -> Points:
        """Return where an edge begins in each subpath."""
        joins, rows = self.joins, self.first
        before = self.before[rows]
        cut = np.where(
            (before >= 0) & (joins.turn[before] * side > 0), joins.cut[before], 0
        )
        offset = depth[rows] * (1j * side + cut)
        if self.pen.cap == "square":
            offset -= np.where(before < 0, self.lead[rows], 0)
        return self.a[rows] + joins.heading[rows] * offset

    def corners(self, side: int, depth: Floats) -> tuple[Points, Points]:
        """Return where an edge stops before each join, and where it resumes."""
        joins = self.joins
        cut = np.where(joins.turn * side > 0, joins.cut, 0)
        offset = depth * (1j * side - cut)
        if self.pen.cap == "square":
            offset += np.where(self.joined, 0, self.trail)
        return (
            self.b + joins.heading * offset,
            self.b + joins.heading[joins.after] * depth * (1j * side + cut),
        )
