"""The hidden overlaps that keep the background out of a stroke's seams.

`outline` has a diagram of them.
"""

from __future__ import annotations

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from .edges import Chain, Edge, Stretches

# Each overlap stops short of the far edge of what covers it, where anti-aliasing would
# let it show.
_SEAM_OVERLAP = 0.55  # of the right half's width
_END_OVERLAP = 0.85  # of a half's width
_GENTLE_TURN = 1  # radians; a smaller turn is a step of a bend, and a larger a corner


def seam_edge(stretches: Stretches) -> Chain:
    """Trace the inner edge of the left half, which lies under the right one.

    It keeps clear of the right half's ends, where it would show as a hairline.
    """
    joins, edge = stretches.joins, Edge(stretches.subpath)
    tight = ~joins.mitred & (joins.turn < 0) & (joins.turn > -_GENTLE_TURN)
    depth = _seam_depth(stretches, tight)
    clearance = joins.heading * np.minimum(depth, joins.length / 4)

    # The start of each stretch.
    first = stretches.first
    start = stretches.start_corners(-1, depth)
    edge.add(stretches.resumed, stretches.a[stretches.resumed])
    edge.add(
        first, np.where(stretches.before[first] < 0, start, start + clearance[first])
    )

    # This edge is hidden, so one point serves for any join that is not sharp.
    end, resume = stretches.corners(-1, depth)
    inner = joins.turn < 0
    slight = np.abs(joins.turn) < _GENTLE_TURN / 2
    single = np.where(inner, joins.mitred | tight, slight) | (depth == 0)
    within = stretches.joined & ~stretches.last
    meets_next_pass = stretches.joined & stretches.last
    end = np.where(within & single, (end + resume) / 2, end)
    edge.add(stretches.all, np.where(meets_next_pass, end - clearance, end))

    rows = np.flatnonzero(meets_next_pass | (stretches.joined & inner & ~single))
    edge.add(rows, stretches.b[rows])
    rows = np.flatnonzero(within & ~single)
    edge.add(rows, resume[rows])

    if stretches.pen.cap == "round":
        rows = stretches.open_ends
        edge.add(rows, stretches.b[rows] + joins.heading[rows] * stretches.trail[rows])
    return edge.chain()


def _seam_depth(stretches: Stretches, tight: Flags) -> Floats:
    """Return how far the left half reaches under the right one, along each segment.

    In a bend that is `tight` for the stroke, it must not reach past the bend's centre.
    """
    joins = stretches.joins
    radius_after = np.where(tight, joins.length / np.maximum(-joins.turn, 1e-9), np.inf)
    radius_before = np.where(
        stretches.before < 0, np.inf, radius_after[stretches.before]
    )
    room = np.minimum(joins.half, np.minimum(radius_after, radius_before))
    return np.where(stretches.overlapped, room * _SEAM_OVERLAP, 0)


def add_forward_overlaps(
    stretches: Stretches, edge: Edge, rows: Ints, resume: Points, side: int
) -> None:
    """Extend the halves that end at segments `rows` under the next pass.

    `resume` is where the edge of that pass starts, and `side` is 1 for the left half
    and -1 for the right.
    """
    joins, after = stretches.joins, stretches.joins.after[rows]
    narrower = np.minimum(joins.half[after] / joins.half[rows], 1)
    root = stretches.b[rows] + _reach(stretches, after, side)
    edge.add(rows, root + (resume[rows] - stretches.b[rows]) * narrower * _END_OVERLAP)
    edge.add(rows, root)


def add_backward_overlaps(
    stretches: Stretches, edge: Edge, end: Points, start: Points
) -> None:
    """Extend short right halves back over the pass before them.

    That closes the seam where the seam edge has no room to. `end` and `start` are the
    corners of the outer edge.
    """
    joins, rows = stretches.joins, stretches.first
    before = stretches.before[rows]
    needed = (
        (before >= 0)
        & stretches.overlapped[rows]
        & (joins.length[rows] < 2 * joins.half[rows])
        & (np.abs(joins.turn[before]) < _GENTLE_TURN)
        # Over a narrower pass, the overlap would stick out.
        & (joins.half[before] >= 0.9 * joins.half[rows])
    )
    rows, before = rows[needed], before[needed]

    root = stretches.a[rows] - _reach(stretches, before, -1)
    corner = np.where(joins.turn[before] < 0, start[needed], end[before])
    edge.add(rows, root)
    edge.add(rows, root + (corner - stretches.a[rows]) * _END_OVERLAP)


def _reach(stretches: Stretches, rows: Ints, side: int) -> Points:
    """Return how far an overlap can run along segments and stay in its half."""
    joins = stretches.joins
    half, length, before = joins.half[rows], joins.length[rows], stretches.before[rows]
    inward = np.maximum(joins.turn[rows] * side, joins.turn[before] * side)
    # Where the bend is gentle, it may run on into the segment after.
    free = stretches.joined[rows] & (before >= 0) & (inward * half < length / 2)
    room = np.where(free, length + half / 2, length)
    return joins.heading[rows] * np.minimum(half, room) / 2
