"""Centre lines on the page, as a flat table of straight segments."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import as_xy, firsts, lasts, run_ids, sum_before
from ..table import Table

TINY = 1e-4
"""Points that are closer than this, in points, are one."""
SHORTEST = TINY / 100
"""Shorter segments have no direction to speak of, and are dropped."""
_FAR = 1e6  # longer steps count as this long, so that sums keep their precision


@dataclass(frozen=True)
class Segments(Table):
    """Segments in order of travel, with one array entry each."""

    a: Points
    b: Points
    style: Ints
    path: Ints
    piece: Ints
    """Neighbours in one piece are joined; gaps and dashes start new pieces."""
    along: Floats
    """The length of the path up to `a`."""
    loop: Floats
    """The length of the whole path if it is closed, else 0."""
    paint_pass: Ints
    """The order in which the parts of one path are painted."""

    @property
    def length(self) -> Floats:
        """The length of each segment."""
        return np.abs(self.b - self.a)

    def reversed(self) -> Segments:
        """Return the same segments, travelled the other way."""
        return replace(self, a=self.b, b=self.a)[np.arange(len(self))[::-1]]

    def restyles(self) -> Flags:
        """Flag the segments at which a path changes its style."""
        return firsts(self.path, self.style) & ~firsts(self.path)

    def following(self) -> Ints:
        """Return the segment that each is joined to, or -1 at an open end."""
        after = np.where(lasts(self.piece), -1, np.arange(1, len(self) + 1))
        first = np.flatnonzero(firsts(self.path))
        last = np.flatnonzero(lasts(self.path))
        closed = (np.abs(self.a[first] - self.b[last]) < TINY) & (last > first)
        after[last[closed]] = first[closed]
        return after


def steps(points: Points, path: Ints) -> tuple[Ints, Ints]:
    """Return the vertices that start a step of some length, and each step's piece.

    A piece is a run of steps that no missing vertex or new path breaks.
    """
    finite = np.isfinite(points)
    valid = finite[:-1] & finite[1:] & (path[:-1] == path[1:])
    points = np.where(finite, points, 0)
    start = np.flatnonzero(valid & (np.abs(np.diff(points)) > SHORTEST))
    return start, np.cumsum(~valid)[start]


def connect(a: Points, b: Points, style: Ints, path: Ints, piece: Ints) -> Segments:
    """Return segments from `a` to `b`, with their distances along their paths.

    All arguments are (n,) columns of `Segments`, sorted by path and then along it.
    """
    length = np.minimum(np.abs(b - a), _FAR)
    along = sum_before(length, path)
    last = lasts(path)
    closed = np.abs(a[firsts(path)] - b[last]) < TINY
    loop = np.where(closed, (along + length)[last], 0)[run_ids(path)]
    return Segments(
        a=a,
        b=b,
        style=style,
        path=path,
        piece=piece,
        along=along,
        loop=loop,
        paint_pass=np.zeros_like(path),
    )


def clip(segments: Segments, box: Floats) -> Segments:
    """Clip segments to the box (x0, y0, x1, y1), keeping their `along` distances."""
    ends = np.array([as_xy(segments.a), as_xy(segments.b)])
    if all(
        box[axis] <= ends[..., axis].min(initial=np.inf)
        and ends[..., axis].max(initial=-np.inf) <= box[axis + 2]
        for axis in (0, 1)
    ):
        return segments

    keep: Flags = np.ones(len(segments), bool)
    for side, edge in enumerate(box):
        axis = side % 2
        outside = ends[..., axis] < edge if side < 2 else ends[..., axis] > edge
        keep &= ~outside.all(axis=0)
        for end in (0, 1):
            # Measuring from the inner end stays exact however far the other is.
            rows = np.flatnonzero(outside[end] & keep)
            inner, outer = ends[1 - end, rows], ends[end, rows]
            share = (edge - inner[:, axis]) / (outer[:, axis] - inner[:, axis])
            ends[end, rows] = inner + (outer - inner) * share[:, None]
            ends[end, rows, axis] = edge

    # A segment that is cut, or follows one that is gone, starts a new piece.
    a, b = ends.view(complex)[..., 0]
    keep &= np.abs(b - a) > SHORTEST
    restart = firsts(segments.piece) | (a != segments.a) | np.roll(~keep, 1)
    along = segments.along + np.minimum(np.abs(a - segments.a), _FAR)
    return replace(segments, a=a, b=b, along=along, piece=np.cumsum(restart))[keep]
