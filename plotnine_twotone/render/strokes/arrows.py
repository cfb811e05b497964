"""Arrowheads.

A head is split along its axis like the shaft. Each side has a keyline in the
other tone, so that on plain black or white it is still a whole arrow and not a
harpoon. Heads are laid out with the tip at 0, the shaft along the positive
real axis, and one side above it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import firsts, lasts, run_ids
from .inputs import Arrow
from .rings import FILL, LEFT, RIGHT, Rings
from .segments import SHORTEST, TINY, Segments

_KEYLINE = 0.7  # in half widths, like the rest
_STUB = 0.5  # how far the shaft runs into the head
_LEAST_SPAN = 3.2  # of one side, so that a thick stroke still has a head


@dataclass(frozen=True)
class Heads:
    """The heads at one end of the paths."""

    tip: Points
    backward: Points
    """The direction from the tip to the shaft; its size scales the head."""
    half: Floats
    path: Ints
    style: Ints
    at_start: bool


def fit_heads(
    segments: Segments, width: Floats, arrow: Arrow
) -> tuple[Segments, list[Heads]]:
    """Shorten the paths to make room for their heads, and place those."""
    total = np.bincount(segments.path, segments.length)
    # Two heads shrink so that they do not meet; one keeps its size, as in plotnine.
    room = np.where(arrow.first and arrow.last, total / 2.2, np.inf)
    segments = replace(segments, loop=np.zeros(len(segments)))
    heads = []
    if arrow.last:
        segments, head = _fit_last(segments, width, arrow, room)
        heads.append(head)
    if arrow.first and len(segments):
        segments, head = _fit_last(segments.reversed(), width, arrow, room)
        segments = segments.reversed()
        heads.append(replace(head, at_start=True))
    return segments, heads


def head_reach(arrow: Arrow, half: float) -> float:
    """Return a distance from the tip that no part of a head exceeds."""
    profile = _Profile(arrow, np.array([half]))
    return float(profile.barb[0] + profile.neck[0])


def head_shapes(heads: Heads, arrow: Arrow, coat: Ints, lapped: Flags) -> list[Rings]:
    """Return the rings of heads, given each one's coat and whether to lap them."""
    profile = _Profile(arrow, heads.half)
    line = profile.keyline
    # Seen from the last tip, the left of travel is below the axis.
    left, right = (1, -1) if heads.at_start else (-1, 1)
    if profile.solid and arrow.fill is not None:
        line = np.minimum(heads.half, profile.inradius / 2.5)
        runs_under = lapped.all() and arrow.fill[3] == 255
        rim = profile.rim(line * 2 if runs_under else line, 0)
        core = profile.core(line, 0)
        rings = [(LEFT, left, rim), (RIGHT, right, rim)]
        rings += [(FILL, left, core), (FILL, right, core)]
    else:
        rings = [
            (LEFT, left, profile.core(np.where(lapped, line / 2, line), heads.half)),
            (RIGHT, left, profile.rim(line, heads.half)),
            (RIGHT, right, profile.core(line, heads.half)),
            (
                LEFT,
                right,
                profile.whole() if lapped.all() else profile.rim(line, heads.half),
            ),
        ]
    shapes = []
    for tone, side, corners in rings:
        local = np.stack(np.broadcast_arrays(*corners), axis=1)
        local = local if side > 0 else local[:, ::-1].conj()
        points = (heads.tip[:, None] + heads.backward[:, None] * local).ravel()
        each = np.ones(len(local), np.intp)
        shapes.append(
            Rings(
                points,
                np.zeros(len(points), bool),
                each * len(corners),
                heads.path,
                coat,
                each * tone,
                heads.style,
            )
        )
    return shapes


class _Profile:
    """The clockwise outlines of the upper side of heads."""

    def __init__(self, arrow: Arrow, half: Floats) -> None:
        angle = np.radians(arrow.angle)
        self.half, self.sin = half, np.sin(angle)
        self.along = np.exp(1j * angle)
        # A blunter triangle is thinner than the open shape, so it is drawn as that.
        self.solid = bool(arrow.closed and arrow.angle <= 70)
        self.barb = np.maximum(arrow.length, _LEAST_SPAN * half / self.sin)
        if self.solid:
            self.neck = self.barb * self.along.real
            self.inradius = self.neck * self.sin / (1 + self.sin)
            self.keyline = np.minimum(_KEYLINE * half, self.inradius / 4)
        else:
            # Barbs are as wide as the shaft, unless that would clog a small head.
            self.width = np.minimum(2 * half, 0.4 * self.barb * self.sin)
            self.armpit = (self.width + half * self.along.real) / self.sin
            self.neck = np.maximum(self.armpit, self.width / self.sin + half / 2)
            self.keyline = 0.33 * self.width

    def whole(self) -> list[Any]:
        return (
            [0j, self.barb * self.along, self.neck]
            if self.solid
            else self.core(0, self.half)
        )

    def core(self, inset: Any, shaft: Any) -> list[Any]:
        """Return what lies inside a rim, which is open where the shaft enters."""
        if self.solid:
            back = [self.neck - inset + 1j * shaft]
        else:
            back = [self._wing(self.width), self.armpit + 1j * shaft]
        neck = [self.neck + 1j * shaft, self.neck]
        return [inset / self.sin + 0j, self._wing(inset), *back, *neck]

    def rim(self, inset: Any, shaft: Any) -> list[Any]:
        back = [self.neck + 1j * shaft, self.neck - inset + 1j * shaft] * self.solid
        return [0j, self.barb * self.along, *back, self._wing(inset), inset / self.sin]

    def _wing(self, inset: Any) -> Any:
        """Return the far end of a line `inset` inside the leading edge."""
        if self.solid:
            front = inset / self.sin
            return front + (self.neck - inset - front) * self.along / self.along.real
        return (self.barb - 1j * inset) * self.along


def _fit_last(
    segments: Segments, width: Floats, arrow: Arrow, room: Floats
) -> tuple[Segments, Heads]:
    path, index = run_ids(segments.path), np.arange(len(segments))
    first, last = np.flatnonzero(firsts(path)), np.flatnonzero(lasts(path))
    tip, half = segments.b[last], width[segments.style[last]] / 2
    neck = _Profile(arrow, half).neck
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
    trimmed.b[slot[fits]] = (start - backward * _STUB * half * scale)[fits]
    trimmed.a[slot[bent]] = trimmed.b[slot[bent] - 1] = start[bent]
    trimmed.along[slot[bent]] += np.abs(start - segments.a[entry])[bent]
    heads = Heads(
        tip, backward * scale, half, segments.path[last], segments.style[last], False
    )
    return trimmed[trimmed.length > SHORTEST], heads
