"""Laying the lines and dots of a pattern over a box. Lengths are in points.

All are counted from one origin on the page, so that a pattern runs on from shape to
shape.
"""

from __future__ import annotations

import numpy as np
from matplotlib.path import Path

from ..._arrays import Points
from ..ragged import as_xy

_DIRECTIONS = {"-": 1, "|": 1j, "/": (1 + 1j) / 2**0.5, "\\": (1 - 1j) / 2**0.5}
RADII = {".": 0.18, "o": 0.22, "O": 0.35, "*": 0.33}
"""The radius of each kind of dot, as a share of its spacing."""
# The middle of a pixel at 100 dpi, where a level line one pixel wide is sharp.
_ORIGIN = 0.36 + 0.36j
_STAGGER = 0.49  # dots are snapped to pixels, and exactly half would round either way


def lines(symbol: str, spacing: float, box: Points, holes: Points) -> Path:
    """Return parallel lines that cover a box, with gaps where they cross holes.

    Parameters
    ----------
    symbol
        Their direction, as in a hatch string.
    spacing
        The distance between two lines.
    box : (2,) array
        The lower left and the upper right corner, as `x + 1j * y`.
    holes : (n, 2) array
        Boxes to keep clear.
    """
    direction = _DIRECTIONS[symbol]
    corners = (box.real + 1j * box.imag[:, None] - _ORIGIN) / direction
    low, high = corners.imag.min() / spacing, corners.imag.max() / spacing
    origins = _ORIGIN + 1j * direction * spacing * np.arange(np.floor(low), high + 1)

    margin = spacing * np.array([-1 - 1j, 1 + 1j])  # so that no line ends in view
    start, stop = _crossing(origins, direction, box + margin)
    for hole in holes:
        enters, leaves = _crossing(origins, direction, hole)
        is_cut = (enters < leaves) & (enters < stop) & (leaves > start)
        # A line that is cut keeps its first part, and its second is added.
        origins = np.append(origins, origins[is_cut])
        start = np.append(start, leaves[is_cut])
        stop = np.append(np.where(is_cut, enters, stop), stop[is_cut])

    ends = origins[:, None] + direction * np.column_stack([start, stop]).clip(-1e9, 1e9)
    ends = ends[start < stop]
    return Path(as_xy(ends.ravel()), np.tile([Path.MOVETO, Path.LINETO], len(ends)))


def _crossing(
    origins: Points, direction: complex, box: Points
) -> tuple[Points, Points]:
    """Return how far along each line it enters a box, and leaves it (Liang-Barsky)."""
    step = np.array([direction.real, direction.imag]) + 1e-12
    at_sides = (as_xy(box)[:, None] - as_xy(origins)) / step
    return at_sides.min(axis=0).max(axis=1), at_sides.max(axis=0).min(axis=1)


def dots(spacing: float, radius: float, box: Points, holes: Points) -> Points:
    """Return the centres of staggered rows of dots, other than those that touch holes.

    The other parameters are those of `lines`.
    """
    low, high = (box - _ORIGIN) / spacing
    columns = np.arange(np.floor(low.real) - 1, high.real + 1)
    rows = np.arange(np.floor(low.imag), high.imag + 1)[:, None]
    centres = (
        _ORIGIN / 2 + spacing * (columns + rows % 2 * _STAGGER + 1j * rows)
    ).ravel()
    for corner, opposite in holes:
        gap = np.maximum(as_xy(corner - centres), as_xy(centres - opposite))
        centres = centres[gap.max(axis=1) > radius]
    return np.asarray(centres)
