"""Painting a translucent path so that no spot gets two coats.

One opacity is applied to the whole path at once, through an image or a group. Where it
varies, or the format has neither, the overlaps are cut away.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import product
from typing import TypeAlias

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from ..._arrays import Floats
from .._internals import backend_of, pdf_group, svg_group
from ..canvas.renderers import clipped_context, offscreen, pixels_of, pixels_per_point
from ..ragged import as_xy
from .fills import coat_paths, fill, paths_of, survey
from .polygons import DIFFERENCE, INTERSECTION, Polygon, combine
from .subpaths import Subpaths

_GRID = 100  # Clipper works in whole numbers: hundredths of a point
# Cutting is quadratic in the subpaths that overlap. Above this many it goes tile by
# tile, in tiles that hold a few stroke widths.
_MANY_SUBPATHS = 200
_TILE = 24  # points

Stack: TypeAlias = list[tuple[int, list[Polygon]]]
"""Subpaths from the bottom up, each with its polygons."""


def paint_through_image(
    renderer: RendererBase,
    shapes: Subpaths,
    colors: Floats,
    alpha: float,
    owner: Artist,
) -> None:
    """Paint shapes opaque off-screen, then lay those pixels on with `alpha`."""
    scale = pixels_per_point(renderer)
    xy = as_xy(shapes.points) * scale
    low = np.floor(np.maximum(xy.min(axis=0), 0))
    high = np.minimum(xy.max(axis=0), renderer.get_canvas_width_height())
    sheet = offscreen(*high - low)
    paths, tones, _ = coat_paths(shapes, colors)
    tones[:, 3] = 1
    fill(sheet, paths, tones, Affine2D().scale(scale).translate(*-low))

    context = clipped_context(renderer, owner)
    image = pixels_of(sheet)
    image[..., 3] = (np.arange(256) * alpha + 0.5).astype(np.uint8)[image[..., 3]]
    renderer.draw_image(context, low[0], low[1], image)
    context.restore()


def has_groups(renderer: RendererBase) -> bool:
    """Tell whether a format can lay a whole drawing on with one opacity."""
    return backend_of(renderer) in ("svg", "pdf")


def paint_as_group(
    renderer: RendererBase,
    shapes: Subpaths,
    colors: Floats,
    alpha: float,
    owner: Artist,
) -> None:
    """Paint shapes opaque in a group of a vector file, which has this `alpha`."""
    paths, tones, lines = coat_paths(shapes, colors)
    tones[:, 3] = 1
    if backend_of(renderer) == "svg":
        with svg_group(renderer, alpha):
            fill(renderer, paths, tones, Affine2D(), owner, lines=lines)
    else:
        xy, context = as_xy(shapes.points), clipped_context(renderer, owner)
        context.set_alpha(alpha)
        margin = 1 + lines.max()
        box = [*(xy.min(axis=0) - margin).tolist(), *(xy.max(axis=0) + margin).tolist()]
        with pdf_group(renderer, context, box):
            fill(renderer, paths, tones, Affine2D(), lines=lines)


def uncovered_paths(shapes: Subpaths, colors: Floats) -> tuple[list[Path], Floats]:
    """Cut from each subpath what later subpaths cover; return one path per colour."""
    paths = paths_of(shapes, np.ones(len(shapes), bool))

    @cache
    def polygon(subpath: int) -> Polygon:
        # Curves are flattened in the units given, so those are made fine.
        points = np.asarray(paths[subpath].cleaned(Affine2D().scale(10)).vertices)[:-1]
        return np.round(points * (_GRID / 10)).astype(np.int64).tolist()

    stacks: Iterable[Stack]
    if len(shapes) <= _MANY_SUBPATHS:
        stacks = [[(subpath, [polygon(subpath)]) for subpath in range(len(shapes))]]
    else:
        stacks = _tiles(shapes, polygon)

    pieces: dict[tuple[float, ...], list[Path]] = defaultdict(list)
    for stack in stacks:
        for subpath, polygons in _uncovered(stack):
            color = tuple(colors[shapes.style[subpath], shapes.tone[subpath]])
            pieces[color] += [Path(np.divide(p, _GRID)) for p in polygons]
    merged = {
        c: Path.make_compound_path(*parts) for c, parts in pieces.items() if parts
    }
    return list(merged.values()), np.reshape(list(merged), (-1, 4))


def _tiles(shapes: Subpaths, polygon: Callable[[int], Polygon]) -> Iterator[Stack]:
    """Yield what shows in each tile, so that work is bounded by the page's area."""
    top, low, scale = survey(shapes)
    step = max(int(_TILE * scale), 1)
    for row, column in product(*(range(0, size, step) for size in top.shape)):
        shown = top[row : row + step, column : column + step]
        corners = low + np.array([[column, row], [column + step, row + step]]) / scale
        (x0, y0), (x1, y1) = np.round(corners * _GRID).astype(int).tolist()
        tile = [[[x0, y0], [x0, y1], [x1, y1], [x1, y0]]]
        stack = [
            (subpath, combine([polygon(subpath)], INTERSECTION, tile))
            for subpath in np.unique(shown[shown >= 0]).tolist()
        ]
        yield [entry for entry in stack if entry[1]]


def _uncovered(stack: Stack) -> Iterator[tuple[int, list[Polygon]]]:
    """Yield each subpath less the later ones whose bounding boxes meet its own."""
    corners = [np.concatenate(polygons) for _, polygons in stack]
    low, high = (np.array([f(c, axis=0) for c in corners]) for f in (np.min, np.max))
    for i, (subpath, polygons) in enumerate(stack):
        near = ((low[i + 1 :] < high[i]) & (high[i + 1 :] > low[i])).all(axis=1)
        later = [p for k in np.flatnonzero(near) for p in stack[i + 1 + k][1]]
        yield subpath, combine(polygons, DIFFERENCE, later)
