"""Filling shapes through a matplotlib renderer."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from ..._arrays import Flags, Floats
from .._internals import BarePath, draw_paths
from ..canvas.renderers import clipped_context
from ..ragged import as_xy, firsts
from .subpaths import Subpaths


def paths_of(shapes: Subpaths, opens: Flags) -> list[Path]:
    """Return subpaths as compound paths. `opens` flags the subpath that starts each."""
    curved = shapes.control | np.roll(shapes.control, 1)
    codes = np.where(curved, Path.CURVE4, Path.LINETO).astype(Path.code_type)
    codes[shapes.start] = Path.MOVETO
    xy = as_xy(shapes.points)
    bounds = [*shapes.start[opens].tolist(), len(xy)]
    return [BarePath(xy[a:b], codes[a:b]) for a, b in pairwise(bounds)]


def pass_starts(shapes: Subpaths) -> Flags:
    """Flag the first subpath of each tone of each pass."""
    return firsts(shapes.path, shapes.paint_pass, shapes.tone, shapes.line)


def pass_paths(shapes: Subpaths, colors: Floats) -> tuple[list[Path], Floats, Floats]:
    """Return a compound path for each tone of each pass.

    With the paths come their (n, 4) RGBA from `Styles.colors`, and their widths, which
    are 0 unless a path is to be stroked.
    """
    opens = pass_starts(shapes)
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
