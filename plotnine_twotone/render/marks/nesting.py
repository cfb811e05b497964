"""Which boundaries of a shape lie inside which."""

from __future__ import annotations

import numpy as np
from matplotlib.path import Path

from ..._arrays import Floats, Ints
from ..ragged import run_bounds


def nesting_depths(boundaries: list[Floats], shape: Ints) -> Ints:
    """Count the boundaries of its own shape that enclose each (n, 2) boundary.

    One encloses another if it holds most of its vertices, since they may touch.
    The boundaries of a shape must come together.
    """
    depths = np.zeros(len(boundaries), np.intp)
    for start, stop in zip(*run_bounds(shape), strict=True):
        if stop - start > 1:
            depths[start:stop] = _depths(boundaries[start:stop])
    return depths


def _depths(boundaries: list[Floats]) -> Ints:
    sizes = np.array([len(boundary) for boundary in boundaries])
    xy = np.concatenate(boundaries)
    owner = np.arange(len(sizes)).repeat(sizes)

    # With the vertices sorted by x, those in a bounding box are quick to find.
    order = np.argsort(xy[:, 0])
    (x, y), owner = xy[order].T.copy(), owner[order]

    depths = np.zeros(len(sizes), np.intp)
    for index in np.flatnonzero(sizes > 2):
        boundary = boundaries[index]
        left, bottom = np.fmin.reduce(boundary)
        right, top = np.fmax.reduce(boundary)
        start, stop = np.searchsorted(x, left), np.searchsorted(x, right, "right")
        in_box = (y[start:stop] >= bottom) & (y[start:stop] <= top)
        rows = start + np.flatnonzero(in_box & (owner[start:stop] != index))
        if len(rows):
            inside = Path(boundary).contains_points(np.column_stack([x[rows], y[rows]]))
            others, counts = np.unique(owner[rows[inside]], return_counts=True)
            depths[others[counts > sizes[others] / 2]] += 1
    return depths
