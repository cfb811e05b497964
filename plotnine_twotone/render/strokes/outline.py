"""The outlines of a stroke's two halves, or of its rims and core.

Each half is a subpath that runs out along one edge and back along the other. Subpaths
that only abut let the background through their anti-aliased edges, so an *overlapped*
stroke has hidden overlaps, which are dotted here:

                    pass 0          pass 1
    left edge   +---------------+---------------+
                |               |.....          |   left half
                |               |    : forward  |
    centre      +---------------+----:----------+   --> travel
    seam edge   |..........:....|....:..........|
                | backward :....|....:          |   right half
    right edge  +---------------+---------------+

pass
    A stretch that does not cover itself. Passes are painted in order, each with
    its left half first.
seam edge
    The inner edge of the left half, which runs on under the right half.
forward overlap
    The end of a half, which runs on under the next pass.
backward overlap
    The start of a short right half, which reaches back over the pass before.

Rims run on under the core, which is painted after them.
A translucent stroke is overlapped only if it is then composited.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from .edges import Chain, Edge, Stretches, close
from .inputs import Pen, Styles
from .joins import Joins, find_joins
from .overlaps import add_backward_overlaps, add_forward_overlaps, seam_edge
from .segments import Segments
from .subpaths import CORE, LEFT, RIGHT, Subpaths

# The overlap is wide enough to close the seam, and stops short of the far edge of the
# core, where anti-aliasing would let it show.
_RIM_START = 0.4  # from the centre to where an overlapped rim begins, in half cores


def halves(
    segments: Segments, joins: Joins, pen: Pen, overlapped: Flags
) -> list[Subpaths]:
    """Return the left and the right halves of split strokes, in points on the page.

    Parameters
    ----------
    segments
        The n segments of the centre lines.
    joins
        How they meet, at the full width of the stroke.
    pen
        The caps and joins to draw.
    overlapped : (n,) array
        True for the segments that get hidden overlaps.
    """
    if not len(segments):
        return []
    whole = Stretches(segments, joins, pen, overlapped, cap_reach=joins.half)
    left = close(_outer_edge(whole, 1), seam_edge(whole))
    right = close(_centre(whole), _outer_edge(whole, -1, overlaps_backward=True))
    return [
        _subpaths(left, LEFT, whole, segments),
        _subpaths(right, RIGHT, whole, segments),
    ]


def rims(
    segments: Segments, styles: Styles, pen: Pen, overlapped: Flags
) -> list[Subpaths]:
    """Return the left and the right rims of rimmed strokes.

    `styles` has their widths. The other arguments are those of `halves`.
    """
    if not len(segments):
        return []
    half_core = styles.core[segments.style] / 2

    # Rims round the caps of dashes would close the gaps between them.
    capped = styles.solid[segments.style] & (pen.cap == "round")
    outer = Stretches(
        segments,
        find_joins(segments, styles.width),
        pen,
        overlapped,
        cap_reach=np.where(capped, styles.width[segments.style] / 2, half_core),
    )
    inner_share = np.where(overlapped, _RIM_START, 1)
    inner = Stretches(
        segments,
        find_joins(segments, styles.core, inner_share),
        pen,
        overlapped=np.zeros_like(overlapped),
        cap_reach=half_core * inner_share if pen.cap == "round" else half_core,
    )

    left_chain = close(_outer_edge(outer, 1), _outer_edge(inner, 1))
    right_chain = close(_outer_edge(inner, -1), _outer_edge(outer, -1))
    left = _subpaths(left_chain, LEFT, outer, segments)
    right = _subpaths(right_chain, RIGHT, outer, segments)
    return [left, right]


def core(
    segments: Segments, styles: Styles, pen: Pen, overlapped: Flags
) -> list[Subpaths]:
    """Return the cores of rimmed strokes. The arguments are those of `rims`."""
    if not len(segments):
        return []
    joins = find_joins(segments, styles.core)
    whole = Stretches(segments, joins, pen, overlapped, cap_reach=joins.half)
    chain = close(_outer_edge(whole, 1, spokes=True), _outer_edge(whole, -1))
    return [_subpaths(chain, CORE, whole, segments)]


def _subpaths(
    chain: Chain, tone: int, stretches: Stretches, segments: Segments
) -> Subpaths:
    first = stretches.first
    return Subpaths(
        points=chain.points,
        control=chain.control,
        size=chain.size,
        path=segments.path[first],
        paint_pass=segments.paint_pass[first],
        tone=np.full(len(first), tone),
        style=segments.style[first],
        line=np.zeros(len(first)),
    )


def _centre(stretches: Stretches) -> Chain:
    """Trace the centre line, through the caps."""
    edge = Edge(stretches.subpath)
    heading = stretches.joins.heading
    start, end = stretches.a.copy(), stretches.b.copy()
    start[stretches.open_starts] -= (heading * stretches.lead)[stretches.open_starts]
    end[stretches.open_ends] += (heading * stretches.trail)[stretches.open_ends]
    edge.add(stretches.first, start[stretches.first])
    edge.add(stretches.all, end)
    return edge.chain()


def _outer_edge(
    stretches: Stretches,
    side: int,
    overlaps_backward: bool = False,
    spokes: bool = False,
) -> Chain:
    """Trace the outer edge on the left (1) or on the right (-1).

    With `spokes`, it starts and ends on the centre line where it meets another pass.
    """
    joins, edge = stretches.joins, Edge(stretches.subpath)
    start = stretches.start_corners(side, joins.half)
    end, resume = stretches.corners(side, joins.half)

    # The start of each stretch.
    if stretches.pen.cap == "round":
        _add_start_caps(stretches, edge, side)
    if spokes:
        edge.add(stretches.resumed, stretches.a[stretches.resumed])
    if overlaps_backward:
        add_backward_overlaps(stretches, edge, end, start)
    edge.add(stretches.first, start)

    # The end of each segment, and its join to the next.
    kinds = _join_kinds(stretches, side)
    end, resume = _moved_corners(joins, kinds, end, resume)
    edge.add(stretches.all, end)
    _add_joins(stretches, edge, side, kinds, resume)

    # The end of each stretch.
    meets_next_pass = stretches.joined & stretches.last
    # A loop of one pass meets its own start, where one fill leaves no seam.
    meets_itself = stretches.subpath[joins.after] == stretches.subpath
    overlaps_forward = meets_next_pass & stretches.overlapped & ~meets_itself
    rows = np.flatnonzero(overlaps_forward & ~kinds.pivot)
    add_forward_overlaps(stretches, edge, rows, resume, side)
    if spokes:
        rows = np.flatnonzero(meets_next_pass)
        edge.add(rows, stretches.b[rows])
    if stretches.pen.cap == "round":
        _add_end_caps(stretches, edge, end)
    return edge.chain()


@dataclass(frozen=True)
class _JoinKinds:
    """How one edge gets round the join at the end of each segment."""

    outer: Flags
    """The edge is on the outside of the turn."""
    pointed: Flags
    """Outer, with one corner: a mitre, or a turn so slight that it looks round."""
    paired: Flags
    """Outer, with two corners that look round, where an arc would take four points."""
    pivot: Flags
    """Inner, with no room for a mitre, so the edge goes by way of the centre line."""


def _join_kinds(stretches: Stretches, side: int) -> _JoinKinds:
    joins, pen = stretches.joins, stretches.pen
    inner = joins.turn * side > 0
    outer = stretches.joined & ~inner

    miter = 1 / np.maximum(np.cos(joins.turn / 2), 1e-9)  # in half widths
    pointed = joins.half * (miter - 1) < pen.join_tolerance
    if pen.join == "miter":
        pointed |= miter <= pen.miter_limit
    pointed &= outer

    paired = np.zeros_like(outer)
    if pen.join == "round":
        error = np.hypot(joins.half, _paired_slide(joins)) - joins.half
        paired = outer & ~pointed & ~stretches.last & (error < pen.join_tolerance)
    return _JoinKinds(
        outer=outer, pointed=pointed, paired=paired, pivot=inner & ~joins.mitred
    )


def _paired_slide(joins: Joins) -> Floats:
    """Return how far both corners of a join must move to touch its arc midway."""
    return np.asarray(joins.half * np.tan(np.abs(joins.turn) / 4))


def _moved_corners(
    joins: Joins, kinds: _JoinKinds, end: Points, resume: Points
) -> tuple[Points, Points]:
    """Extend the edges of segments to the corners of pointed and paired joins."""
    end, resume = end.copy(), resume.copy()
    rows = np.flatnonzero(kinds.pointed)
    to_mitre = np.tan(np.abs(joins.turn[rows]) / 2)
    end[rows] += joins.heading[rows] * joins.half[rows] * to_mitre

    rows = np.flatnonzero(kinds.paired)
    slide = _paired_slide(joins)[rows]
    end[rows] += joins.heading[rows] * slide
    resume[rows] -= joins.heading[joins.after[rows]] * slide
    return end, resume


def _add_joins(
    stretches: Stretches, edge: Edge, side: int, kinds: _JoinKinds, resume: Points
) -> None:
    """Lead the edge from the end of each segment to where it resumes."""
    if stretches.pen.join == "round":
        rows = np.flatnonzero(kinds.outer & ~kinds.pointed & ~kinds.paired)
        _add_arcs(stretches, edge, side, rows)

    pivots = kinds.pivot & ~stretches.last
    rows = np.flatnonzero(pivots)
    edge.add(rows, stretches.b[rows])

    # A single corner is on the next segment's edge already, unless a pass ends there.
    needs_second_corner = kinds.outer & (~kinds.pointed | stretches.last)
    rows = np.flatnonzero(needs_second_corner | pivots)
    edge.add(rows, resume[rows])


def _add_start_caps(stretches: Stretches, edge: Edge, side: int) -> None:
    joins, rows = stretches.joins, stretches.open_starts
    back = -joins.heading[rows] * stretches.lead[rows]
    across = joins.heading[rows] * joins.half[rows] * (1j * side)
    edge.add(rows, stretches.a[rows] + back)
    edge.quarter(rows, stretches.a[rows], back, across)


def _add_end_caps(stretches: Stretches, edge: Edge, end: Points) -> None:
    rows = stretches.open_ends
    centre = stretches.b[rows]
    ahead = stretches.joins.heading[rows] * stretches.trail[rows]
    edge.quarter(rows, centre, end[rows] - centre, ahead)
    edge.add(rows, centre + ahead)


def _add_arcs(stretches: Stretches, edge: Edge, side: int, rows: Ints) -> None:
    joins = stretches.joins
    centre, sweep = stretches.b[rows], joins.turn[rows]
    radius = joins.heading[rows] * joins.half[rows] * (1j * side)

    # One cubic strays from a half circle by 2% of the radius, which shows on a wide
    # stroke. Such an arc is drawn in two parts.
    split = (np.abs(sweep) > 2) & (joins.half[rows] > 2)
    sweep = np.where(split, sweep / 2, sweep)
    edge.arc(rows, centre, radius, sweep)

    rows, centre, sweep = rows[split], centre[split], sweep[split]
    radius = radius[split] * np.exp(1j * sweep)
    edge.add(rows, centre + radius)
    edge.arc(rows, centre, radius, sweep)
