"""Learning the shape of a panel, which is known only once the figure is laid out."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from matplotlib.backend_bases import RendererBase

from ..canvas.artists import BareArtist
from ..canvas.renderers import axes_of


class AspectWatch(BareArtist):
    """Draws nothing, but reports how much longer a unit of y is than one of x."""

    def __init__(self, report: Callable[[float], None]) -> None:
        super().__init__()
        self._report = report

    def _draw(self, renderer: RendererBase) -> None:
        ax = axes_of(self)
        across, up = np.abs(np.divide(ax.bbox.size, ax.viewLim.size))
        if across and up:
            self._report(float(up / across))
