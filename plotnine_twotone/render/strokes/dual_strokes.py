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
from ..ragged import run_bounds
from .curves import flattened
from .fills import coat_paths, fill, visible_rings
from .flatten import paint_through_image, uncovered_paths
from .geometry import stroke_shapes
from .inputs import Lines, Pen, Styles
from .rings import Rings

_TOLERANCE = 1 / 9  # pixels, or points in vector output: matplotlib's own default
_FEW_PATHS = 100  # so few that all translucent ones can be flattened, seamlessly
_CROWD = 2000  # rings, from which vector output leaves out the hidden ones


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
        shapes, flatten = stroke_shapes(
            lines,
            self.styles,
            self.pen,
            view,
            _TOLERANCE / pixels_per_point(renderer),
            always_flatten=is_raster(renderer) and lines.path[-1] < _FEW_PATHS,
        )
        if shapes is not None:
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
        if flatten and is_raster(renderer) and (alpha == alpha[0]).all():
            paint_through_image(renderer, shapes, colors, alpha[0], self)
            return
        if flatten:
            paths, tones = uncovered_paths(shapes, colors)
        elif is_raster(renderer):
            paths, tones = coat_paths(shapes, colors)
        else:
            if len(shapes) > _CROWD and (alpha == 1).all():
                shapes = shapes[visible_rings(shapes)]
            # Digits that no printer resolves would double the size of the file.
            digits = 2 if self.styles.width[shapes.style].min(initial=1) >= 1 else 3
            shapes = replace(shapes, points=shapes.points.round(digits))
            paths, tones = coat_paths(shapes, colors)
        to_pixels = Affine2D().scale(pixels_per_point(renderer))
        fill(renderer, paths, tones, to_pixels, self)
