"""Dropping the vertices of a dense line that the page cannot show."""

from __future__ import annotations

import numpy as np
from matplotlib.path import Path

from ..._arrays import Ints, Points
from ..ragged import as_points, as_xy, run_bounds

_DENSE = 128  # matplotlib leaves shorter lines alone too


def simplify(
    points: Points, path: Ints, style: Ints, tolerance: float
) -> tuple[Points, Ints]:
    """Drop the points of long paths that are within `tolerance` of the line.

    `path` and `style` are per point. Returns the remaining points, and for each the
    index of an old one that has its path and style.
    """
    starts, stops = run_bounds(path, style, np.isfinite(points))
    dense = (stops - starts >= _DENSE) & np.isfinite(points[starts])
    kept, source, done = [], [], 0
    for start, stop in zip(starts[dense], stops[dense], strict=True):
        fewer = _simplified(points[start:stop], tolerance)
        kept += [points[done:start], fewer]
        source += [np.arange(done, start), np.full(len(fewer), start)]
        done = stop
    return (
        np.concatenate([*kept, points[done:]]),
        np.concatenate([*source, np.arange(done, len(points))]),
    )


def _simplified(points: Points, tolerance: float) -> Points:
    line = Path(as_xy(points))
    line.simplify_threshold = tolerance
    cleaned = line.cleaned(simplify=True)
    return as_points(np.asarray(cleaned.vertices)[cleaned.codes != Path.STOP])
