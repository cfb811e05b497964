"""Reading what is already drawn under an artist, while a figure is being saved.

A bitmap of an ordinary dpi is read as it is drawn. Any other output gets a *prepass*:
the figure is first drawn off-screen at a fixed dpi, as far as its last reader.
"""

from __future__ import annotations

import math
from typing import cast

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure

from .._internals import at_dpi, draw_order
from . import order
from .artists import BareArtist
from .renderers import figure_of, offscreen, scratch

# Below this range, thin lines fade too much to be judged. Above it, reading costs more
# than a prepass.
_ORDINARY_DPI = 96, 200
_CANVAS_DPI = 144  # two pixels to a point
_CANVAS_PIXELS = 12e6  # a poster gets a lower dpi, down to 72


class _PrepassCanvas(RendererAgg):
    """The canvas of a prepass."""

    output: RendererBase
    """What the figure is drawn on next."""


class Reader(BareArtist):
    """An artist that draws nothing, but decides something from the pixels under it.

    What it decides must hold at any dpi.
    """

    ALWAYS_IN_PREPASS = False
    """Never read the output itself, so that all outputs get the same pixels."""
    READS_ONCE = False
    """Skip a prepass that is only for other readers."""

    def add_to(self, ax: Axes, zorder: float) -> None:
        """Add the reader to an axes, and give its figure a prepass if it has none."""
        ax.add_artist(self).set_zorder(zorder)
        figure = figure_of(ax)
        if not any(isinstance(artist, _Prepass) for artist in figure.artists):
            # plotnine 0.16 gives each artist a zorder as it is added.
            figure.add_artist(_Prepass()).set_zorder(order.PREPASS)

    def read(self, canvas: RendererAgg) -> None:
        """Inspect the canvas. The figure's transforms lead to its pixels meanwhile."""
        raise NotImplementedError

    def can_read(self, renderer: RendererBase) -> bool:
        """Return True if a renderer has pixels that suit this reader."""
        if isinstance(renderer, _PrepassCanvas):
            return not (self.READS_ONCE and self.can_read(renderer.output))
        return _is_readable(renderer) and not self.ALWAYS_IN_PREPASS

    def _draw(self, renderer: RendererBase) -> None:
        if self.can_read(renderer):
            self.read(cast("RendererAgg", renderer))


def _is_readable(output: RendererBase) -> bool:
    low, high = _ORDINARY_DPI
    return isinstance(output, RendererAgg) and low <= output.dpi <= high


def show_only_to_placement(artist: Artist) -> None:
    """Hide an artist from the output and from the readers of the output.

    A prepass that is only for placing labels still has it, so that they stay put.
    """
    draw = artist.draw

    def in_prepass(renderer: RendererBase) -> None:
        if isinstance(renderer, _PrepassCanvas) and _is_readable(renderer.output):
            draw(renderer)

    vars(artist)["draw"] = in_prepass


class FigureArranger(BareArtist):
    """Moves a layer's artists in all its panels at once, before any panel is drawn.

    It sees the finished layout but no pixels, and measures at one dpi for all outputs.
    """

    def add_to(self, figure: Figure, zorder: float) -> None:
        """Put the arranger on a figure, at one of the figure's steps in `order`."""
        figure.add_artist(self).set_zorder(zorder)

    def arrange(self, canvas: RendererAgg) -> None:
        """Move the artists. `canvas` is blank, and has the figure's present dpi."""
        raise NotImplementedError

    def _draw(self, renderer: RendererBase) -> None:
        if not isinstance(renderer, _PrepassCanvas):
            with at_dpi(figure_of(self), _CANVAS_DPI):
                self.arrange(offscreen(1, 1, _CANVAS_DPI))


class _Prepass(BareArtist):
    """Drawn before the panels, for the readers that cannot read the output."""

    def _draw(self, renderer: RendererBase) -> None:
        if isinstance(renderer, _PrepassCanvas):
            return
        scratch(renderer).clear()
        figure = figure_of(self)
        artists = _as_far_as_readers(figure, renderer)
        if artists:
            width, height = np.divide(figure.bbox.size, figure.dpi)
            dpi = max(min(_CANVAS_DPI, math.sqrt(_CANVAS_PIXELS / width / height)), 72)
            canvas = _PrepassCanvas(
                math.ceil(width * dpi), math.ceil(height * dpi), dpi
            )
            canvas.output = renderer
            with at_dpi(figure, dpi):
                for artist in artists:
                    artist.draw(canvas)


def _as_far_as_readers(figure: Figure, renderer: RendererBase) -> list[Artist]:
    """List, in drawing order, what can lie under the readers that need a prepass."""

    def needs_prepass(artist: Artist) -> bool:
        if not isinstance(artist, Reader) or not artist.get_visible():
            return False
        return not artist.can_read(renderer)

    # Go from the top down: an artist is needed if a reader has been met above it.
    needed: list[Artist] = []
    needed_panels: list[Axes] = []
    for child in reversed(draw_order(figure)):
        if not isinstance(child, Axes):
            if needed or child.findobj(needs_prepass):  # legend keys have readers too
                needed.append(child)
        elif child.get_visible():
            parts = draw_order(child)
            is_under_inset = any(
                child.bbox.fully_overlaps(above.bbox) for above in needed_panels
            )
            while parts and not is_under_inset and not needs_prepass(parts[-1]):
                parts.pop()
            if parts:
                needed_panels.append(child)
            for part in reversed(parts):
                needed += _grid(part) if isinstance(part, Axis) else [part]
    return needed[::-1]


def _grid(axis: Axis) -> list[Artist]:
    """Return the lines that an axis draws in its panel. Its labels only cost time."""
    if not axis.get_visible():
        return []
    ticks = [*axis.get_major_ticks(), *axis.get_minor_ticks()]
    return [tick.gridline for tick in reversed(ticks) if tick.get_visible()]
