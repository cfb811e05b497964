"""The halos of a panel's labels, drawn as outlines under the real text."""

from __future__ import annotations

from collections import defaultdict
from copy import copy
from itertools import pairwise

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

from ..._arrays import Floats, Rgba
from .._internals import backend_of
from ..canvas.artists import BareArtist
from ..canvas.renderers import clipped_context, is_raster, uses_own_fonts
from .label import Label
from .named_points import Disc
from .typesetter import Typesetter

# The directions of a text's copies: enough that their edge looks smooth.
_COPIES = np.exp(2j * np.pi * np.arange(16) / 16)


class Halos(BareArtist):
    """Draws the halo of each label that has one. It must come just before them."""

    def __init__(self, labels: list[Label]) -> None:
        super().__init__()
        self._labels = labels

    def _draw(self, renderer: RendererBase) -> None:
        alike = defaultdict(list)
        for label in self._labels:
            shown = label.get_visible() and label.figure
            if label.halo and shown and not label.draws_own_halo(renderer):
                color = to_rgba(label.halo, label.get_alpha())
                alike[color, label.reach, label.spared_point(renderer)].append(label)

        for (color, reach, spared), labels in alike.items():
            if uses_own_fonts(renderer) and backend_of(renderer) != "svg":
                for label in labels:
                    _surround(renderer, label, color, spared)
            else:
                _stroke_glyphs(renderer, labels, color, reach, spared)


def _stroke_glyphs(
    renderer: RendererBase,
    labels: list[Label],
    color: Rgba,
    reach: float,
    spared: Disc | None,
) -> None:
    """Stroke the outlines of the labels' glyphs, `reach` points beyond them."""
    typesetter = Typesetter.of(renderer)
    lines = [line for label in labels for line in typesetter.lines(label)]
    outlines = [typesetter.outline(line) for line in lines]

    context = clipped_context(renderer, labels[0])
    if spared:
        context.set_clip_path(spared.outside())
    context.set_snap(False)
    context.set_joinstyle("round")
    context.set_capstyle("round")
    context.set_foreground(color, isRGBA=True)
    context.set_linewidth(2 * reach)
    if is_raster(renderer) or color[3] < 1:
        for outline in outlines:
            renderer.draw_path(context, *outline)
    else:
        _stamp_contours(renderer, context, outlines)
    context.restore()


def _surround(
    renderer: RendererBase, label: Label, color: Rgba, spared: Disc | None
) -> None:
    """Draw shifted copies of a text, for a backend that sets it in its own fonts."""
    twin = copy(label)
    twin.set_color(color)
    if spared:
        twin.set_clip_path(spared.outside())
    for way in _COPIES * renderer.points_to_pixels(label.reach):
        shift = Affine2D().translate(way.real, way.imag)
        twin.set_transform(label.get_transform() + shift)
        Text.draw(twin, renderer)


def _stamp_contours(
    renderer: RendererBase,
    context: GraphicsContextBase,
    outlines: list[tuple[Path, Affine2D]],
) -> None:
    """Stroke equal contours as one marker, which a vector file stores once."""
    stamps: dict[bytes, tuple[Path, list[Floats]]] = {}
    for path, transform in outlines:
        codes, points = np.asarray(path.codes), transform.transform(path.vertices)
        for start, stop in pairwise(
            [*np.flatnonzero(codes == Path.MOVETO), len(codes)]
        ):
            origin = points[start]
            contour = (points[start:stop] - origin).round(2) + 0.0  # no -0.0 in a key
            contour[codes[start:stop] == Path.CLOSEPOLY] = 0
            if (key := contour.tobytes()) not in stamps:
                stamps[key] = Path(contour, codes[start:stop]), []
            stamps[key][1].append(origin.round(2))
    for contour_path, positions in stamps.values():
        renderer.draw_markers(
            context, contour_path, Affine2D(), Path(positions), Affine2D()
        )
