"""The stretches of a path that become rings, and the chains of points round them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import expand, firsts, lasts, run_ids
from .inputs import Pen
from .joins import Joins
from .segments import Segments

QUARTER = 4 / 3 * np.tan(np.pi / 8)


@dataclass(frozen=True)
class Chain:
    """Points along one edge of every ring, with the number in each ring."""

    points: Points
    control: Flags
    size: Ints


class Edge:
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

    def quarter(self, rows: Ints, centre: Points, start: Points, end: Points) -> None:
        """Add the two control points of a quarter ellipse between these radii."""
        self.add(rows, centre + start + end * QUARTER, True)
        self.add(rows, centre + end + start * QUARTER, True)

    def chain(self) -> Chain:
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
        return Chain(points, control, np.bincount(self._ring, count).astype(np.intp))


def close(out: Chain, back: Chain) -> Chain:
    size = out.size + back.size
    start = np.cumsum(size) - size
    points, control = np.empty(size.sum(), complex), np.empty(size.sum(), bool)
    for chain, origin, step in ((out, start, 1), (back, start + size - 1, -1)):
        ring, rank = expand(chain.size)
        at = origin[ring] + step * rank
        points[at], control[at] = chain.points, chain.control
    return Chain(points, control, size)


class Stretches:
    """Segments in stretches of one piece and one coat. Each gets a ring a tone.

    `reach` is how far a cap would stand out from each segment.
    """

    def __init__(
        self, segments: Segments, joins: Joins, pen: Pen, lapped: Flags, reach: Floats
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
        # An arrowhead takes the place of a cap.
        capped, arrow = reach * (pen.cap != "butt"), pen.arrow
        self.lead = capped * ~(firsts(segments.path) & bool(arrow and arrow.first))
        self.trail = capped * ~(lasts(segments.path) & bool(arrow and arrow.last))
        self.resumed = self.first[self.before[self.first] >= 0]

    def start_corners(self, side: int, depth: Floats) -> Points:
        """Return where an edge begins in each ring."""
        j, rows = self.joins, self.first
        before = self.before[rows]
        cut = np.where((before >= 0) & (j.turn[before] * side > 0), j.cut[before], 0)
        offset = depth[rows] * (1j * side + cut)
        if self.pen.cap == "square":
            offset -= self.lead[rows] * (before < 0)
        return self.a[rows] + j.heading[rows] * offset

    def corners(self, side: int, depth: Floats) -> tuple[Points, Points]:
        """Return where an edge stops before each join, and where it resumes."""
        j = self.joins
        cut = np.where(j.turn * side > 0, j.cut, 0)
        offset = depth * (1j * side - cut)
        if self.pen.cap == "square":
            offset += self.trail * ~self.joined
        return (
            self.b + j.heading * offset,
            self.b + j.heading[j.after] * depth * (1j * side + cut),
        )
