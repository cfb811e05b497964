"""Taking samples along the lines and at the points that matplotlib artists draw.

Inks are read from the artists, at their stated colour and opacity, and not from pixels.
So anti-aliasing plays no part here; `judging` allows for it in marks that are very
thin.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.collections import (
    Collection,
    EllipseCollection,
    LineCollection,
)
from matplotlib.colors import to_rgba_array
from matplotlib.lines import Line2D
from matplotlib.path import Path
from numpy.typing import ArrayLike

from ..._arrays import Flags, Floats, Ints, Points
from ...contrast.parse import to_bytes
from ...render.canvas.renderers import axes_of, pixels_per_point
from ...render.marks.markers import Markers, is_scatter
from ...render.marks.point_rings import PointRings
from ...render.ragged import as_points, as_xy, expand, firsts, run_bounds
from ...render.strokes.dual_strokes import DualStrokes
from ...render.strokes.geometry import centre_segments
from ...render.strokes.inputs import Lines
from ...render.strokes.segments import TINY
from ...render.strokes.subpaths import CORE, LEFT, RIGHT
from ...render.surroundings.lines import stock_paths
from .samples import (
    AMPLE,
    AREA,
    BORDER,
    EDGE,
    FIRST,
    LINE,
    OWN,
    POINT,
    SECOND,
    Samples,
    make_samples,
)

_MOST_SAMPLES = 40_000  # of one artist; beyond that they are spread more thinly
_SPACING = 1.0  # points between samples along a line
_AREA_SPACING = 6.0  # and round an area, of which only the median counts
_CROSS = np.array([1, 1j, -1, -1j])
_TOLERANCE = 0.1  # points by which a sampled line may differ from the drawn one


@dataclass(frozen=True)
class OrientedSamples:
    """Samples, with the unit normal of the line at each, or 0 for a point."""

    samples: Samples
    normal: Points


def is_area(artist: Artist) -> bool:
    """Return True for a collection of polygons or ellipses."""
    is_other = isinstance(artist, LineCollection) or is_scatter(artist)
    return isinstance(artist, Collection) and not is_other


def samples_of(
    artists: Sequence[Artist], canvas: RendererAgg, areas: bool, lines_are_borders: bool
) -> Iterator[OrientedSamples]:
    """Yield samples for each artist of a layer that draws lines, points or borders.

    Parameters
    ----------
    artists
        The layer's artists in one panel, in the order of drawing.
    canvas
        The renderer of the save, which gives the dpi.
    areas
        True if polygons are filled shapes, whose borders are to be sampled.
    lines_are_borders
        True if each line outlines the polygon that comes before it.

    Yields
    ------
    OrientedSamples
        Of what is in view. Their backgrounds are not yet read.
    """
    has_rings = any(isinstance(artist, PointRings) for artist in artists)
    last_fill = np.zeros((1, 4))
    for artist in artists:
        stock: Any = artist  # matplotlib's getters are typed more loosely than they act
        if isinstance(artist, DualStrokes):
            yield _dual_lines(artist, canvas)
        elif isinstance(artist, PointRings):
            yield _points(artist, artist.markers, canvas, artist)
        elif is_scatter(artist):
            if not has_rings:
                yield _points(artist, Markers.of(artist), canvas)
        elif lines := stock_paths(artist):
            colors = to_rgba_array(stock.get_color(), stock.get_alpha())
            fill = (
                last_fill if lines_are_borders and isinstance(artist, Line2D) else None
            )
            yield _stock_lines(stock, [[xy] for xy in lines], colors, fill, canvas)
        elif areas and is_area(artist):
            paths = _shapes(stock)
            last_fill = stock.get_facecolor()
            yield _stock_lines(stock, paths, stock.get_edgecolor(), last_fill, canvas)


def area_samples(
    artists: Sequence[Artist], canvas: RendererAgg, spacing: float = _AREA_SPACING
) -> Iterator[Samples]:
    """Yield samples along the edges of filled shapes, one table for each collection.

    Each shape counts as one mark, whose own ink is its fill. `spacing` is the distance
    between samples, in points.
    """
    for index, artist in enumerate(artists):
        if not is_area(artist):
            continue
        stock: Any = artist
        paths = _shapes(stock)
        count = len(paths)
        inks, widths = np.zeros((count, 4, 4)), np.zeros((count, 4))
        inks[:, OWN], widths[:, OWN] = _recycled(stock.get_facecolor(), count), 1
        inks[:, EDGE] = _recycled(stock.get_edgecolor(), count)
        widths[:, EDGE] = np.resize(stock.get_linewidth(), count)
        # The outline of a ribbon is a line that follows its fill.
        for line in artists[index + 1 : index + 2]:
            if isinstance(line, Line2D | LineCollection) and not inks[:, EDGE].any():
                color = to_rgba_array(line.get_color(), line.get_alpha())
                inks[:, EDGE] = _recycled(color[:1], count)
                widths[:, EDGE] = np.ravel(line.get_linewidth())[0]

        lines = _lines_of(stock, paths, canvas)
        oriented, shape = _along(artist, lines, inks, widths, canvas, spacing)
        samples = oriented.samples
        samples.widths[:, OWN] *= _fill_width(
            lines, inks[:, EDGE, 3] * widths[:, EDGE], canvas
        )
        samples = replace(samples, part=np.full(len(samples), AREA), mark=shape)
        samples = samples[samples.widths[:, OWN] > 0]
        yield replace(samples, on_mark=_inside(samples, lines, canvas))


def _fill_width(edges: Lines, outlines: Floats, canvas: RendererAgg) -> float:
    """Return the points of fill that show across the broadest of some shapes.

    Thin bars vanish between pixels, or under their `outlines`, which are widths. Bars
    that share a pixel add up.
    """
    starts = np.flatnonzero(firsts(edges.style))
    if len(starts) < 2:
        return AMPLE
    low, high = (extreme.reduceat(edges.xy, starts) for extreme in (np.fmin, np.fmax))
    axis = np.nanmax(high - low, axis=0).argmin()
    pitch = np.ptp(low[:, axis]) / max(len(np.unique(low[:, axis])) - 1, 1)
    in_a_pixel = max(1 / (pitch * pixels_per_point(canvas)), 1) if pitch > 0 else 1
    width = (np.nanmax(high - low, axis=0)[axis] - outlines.min()) * in_a_pixel
    return float(np.clip(width, TINY, AMPLE))


def _inside(samples: Samples, edges: Lines, canvas: RendererAgg) -> Flags:
    """Flag the probes of areas that are a pixel or more inside their own shape."""
    round_probes = samples.probes()[..., None] + _CROSS / pixels_per_point(canvas)
    inside = np.zeros(round_probes.shape, bool)
    for first, last in zip(*run_bounds(edges.path), strict=True):
        rows = slice(*np.searchsorted(samples.mark, edges.style[first] + np.arange(2)))
        within = Path(edges.xy[first:last]).contains_points(
            as_xy(round_probes[rows].ravel())
        )
        # What is within two of a shape's boundaries is in a hole.
        inside[rows] ^= within.reshape(inside[rows].shape)
    return np.asarray(inside.all(axis=2))


def _shapes(collection: Any) -> list[list[Floats]]:
    """Return the boundaries of each shape, in the collection's own coordinates."""
    if not isinstance(collection, EllipseCollection):
        return [_boundaries(path) for path in collection.get_paths()]
    # Its one path is a unit circle, and its sizes and offsets are in data units.
    turns = np.linspace(0, 2 * np.pi, 13)
    circle = np.column_stack([np.cos(turns), np.sin(turns)]) / 2
    sizes = np.column_stack([collection.get_widths(), collection.get_heights()])
    centres = np.asarray(collection.get_offsets())
    sizes = np.resize(sizes, centres.shape)
    return [[c + size * circle] for c, size in zip(centres, sizes, strict=True)]


