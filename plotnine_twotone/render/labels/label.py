"""The text artist of a label."""

from __future__ import annotations

from typing import Any

from matplotlib.artist import allow_rasterization
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.text import Text

from .._internals import is_layout_pass
from ..canvas.renderers import clipped_context
from .typesetter import Line, Typesetter


class Label(Text):
    """A text that may have a halo, and that stays real text in vector output."""

    halo: Any = None
    """The RGBA of the halo, which `Halos` draws."""
    prepared: tuple[Typesetter, list[Line]] | None = None
    """The lines as set for the coming draw with Agg, which uses them up."""

    @allow_rasterization
    def draw(self, renderer: Any) -> None:
        if not self.get_visible() or is_layout_pass(renderer):
            return
        prepared, self.prepared = self.prepared, None
        dressed = self.get_path_effects() or self.get_bbox_patch() or self.get_usetex()
        if prepared is None or dressed or not isinstance(renderer, RendererAgg):
            super().draw(renderer)
            return
        typesetter, lines = prepared
        color = to_rgba(self.get_color(), self.get_alpha())
        context = clipped_context(renderer, self)
        context.set_foreground(color, isRGBA=True)
        context.set_antialiased(self.get_antialiased())
        if self.halo is None:
            angle = self.get_rotation()
            for line in lines:
                x, y = line.origin.real, renderer.height - line.origin.imag
                renderer.draw_text(
                    context, x, y, line.string, line.font, angle, line.math, self
                )
        else:  # Agg's own glyphs are hinted, and would sit off-centre in the halo
            context.set_snap(False)
            context.set_linewidth(0)
            for line in lines:
                renderer.draw_path(context, *typesetter.outline(line), color)
