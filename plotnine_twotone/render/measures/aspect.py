"""Learning the shape of a panel, which is known only once the figure is laid out."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from matplotlib.artist import Artist, allow_rasterization
from matplotlib.backend_bases import RendererBase

from .._internals import is_layout_pass
from ..canvas.renderers import axes_of


class AspectWatch(Artist):
    """Draws nothing, but reports how much longer a unit of y is than one of x."""

    def __init__(self, report: Callable[[float], None]) -> None:
        super().__init__()
        self.set_in_layout(False)
        self._report = report

    @allow_rasterization
    def draw(self, renderer: RendererBase) -> None:
        ax = axes_of(self)
        across, up = np.abs(np.divide(ax.bbox.size, ax.viewLim.size))
        if across and up and not is_layout_pass(renderer):
            self._report(float(up / across))
