"""The geometry of leaders. A box is its centre and its half size, both complex."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._arrays import Flags, Points


def nearest(point: Any, centre: Any, half: Any) -> Points:
    """Return the spot of a box that is nearest to a point."""
    way = point - centre
    x = np.minimum(np.maximum(way.real, -half.real), half.real)
    y = np.minimum(np.maximum(way.imag, -half.imag), half.imag)
    return np.asarray(centre + x + 1j * y)


def cross(a: Any, b: Any, c: Any, d: Any) -> Flags:
    """Flag where the segment from a to b crosses that from c to d."""
    first, second, start = np.conj(b - a), d - c, c - a
    turn, side = (first * second).imag, (first * start).imag
    other = (np.conj(second) * start).imag
    return np.asarray((side * (side + turn) < 0) & (other * (other + turn) < 0))


def cut(a: Any, b: Any, centre: Any, half: Any) -> Flags:
    """Flag where the segment from a to b runs through a box."""
    way, middle = (b - a) / 2, (a + b) / 2 - centre
    across, up = np.abs(way.real), np.abs(way.imag)
    return np.asarray(
        (np.abs(middle.real) < half.real + across)
        & (np.abs(middle.imag) < half.imag + up)
        & (np.abs((np.conj(way) * middle).imag) < half.real * up + half.imag * across)
    )
