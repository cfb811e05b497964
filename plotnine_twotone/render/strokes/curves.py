"""Quadratic Bézier curves in place of straight steps."""

from __future__ import annotations

import numpy as np

from ..._arrays import Floats, Ints, Points
from ..ragged import expand
from .segments import SHORTEST

_MOST_STEPS = 512


def bend(
    a: Points, b: Points, shape: Floats, tolerance: float
) -> tuple[Points, Points, Ints]:
    """Bend each chord; return the new steps' ends and the chord of each.

    `shape` holds curvature, angle in degrees, and a number of points. Where
    that is NaN, there are enough to stay within `tolerance` of the curve.
    """
    curvature, angle, points = shape.T
    bow = (b - a) * curvature * np.exp(1j * np.radians(angle))
    enough = np.ceil(np.sqrt(np.abs(bow) / (2 * tolerance))).clip(1, _MOST_STEPS)
    count = np.where(np.isnan(points), enough, points - 1)
    chord, rank = expand(count)
    t = (rank + 1) / count[chord]
    ends = a[chord] * (1 - t) + b[chord] * t + bow[chord] * (2 * t * (1 - t))
    starts = np.roll(ends, 1)
    starts[rank == 0] = a
    moves = np.abs(ends - starts) > SHORTEST
    return starts[moves], ends[moves], chord[moves]
