"""Placing arrowheads on paths. `head_design` says what they look like."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import firsts, lasts, run_ids
from .head_design import Profile, head
from .inputs import Arrow, Styles
from .segments import SHORTEST, TINY, Segments
from .subpaths import Subpaths

_STUB = 0.5  # how far an overlapped shaft runs on under its head, in half widths
_NECKS_PER_PATH = 2.2  # two heads, and a little shaft between so that they do not meet


@dataclass(frozen=True)
class Heads:
    """The heads at one end of the paths."""

    tip: Points
    backward: Points
    """The direction from the tip to the shaft; its size scales the head."""
    path: Ints
    style: Ints
    at_start: bool


def fit_heads(
    segments: Segments, styles: Styles, arrow: Arrow, overlapped: Flags
) -> tuple[Segments, list[Heads]]:
    """Shorten paths to make room for their arrowheads, and position the heads.

    `overlapped` flags, for each path, whether its shaft may run on under its head.
    Returns the shafts, and the heads of each end that has them.
    """
    total = np.bincount(segments.path, segments.length)
    if arrow.first and arrow.last:
        room = total / _NECKS_PER_PATH
    else:  # a single head keeps its size, as in plotnine
        room = np.full(len(total), np.inf)
    # With a head, a closed path has a start like any other.
    segments = replace(segments, loop=np.zeros(len(segments)))

    heads = []
    if arrow.last:
        segments, last = _fit_last(segments, styles, arrow, room, overlapped)
        heads.append(last)
    if arrow.first and len(segments):
        segments, first = _fit_last(
            segments.reversed(), styles, arrow, room, overlapped
        )
        segments = segments.reversed()
        heads.append(replace(first, at_start=True))
    return segments, heads


def head_subpaths(
    heads: Heads, styles: Styles, arrow: Arrow, paint_pass: Ints, overlapped: Flags
) -> list[Subpaths]:
    """Return the polygons of arrowheads, in points on the page.

    Parameters
    ----------
    heads
        The tips and directions of n heads, all at the same end of their paths.
    styles, arrow
        The widths of the lines, and the shape of a head.
    paint_pass : (n,) array
        The pass in which each head is painted.
    overlapped : (n,) array
        True where a head's tones may run on under each other; see `outline`.
    """
    # Heads of one kind are designed once. Widths are rounded so that there are few.
    halves = np.round([styles.width[heads.style] / 2, styles.core[heads.style] / 2], 2)
    kinds, kind = np.unique(
        np.vstack([halves, overlapped]), axis=1, return_inverse=True
    )

    parts = []
    for index, (half, core, is_overlapped) in enumerate(kinds.T.tolist()):
        rows = np.flatnonzero(kind.ravel() == index)
        for tone, design in head(arrow, max(half, 0.01), core, bool(is_overlapped)):
            if heads.at_start:  # from there, the left of travel is on the other side
                design = design[::-1].conj()
            points = heads.tip[rows, None] + heads.backward[rows, None] * design
            part = Subpaths(
                points=points.ravel(),
                control=np.zeros(points.size, bool),
                size=np.full(len(rows), len(design)),
                path=heads.path[rows],
                paint_pass=paint_pass[rows],
                tone=np.full(len(rows), tone),
                style=heads.style[rows],
                line=np.zeros(len(rows)),
            )
            parts.append(part)
    return parts


@dataclass(frozen=True)
class _Entries:
    """Where each path last enters a circle round its tip, as large as the neck."""

    fits: Flags
    """The path reaches outside that circle, so that some of its shaft is left."""
    segment: Ints
    """The segment that crosses the circle, or else the last one."""
    backward: Points
    """The direction from the tip to the crossing, along which the head lies."""
    bent: Flags
    """That is not the direction of the segment."""


def _fit_last(
    segments: Segments, styles: Styles, arrow: Arrow, room: Floats, overlapped: Flags
) -> tuple[Segments, Heads]:
    """Place a head at the end of each path, with a neck no longer than its `room`."""
    last = np.flatnonzero(lasts(segments.path))
    tip, path, style = segments.b[last], segments.path[last], segments.style[last]
    half = styles.width[style] / 2

    full_neck = Profile(arrow, half).neck
    scale = np.minimum(room[path] / full_neck, 1)
    neck = full_neck * scale

    entries = _find_entries(segments, tip, neck)
    stub = np.where(overlapped[path], _STUB * half * scale, 0)
    shafts = _trim(segments, entries, tip + entries.backward * neck, stub)
    heads = Heads(
        tip=tip,
        backward=entries.backward * scale,
        path=path,
        style=style,
        at_start=False,
    )
    return shafts, heads


def _in_last_piece(segments: Segments) -> Flags:
    """Flag the segments that come after the last gap in their path."""
    last_piece = segments.piece[lasts(segments.path)]
    return np.asarray(segments.piece == last_piece[run_ids(segments.path)])


def _find_entries(segments: Segments, tip: Points, neck: Floats) -> _Entries:
    path = run_ids(segments.path)
    starts_outside = np.abs(segments.a - tip[path]) > neck[path] + TINY
    candidates = np.where(
        starts_outside & _in_last_piece(segments), np.arange(len(segments)), -1
    )
    entry = np.maximum.reduceat(candidates, np.flatnonzero(firsts(path)))
    fits = entry >= 0
    entry = np.where(fits, entry, np.flatnonzero(lasts(path)))

    # Walk back along that segment, from its inner end, as far as the circle.
    inner_end = segments.b[entry] - tip
    way = segments.a[entry] - segments.b[entry]
    way /= np.abs(way)
    offset = inner_end * way.conj()  # along the way, and across it
    distance = np.sqrt(np.maximum(neck**2 - offset.imag**2, 0)) - offset.real
    backward = np.where(fits, (inner_end + way * distance) / neck, way)

    bent = fits & (np.abs(backward - way) > 1e-6)
    return _Entries(fits=fits, segment=entry, backward=backward, bent=bent)


def _trim(
    segments: Segments, entries: _Entries, neck_end: Points, stub: Floats
) -> Segments:
    """End each shaft at the neck of its head, and a `stub` further on under it."""
    path, index = run_ids(segments.path), np.arange(len(segments))
    fits, bent, entry = entries.fits, entries.bent, entries.segment

    # A shaft that does not point along its head needs one more segment for the stub.
    before_head = fits[path] & (index <= entry[path])
    copies = (before_head | ~_in_last_piece(segments)).astype(np.intp)
    copies[entry[bent]] = 2
    trimmed = segments[np.repeat(index, copies)]
    final = (np.cumsum(copies) - 1)[entry]

    trimmed.b[final[fits]] = (neck_end - entries.backward * stub)[fits]
    trimmed.a[final[bent]] = neck_end[bent]
    trimmed.b[final[bent] - 1] = neck_end[bent]
    trimmed.along[final[bent]] += np.abs(neck_end - segments.a[entry])[bent]
    return trimmed[trimmed.length > SHORTEST]
