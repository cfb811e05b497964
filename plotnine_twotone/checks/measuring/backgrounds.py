"""Looking up the median colour round positions in a panel.

A median ignores grid lines, seams and the anti-aliased edges of cells. To take the
median of colours, each is packed into one integer that sorts by luminance.
"""

from __future__ import annotations

import numpy as np
from matplotlib.transforms import Bbox
from numpy.typing import NDArray

from ..._arrays import Bytes, Floats, Points
from ...contrast.metrics import WCAG
from ...contrast.parse import over

AROUND_STEP = 2.5
"""The spacing, in points, of a median that drops a row of points."""

_SQUARE = np.arange(-2, 3)  # steps from a position, across and up
_CIRCLE = np.exp(2j * np.pi * (np.arange(8) + 0.5) / 8)
_RGB_SHIFTS = np.array([16, 8, 0])
_RGB_BITS = 24


class PanelColors:
    """The pixels of one panel.

    Parameters
    ----------
    rgba : (height, width, 4) array
        The whole canvas, bottom row first.
    box
        The panel, in pixels.
    point
        Pixels per point.
    """

    def __init__(self, rgba: Bytes, box: Bbox, point: float) -> None:
        height, width = rgba.shape[:2]
        left, bottom = np.clip(np.round(box.min), 0, (width - 1, height - 1)).astype(
            int
        )
        right, top = np.maximum(np.round(box.max), (left + 1, bottom + 1)).astype(int)
        self._corner, self._point = complex(left, bottom), point
        self._rgba = rgba[bottom:top, left:right]

    def near(self, positions: Points, step: float) -> Bytes:
        """Return the median RGB of a 5 by 5 grid round each position, as (n, 3).

        `positions` are on the page, and `step` is the grid's spacing, both in points.
        """
        offsets = (_SQUARE + 1j * _SQUARE[:, None]) * step
        squares = self._at(positions[:, None, None] + offsets)
        return _unpacked(_median_of_five(_median_of_five(squares)))

    def on_circles(self, centres: Points, radii: Floats) -> Bytes:
        """Return the two middle colours, by luminance, of a circle round each centre.

        `centres` and `radii` are in points. The result is (n, 2, 3) RGB, the darker
        first. The two differ where a point lies on the edge between two backgrounds.
        """
        circles = np.sort(self._at(centres[:, None] + radii[:, None] * _CIRCLE))
        middle = len(_CIRCLE) // 2
        return _unpacked(circles[:, middle - 1 : middle + 1])

    def _at(self, positions: Points) -> NDArray[np.int64]:
        """Return the packed colour of the panel's pixel nearest to each position."""
        pixels = positions * self._point - self._corner
        height, width = self._rgba.shape[:2]
        rows = pixels.imag.astype(int).clip(0, height - 1)
        columns = pixels.real.astype(int).clip(0, width - 1)
        # Pack the pixels that are asked for, or the whole panel if that is less work.
        if rows.size < height * width:
            return _packed(self._rgba[rows, columns])
        return np.asarray(_packed(self._rgba)[rows, columns])


def _packed(rgba: Bytes) -> NDArray[np.int64]:
    rgb = over(rgba)  # on white paper
    level = (WCAG.luminance(rgb) * 2**16).astype(np.int64)
    return np.asarray((level << _RGB_BITS) + rgb @ (1 << _RGB_SHIFTS))


def _median_of_five(packed: NDArray[np.int64]) -> NDArray[np.int64]:
    """Return the second or the fourth of five sorted colours, along the last axis.

    It takes whichever is nearer to the median. That is the median's own colour, unless
    the median is an anti-aliased blend on the edge between two colours.
    """
    ranked = np.sort(packed)
    below, median, above = ranked[..., 1], ranked[..., 2], ranked[..., 3]
    return np.where(median - below <= above - median, below, above)


def _unpacked(packed: NDArray[np.int64]) -> Bytes:
    return ((packed[..., None] >> _RGB_SHIFTS) & 0xFF).astype(np.uint8)
