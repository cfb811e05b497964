"""Spots along the lines and at the points that artists draw, with their inks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.collections import Collection, LineCollection, PathCollection
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D

from .._arrays import Bytes, Floats, Points
from ..contrast.parse import to_bytes
from ..render.marks.point_rings import Markers, PointRings
from ..render.ragged import as_points, expand
from ..render.strokes.dual_strokes import DualStrokes
from ..render.strokes.geometry import centre_segments
from ..render.strokes.inputs import Lines
from ..render.strokes.subpaths import CORE, LEFT, RIGHT

_MOST_SPOTS = 40_000
_AMPLE = 100.0  # points: a width that fills a pixel at any dpi


@dataclass(frozen=True)
class Samples:
    """Spots on a sheet, each with three bands of ink side by side."""

    spots: Points
    weight: Floats
    """The points of line that a spot stands for, or about the width of a marker."""
    inks: Bytes
    """RGBA: (n, 3, 4)."""
    widths: Floats
    """In points: (n, 3)."""
    lenient: bool = False
    """A band that is a pixel wide counts in full, as pixels line up with it often."""
    normal: Points | None = None
    """For the outline of a filled shape, the way across it."""


def samples_of(
    artists: list[Artist], sheet: RendererAgg, outlines: bool
) -> Iterator[Samples]:
    """Yield samples of a layer's lines and points, and of stock `outlines` if asked."""
    point = sheet.dpi / 72
    ringed = any(isinstance(artist, PointRings) for artist in artists)
    for artist in artists:
        stock: Any = artist
        if isinstance(artist, PointRings):
            own = _best_of(artist.markers)
            inks = np.concatenate([artist.tones, own[:, :1]], axis=1)
            yield _at_points(stock, artist.markers, inks, [artist.rim] * 2 + [_AMPLE])
        elif isinstance(artist, DualStrokes):
            lines, styles = artist.on_page(sheet)[0], artist.styles
            rim = (styles.width - styles.core) / 2
            widths = np.column_stack([rim, styles.core, rim])
            inks = styles.colors[:, [LEFT, CORE, RIGHT]]
            yield replace(_along(stock, lines, inks, widths, point), normal=None)
        elif isinstance(artist, PathCollection) and len(artist.get_sizes()):
            if not ringed:
                markers = Markers.of(artist)
                yield _at_points(
                    stock, markers, markers.colors[:, [0, 1, 1]], [_AMPLE] * 3
                )
        elif isinstance(artist, Line2D) and artist.get_linestyle() != "None":
            color = [to_rgba(stock.get_color(), stock.get_alpha())]
            yield _stock(stock, [[stock.get_xydata()]], color, point)
        elif isinstance(artist, LineCollection):
            paths: list[Any] = [[path.vertices] for path in artist.get_paths()]
            yield _stock(stock, paths, stock.get_edgecolor(), point)
        elif outlines and isinstance(artist, Collection):
            paths = [_rings(path) for path in artist.get_paths()]
            yield _stock(stock, paths, stock.get_edgecolor(), point, filled=True)


def _rings(path: Any) -> list[Floats]:
    """Return the closed rings of a polygon's path."""
    xy, codes = np.array(path.vertices), path.codes
    if codes is None:
        return [np.vstack([xy, xy[:1]])]
    kept = codes != path.CLOSEPOLY
    rings = np.split(xy[kept], np.flatnonzero(codes[kept] == path.MOVETO)[1:])
    return [np.vstack([ring, ring[:1]]) for ring in rings]


def _best_of(markers: Markers) -> Floats:
    """Return the colours of markers with the more opaque of face and outline first."""
    swap = markers.colors[:, 1, 3] > markers.colors[:, 0, 3]
    return np.where(swap[:, None, None], markers.colors[:, ::-1], markers.colors)


def _at_points(artist: Any, markers: Markers, inks: Floats, widths: Any) -> Samples:
    xy, box = artist.axes.transData.transform(markers.xy), artist.axes.bbox
    shown = ((xy >= box.min) & (xy <= box.max)).all(axis=1) & inks[..., 3].any(axis=1)
    rows = np.flatnonzero(shown)
    step = len(rows) // _MOST_SPOTS + 1
    rows = rows[::step]
    weight, bands = np.full(len(rows), 4.0 * step), np.tile(widths, (len(rows), 1))
    return Samples(as_points(xy[rows]), weight, to_bytes(inks[rows]), bands, True)


def _stock(
    artist: Any, paths: list[Any], colors: Any, point: float, filled: bool = False
) -> Samples:
    count = len(paths)
    parts = [part for path in paths for part in path]
    style = np.repeat(np.arange(count), [len(path) for path in paths])
    path = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
    xy = artist.get_transform().transform(np.concatenate([np.empty((0, 2)), *parts]))
    inks = np.resize(colors if len(colors) else np.zeros(4), (count, 1, 4)).repeat(3, 1)
    widths = np.resize(artist.get_linewidth(), count)[:, None] * [1, 0, 0]
    widths = widths * (inks[..., 3] > 0) if filled else widths
    along = _along(artist, Lines(xy / point, path, style[path]), inks, widths, point)
    return replace(along, lenient=True, normal=along.normal if filled else None)


def _along(
    artist: Any, lines: Lines, inks: Floats, widths: Floats, point: float
) -> Samples:
    """Spread spots along lines, about a point apart."""
    segments = centre_segments(
        lines, widths.sum(axis=1), artist.axes.bbox.extents / point, 0.1
    )
    a, b, length = segments.a, segments.b, segments.length
    spacing = max(1, length.sum() / _MOST_SPOTS)
    few = len(a) < _MOST_SPOTS  # then even the shortest segment gets a spot
    count = np.maximum(np.diff(np.ceil(np.cumsum(length) / spacing), prepend=0), few)
    segment, rank = expand(count)
    spots = a[segment] + (b - a)[segment] * (rank + 0.5) / count[segment]
    weight = length[segment] / count[segment] if few else np.full(len(spots), spacing)
    style = segments.style[segment]
    normal = (1j * (b - a) / length)[segment]
    return Samples(
        spots * point, weight, to_bytes(inks)[style], widths[style], False, normal
    )
