"""Helpers for flat arrays that hold many runs of different lengths.

A *run* is a stretch of neighbours with equal keys, such as the vertices of one path.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._arrays import Flags, Ints, Points


def firsts(*keys: NDArray[Any]) -> Flags:
    """Flag the items that start a run of equal keys."""
    flags = np.zeros(len(keys[0]), bool)
    flags[:1] = True
    for key in keys:
        flags[1:] |= key[1:] != key[:-1]
    return flags


def lasts(*keys: NDArray[Any]) -> Flags:
    """Flag the items that end a run of equal keys."""
    return np.roll(firsts(*keys), -1)


def run_ids(*keys: NDArray[Any]) -> Ints:
    """Number the runs of equal keys from 0."""
    return np.cumsum(firsts(*keys)) - 1


def run_bounds(*keys: NDArray[Any]) -> tuple[Ints, Ints]:
    """Return where each run of equal keys starts, and where it stops."""
    return np.flatnonzero(firsts(*keys)), np.flatnonzero(lasts(*keys)) + 1


def expand(counts: NDArray[Any]) -> tuple[Ints, Ints]:
    """Repeat each index `counts` times, and number the copies of each from 0.

    So `[2, 0, 1]` gives the indices `[0, 0, 2]` and the ranks `[0, 1, 0]`.
    """
    counts = counts.astype(np.intp)
    index = np.repeat(np.arange(len(counts)), counts)
    return index, np.arange(len(index)) - np.repeat(np.cumsum(counts) - counts, counts)


def sum_before(values: NDArray[Any], key: NDArray[Any]) -> NDArray[Any]:
    """Return the exclusive running sum of `values`, restarted at each run of `key`."""
    before = np.cumsum(values) - values
    return before - before[firsts(key)][run_ids(key)]


def as_points(xy: NDArray[Any]) -> Points:
    """View (n, 2) coordinates as n complex numbers."""
    return np.ascontiguousarray(xy, float).view(complex)[:, 0]


def as_xy(points: Points) -> NDArray[np.float64]:
    """View n complex numbers as (n, 2) coordinates."""
    return np.ascontiguousarray(points).view(float).reshape(-1, 2)


def along(axis: int, points: Any) -> Any:
    """Return the x (axis 0) or the y (axis 1) of complex positions, in any shape."""
    return np.imag(points) if axis else np.real(points)
