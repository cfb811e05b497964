"""Setting the labels of dimension lines beside them, and upright."""

from __future__ import annotations

import numpy as np
from matplotlib.backend_bases import RendererBase

from ..._arrays import Floats
from ..canvas.artists import BareArtist
from ..canvas.renderers import axes_of, pixels_per_point
from ..labels.label import Label
from ..labels.typesetter import Typesetter
from ..ragged import as_points

_GAP = 0.4  # in font sizes, between line and label
_END_ROOM = 6  # half widths, for the two flat ends and a little space beside each
_ALONG = np.linspace(0, 1, 201)[:, None]  # where a line is tested for being in view


class Dimensions(BareArtist):
    """An invisible artist that sets each label beside its line, upright.

    Parameters
    ----------
    ends : (n, 2, 2) array
        The start and the end of each line, in data coordinates.
    half : (n,) array
        Half of each line's width, in points.
    barbs
        How far the arrowheads extend to the side, in points.
    """

    def __init__(
        self, labels: list[Label], ends: Floats, half: Floats, barbs: float
    ) -> None:
        super().__init__()
        self._labels, self._ends, self._half, self._barbs = labels, ends, half, barbs

    def _draw(self, renderer: RendererBase) -> None:
        for label, ends, half in zip(self._labels, self._ends, self._half, strict=True):
            self._arrange(label, ends, half, renderer)

    def _arrange(
        self, label: Label, ends: Floats, half: float, renderer: RendererBase
    ) -> None:
        ax, point = axes_of(self), pixels_per_point(renderer)

        # The label goes by the middle of the part of its line that is in view.
        positions = ends[0] + (ends[1] - ends[0]) * _ALONG
        pixels = ax.transData.transform(positions)
        in_view = ((pixels >= ax.bbox.min) & (pixels <= ax.bbox.max)).all(axis=1)
        shown = np.flatnonzero(in_view)
        middle = shown[len(shown) // 2] if len(shown) else len(positions) // 2
        label.set_position(positions[middle])

        # Its angle is in (-90, 90], so text on an upright line reads upwards.
        start, centre, end = as_points(pixels[[0, middle, -1]])
        angle = 90 - (90 - np.angle(end - start, deg=True).round(6)) % 180
        label.set_rotation(angle)

        # A label that does not fit between the ends must clear their barbs.
        em = float(label.get_fontsize())
        width = Typesetter.of(renderer).width(label)
        fits = width + _END_ROOM * half * point < abs(end - start)
        clearance = half + (0 if fits else self._barbs) + _GAP * em

        # It goes above the line, unless that is outside the panel.
        up, height = 1j * np.exp(1j * np.radians(angle)), label.rise * em
        top = centre + up * (clearance + height) * point
        if ax.bbox.contains(top.real, top.imag):
            label.move(up * clearance)
        else:
            label.move(up * (-clearance - height + _GAP * em / 4))
