"""Quadratic Bézier curves in place of straight steps."""

from __future__ import annotations

import numpy as np

from ..._arrays import Floats, Ints, Points
from ..ragged import as_points, as_xy, expand
from .segments import SHORTEST

_MOST_STEPS = 512


def bend(
    a: Points, b: Points, shape: Floats, tolerance: float
) -> tuple[Points, Points, Ints]:
    """Bend each chord; return the new steps' ends and the chord of each.

    `shape` holds curvature, angle in degrees, and a number of points. Where
    that is NaN, there are enough to stay within `tolerance` of the curve.
    """
    points, bow = shape[:, 2], bow_of(a, b, shape)
    enough = np.ceil(np.sqrt(np.abs(bow) / (2 * tolerance))).clip(1, _MOST_STEPS)
    count = np.where(np.isnan(points), enough, points - 1)
    chord, rank = expand(count)
    t = (rank + 1) / count[chord]
    ends = a[chord] * (1 - t) + b[chord] * t + bow[chord] * (2 * t * (1 - t))
    starts = np.roll(ends, 1)
    starts[rank == 0] = a
    moves = np.abs(ends - starts) > SHORTEST
    return starts[moves], ends[moves], chord[moves]


def flattened(xy: Floats, shape: Floats, view: Floats, margin: Floats) -> Floats:
    """Return `shape` with the least curvature taken off that keeps curves in a box.

    Each vertex starts a curve to the next, which stays `margin` inside `view`.
    Curves with an end outside it are left alone.
    """
    points = as_points(xy)
    with np.errstate(all="ignore"):
        bow = as_xy(bow_of(points, np.roll(points, -1), shape))
        outward = np.hstack([-bow, bow])
        room = np.hstack([xy - view[:2], view[2:] - xy])
        in_view = (room > -1e-6).all(axis=1)
        root = np.sqrt((room - margin[:, None]).clip(0))
        # A parabola touches a side when its control point is as far outside it as
        # the geometric mean of the ends' distances inside.
        touching = (root + np.roll(root, -1, axis=0)) ** 2 / (2 * outward)
    share = np.where(outward > SHORTEST, touching, 1).min(axis=1).clip(0, 1)
    share = np.where(in_view & np.roll(in_view, -1), share, 1)
    return np.column_stack([shape[:, 0] * share, shape[:, 1:]])


def bow_of(a: Points, b: Points, shape: Floats) -> Points:
    """Return the way from the middle of each chord to its control point."""
    return np.asarray((b - a) * shape[:, 0] * np.exp(1j * np.radians(shape[:, 1])))
