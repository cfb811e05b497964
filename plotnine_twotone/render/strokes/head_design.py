"""What an arrowhead looks like.

Its outline is that of plotnine's head, moved back so that the tip is on the end
point. Tones are nested, so what shows on any background is symmetric about the shaft:

- an open head or a flat end has the left tone outside and the right tone inside,
  with the core of a rimmed stroke between them;
- a closed head is the right tone in a keyline of the left tone, or else the core's
  colour or `arrow_fill` in keylines of both.

Heads are laid out with the tip at 0 and the shaft along the positive real axis,
with its left tone below the axis.
"""

from __future__ import annotations

import cmath
import math
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
import pyclipper

from ..._arrays import Floats, Points
from ..ragged import as_xy
from .inputs import Arrow
from .polygons import DIFFERENCE, INTERSECTION, UNION, Polygon, combine, grown
from .subpaths import CORE, FILL, LEFT, RIGHT

_GRID = 1000  # Clipper works in whole numbers: thousandths of a point
_FAR = 1e4  # points: beyond any head, for boxes that are open on a side
_KEYLINE = 1.0  # points, on strokes of a middling width: over a pixel at 100 dpi
_OVERLAP = 0.5  # points: enough to close a seam, and less than a keyline hides

Region: TypeAlias = list[Polygon]


class Profile:
    """The dimensions of arrowheads, in points, for strokes of some half widths."""

    def __init__(self, arrow: Arrow, half: Floats | float) -> None:
        self.along = cmath.rect(1, math.radians(np.clip(arrow.angle, 0.5, 179.5)))
        sin, cos = self.along.imag, self.along.real
        self.solid = arrow.closed & (arrow.length * abs(cos) > half / 2)
        # Where the middles of the barbs meet. A very sharp head is cut blunt.
        self.fork = half * min(1 / sin, 3)
        barb_end = self.fork + arrow.length * cos
        # The third side of a closed head. A blunt one needs its barbs' whole width.
        is_blunt = sin > 0.71  # over 45 degrees
        self.base = barb_end + half * sin * np.sign(cos) * (1 if is_blunt else -1)

        self.neck: Any = 2 * self.fork  # where the shaft ends
        if cos > 0:
            armpit = self.fork + half * (1 + cos) / sin
            open_neck = np.minimum(armpit, barb_end + half * sin)
            self.neck = np.where(self.solid, np.maximum(self.base, half), open_neck)


def head_reach(arrow: Arrow, half: float) -> float:
    """Return an upper bound on a head's extent from its tip, in points."""
    # The fork is up to 3 half widths back, the neck twice that, and the edge one more.
    return arrow.length + 7 * half


@lru_cache(maxsize=4096)
def head(
    arrow: Arrow, half: float, core: float, overlapped: bool
) -> list[tuple[int, Points]]:
    """Return the clockwise subpaths of a head, each with its tone.

    `half` and `core` are half widths. Subpaths only abut, unless `overlapped`: then
    each runs on under those of later tones.
    """
    profile = Profile(arrow, half)
    design = _closed if profile.solid else _open
    shown = _shown_by_tone(design(arrow, profile, half, core))

    subpaths = []
    for tone, region in shown.items():
        if overlapped:
            region = _with_overlap(tone, shown, arrow, profile)
        for polygon in _without_holes(region):
            subpaths.append((tone, np.array(polygon)[::-1] @ [1, 1j] / _GRID))
    return subpaths


def _shown_by_tone(layers: list[tuple[int, Region]]) -> dict[int, Region]:
    """Return what later layers leave of each tone."""
    shown: dict[int, Region] = {}
    for index, (tone, region) in enumerate(layers):
        later = [polygon for _, other in layers[index + 1 :] for polygon in other]
        part = combine(region, DIFFERENCE, later)
        shown[tone] = combine(part + shown.get(tone, []), UNION, [])
    return shown