def _boundaries(path: Path) -> list[Floats]:
    """Return the closed boundaries of a shape. Control points stand in for curves."""
    xy = np.array(path.vertices)
    if path.codes is None:
        parts = [xy]
    else:
        codes = np.asarray(path.codes)
        kept = codes != Path.CLOSEPOLY
        parts = np.split(xy[kept], np.flatnonzero(codes[kept] == Path.MOVETO)[1:])
    return [np.vstack([part, part[:1]]) for part in parts]


def _points(
    artist: Artist,
    markers: Markers,
    canvas: RendererAgg,
    rings: PointRings | None = None,
) -> OrientedSamples:
    """Return a sample for each marker in view, or for an even share of very many."""
    count = len(markers.xy)
    inks, widths = np.zeros((count, 4, 4)), np.zeros((count, 4))
    inks[:, [OWN, EDGE]] = markers.colors
    widths[:, OWN] = np.where(markers.scale > 0, AMPLE, 0)
    widths[:, EDGE] = markers.edge
    radius = (markers.scale + markers.edge) / 2
    if rings is not None:
        inks[:, [FIRST, SECOND]] = rings.tones
        # Two rings of one tone are one of twice the width.
        one_tone = (rings.tones[:, 0] == rings.tones[:, 1]).all(axis=1)
        widths[:, FIRST] = np.where(one_tone, 2 * rings.rim, rings.rim)
        widths[:, SECOND] = np.where(one_tone, 0, rings.rim)
        radius = np.where(markers.opacity > 0, radius + 2 * rings.rim, radius)

    ax = axes_of(artist)
    xy = ax.transData.transform(markers.xy)
    in_view = ((xy >= ax.bbox.min) & (xy <= ax.bbox.max)).all(axis=1)
    rows = np.flatnonzero(in_view & inks[..., 3].any(axis=1) & (radius > 0))
    step = len(rows) // _MOST_SAMPLES + 1
    rows = rows[::step]

    samples = make_samples(
        position=as_points(xy[rows]) / pixels_per_point(canvas),
        part=POINT,
        mark=np.arange(len(rows)),
        weight=2 * radius[rows] * step,
        radius=radius[rows],
        inks=to_bytes(inks[rows]),
        widths=widths[rows],
    )
    return OrientedSamples(samples, np.zeros(len(rows), complex))


