"""Painting a translucent path so that no spot gets two coats."""

from __future__ import annotations

import numpy as np
import pyclipper
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from ..contrast.parse import Floats
from .fills import coat_paths, fill, paths_of, visible_rings
from .ragged import as_xy
from .renderers import clipped_context, offscreen, pixels_of
from .shapes import Shapes

_GRID = 100  # Clipper works in whole numbers: hundredths of a point
_CROWD = 200  # rings, from which it pays to drop the hidden ones first


def paint_through_image(
    renderer: RendererBase, shapes: Shapes, colors: Floats, alpha: float, owner: Artist
) -> None:
    """Paint shapes opaque off-screen, then lay those pixels on with `alpha`."""
    scale = renderer.points_to_pixels(1.0)
    xy = as_xy(shapes.points) * scale
    low = np.floor(np.maximum(xy.min(axis=0), 0))
    high = np.minimum(xy.max(axis=0), renderer.get_canvas_width_height())
    sheet = offscreen(*high - low)
    paths, tones = coat_paths(shapes, colors)
    tones[:, 3] = 1
    fill(sheet, paths, tones, Affine2D().scale(scale).translate(*-low))
    context = clipped_context(renderer, owner)
    image = pixels_of(sheet)
    image[..., 3] = (np.arange(256) * alpha + 0.5).astype(np.uint8)[image[..., 3]]
    renderer.draw_image(context, low[0], low[1], image)
    context.restore()


def uncovered_paths(shapes: Shapes, colors: Floats) -> tuple[list[Path], Floats]:
    """Cut from each ring what later rings cover; return one path per colour."""
    if len(shapes) > _CROWD:
        shapes = shapes[visible_rings(shapes)]
    rings = [
        np.round(path.cleaned(Affine2D().scale(10)).vertices[:-1] * (_GRID / 10))
        for path in paths_of(shapes, np.ones(len(shapes), bool))
    ]
    x0, y0, x1, y1 = np.array([[*r.min(0), *r.max(0)] for r in rings]).T.copy()
    outlines = [ring.astype(np.int64).tolist() for ring in rings]
    palette, tone = np.unique(
        colors[shapes.style, shapes.tone], axis=0, return_inverse=True
    )
    tone = tone.ravel()
    kept: list[list[Path]] = [[] for _ in palette]
    for i, subject in enumerate(outlines):
        later = slice(i + 1, None)
        covers = (
            (x0[later] < x1[i])
            & (x1[later] > x0[i])
            & (y0[later] < y1[i])
            & (y1[later] > y0[i])
        )
        others = [outlines[i + 1 + k] for k in np.flatnonzero(covers)]
        kept[tone[i]] += [Path(np.divide(p, _GRID)) for p in _minus(subject, others)]
    used = [i for i, parts in enumerate(kept) if parts]
    return [Path.make_compound_path(*kept[i]) for i in used], palette[used]


def _minus(subject: list[list[int]], others: list[list[list[int]]]) -> list[list[int]]:
    clipper = pyclipper.Pyclipper()
    for polygons, role in (
        ([subject], pyclipper.PT_SUBJECT),
        (others, pyclipper.PT_CLIP),
    ):
        try:
            clipper.AddPaths(polygons, role)
        except pyclipper.ClipperException:  # none of them has any area
            if role == pyclipper.PT_SUBJECT:
                return []
    nonzero = pyclipper.PFT_NONZERO
    return list(clipper.Execute(pyclipper.CT_DIFFERENCE, nonzero, nonzero))
