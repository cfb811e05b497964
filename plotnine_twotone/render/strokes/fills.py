"""Filling shapes through a matplotlib renderer."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.collections import PathCollection
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from numpy.typing import NDArray

from ..._arrays import Flags, Floats, Ints
from .._internals import BarePath
from ..canvas.renderers import offscreen, pixels_of
from ..ragged import as_xy, firsts
from .rings import Rings

_SURVEY_PIXELS = 16e6


def paths_of(shapes: Rings, opens: Flags) -> list[Path]:
    """Return compound paths; `opens` flags the ring that starts each."""
    curved = shapes.control | np.roll(shapes.control, 1)
    codes = np.where(curved, Path.CURVE4, Path.LINETO).astype(Path.code_type)
    codes[shapes.start] = Path.MOVETO
    xy = as_xy(shapes.points)
    bounds = [*shapes.start[opens].tolist(), len(xy)]
    return [BarePath(xy[a:b], codes[a:b]) for a, b in pairwise(bounds)]


def coat_paths(shapes: Rings, colors: Floats) -> tuple[list[Path], Floats]:
    """Return one compound path, and its colour, for each tone of each coat."""
    opens = firsts(shapes.path, shapes.coat, shapes.tone)
    return paths_of(shapes, opens), colors[shapes.style[opens], shapes.tone[opens]]


def fill(
    renderer: RendererBase,
    paths: Sequence[Path],
    colors: Floats,
    transform: Affine2D,
    owner: Artist | None = None,
    antialiased: bool = True,
) -> None:
    """Fill paths in order, each in its colour, clipped as `owner` is."""
    collection = PathCollection(
        paths,
        facecolors=colors,
        edgecolors="none",
        linewidths=0,
        antialiaseds=antialiased,
        transform=transform,
        snap=False,
        path_effects=[],
        figure=owner.figure if owner else Figure(),
    )
    if owner and owner.get_clip_on():
        collection.set_clip_box(owner.get_clip_box())
        collection.set_clip_path(owner.get_clip_path())
    collection.draw(renderer)


def survey(shapes: Rings) -> tuple[NDArray[np.int32], Floats, float]:
    """Map which ring is on top, by painting each in a colour that is its number.

    Returns the map (-1 where there is none), the place of its lower left corner,
    and its pixels per point.
    """
    xy = as_xy(shapes.points)
    low, size = xy.min(axis=0), np.ptp(xy, axis=0) + 1
    scale = min(8.0, float(np.sqrt(_SURVEY_PIXELS / size.prod())))
    renderer = offscreen(*size * scale)
    colors = np.arange(len(shapes), dtype="<u4").view(np.uint8).reshape(-1, 4) / 255
    colors[:, 3] = 1
    paths = paths_of(shapes, np.ones(len(shapes), bool))
    to_pixels = Affine2D().translate(*-low).scale(scale)
    fill(renderer, paths, colors, to_pixels, antialiased=False)
    pixels = pixels_of(renderer).view("<i4")[..., 0]
    return np.where(pixels < 0, pixels & 0xFFFFFF, -1), low, scale


def visible_rings(shapes: Rings) -> Ints:
    """Return the rings that later ones do not hide, taking all as opaque."""
    top = survey(shapes)[0]
    return np.flatnonzero(np.bincount(top[top >= 0]))
