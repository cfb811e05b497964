"""The artist that draws every dual stroke."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from typing import Literal

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.transforms import Affine2D

from ..._arrays import Flags, Floats
from ..canvas.artists import BareArtist
from ..canvas.renderers import is_raster, pixels_per_point
from ..ragged import firsts, run_bounds
from .beziers import bezier_subpaths
from .compositing import (
    can_lay_on,
    has_groups,
    paint_as_groups,
    paint_through_images,
    uncovered_paths,
)
from .curves import kept_in_view
from .fills import fill, pass_paths
from .geometry import stroke_shapes
from .hidden import visible_subpaths
from .inputs import Lines, Pen, Styles
from .subpaths import LEFT, RIGHT, Subpaths, in_paint_order

# matplotlib's own default at 100 dpi, in points. It is the same for all outputs, since
# which vertices remain decides where the tones of a jittery line fall.
_TOLERANCE = 0.08
# Compositing leaves no seams but takes an image or a group for each path. Up to this
# many paths, a layer can afford it for all the translucent ones.
_FEW_PATHS = 100
# Above this many subpaths, leave hidden ones out of vector files. Short, separate paths
# seldom hide each other, so most of the first two subpaths of each are not counted.
_MANY_SUBPATHS = 1000
_UNCOUNTED_PER_PATH = 1.85
_JAGGED = 60  # control points in a path: the arcs of about thirty sharp turns


class DualStrokes(BareArtist):
    """Two-tone strokes along `lines`, whose shapes are worked out when drawn.

    The lines are in the artist's transform. All other lengths are in points.
    """

    parts: Literal["all", "rims", "cores"] = "all"
    """What it paints. Rims and cores can be two artists, with other marks between."""
    layer_zorder: float | None = None
    """The zorder of its layer, where that is not its own."""

    def __init__(self, lines: Lines, styles: Styles, pen: Pen) -> None:
        super().__init__()
        self.lines, self.styles, self.pen = lines, styles, pen

    def split_off_rims(self, zorder: float) -> DualStrokes:
        """Paint only the cores from now on; return an artist for the rims."""
        rims = copy(self)
        rims.parts, self.parts = "rims", "cores"
        rims.layer_zorder = self.get_zorder()
        rims.set_zorder(zorder)
        return rims

    def on_page(self, renderer: RendererBase) -> tuple[Lines, Floats]:
        """Return the lines, and the box in which they can be seen, in points."""
        scale = pixels_per_point(renderer)
        with np.errstate(all="ignore"):
            xy = self.get_transform().transform(self.lines.xy) / scale
        box = self.get_clip_box() if self.get_clip_on() else None
        view = np.divide((box or self.figure.bbox).extents, scale)

        bend = self.lines.bend
        if bend is not None and self.lines.keep_in_view:
            half_widths = self.styles.width[self.lines.style] / 2
            bend = kept_in_view(xy, bend, view, half_widths)
        return replace(self.lines, xy=xy, bend=bend), view

    def _draw(self, renderer: RendererBase) -> None:
        lines, view = self.on_page(renderer)
        if not lines.path_count:
            return

        shapes, composited = self._shapes(renderer, lines, view)
        if shapes:
            renderer.open_group("dual_strokes", self.get_gid())
            self._paint(renderer, shapes, composited, view)
            renderer.close_group("dual_strokes")

    def _shapes(
        self, renderer: RendererBase, lines: Lines, view: Floats
    ) -> tuple[Subpaths | None, Flags]:
        """Return the shapes for this output, and flag the paths to composite."""
        pen = self.pen
        parts: list[Subpaths] = []
        if has_groups(renderer):
            pen = replace(pen, compact=True)
            parts, done = bezier_subpaths(lines, self.styles, pen, view)
            lines = replace(lines, xy=np.where(done[:, None], np.nan, lines.xy))

        shapes, composited = stroke_shapes(
            lines,
            self.styles,
            pen,
            view,
            tolerance=_TOLERANCE,
            always_composite=can_lay_on(renderer) and lines.path_count <= _FEW_PATHS,
        )
        if parts:
            if shapes is not None:
                parts.append(shapes)
            shapes = in_paint_order(parts)

        if shapes is not None and self.parts != "all":
            # The core of a translucent stroke would show its rims through it.
            is_opaque = (self.styles.alphas == 1).all(axis=1)[shapes.style]
            is_rim = np.isin(shapes.tone, (LEFT, RIGHT)) & is_opaque
            shapes = shapes[is_rim if self.parts == "rims" else ~is_rim]
        if shapes is not None and not is_raster(renderer):
            shapes = _rounded(shapes, self.styles)
        return shapes, composited

    def _paint(
        self, renderer: RendererBase, shapes: Subpaths, composited: Flags, view: Floats
    ) -> None:
        """Paint each run of paths that take the same painter."""
        if not composited.any():
            self._fill(renderer, shapes, view)
            return

        # These flags are per subpath, and alike within a path.
        path, alphas = shapes.path, self._alphas(shapes)
        is_composited = composited[path]
        fades = (np.bincount(path, firsts(alphas) & ~firsts(path)) > 0)[path]
        is_large = (np.bincount(path) > _MANY_SUBPATHS)[path]
        is_cut = is_composited & fades if can_lay_on(renderer) else is_composited
        alone = np.where(is_cut | (is_composited & is_large), path, -1)

        for start, stop in zip(*run_bounds(is_composited, alone), strict=True):
            batch = shapes if stop - start == len(shapes) else shapes[start:stop]
            if not is_composited[start]:
                self._fill(renderer, batch, view)
            elif is_cut[start]:
                paths, tones = uncovered_paths(batch, self.styles.colors, view)
                to_pixels = Affine2D().scale(pixels_per_point(renderer))
                fill(renderer, paths, tones, to_pixels, self)
            elif is_raster(renderer):
                paint_through_images(renderer, batch, self.styles.colors, self)
            else:
                if is_large[start]:
                    batch = self._without_hidden(batch, view)
                paint_as_groups(renderer, batch, self.styles.colors, self)

    def _fill(self, renderer: RendererBase, shapes: Subpaths, view: Floats) -> None:
        """Paint shapes one over another."""
        if not is_raster(renderer) and self._alphas(shapes).min() == 1:
            shapes = self._without_hidden(shapes, view)
        paths, tones, lines = pass_paths(shapes, self.styles.colors)
        to_pixels = Affine2D().scale(pixels_per_point(renderer))
        fill(renderer, paths, tones, to_pixels, self, lines=lines, cap=self.pen.cap)

    def _without_hidden(self, shapes: Subpaths, view: Floats) -> Subpaths:
        """Drop the subpaths that later ones hide, if there are enough for it to pay."""
        path_count = firsts(shapes.path).sum()
        if len(shapes) - _UNCOUNTED_PER_PATH * path_count > _MANY_SUBPATHS:
            return shapes[visible_subpaths(shapes, view, self.pen.cap)]
        return shapes

    def _alphas(self, shapes: Subpaths) -> Floats:
        return self.styles.colors[shapes.style, shapes.tone, 3]


def _rounded(shapes: Subpaths, styles: Styles) -> Subpaths:
    """Drop the digits that no printer resolves, which would double a file's size.

    A tenth of a point would show as a wobble along a smooth run of short steps, but
    not on a Bézier or a jagged line.
    """
    width = styles.width[shapes.style]
    is_stroked = (np.bincount(shapes.path, shapes.line) > 0)[shapes.path]
    controls = np.bincount(shapes.path.repeat(shapes.size), shapes.control)
    is_jagged = (controls[shapes.path] >= _JAGGED) & styles.solid[shapes.style]
    is_coarse = (is_stroked | is_jagged) & (width >= 2)
    steps_per_point = np.select([is_coarse, width >= 1], [10, 100], 1000)

    steps_per_point = steps_per_point.repeat(shapes.size)
    points = (shapes.points * steps_per_point).round() / steps_per_point
    return replace(shapes, points=points)
