"""The artist that draws every dual stroke."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from matplotlib.artist import Artist, allow_rasterization
from matplotlib.backend_bases import RendererBase
from matplotlib.transforms import Affine2D

from ..._arrays import Floats
from .._internals import is_layout_pass
from ..canvas.renderers import is_raster, pixels_per_point
from ..ragged import firsts, run_bounds
from .beziers import bezier_rings
from .curves import flattened
from .fills import coat_paths, fill, visible_rings
from .flatten import has_groups, paint_as_group, paint_through_image, uncovered_paths
from .geometry import stroke_shapes
from .inputs import Lines, Pen, Styles
from .rings import Rings, in_paint_order

_TOLERANCE = 1 / 9  # pixels, or points in vector output: matplotlib's own default
_FEW_PATHS = 100  # so few that all translucent ones can be flattened, seamlessly
# Rings from which vector output leaves out the hidden ones. The search pays sooner in
# a tangle than among short paths, so the first rings of each path count for little.
_CROWD = 4000


class DualStrokes(Artist):
    """Two-tone strokes along `lines`, whose shapes are worked out when drawn.

    The lines are in the artist's transform. All other lengths are in points.
    """

    def __init__(self, lines: Lines, styles: Styles, pen: Pen) -> None:
        super().__init__()
        self.lines, self.styles, self.pen = lines, styles, pen
        self.set_in_layout(False)

    def on_page(self, renderer: RendererBase) -> tuple[Lines, Floats]:
        """Return the lines, and the box in which they can be seen, in points."""
        scale = pixels_per_point(renderer)
        with np.errstate(all="ignore"):
            xy = self.get_transform().transform(self.lines.xy) / scale
        box = self.get_clip_box() if self.get_clip_on() else None
        view = np.divide((box or self.figure.bbox).extents, scale)
        bend = self.lines.bend
        if bend is not None and self.lines.keep_in_view:
            bend = flattened(xy, bend, view, self.styles.width[self.lines.style] / 2)
        return replace(self.lines, xy=xy, bend=bend), view

    @allow_rasterization
    def draw(self, renderer: RendererBase) -> None:
        if not self.get_visible() or is_layout_pass(renderer):
            return
        lines, view = self.on_page(renderer)
        if not len(lines.path):
            return
        raster, pen = is_raster(renderer), self.pen
        parts: list[Rings] = []
        if has_groups(renderer):
            pen = replace(pen, thrifty=True)
            parts, done = bezier_rings(lines, self.styles, pen)
            lines = replace(lines, xy=np.where(done[:, None], np.nan, lines.xy))
        shapes, flatten = stroke_shapes(
            lines,
            self.styles,
            pen,
            view,
            _TOLERANCE / pixels_per_point(renderer),
            always_flatten=raster and lines.path[-1] < _FEW_PATHS,
        )
        if parts:
            shapes = in_paint_order(parts + [shapes] * (shapes is not None))  # type: ignore[list-item]
        if shapes is not None:
            shapes = shapes if raster else _rounded(shapes, self.styles)
            renderer.open_group("dual_strokes", self.get_gid())
            alone = np.where(flatten[shapes.path], shapes.path, -1)
            for start, stop in zip(*run_bounds(alone), strict=True):
                batch = shapes if stop - start == len(shapes) else shapes[start:stop]
                self._paint(renderer, batch, flatten=alone[start] >= 0)
            renderer.close_group("dual_strokes")
        self.stale = False

    def _paint(self, renderer: RendererBase, shapes: Rings, flatten: bool) -> None:
        colors = self.styles.colors
        alpha = colors[shapes.style, shapes.tone, 3]
        even = flatten and (alpha == alpha[0]).all()
        to_pixels = Affine2D().scale(pixels_per_point(renderer))
        if even and is_raster(renderer):
            paint_through_image(renderer, shapes, colors, alpha[0], self)
        elif flatten and not (even and has_groups(renderer)):
            fill(renderer, *uncovered_paths(shapes, colors), to_pixels, self)
        else:
            crowd = len(shapes) - 1.5 * firsts(shapes.path).sum() > _CROWD
            if crowd and not is_raster(renderer) and (even or alpha.min() == 1):
                shapes = shapes[visible_rings(shapes)]
            if even:
                paint_as_group(renderer, shapes, colors, alpha[0], self)
            else:
                cap = "butt" if self.lines.bend is None else self.pen.cap
                paths, tones, lines = coat_paths(shapes, colors)
                fill(renderer, paths, tones, to_pixels, self, lines=lines, cap=cap)


def _rounded(shapes: Rings, styles: Styles) -> Rings:
    """Drop the digits that no printer resolves, which would double a file's size.

    A tenth of a point would show as a wobble along a smooth run of short steps, but
    not on a Bézier or a jagged line.
    """
    ring = np.arange(len(shapes)).repeat(shapes.size)
    stroked = np.bincount(shapes.path, shapes.line) > 0
    width = styles.width[shapes.style]
    coarse = stroked[shapes.path] & (width >= 2)
    grain = np.where(coarse, 10, np.where(width >= 1, 100, 1000))[ring]
    return replace(shapes, points=(shapes.points * grain).round() / grain)
