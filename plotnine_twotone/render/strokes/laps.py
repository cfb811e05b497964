"""The hidden overlaps that keep the background out of a stroke's seams.

`outline` has a diagram of them.
"""

from __future__ import annotations

import numpy as np

from ..._arrays import Ints, Points
from .edges import Chain, Edge, Stretches

_UNDERLAP = 0.55  # of the right half's width
_TONGUE = 0.85  # of a half's width


def underside(stretches: Stretches) -> Chain:
    """Trace the inner edge of the left half, which lies under the right one.

    It keeps clear of the right half's ends, where it would show as a hairline.
    """
    j, edge = stretches.joins, Edge(stretches.ring)
    # In a bend tighter than the stroke it must not reach past the bend's centre.
    tight = ~j.mitred & (j.turn < 0) & (j.turn > -1)
    radius = np.where(tight, j.length / np.maximum(-j.turn, 1e-9), np.inf)
    radius = np.minimum(
        radius, np.where(stretches.before < 0, np.inf, radius[stretches.before])
    )
    depth = np.minimum(j.half, radius) * _UNDERLAP * stretches.lapped
    clear = j.heading * np.minimum(depth, j.length / 4)
    edge.add(stretches.resumed, stretches.a[stretches.resumed])
    start = stretches.start_corners(-1, depth)
    edge.add(
        stretches.first,
        start + clear[stretches.first] * (stretches.before[stretches.first] >= 0),
    )

    end, resume = stretches.corners(-1, depth)
    inner = j.turn < 0
    within = stretches.joined & ~stretches.last
    single = np.where(inner, j.mitred | tight, np.abs(j.turn) < 0.5) | (depth == 0)
    end = np.where(within & single, (end + resume) / 2, end)
    edge.add(stretches.all, end - clear * (stretches.joined & stretches.last))
    rows = np.flatnonzero(stretches.joined & (stretches.last | (inner & ~single)))
    edge.add(rows, stretches.b[rows])
    rows = np.flatnonzero(within & ~single)
    edge.add(rows, resume[rows])
    if stretches.pen.cap == "round":
        rows = stretches.open_ends
        edge.add(rows, stretches.b[rows] + j.heading[rows] * stretches.trail[rows])
    return edge.chain()


def add_tongues(
    stretches: Stretches, edge: Edge, rows: Ints, resume: Points, side: int
) -> None:
    """Reach into the next coat, whose edge starts at `resume`."""
    j, after = stretches.joins, stretches.joins.after[rows]
    narrower = np.minimum(j.half[after] / j.half[rows], 1)
    root = stretches.b[rows] + _reach(stretches, after, side)
    edge.add(rows, root + (resume[rows] - stretches.b[rows]) * narrower * _TONGUE)
    edge.add(rows, root)


def add_heels(stretches: Stretches, edge: Edge, end: Points, start: Points) -> None:
    """Reach back into the last coat, if the underside has no room to keep clear."""
    j, rows = stretches.joins, stretches.first
    before = stretches.before[rows]
    needed = (
        (before >= 0)
        & stretches.lapped[rows]
        & (j.length[rows] < 2 * j.half[rows])
        & (np.abs(j.turn[before]) < 1)
        & (j.half[before] >= 0.9 * j.half[rows])
    )
    rows, before = rows[needed], before[needed]
    root = stretches.a[rows] - _reach(stretches, before, -1)
    corner = np.where(j.turn[before] < 0, start[needed], end[before])
    edge.add(rows, root)
    edge.add(rows, root + (corner - stretches.a[rows]) * _TONGUE)


def _reach(stretches: Stretches, rows: Ints, side: int) -> Points:
    """Return how far a tongue can run along segments and stay in its half."""
    j = stretches.joins
    half, length, before = j.half[rows], j.length[rows], stretches.before[rows]
    inward = np.maximum(j.turn[rows] * side, j.turn[before] * side)
    free = stretches.joined[rows] & (before >= 0) & (inward * half < length / 2)
    return j.heading[rows] * np.minimum(half, length + free * half / 2) / 2
