"""The outlines of a stroke's two halves, or of its rims and core.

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

Rims run on under the core, which is painted after them.
A translucent stroke is lapped only if it is then flattened.
"""

from __future__ import annotations

import numpy as np

from ..._arrays import Flags, Ints
from .edges import Chain, Edge, Stretches, close
from .inputs import Pen, Styles
from .joins import Joins, find_joins
from .laps import add_heels, add_tongues, underside
from .ribbons import as_ribbons
from .rings import CORE, LEFT, RIGHT, Rings
from .segments import Segments

_UNDER_RIGHT = 0.7  # how far a ribbon runs under the right half, as a share of it
_UNDER_CORE = 0.4  # how far out a lapped rim begins, as a share of the core


def halves(segments: Segments, joins: Joins, pen: Pen, lapped: Flags) -> list[Rings]:
    """Return the left and right halves of segments, `lapped` or not for each."""
    if not len(segments):
        return []
    whole = Stretches(segments, joins, pen, lapped, joins.half)
    left = close(_outer_edge(whole, 1), underside(whole))
    right = close(_centre(whole), _outer_edge(whole, -1, heels=True))
    under = joins.half, -_UNDER_RIGHT * joins.half
    lefts = as_ribbons(
        _rings(left, LEFT, whole, segments), whole, segments.jagged, *under
    )
    return [*lefts, _rings(right, RIGHT, whole, segments)]


def rims(segments: Segments, styles: Styles, pen: Pen, lapped: Flags) -> list[Rings]:
    """Return the rims on both sides of the core of segments."""
    if not len(segments):
        return []
    core = styles.core[segments.style] / 2
    # Rims round the caps of dashes would close the gaps between them.
    capped = styles.solid[segments.style] & (pen.cap == "round")
    reach = np.where(capped, styles.width[segments.style] / 2, core)
    outer = Stretches(segments, find_joins(segments, styles.width), pen, lapped, reach)
    hidden = np.where(lapped, _UNDER_CORE, 1)
    inner = Stretches(
        segments,
        find_joins(segments, styles.core, hidden),
        pen,
        np.zeros_like(lapped),
        core * (hidden if pen.cap == "round" else 1),
    )
    left = close(_outer_edge(outer, 1), _outer_edge(inner, 1))
    right = close(_outer_edge(inner, -1), _outer_edge(outer, -1))
    half, within = outer.joins.half, 0.7 * core
    return [
        *as_ribbons(
            _rings(left, LEFT, outer, segments), outer, segments.jagged, half, -within
        ),
        *as_ribbons(
            _rings(right, RIGHT, outer, segments), outer, segments.jagged, within, -half
        ),
    ]


def core(segments: Segments, styles: Styles, pen: Pen, lapped: Flags) -> list[Rings]:
    """Return the core of rimmed segments."""
    if not len(segments):
        return []
    joins = find_joins(segments, styles.core)
    whole = Stretches(segments, joins, pen, lapped, joins.half)
    ring = close(_outer_edge(whole, 1, spokes=True), _outer_edge(whole, -1))
    rings = _rings(ring, CORE, whole, segments)
    return as_ribbons(rings, whole, segments.jagged, joins.half, -joins.half)


def _rings(ring: Chain, tone: int, stretches: Stretches, segments: Segments) -> Rings:
    first = stretches.first
    return Rings(
        ring.points,
        ring.control,
        ring.size,
        segments.path[first],
        segments.coat[first],
        np.full(len(first), tone),
        segments.style[first],
        np.zeros(len(first)),
    )


def _centre(stretches: Stretches) -> Chain:
    """Trace the centre line, through the caps."""
    edge = Edge(stretches.ring)
    heading = stretches.joins.heading
    start, end = stretches.a.copy(), stretches.b.copy()
    start[stretches.open_starts] -= (heading * stretches.lead)[stretches.open_starts]
    end[stretches.open_ends] += (heading * stretches.trail)[stretches.open_ends]
    edge.add(stretches.first, start[stretches.first])
    edge.add(stretches.all, end)
    return edge.chain()


def _outer_edge(
    stretches: Stretches, side: int, heels: bool = False, spokes: bool = False
) -> Chain:
    """Trace the outer edge on the left (1) or on the right (-1).

    With `spokes`, it starts and ends on the centre line where it meets another coat.
    """
    j, edge = stretches.joins, Edge(stretches.ring)
    start = stretches.start_corners(side, j.half)
    end, resume = stretches.corners(side, j.half)
    if stretches.pen.cap == "round":
        rows = stretches.open_starts
        back = -j.heading[rows] * stretches.lead[rows]
        edge.add(rows, stretches.a[rows] + back)
        across = j.heading[rows] * j.half[rows] * (1j * side)
        edge.quarter(rows, stretches.a[rows], back, across)
    if spokes:
        edge.add(stretches.resumed, stretches.a[stretches.resumed])
    if heels:
        add_heels(stretches, edge, end, start)
    edge.add(stretches.first, start)

    inner = j.turn * side > 0
    outer = stretches.joined & ~inner
    miter = 1 / np.maximum(np.cos(j.turn / 2), 1e-9)
    pointed = j.half * (miter - 1) < stretches.pen.unseen
    if stretches.pen.join == "miter":
        pointed |= miter <= stretches.pen.miter_limit
    pointed &= outer
    rows = np.flatnonzero(pointed)
    end[rows] += j.heading[rows] * j.half[rows] * np.tan(np.abs(j.turn[rows]) / 2)
    # A wider turn can still be two corners, where an arc would take four points.
    slide = j.half * np.tan(np.abs(j.turn) / 4)
    paired = outer & ~pointed & ~stretches.last & (stretches.pen.join == "round")
    paired &= np.hypot(j.half, slide) - j.half < stretches.pen.unseen
    end += j.heading * slide * paired
    resume -= j.heading[j.after] * slide * paired
    edge.add(stretches.all, end)

    if stretches.pen.join == "round":
        _round_join(stretches, edge, side, np.flatnonzero(outer & ~pointed & ~paired))
    pivot = inner & ~j.mitred
    rows = np.flatnonzero(pivot & ~stretches.last)
    edge.add(rows, stretches.b[rows])
    rows = np.flatnonzero(
        (outer & (~pointed | stretches.last)) | (pivot & ~stretches.last)
    )
    edge.add(rows, resume[rows])

    rows = np.flatnonzero(stretches.joined & stretches.last & stretches.lapped & ~pivot)
    add_tongues(stretches, edge, rows, resume, side)
    if spokes:
        rows = np.flatnonzero(stretches.joined & stretches.last)
        edge.add(rows, stretches.b[rows])
    if stretches.pen.cap == "round":
        rows = stretches.open_ends
        centre, ahead = stretches.b[rows], j.heading[rows] * stretches.trail[rows]
        edge.quarter(rows, centre, end[rows] - centre, ahead)
        edge.add(rows, centre + ahead)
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
