"""Setting the labels of dimension lines beside them, and upright."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.artist import Artist, allow_rasterization

from ..._arrays import Floats
from ..canvas.renderers import pixels_per_point
from ..labels.label import Label
from ..labels.typesetter import Typesetter
from ..ragged import as_points

_GAP = 0.4  # in font sizes, between line and label
_ALONG = np.linspace(0, 1, 201)[:, None]


class Dimensions(Artist):
    """Arranges a label for each line; `ends` are (n, 2, 2) in data coordinates.

    `half` is each line's half width, and `barbs` how far its ends stand out, in points.
    """

    def __init__(
        self, labels: list[Label], ends: Floats, half: Floats, barbs: float
    ) -> None:
        super().__init__()
        self.set_in_layout(False)
        self._labels, self._ends, self._half, self._barbs = labels, ends, half, barbs

    @allow_rasterization
    def draw(self, renderer: Any) -> None:
        ax: Any = self.axes
        point, typesetter = pixels_per_point(renderer), Typesetter.of(renderer)
        for label, ends, half in zip(self._labels, self._ends, self._half, strict=True):
            spots = ends[0] + (ends[1] - ends[0]) * _ALONG
            pixels = ax.transData.transform(spots)
            shown = np.flatnonzero(
                ((pixels >= ax.bbox.min) & (pixels <= ax.bbox.max)).all(1)
            )
            middle = shown[len(shown) // 2] if len(shown) else len(spots) // 2
            label.set_position(spots[middle])

            start, centre, end = as_points(pixels[[0, middle, -1]])
            # Text on an upright line reads upwards.
            angle = 90 - (90 - np.angle(end - start, deg=True).round(6)) % 180
            label.set_rotation(angle)
            up, em = 1j * np.exp(1j * np.radians(angle)), float(label.get_fontsize())
            fits = typesetter.width(label) + 6 * half * point < abs(end - start)
            clear = half + self._barbs * (not fits) + _GAP * em
            height = label.rise * em
            top = centre + up * (clear + height) * point
            inside = ax.bbox.contains(top.real, top.imag)
            label.move(up * (clear if inside else -clear - height + _GAP * em / 4))
