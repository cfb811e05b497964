"""Quadratic Bézier curves in place of straight steps."""

from __future__ import annotations

import numpy as np

from ..._arrays import Floats, Ints, Points
from ..ragged import as_points, as_xy, expand
from .segments import SHORTEST

_MOST_STEPS = 512  # enough for a page, and a bound for a curve that is far larger


def flatten_curves(
    a: Points, b: Points, bend: Floats, tolerance: float
) -> tuple[Points, Points, Ints]:
    """Replace each curve by straight steps; return their ends and the curve of each.

    `bend` holds curvature, angle in degrees, and a number of points. Where
    that is NaN, there are enough to stay within `tolerance` of the curve.
    """
    points, bow = bend[:, 2], bow_of(a, b, bend)
    enough = np.ceil(np.sqrt(np.abs(bow) / (2 * tolerance))).clip(1, _MOST_STEPS)
    count = np.where(np.isnan(points), enough, points - 1)

    chord, rank = expand(count)
    t = (rank + 1) / count[chord]
    ends = a[chord] * (1 - t) + b[chord] * t + bow[chord] * (2 * t * (1 - t))
    starts = np.roll(ends, 1)
    starts[rank == 0] = a
    moves = np.abs(ends - starts) > SHORTEST
    return starts[moves], ends[moves], chord[moves]


def kept_in_view(xy: Floats, bend: Floats, view: Floats, margin: Floats) -> Floats:
    """Return `bend` with the least curvature taken off that keeps curves in a box.

    Each vertex starts a curve to the next, which stays `margin` inside `view`.
    Curves with an end outside it are left alone.
    """
    points = as_points(xy)
    with np.errstate(all="ignore"):
        bow = as_xy(bow_of(points, np.roll(points, -1), bend))
        outward = np.hstack([-bow, bow])
        room = np.hstack([xy - view[:2], view[2:] - xy])
        # `outward` and `room` have a column for each side of the box.
        in_view = (room > -1e-6).all(axis=1)
        root = np.sqrt((room - margin[:, None]).clip(0))
        # A parabola touches a side when its control point is as far outside it as
        # the geometric mean of the ends' distances inside.
        touching = (root + np.roll(root, -1, axis=0)) ** 2 / (2 * outward)
    share = np.where(outward > SHORTEST, touching, 1).min(axis=1).clip(0, 1)
    share = np.where(in_view & np.roll(in_view, -1), share, 1)
    return np.column_stack([bend[:, 0] * share, bend[:, 1:]])


def bow_of(a: Points, b: Points, bend: Floats) -> Points:
    """Return the offset from the middle of each chord to its control point.

    The chords run from `a` to `b`, and `bend` is as in `Lines`.
    """
    return np.asarray((b - a) * bend[:, 0] * np.exp(1j * np.radians(bend[:, 1])))
