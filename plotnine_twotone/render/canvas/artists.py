"""The base of our artists."""

from __future__ import annotations

from matplotlib.artist import Artist, allow_rasterization
from matplotlib.backend_bases import RendererBase

from .._internals import is_layout_pass


class BareArtist(Artist):
    """An artist that takes no room in the layout, and skips the pass that measures."""

    def __init__(self) -> None:
        super().__init__()
        self.set_in_layout(False)

    @allow_rasterization
    def draw(self, renderer: RendererBase) -> None:
        if self.get_visible() and not is_layout_pass(renderer):
            self._draw(renderer)
        self.stale = False

    def _draw(self, renderer: RendererBase) -> None:
        """Do the artist's work, in a pass that really draws."""
