"""Reading what is already drawn under an artist, while a figure is being saved."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import RendererAgg

from .._internals import draw_order
from .renderers import offscreen


@contextmanager
def backdrop(artist: Artist, renderer: RendererBase) -> Iterator[RendererAgg]:
    """Yield a raster renderer that holds all that is drawn before `artist`.

    Call this from the `draw` of an artist that is not rasterized. Inside the
    block, the figure's transforms lead to the pixels of the yielded renderer.
    """
    if isinstance(renderer, RendererAgg):
        yield renderer  # it has just drawn exactly that
        return
    # Vector output has no pixels and works at 72 dpi. Rasterizing switches the
    # figure to the dpi of the save, and leaves no trace if nothing is drawn.
    renderer.start_rasterizing()
    try:
        figure: Any = artist.figure
        sheet = offscreen(figure.bbox.width, figure.bbox.height, figure.dpi)
        for below in _drawn_before(artist):
            below.draw(sheet)
        yield sheet
    finally:
        renderer.stop_rasterizing()


def _drawn_before(artist: Artist) -> Iterator[Artist]:
    """List what matplotlib draws before `artist`, less other panels elsewhere."""
    axes: Any = artist.axes
    for child, parent in ((axes, axes.figure), (artist, axes)):
        ordered = draw_order(parent)
        for other in ordered[: ordered.index(child)]:
            if not isinstance(other, Axes) or other.bbox.fully_overlaps(axes.bbox):
                yield other
