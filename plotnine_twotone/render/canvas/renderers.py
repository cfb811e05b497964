"""Questions about matplotlib renderers and artists, and off-screen renderers."""

from __future__ import annotations

import math
from typing import Any, cast
from weakref import WeakKeyDictionary

import numpy as np
from matplotlib import rcParams
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure

from ..._arrays import Bytes
from .._internals import backend_of

_SCRATCH: WeakKeyDictionary[RendererBase, dict[Any, Any]] = WeakKeyDictionary()


def axes_of(artist: Artist) -> Axes:
    """Return the axes of an artist that is known to be on one."""
    return cast("Axes", artist.axes)


def figure_of(artist: Artist) -> Figure:
    """Return the figure of an artist that is known to be in one."""
    return cast("Figure", artist.figure)


def is_raster(renderer: RendererBase) -> bool:
    """Return True if drawing goes to pixels now, as in a PNG or with `raster=True`."""
    return hasattr(renderer, "buffer_rgba")


def sets_real_text(renderer: RendererBase) -> bool:
    """Return True if text goes into a vector file as text, not as outlines."""
    if backend_of(renderer) == "svg":
        return bool(rcParams["svg.fonttype"] == "none")
    return not is_raster(renderer)


def uses_own_fonts(renderer: RendererBase) -> bool:
    """Return True if glyphs will be other than those that matplotlib can trace."""
    settings: Any = rcParams
    own = {
        "svg": settings["svg.fonttype"] == "none",
        "pdf": settings["pdf.use14corefonts"],
        "ps": settings["ps.useafm"],
    }
    return not is_raster(renderer) and bool(own.get(backend_of(renderer), True))


def scratch(renderer: RendererBase) -> dict[Any, Any]:
    """Return a store for work that artists share. Each draw begins by clearing it."""
    return _SCRATCH.setdefault(renderer, {})


def pixels_per_point(renderer: RendererBase) -> float:
    """Return the renderer's units in one point: 1 in vector output."""
    return float(cast("float", renderer.points_to_pixels(1.0)))


def offscreen(width: float, height: float, dpi: float = 72) -> RendererAgg:
    """Return a transparent Agg renderer, with its size in pixels rounded up."""
    return RendererAgg(max(math.ceil(width), 1), max(math.ceil(height), 1), dpi)


def blank_like(canvas: RendererAgg) -> RendererAgg:
    """Return a transparent renderer with the same size and dpi as another."""
    # Older versions of matplotlib keep a fractional size, which must not be rounded up.
    return RendererAgg(canvas.width, canvas.height, canvas.dpi)


def copy_of(canvas: RendererAgg) -> RendererAgg:
    """Return another renderer with the same pixels."""
    result = blank_like(canvas)
    pixels_of(result)[:] = pixels_of(canvas)
    return result


def pixels_of(renderer: RendererBase) -> Bytes:
    """Return a view of a renderer's (height, width, 4) RGBA, bottom row first."""
    return np.asarray(cast("RendererAgg", renderer).buffer_rgba())[::-1]


def clipped_context(renderer: RendererBase, artist: Artist) -> GraphicsContextBase:
    """Return a graphics context that clips as `artist` does."""
    context = renderer.new_gc()
    if artist.get_clip_on():
        context.set_clip_rectangle(artist.get_clip_box())
        context.set_clip_path(artist.get_clip_path())  # type: ignore[arg-type]
    return context


def is_round(ax: Axes) -> bool:
    """Return True for a polar panel, which does not fill its box."""
    return ax.name not in ("rectilinear", "plotnine")
