"""Painting a translucent path so that no pixel is painted twice.

One opacity is applied to the whole path at once, through an image or a group. Where it
varies, or the format has neither, the overlaps are cut away.

Throughout, `shapes` are in points, `colors` is `Styles.colors`, and `owner` is the
artist whose clipping applies.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import product
from typing import NamedTuple, TypeAlias

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from ..._arrays import Floats
from .._internals import backend_of, pdf_group, svg_group
from ..canvas.renderers import (
    clipped_context,
    is_raster,
    offscreen,
    pixels_of,
    pixels_per_point,
)
from ..ragged import as_xy, firsts, run_bounds
from .fills import fill, pass_paths, pass_starts, paths_of
from .hidden import Grid, uppermost
from .polygons import DIFFERENCE, INTERSECTION, Polygon, combine
from .subpaths import Subpaths

_GRID = 100  # Clipper works in whole numbers: hundredths of a point
# Cutting is quadratic in the subpaths that overlap. Above this many it goes tile by
# tile, in tiles that hold a few stroke widths.
_MANY_SUBPATHS = 200
_TILE = 24  # points

Stack: TypeAlias = list[tuple[int, list[Polygon]]]
"""Subpaths from the bottom up, each with its polygons."""


class _Whole(NamedTuple):
    """One path, to be painted opaque and then laid on with its opacity."""

    paths: list[Path]
    colors: Floats
    alpha: float
    box: list[int]
    """Left, bottom, right and top."""


def _wholes(shapes: Subpaths, colors: Floats) -> Iterator[_Whole]:
    """Yield the paths one by one, from arrays that are worked out for all at once."""
    paths, tones, _ = pass_paths(shapes, colors)
    alphas = tones[:, 3].tolist()
    tones[:, 3] = 1

    xy, first_points = as_xy(shapes.points), shapes.start[firsts(shapes.path)]
    low = np.floor(np.minimum.reduceat(xy, first_points))
    high = np.ceil(np.maximum.reduceat(xy, first_points))
    boxes = np.hstack([low, high]).astype(int).tolist()

    starts, stops = run_bounds(shapes.path[pass_starts(shapes)])
    for start, stop, box in zip(starts.tolist(), stops.tolist(), boxes, strict=True):
        yield _Whole(paths[start:stop], tones[start:stop], alphas[start], box)


def paint_through_images(
    renderer: RendererBase, shapes: Subpaths, colors: Floats, owner: Artist
) -> None:
    """Paint translucent paths on a raster canvas, so that none darkens itself.

    Each path is painted opaque off-screen, and then laid on with its opacity.

    Parameters
    ----------
    shapes
        The polygons, in points on the page and in paint order.
    colors : (len(shapes), 4) array
        The RGBA of each, from 0 to 1.
    owner
        The artist whose clipping applies.
    """
    in_pixels = replace(shapes, points=shapes.points * pixels_per_point(renderer))
    width, height = renderer.get_canvas_width_height()
    context, levels = clipped_context(renderer, owner), np.arange(256)

    for paths, tones, alpha, (left, bottom, right, top) in _wholes(in_pixels, colors):
        left, bottom = max(left, 0), max(bottom, 0)
        canvas = offscreen(min(right, width) - left, min(top, height) - bottom)
        shift = Affine2D.from_values(1, 0, 0, 1, -left, -bottom)
        fill(canvas, paths, tones, shift)

        image = pixels_of(canvas)
        image[..., 3] = (levels * alpha + 0.5).astype(np.uint8)[image[..., 3]]
        renderer.draw_image(context, left, bottom, image)
    context.restore()


def has_groups(renderer: RendererBase) -> bool:
    """Return True if a format can lay a whole drawing on with one opacity."""
    return backend_of(renderer) in ("svg", "pdf")


def can_lay_on(renderer: RendererBase) -> bool:
    """Return True if an output can take a path as a whole, as an image or a group."""
    return is_raster(renderer) or has_groups(renderer)


def paint_as_groups(
    renderer: RendererBase, shapes: Subpaths, colors: Floats, owner: Artist
) -> None:
    """Paint translucent paths in an SVG or a PDF, so that none darkens itself.

    Each path is opaque within a group that has its opacity. The arguments are those
    of `paint_through_images`.
    """
    is_svg = backend_of(renderer) == "svg"
    context, identity = clipped_context(renderer, owner), Affine2D()
    for paths, tones, alpha, box in _wholes(shapes, colors):
        if is_svg:
            with svg_group(renderer, alpha):
                fill(renderer, paths, tones, identity, owner)
        else:
            context.set_alpha(alpha)
            # A point of room leaves the anti-aliased edge to the viewer.
            with pdf_group(renderer, context, np.add(box, [-1, -1, 1, 1]).tolist()):
                fill(renderer, paths, tones, identity)


def uncovered_paths(
    shapes: Subpaths, colors: Floats, view: Floats
) -> tuple[list[Path], Floats]:
    """Cut from each subpath what later ones cover, within the box `view`.

    Returns one compound path for each colour, and those colours as (n, 4) RGBA.
    """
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
        stacks = _tiles(shapes, polygon, view)

    pieces: dict[tuple[float, ...], list[Path]] = defaultdict(list)
    for stack in stacks:
        for subpath, polygons in _uncovered(stack):
            color = tuple(colors[shapes.style[subpath], shapes.tone[subpath]])
            pieces[color] += [Path(np.divide(p, _GRID)) for p in polygons]
    merged = {
        c: Path.make_compound_path(*parts) for c, parts in pieces.items() if parts
    }
    return list(merged.values()), np.reshape(list(merged), (-1, 4))


def _tiles(
    shapes: Subpaths, polygon: Callable[[int], Polygon], view: Floats
) -> Iterator[Stack]:
    """Yield what shows in each tile, so that work is bounded by the page's area."""
    grid = Grid.over(shapes, view)
    top, low, scale = uppermost(shapes, grid), grid.low, grid.scale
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
