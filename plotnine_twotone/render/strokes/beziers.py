"""Plain, opaque curves as Béziers, which keep a vector file small.

The left tone is a real stroke that runs on under the right half, and so is a core.
Only the right half needs an outline.
"""

from __future__ import annotations

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import as_points, firsts
from .curves import bow_of
from .edges import QUARTER
from .inputs import Lines, Pen, Styles
from .subpaths import CORE, LEFT, RIGHT, Subpaths

_UNDER = 0.7  # how far the left tone runs under the right half, as a share of that
_TOLERANCE = 0.12  # points; about what the straight steps of other routes are allowed
_FAR = 1e4  # points; viewers are not precise beyond
_CUBIC = [False, True, True, False]  # which points of a cubic are control points


def bezier_subpaths(
    lines: Lines, styles: Styles, pen: Pen, view: Floats
) -> tuple[list[Subpaths], Flags]:
    """Return shapes for the curves that can be written as Béziers.

    Those are solid, opaque curves of one step, with no arrowhead. `lines` and the box
    `view`, (x0, y0, x1, y1), are in points.

    Returns
    -------
    parts
        The left tones, the right halves and the cores; empty if no curve suits.
    done : (vertices,) array
        True for the vertices that need no other route.
    """
    done = np.zeros(len(lines.path), bool)
    if lines.bend is None or pen.arrow or pen.cap == "square":
        return [], done
    first, curve = _plain_curves(lines, lines.bend, styles)
    if not len(first):
        return [], done
    done[first] = done[first + 1] = True

    shown = _reaches_into(view, curve, styles.width[lines.style[first]])
    first, curve = first[shown], curve[:, shown]
    if not len(first):
        return [], done

    path, style = lines.path[first], lines.style[first]
    half, core = styles.width[style] / 2, styles.core[style]
    left = _left_centre_line(curve, half, pen.cap)
    right, right_control = _right_outline(curve, half, pen.cap)
    lefts = _subpaths(left, _CUBIC, path, style, LEFT, line=half * (1 + _UNDER))
    rights = _subpaths(right, right_control, path, style, RIGHT, np.zeros(len(path)))
    cores = _subpaths(_offset(curve, 0), _CUBIC, path, style, CORE, line=core)
    return [lefts, rights, cores[core > 0]], done


def _plain_curves(lines: Lines, bend: Floats, styles: Styles) -> tuple[Ints, Points]:
    """Return the first vertex and three control points of each curve that suits."""
    is_one_step = np.bincount(lines.path)[lines.path] == 2
    first = np.flatnonzero(is_one_step & firsts(lines.path))
    points, style = as_points(lines.xy), lines.style[first]
    a, b, half = points[first], points[first + 1], styles.width[style] / 2

    with np.errstate(all="ignore"):
        curve = np.array([a, (a + b) / 2 + bow_of(a, b, bend[first]), b])
        error = np.maximum(_error(curve, half), _error(curve, -half))
    precise = (error < _TOLERANCE) & (np.abs(curve) < _FAR).all(axis=0)

    plain = styles.solid & (styles.alphas == 1).all(axis=1)
    smooth = np.isnan(bend[first, 2])  # the user has not asked for so many points
    rows = precise & plain[style] & smooth & (half > 0)
    return first[rows], curve[:, rows]


def _reaches_into(view: Floats, curve: Points, margin: Floats) -> Flags:
    """Flag the curves whose control points span a box that is near the view."""
    x, y = curve.real, curve.imag
    across = (x.max(axis=0) + margin > view[0]) & (x.min(axis=0) - margin < view[2])
    up = (y.max(axis=0) + margin > view[1]) & (y.min(axis=0) - margin < view[3])
    return np.asarray(across & up)


def _left_centre_line(curve: Points, half: Floats, cap: str) -> Points:
    """Return the cubic along which the left tone is stroked."""
    line = _offset(curve, half * (1 - _UNDER) / 2)
    if cap != "round":
        return line
    # Its own cap is smaller than the whole one, and so has to start further out.
    back, ahead = -_unit(curve, 0) * half, _unit(curve, 1) * half
    beyond = 1 - np.sqrt(_UNDER)
    return np.asarray(line + np.array([back, back, ahead, ahead]) * beyond)


def _right_outline(curve: Points, half: Floats, cap: str) -> tuple[Points, list[bool]]:
    """Return the points round the right half, and flag the control points."""
    centre, edge = _offset(curve, 0), _offset(curve, -half)
    if cap != "round":
        return np.array([*centre, *edge[::-1]]), _CUBIC + _CUBIC

    start, end = centre[0], centre[3]
    back, ahead = -_unit(curve, 0) * half, _unit(curve, 1) * half
    end_cap = [
        end + ahead,
        end + ahead + (edge[3] - end) * QUARTER,
        edge[3] + ahead * QUARTER,
    ]
    start_cap = [
        edge[0] + back * QUARTER,
        start + back + (edge[0] - start) * QUARTER,
        start + back,
    ]
    points = [start + back, *centre, *end_cap, *edge[::-1], *start_cap]
    control = [False, *_CUBIC, *_CUBIC[:-1], *_CUBIC, *_CUBIC[1:]]
    return np.array(points), control


def _subpaths(
    points: Points,
    control: list[bool],
    path: Ints,
    style: Ints,
    tone: int,
    line: Floats,
) -> Subpaths:
    """Make a subpath of each column of `points`."""
    count = len(path)
    return Subpaths(
        points=points.T.ravel(),
        control=np.tile(control, count),
        size=np.full(count, len(control)),
        path=path,
        paint_pass=np.zeros(count, np.intp),
        tone=np.full(count, tone),
        style=style,
        line=line,
    )


def _velocity(curve: Points, t: float) -> Points:
    return np.asarray(2 * ((curve[1] - curve[0]) * (1 - t) + (curve[2] - curve[1]) * t))


def _unit(curve: Points, t: float) -> Points:
    return np.asarray(np.exp(1j * np.angle(_velocity(curve, t))))


def _offset(curve: Points, distance: Floats | float) -> Points:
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
