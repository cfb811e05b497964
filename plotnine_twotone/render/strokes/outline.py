"""The outlines of the two halves of a stroke.

Each half is a ring that runs out along one edge and back along the other. Rings
that only abut let the background through their anti-aliased edges, so a *lapped*
stroke has hidden overlaps, which are dotted here:

                    coat 0          coat 1
    left edge   +---------------+---------------+
                |               |.....          |   left half
                |               |    : tongue   |
    centre      +---------------+----:----------+   --> travel
    underside   |..........:....|....:..........|
                |     heel :....|....:          |   right half
    right edge  +---------------+---------------+

coat
    A stretch that does not cover itself. Coats are painted in order, each with
    its left half first.
underside
    The inner edge of the left half, which runs on under the right half.
tongue
    The end of a half, which runs on under the next coat.
heel
    The start of a short right half, which reaches back over the coat before.

A translucent stroke is lapped only if it is then flattened.
"""

from __future__ import annotations

import numpy as np

from ..._arrays import Flags, Ints
from .edges import Chain, Edge, Stretches, close
from .inputs import Pen
from .joins import Joins
from .laps import add_heels, add_tongues, underside
from .rings import LEFT, RIGHT, Rings
from .segments import Segments

_UNSEEN = 0.02  # points


def outline(segments: Segments, joins: Joins, pen: Pen, lapped: Flags) -> list[Rings]:
    """Return the left and right halves of segments, `lapped` or not for each."""
    if not len(segments):
        return []
    stretches = Stretches(segments, joins, pen, lapped)
    first = stretches.first
    left = close(_outer_edge(stretches, 1), underside(stretches))
    right = close(_centre(stretches), _outer_edge(stretches, -1))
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


def _centre(stretches: Stretches) -> Chain:
    """Trace the centre line, through the caps."""
    edge = Edge(stretches.ring)
    start, end = stretches.a.copy(), stretches.b.copy()
    if stretches.pen.cap != "butt":
        cap = stretches.joins.heading * stretches.joins.half
        start[stretches.open_starts] -= cap[stretches.open_starts]
        end[stretches.open_ends] += cap[stretches.open_ends]
    edge.add(stretches.first, start[stretches.first])
    edge.add(stretches.all, end)
    return edge.chain()


def _outer_edge(stretches: Stretches, side: int) -> Chain:
    """Trace the outer edge on the left (1) or on the right (-1)."""
    j, edge = stretches.joins, Edge(stretches.ring)
    start = stretches.start_corners(side, j.half)
    end, resume = stretches.corners(side, j.half)
    if stretches.pen.cap == "round":
        rows = stretches.open_starts
        back = -j.heading[rows] * j.half[rows]
        edge.add(rows, stretches.a[rows] + back)
        edge.arc(rows, stretches.a[rows], back, -side * np.pi / 2)
    if side < 0:
        add_heels(stretches, edge, end, start)
    edge.add(stretches.first, start)

    inner = j.turn * side > 0
    outer = stretches.joined & ~inner
    miter = 1 / np.maximum(np.cos(j.turn / 2), 1e-9)
    pointed = j.half * (miter - 1) < _UNSEEN
    if stretches.pen.join == "miter":
        pointed |= miter <= stretches.pen.miter_limit
    pointed &= outer
    rows = np.flatnonzero(pointed)
    end[rows] += j.heading[rows] * j.half[rows] * np.tan(np.abs(j.turn[rows]) / 2)
    edge.add(stretches.all, end)

    if stretches.pen.join == "round":
        _round_join(stretches, edge, side, np.flatnonzero(outer & ~pointed))
    pivot = inner & ~j.mitred
    rows = np.flatnonzero(pivot & ~stretches.last)
    edge.add(rows, stretches.b[rows])
    rows = np.flatnonzero(
        (outer & (~pointed | stretches.last)) | (pivot & ~stretches.last)
    )
    edge.add(rows, resume[rows])

    rows = np.flatnonzero(stretches.joined & stretches.last & stretches.lapped & ~pivot)
    add_tongues(stretches, edge, rows, resume, side)
    if stretches.pen.cap == "round":
        rows = stretches.open_ends
        edge.arc(
            rows, stretches.b[rows], end[rows] - stretches.b[rows], -side * np.pi / 2
        )
    return edge.chain()


def _round_join(stretches: Stretches, edge: Edge, side: int, rows: Ints) -> None:
    j = stretches.joins
    centre, sweep = stretches.b[rows], j.turn[rows]
    radius = j.heading[rows] * j.half[rows] * (1j * side)
    # One cubic strays from a half circle by 2% of the radius.
    split = (np.abs(sweep) > 2) & (j.half[rows] > 2)
    sweep = np.where(split, sweep / 2, sweep)
    edge.arc(rows, centre, radius, sweep)
    rows, centre, sweep = rows[split], centre[split], sweep[split]
    radius = radius[split] * np.exp(1j * sweep)
    edge.add(rows, centre + radius)
    edge.arc(rows, centre, radius, sweep)
