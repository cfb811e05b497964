"""Outlines of shapes that touch."""

from __future__ import annotations

import numpy as np

from ..._arrays import Floats, Ints
from ..ragged import as_points, expand, lasts


def without_shared_steps(xy: Floats, path: Ints) -> tuple[Floats, Ints]:
    """Break paths wherever a later one takes the same step, in either direction.

    A border that is drawn twice would differ from the rest in its dashes and its
    opacity. Returns the new vertices, and for each the old one that it stands for.
    """
    # Sort the steps by their two ends, so that equal ones are neighbours.
    points = as_points(xy)
    steps = np.flatnonzero(~lasts(path))
    ends = np.sort([points[steps], points[steps + 1]], axis=0)
    order = np.lexsort((*ends.real, *ends.imag))
    ends, steps = ends[:, order], steps[order]

    has_length = (ends[0] != ends[1])[1:]
    repeated = (ends[:, :-1] == ends[:, 1:]).all(axis=0) & has_length
    repeated &= path[steps[:-1]] != path[steps[1:]]

    # A missing vertex after the start of such a step breaks its path there.
    copies = np.ones(len(points), int)
    copies[steps[:-1][repeated]] = 2
    source, rank = expand(copies)
    return np.where(rank[:, None] > 0, np.nan, xy[source]), source
