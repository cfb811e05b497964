"""Boxes and segments as complex numbers. A box is its centre and its half size."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np

from ..._arrays import Flags, Floats, Points
from ..ragged import as_points, as_xy

Where: TypeAlias = Points | complex


def gap(offset: Where, half: Where) -> Floats:
    """Return the distance from a box to points at an `offset` from its centre.

    It is 0 for a point inside the box.
    """
    across = np.maximum(np.abs(offset.real) - half.real, 0)
    up = np.maximum(np.abs(offset.imag) - half.imag, 0)
    return np.asarray(np.sqrt(across * across + up * up))


def clip(points: Where, low: Where, high: Where) -> Points:
    """Move points into the box with the corners `low` and `high`."""
    x = np.minimum(np.maximum(points.real, low.real), high.real)
    y = np.minimum(np.maximum(points.imag, low.imag), high.imag)
    return np.asarray(x + 1j * y)


def meet(offset: Where, half: Where) -> Flags:
    """Flag boxes that overlap, from the offset of their centres and summed halves."""
    return np.asarray(
        (np.abs(offset.real) < half.real) & (np.abs(offset.imag) < half.imag)
    )


def crossings(a: Points, b: Points, c: Points, d: Points) -> Flags:
    """Flag which of n segments from a to b cross which of m from c to d: (n, m)."""
    parts_second = _leftness(a, b, c) * _leftness(a, b, d) < 0
    parts_first = _leftness(c, d, a) * _leftness(c, d, b) < 0
    return np.asarray(parts_second & parts_first.T)


def cuts(a: Points, b: Points, centre: Points, half: Points) -> Flags:
    """Flag which of n segments run through which of m boxes, as an (n, m) array.

    `a` and `b` are the (n,) ends of the segments. `centre` and `half` are (m,): each
    box's middle, and half its width + 1j * half its height.
    """
    extent = np.abs(as_xy(b - a))
    is_cut = np.abs(_leftness(a, b, centre)) < extent[:, ::-1] @ as_xy(half).T

    # Of the boxes on a segment's line, keep those between its ends.
    segment, box = np.nonzero(is_cut)
    middle = (a + b) / 2
    both = half[box] + as_points(extent)[segment] / 2
    is_cut[segment, box] = meet(middle[segment] - centre[box], both)
    return np.asarray(is_cut)


def _leftness(a: Points, b: Points, points: Points) -> Floats:
    """Return the cross product of n segments with m points, as (n, m).

    It is positive for a point on the left of the line from a to b.
    """
    normal = 1j * (b - a)
    return np.asarray(
        as_xy(normal) @ as_xy(points).T - (normal.conj() * a).real[:, None]
    )
