"""Placing arrowheads on paths. `head_design` says what they look like."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import firsts, lasts, run_ids
from .head_design import Profile, head
from .inputs import Arrow, Styles
from .rings import Rings
from .segments import SHORTEST, TINY, Segments

_STUB = 0.5  # how far a lapped shaft runs on under its head, in half widths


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
    segments: Segments, styles: Styles, arrow: Arrow, lapped: Flags
) -> tuple[Segments, list[Heads]]:
    """Shorten the paths to make room for their heads, and place those."""
    total = np.bincount(segments.path, segments.length)
    # Two heads shrink so that they do not meet; one keeps its size, as in plotnine.
    room = np.where(arrow.first and arrow.last, total / 2.2, np.inf)
    segments = replace(segments, loop=np.zeros(len(segments)))
    heads = []
    if arrow.last:
        segments, last = _fit_last(segments, styles, arrow, room, lapped)
        heads.append(last)
    if arrow.first and len(segments):
        segments, first = _fit_last(segments.reversed(), styles, arrow, room, lapped)
        segments = segments.reversed()
        heads.append(replace(first, at_start=True))
    return segments, heads


def head_rings(
    heads: Heads, styles: Styles, arrow: Arrow, coat: Ints, lapped: Flags
) -> list[Rings]:
    """Return the rings of heads, given each one's coat and whether to lap it."""
    halves = np.round([styles.width[heads.style] / 2, styles.core[heads.style] / 2], 2)
    kinds, kind = np.unique(np.vstack([halves, lapped]), axis=1, return_inverse=True)
    parts = []
    for index, (half, core, laps) in enumerate(kinds.T.tolist()):
        rows = np.flatnonzero(kind.ravel() == index)
        for tone, local in head(arrow, max(half, 0.01), core, bool(laps)):
            # Seen from the first tip, the left of travel is on the other side.
            local = local[::-1].conj() if heads.at_start else local
            points = heads.tip[rows, None] + heads.backward[rows, None] * local
            each = np.ones(len(rows), np.intp)
            parts.append(
                Rings(
                    points.ravel(),
                    np.zeros(points.size, bool),
                    each * len(local),
                    heads.path[rows],
                    coat[rows],
                    each * tone,
                    heads.style[rows],
                    np.zeros(len(rows)),
                )
            )
    return parts


def _fit_last(
    segments: Segments, styles: Styles, arrow: Arrow, room: Floats, lapped: Flags
) -> tuple[Segments, Heads]:
    path, index = run_ids(segments.path), np.arange(len(segments))
    first, last = np.flatnonzero(firsts(path)), np.flatnonzero(lasts(path))
    tip, half = segments.b[last], styles.width[segments.style[last]] / 2
    neck = Profile(arrow, half).neck
    scale = np.minimum(room[segments.path[last]] / neck, 1)
    neck = neck * scale

    # The head points along the chord from where the path last enters its neck.
    final = segments.piece == segments.piece[last][path]
    beyond = final & (np.abs(segments.a - tip[path]) > neck[path] + TINY)
    entry = np.maximum.reduceat(np.where(beyond, index, -1), first)
    fits = entry >= 0
    entry = np.where(fits, entry, last)
    inner = segments.b[entry] - tip
    way = segments.a[entry] - segments.b[entry]
    way /= np.abs(way)
    offset = inner * way.conj()
    out = np.sqrt(np.maximum(neck**2 - offset.imag**2, 0)) - offset.real
    backward = np.where(fits, (inner + way * out) / neck, way)

    # A stub leads the shaft into the head, unless the shaft points there already.
    bent = fits & (np.abs(backward - way) > 1e-6)
    copies = (~final | (fits[path] & (index <= entry[path]))).astype(np.intp)
    copies[entry[bent]] = 2
    slot = (np.cumsum(copies) - 1)[entry]
    trimmed = segments[np.repeat(index, copies)]
    start = tip + backward * neck
    stub = _STUB * half * scale * lapped[segments.path[last]]
    trimmed.b[slot[fits]] = (start - backward * stub)[fits]
    trimmed.a[slot[bent]] = trimmed.b[slot[bent] - 1] = start[bent]
    trimmed.along[slot[bent]] += np.abs(start - segments.a[entry])[bent]
    heads = Heads(
        tip, backward * scale, segments.path[last], segments.style[last], False
    )
    return trimmed[trimmed.length > SHORTEST], heads