def _with_overlap(
    tone: int, shown: dict[int, Region], arrow: Arrow, profile: Profile
) -> Region:
    """Return the region of a tone, grown under the later tones that can hide it."""
    later = [other for other in shown if other > tone]
    if arrow.fill and arrow.fill[3] < 255 and FILL in later:
        later.remove(FILL)
    cover = [polygon for other in later for polygon in shown[other]]

    # A lap that reached the shaft would show there as a hairline.
    cover = combine(cover, INTERSECTION, _box(-_FAR, profile.neck - _OVERLAP, _FAR))
    overlap = combine(grown(shown[tone], _OVERLAP * _GRID), INTERSECTION, cover)
    return combine(shown[tone] + overlap, UNION, [])


def _without_holes(region: Region) -> Region:
    """Cut a region along the shaft if it has a hole, which a subpath cannot have."""
    if all(map(pyclipper.Orientation, region)):
        return region
    sides = _box(-_FAR, _FAR, _FAR, 0), _box(-_FAR, _FAR, 0, -_FAR)
    return [part for side in sides for part in combine(region, INTERSECTION, side)]


def _open(
    arrow: Arrow, profile: Profile, half: float, core: float
) -> list[tuple[int, Region]]:
    """Return the layers of an open head, from the bottom up."""
    fork, neck = profile.fork, profile.neck
    layers = [
        (LEFT, _box(fork, neck, 0, -half)),
        (RIGHT, _box(fork, neck, half, 0)),
        (LEFT, _barbs(arrow, profile, half, core)),
        (RIGHT, _barbs(arrow, profile, -core, -half)),
    ]
    if core:
        layers += [(CORE, _barbs(arrow, profile, core, -core) + _box(fork, neck, core))]
    return layers


def _closed(
    arrow: Arrow, profile: Profile, half: float, core: float
) -> list[tuple[int, Region]]:
    """Return the layers of a closed head, from the bottom up."""
    neck, forwards = float(profile.neck), profile.along.real < 0
    between = (_FAR, -half) if forwards else (half, -_FAR)
    extent = _box(profile.base if forwards else 0, neck, _FAR)
    body = combine(_barbs(arrow, profile, *between), INTERSECTION, extent)
    if not body:
        return _open(arrow, profile, half, core)

    outline = np.array(body[0]) @ [1, 1j]
    perimeter = np.abs(outline - np.roll(outline, 1)).sum()
    inradius = 2 * pyclipper.Area(body[0]) / perimeter / _GRID

    tone = FILL if arrow.fill else CORE if core else RIGHT
    # Keylines take at most a share of the inradius, so that a small head keeps a body.
    if tone == RIGHT:
        keylines = [min(half, max(_KEYLINE, 0.6 * half), inradius / 3)]
    else:
        line = min(0.7 * (half - core), inradius / 5)
        keylines = [line, 2 * line]

    # The shaft runs through the keylines to the body.
    start = profile.fork - half if forwards else neck - keylines[-1]
    layers = [
        (LEFT, body + _box(start, neck, 0, -half)),
        (RIGHT, grown(body, -keylines[0] * _GRID) + _box(start, neck, half, 0)),
    ]
    if tone != RIGHT:
        layers += [(tone, grown(body, -keylines[1] * _GRID))]
    if core:
        layers += [(CORE, _box(start - 0.01, neck, core))]
    return layers


def _barbs(arrow: Arrow, profile: Profile, outer: float, inner: float) -> Region:
    """Return the band between two distances from the middle of both barbs."""
    ends = np.array([-_FAR, -_FAR, arrow.length, arrow.length])
    strip = ends + 1j * np.array([outer, inner, inner, outer])
    start = 0 if profile.along.real > 0 else -_FAR
    upper = combine(
        [_polygon(profile.fork + strip * profile.along)],
        INTERSECTION,
        _box(start, profile.neck if start else _FAR, _FAR, 0),
    )
    return upper + [[[x, -y] for x, y in reversed(polygon)] for polygon in upper]


def _box(
    left: Floats | float, right: Floats | float, top: float, bottom: float | None = None
) -> Region:
    bottom = -top if bottom is None else bottom
    x, y = np.array([left, right, right, left]), np.array([bottom, bottom, top, top])
    return [_polygon(x + 1j * y)] if left < right else []


def _polygon(points: Points) -> Polygon:
    xy: Floats = as_xy(points) * _GRID
    return xy.round().astype(np.int64).tolist()
