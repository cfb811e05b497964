"""Looking up the usual colour round places in a panel.

Medians drop grid lines, seams and the soft edges of cells. To take the median of
colours, each is packed in one number that sorts by luminance.
"""

from __future__ import annotations

import numpy as np
from matplotlib.transforms import Bbox
from numpy.typing import NDArray

from ..._arrays import Bytes, Floats, Points
from ...contrast.metrics import WCAG
from ...contrast.parse import over

_SQUARE = np.arange(-2, 3)  # steps from a place, across and up
_CIRCLE = np.exp(2j * np.pi * (np.arange(8) + 0.5) / 8)
_RGB_SHIFTS = np.array([16, 8, 0])
_RGB_BITS = 24


class PanelColors:
    """The pixels in the `box` of a canvas that has `point` pixels to a point."""

    def __init__(self, rgba: Bytes, box: Bbox, point: float) -> None:
        height, width = rgba.shape[:2]
        left, bottom = np.clip(np.round(box.min), 0, (width - 1, height - 1)).astype(
            int
        )
        right, top = np.maximum(np.round(box.max), (left + 1, bottom + 1)).astype(int)
        self._corner, self._point = complex(left, bottom), point
        self._rgba = rgba[bottom:top, left:right]

    def near(self, positions: Points, step: float) -> Bytes:
        """Return the usual RGB in a square of five by five steps round each place."""
        offsets = (_SQUARE + 1j * _SQUARE[:, None]) * step
        squares = self._at(positions[:, None, None] + offsets)
        return _unpacked(_median_of_five(_median_of_five(squares)))

    def on_circles(self, centres: Points, radii: Floats) -> Bytes:
        """Return the two RGB that part the darker half of a circle from the lighter."""
        circles = np.sort(self._at(centres[:, None] + radii[:, None] * _CIRCLE))
        middle = len(_CIRCLE) // 2
        return _unpacked(circles[:, middle - 1 : middle + 1])

    def _at(self, positions: Points) -> NDArray[np.int64]:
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
    """Return the nearer neighbour of the median along the last axis.

    That is the median itself, unless it is a blend on the edge between two colours.
    """
    ranked = np.sort(packed)
    below, median, above = ranked[..., 1], ranked[..., 2], ranked[..., 3]
    return np.where(median - below <= above - median, below, above)


def _unpacked(packed: NDArray[np.int64]) -> Bytes:
    return ((packed[..., None] >> _RGB_SHIFTS) & 0xFF).astype(np.uint8)