def _dual_lines(artist: DualStrokes, canvas: RendererAgg) -> OrientedSamples:
    lines, styles = artist.on_page(canvas)[0], artist.styles
    count = len(styles.width)
    inks, widths = np.zeros((count, 4, 4)), np.zeros((count, 4))
    inks[:, [FIRST, OWN, SECOND]] = styles.colors[:, [LEFT, CORE, RIGHT]]
    widths[:, FIRST] = widths[:, SECOND] = (styles.width - styles.core) / 2
    widths[:, OWN] = styles.core

    oriented, _ = _along(artist, lines, inks, widths, canvas)
    samples = replace(oriented.samples, two_tone=np.ones(len(oriented.samples), bool))
    return replace(oriented, samples=samples)


def _stock_lines(
    artist: Line2D | Collection,
    paths: list[list[Floats]],
    colors: ArrayLike,
    fills: ArrayLike | None,
    canvas: RendererAgg,
) -> OrientedSamples:
    """Sample paths, each a list of (n, 2) parts. Given `fills`, they are borders."""
    count = len(paths)
    lines = _lines_of(artist, paths, canvas)
    inks, widths = np.zeros((count, 4, 4)), np.zeros((count, 4))
    inks[:, OWN] = _recycled(colors, count)
    widths[:, OWN] = np.resize(artist.get_linewidth(), count)
    oriented, style = _along(artist, lines, inks, widths, canvas)
    if fills is None:
        return oriented
    fill = to_bytes(_recycled(fills, count))[style]
    samples = replace(oriented.samples, part=np.full(len(style), BORDER), fill=fill)
    return replace(oriented, samples=samples)


def _lines_of(artist: Artist, paths: list[list[Floats]], canvas: RendererAgg) -> Lines:
    """Convert paths to points on the page. Each path gets a style of its own."""
    parts = [part for path in paths for part in path]
    style_of_part = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    part_of_vertex = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
    is_offset = isinstance(artist, EllipseCollection)
    transform = axes_of(artist).transData if is_offset else artist.get_transform()
    xy = transform.transform(np.concatenate([np.empty((0, 2)), *parts]))
    return Lines(
        xy=xy / pixels_per_point(canvas),
        path=part_of_vertex,
        style=style_of_part[part_of_vertex],
    )


def _recycled(colors: ArrayLike, count: int) -> Floats:
    """Repeat colours to give (count, 4) RGBA, as a matplotlib collection does."""
    colors = np.asarray(colors, float)
    return np.resize(colors if colors.size else np.zeros(4), (count, 4))


def _along(
    artist: Artist,
    lines: Lines,
    inks: Floats,
    widths: Floats,
    canvas: RendererAgg,
    spacing: float = _SPACING,
) -> tuple[OrientedSamples, Ints]:
    """Spread samples evenly along lines.

    Parameters
    ----------
    inks, widths : (styles, 4, 4) and (styles, 4) arrays
        The RGBA from 0 to 1, and the width in points, of each band of each style.
    spacing
        The distance between samples, in points.

    Returns
    -------
    samples, style
        The samples, and the style that each has.
    """
    full_width = np.where(inks[..., 3] > 0, widths, 0).sum(axis=1)
    view = np.divide(axes_of(artist).bbox.extents, pixels_per_point(canvas))
    segments = centre_segments(lines, full_width, view, _TOLERANCE)
    a, b, length = segments.a, segments.b, segments.length

    spacing = max(spacing, length.sum() / _MOST_SAMPLES)
    count = np.diff(np.ceil(np.cumsum(length) / spacing), prepend=0)
    if len(segments) < _MOST_SAMPLES:  # even the shortest segment gets a sample
        count = np.maximum(count, 1)
        segment, rank = expand(count)
        weight = length[segment] / count[segment]
    else:
        segment, rank = expand(count)
        weight = np.full(len(segment), spacing)

    # A line that changes colour is drawn step by step, and is one mark all the same.
    mark = np.cumsum(np.abs(a - np.roll(b, 1)) > TINY, dtype=np.intp)
    style = segments.style[segment]
    samples = make_samples(
        position=a[segment] + (b - a)[segment] * (rank + 0.5) / count[segment],
        part=LINE,
        mark=mark[segment],
        weight=weight,
        radius=full_width[style] / 2,
        inks=to_bytes(inks)[style],
        widths=widths[style],
    )
    return OrientedSamples(samples, (1j * (b - a) / length)[segment]), style
