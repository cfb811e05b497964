"""The text artist of a label."""

from __future__ import annotations

import cmath
import math
from hashlib import sha256
from typing import Any

from matplotlib.artist import allow_rasterization
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_hex, to_rgba
from matplotlib.transforms import ScaledTranslation, Transform

from ..._arrays import Floats, Rgba
from .._internals import (
    RespeltText,
    backend_of,
    is_layout_pass,
    note_renderer,
    svg_reference,
)
from ..canvas.renderers import (
    axes_of,
    clipped_context,
    figure_of,
    is_raster,
    scratch,
    sets_real_text,
)
from .markup import for_pgf
from .named_points import Disc, small_point_at
from .typesetter import Typesetter

_REACH = 0.085  # of a halo beyond the glyphs, in font sizes: about a stem's width
_LEAST_REACH = 0.75  # points: a pixel at 100 dpi


class Label(RespeltText):
    """A text that may have a halo, and that stays real text in vector output."""

    halo: Rgba | None = None
    """The RGBA of the halo."""
    inked: object = None
    """The colour that the inker last gave it. Any other is the user's own."""
    is_struck = False
    """True if the leader of another label runs through it."""
    is_unclear = False
    """True if it was to be placed, and found no clear place."""
    is_outside = False
    """True if `fit` has moved it off the bar that was its stated background."""
    names: Floats | None = None
    """The x and y, in the data, of the point that it names."""
    unmoved: Transform | None = None
    """Its transform before any `move`."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.inked = self.get_color()

    @property
    def reach(self) -> float:
        """How far the halo extends beyond the letters, in points."""
        return max(_REACH * float(self.get_fontsize()), _LEAST_REACH)

    @property
    def rise(self) -> float:
        """The approximate height of all its lines, in font sizes."""
        # The first line's capitals, and the usual spacing for each further line.
        return 0.8 + 1.2 * self.get_text().count("\n")

    @property
    def direction(self) -> complex:
        """The direction of its baseline, as a unit complex number."""
        return cmath.rect(1, math.radians(self.get_rotation()))

    def move(self, points: complex) -> None:
        """Offset it by `x + 1j * y` points, in place of any earlier offset."""
        self.unmoved = self.unmoved or self.get_transform()
        figure = figure_of(self)
        shift = ScaledTranslation(
            points.real / 72, points.imag / 72, figure.dpi_scale_trans
        )
        self.set_transform(self.unmoved + shift)

    def spared_point(self, renderer: RendererBase) -> Disc | None:
        """Return the marker that its halo has to go round, if there is one."""
        if self.names is None or self.axes is None or self.get_bbox_patch():
            return None
        size = float(self.get_fontsize())
        return small_point_at(self.names, axes_of(self), self.zorder, size, renderer)

    def spelling(self, renderer: RendererBase) -> str:
        real = renderer.real if isinstance(renderer, Typesetter) else renderer
        if backend_of(real) == "pgf" and not self.get_usetex():
            return "\n".join(map(for_pgf, self.get_text().split("\n")))
        return self.get_text()

    def draws_own_halo(self, renderer: RendererBase) -> bool:
        """Return True for real text in SVG. `Halos` draws the halos of all others."""
        traced = self.get_usetex() or self.get_path_effects()
        is_svg_text = backend_of(renderer) == "svg" and sets_real_text(renderer)
        return is_svg_text and not traced and self.spared_point(renderer) is None

    @allow_rasterization
    def draw(self, renderer: RendererBase) -> None:
        if self.get_visible() and not is_layout_pass(renderer):
            self._draw(renderer)
        note_renderer(self, renderer)

    def _draw(self, renderer: RendererBase) -> None:
        decorated = (
            self.get_path_effects() or self.get_bbox_patch() or self.get_usetex()
        )
        if is_raster(renderer) and not decorated and self.get_agg_filter() is None:
            self._draw_lines(renderer)
        elif self.halo is not None and self.draws_own_halo(renderer):
            self._draw_svg(renderer, self.halo)
        else:
            super().draw(renderer)

    def _draw_lines(self, renderer: RendererBase) -> None:
        """Draw the lines as the typesetter has set them, which saves doing it again."""
        typesetter = Typesetter.of(renderer)
        color = to_rgba(self.get_color(), self.get_alpha())
        context = clipped_context(renderer, self)
        context.set_foreground(color, isRGBA=True)
        context.set_antialiased(self.get_antialiased())
        page_height = renderer.get_canvas_width_height()[1]
        for line in typesetter.lines(self):
            if self.halo is None:
                x, y = line.origin.real, page_height - line.origin.imag
                angle = self.get_rotation()
                renderer.draw_text(
                    context, x, y, line.string, line.font, angle, line.math, self
                )
            else:  # Agg's own glyphs are hinted, and would sit off-centre in the halo
                context.set_snap(False)
                context.set_linewidth(0)
                renderer.draw_path(context, *typesetter.outline(line), color)

    def _draw_svg(self, renderer: RendererBase, halo: Rgba) -> None:
        """Put a stroked reference to the text under it, which fits in any font."""
        store = scratch(renderer)
        store[Label] = count = store.get(Label, 0) + 1
        # Several files may end up in one web page.
        mark = repr((count, self.get_text(), self.get_position(), self.get_fontsize()))
        name = "label_" + sha256(mark.encode()).hexdigest()[:10]
        style = (
            f"stroke: {to_hex(halo)}; stroke-width: {2 * self.reach:.3g}; "
            "stroke-linejoin: round"
        )
        svg_reference(renderer, name, style)
        renderer.open_group("label", name)
        super().draw(renderer)
        renderer.close_group("label")
