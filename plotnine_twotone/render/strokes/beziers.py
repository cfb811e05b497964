"""Plain, opaque curves as Béziers, which keep a vector file small.

The left tone is a real stroke that runs on under the right half, and so is a core.
Only the right half needs an outline.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import as_points
from .curves import bow_of
from .edges import QUARTER
from .inputs import Lines, Pen, Styles
from .rings import CORE, LEFT, RIGHT, Rings

_UNDER = 0.7  # how far the left tone runs under the right half, as a share of that
_TOLERANCE = 0.12  # points
_FAR = 1e4  # points; viewers are not precise beyond


def bezier_rings(lines: Lines, styles: Styles, pen: Pen) -> tuple[list[Rings], Flags]:
    """Return the shapes of the paths that can be Béziers, and flag their vertices."""
    size = np.bincount(lines.path)[lines.path]
    done = np.zeros(len(size), bool)
    if lines.bend is None or pen.arrow or pen.cap == "square":
        return [], done
    first = np.flatnonzero((size == 2) & (lines.path == np.roll(lines.path, -1)))
    first = first[first < len(size) - 1]
    style, points = lines.style[first], as_points(lines.xy)
    half, (a, b) = styles.width[style] / 2, (points[first], points[first + 1])
    with np.errstate(all="ignore"):
        curve = np.array([a, (a + b) / 2 + bow_of(a, b, lines.bend[first]), b])
        fits = (
            np.max([_error(curve, side * half) for side in (1, -1)], axis=0)
            < _TOLERANCE
        )
    plain = styles.solid & (styles.alphas == 1).all(axis=1)
    rows = fits & plain[style] & np.isnan(lines.bend[first, 2]) & (half > 0)
    rows &= (np.abs(curve) < _FAR).all(axis=0)
    curve, half, style, first = curve[:, rows], half[rows], style[rows], first[rows]
    done[first] = done[first + 1] = True

    shift, width = half * (1 - _UNDER) / 2, half * (1 + _UNDER)
    left, centre, edge = (_offset(curve, d) for d in (shift, 0, -half))
    right: list[Any] = [*centre, *edge[::-1]]
    control = [0, 1, 1, 0, 0, 1, 1, 0]
    if pen.cap == "round":
        back, ahead = (-_unit(curve, 0) * half, _unit(curve, 1) * half)
        # Its own cap is smaller than the whole one, and so has to start further out.
        beyond = 1 - np.sqrt(_UNDER)
        left = left + np.array([back, back, ahead, ahead]) * beyond
        start, end = centre[0], centre[3]
        right = [
            *(start + back, *centre, end + ahead),
            *(end + ahead + (edge[3] - end) * QUARTER, edge[3] + ahead * QUARTER),
            *edge[::-1],
            *(edge[0] + back * QUARTER, start + back + (edge[0] - start) * QUARTER),
            start + back,
        ]
        control = [0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 0, 1, 1, 0]

    path, core, curved = lines.path[first], styles.core[style], [0, 1, 1, 0]
    parts = [
        _rings(left, curved, path, LEFT, style, width),
        _rings(np.array(right), control, path, RIGHT, style, 0 * width),
        _rings(centre, curved, path, CORE, style, core)[core > 0],
    ]
    return parts * bool(len(first)), done


def _rings(
    points: Points, control: Any, path: Ints, tone: int, style: Ints, line: Floats
) -> Rings:
    each = np.ones(len(path), np.intp)
    flags = np.tile(np.array(control, bool), len(path))
    return Rings(
        points.T.ravel(),
        flags,
        each * len(control),
        path,
        each * 0,
        each * tone,
        style,
        line,
    )


def _velocity(curve: Points, t: float) -> Points:
    return np.asarray(2 * ((curve[1] - curve[0]) * (1 - t) + (curve[2] - curve[1]) * t))


def _unit(curve: Points, t: float) -> Points:
    return np.asarray(np.exp(1j * np.angle(_velocity(curve, t))))


def _offset(curve: Points, distance: Any) -> Points:
    """Return the cubic that runs a distance to the left of each quadratic curve."""
    turning = 2 * (curve[0] - 2 * curve[1] + curve[2])
    ends, handles = [], []
    for t, end in ((0, curve[0]), (1, curve[2])):
        velocity = _velocity(curve, t)
        curvature = (velocity.conj() * turning).imag / np.abs(velocity) ** 3
        ends.append(end + 1j * _unit(curve, t) * distance)
        handles.append(velocity * (1 - curvature * distance) / 3)
    return np.array([ends[0], ends[0] + handles[0], ends[1] - handles[1], ends[1]])


def _error(curve: Points, distance: Floats) -> Floats:
    """Return how far that cubic strays across the true offset, or NaN."""
    cubic, errors = _offset(curve, distance), []
    for t in (0.25, 0.5, 0.75):
        s = 1 - t
        true = np.array([s * s, 2 * s * t, t * t]) @ curve
        found = np.array([s**3, 3 * s * s * t, 3 * s * t * t, t**3]) @ cubic
        errors.append(np.abs(((found - true) * _unit(curve, t).conj()).imag - distance))
        # A bend that is tighter than the stroke is wide has no smooth inner edge.
        velocity = _velocity(curve, t)
        bend = np.abs((velocity.conj() * 2 * (curve[0] - 2 * curve[1] + curve[2])).imag)
        errors.append(
            np.where(bend * np.abs(distance) < np.abs(velocity) ** 3, 0, np.inf)
        )
    return np.asarray(np.max(errors, axis=0))
