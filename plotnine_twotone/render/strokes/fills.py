"""Filling shapes through a matplotlib renderer."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from numpy.typing import NDArray

from ..._arrays import Flags, Floats, Ints
from .._internals import BarePath, draw_paths
from ..canvas.renderers import clipped_context, offscreen, pixels_of
from ..ragged import as_xy, firsts
from .subpaths import Subpaths

# The map of what is on top has 4 to 8 pixels per point, so that slivers count. Within
# that it aims at the first size, and it never exceeds the second.
_SURVEY_SCALES = 4, 8
_SURVEY_PIXELS = 2e6, 16e6


def paths_of(shapes: Subpaths, opens: Flags) -> list[Path]:
    """Return compound paths; `opens` flags the subpath that starts each."""
    curved = shapes.control | np.roll(shapes.control, 1)
    codes = np.where(curved, Path.CURVE4, Path.LINETO).astype(Path.code_type)
    codes[shapes.start] = Path.MOVETO
    xy = as_xy(shapes.points)
    bounds = [*shapes.start[opens].tolist(), len(xy)]
    return [BarePath(xy[a:b], codes[a:b]) for a, b in pairwise(bounds)]


def coat_starts(shapes: Subpaths) -> Flags:
    """Flag the first subpath of each tone of each coat."""
    return firsts(shapes.path, shapes.coat, shapes.tone, shapes.line)


def coat_paths(shapes: Subpaths, colors: Floats) -> tuple[list[Path], Floats, Floats]:
    """Return a compound path, its colour and its `line`, for each tone of each coat."""
    opens = coat_starts(shapes)
    tones = colors[shapes.style[opens], shapes.tone[opens]]
    return paths_of(shapes, opens), tones, shapes.line[opens]


def fill(
    renderer: RendererBase,
    paths: Sequence[Path],
    colors: Floats,
    transform: Affine2D,
    owner: Artist | None = None,
    antialiased: bool = True,
    lines: Floats | None = None,
    cap: str = "butt",
) -> None:
    """Fill paths in order, each in its colour, clipped as `owner` is.

    Those with a width in `lines` are stroked instead, with this `cap`.
    """
    context = clipped_context(renderer, owner) if owner else renderer.new_gc()
    context.set_snap(False)
    context.set_joinstyle("round")
    context.set_capstyle("round" if cap == "round" else "butt")

    faces, edges, widths = colors, np.empty((0, 4)), np.zeros(1)
    if lines is not None and lines.any():
        stroked = lines[:, None] > 0
        faces, edges = np.where(stroked, 0, colors), np.where(stroked, colors, 0)
        widths = lines
    draw_paths(renderer, context, transform, paths, faces, edges, widths, antialiased)
    context.restore()


def survey(
    shapes: Subpaths, view: Floats, cap: str = "butt"
) -> tuple[NDArray[np.int32], Floats, float]:
    """Map which subpath is on top in a box, by painting each in its own colour.

    Returns the map (-1 where there is none), the place of its lower left corner,
    and its pixels per point.
    """
    xy = as_xy(shapes.points)
    reach = shapes.line.max() / 2
    low = np.maximum(xy.min(axis=0) - reach, view[:2] - 1)
    size = (np.minimum(xy.max(axis=0) + reach, view[2:]) - low).clip(0) + 1
    enough, most = np.sqrt(np.divide(_SURVEY_PIXELS, size.prod())).tolist()
    scale = min(max(enough, _SURVEY_SCALES[0]), most, _SURVEY_SCALES[1])
    renderer = offscreen(size[0] * scale, size[1] * scale, 72 * scale)

    colors = np.arange(len(shapes), dtype="<u4").view(np.uint8).reshape(-1, 4) / 255
    colors[:, 3] = 1
    paths = paths_of(shapes, np.ones(len(shapes), bool))
    to_pixels = Affine2D().translate(*-low).scale(scale)
    fill(
        renderer,
        paths,
        colors,
        to_pixels,
        antialiased=False,
        lines=shapes.line,
        cap=cap,
    )

    # Read as a signed number, a pixel is negative exactly if it is opaque.
    pixels = pixels_of(renderer).view("<i4")[..., 0]
    return np.where(pixels < 0, pixels & 0xFFFFFF, -1), low, scale


def visible_subpaths(shapes: Subpaths, view: Floats, cap: str) -> Ints:
    """Return the subpaths in view that later ones do not hide, taking all as opaque."""
    top, _, scale = survey(shapes, view, cap)
    if scale < _SURVEY_SCALES[0]:  # on a poster, thin rims would slip through the map
        return np.arange(len(shapes))
    seen = np.zeros(len(shapes) + 1, bool)  # the last entry takes the -1s
    seen[top] = True
    return np.flatnonzero(seen[:-1])
