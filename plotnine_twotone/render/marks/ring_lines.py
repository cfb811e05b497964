"""The centre lines of rings round markers, which are then stroked.

A line at a distance from a marker keeps its shape if both are scaled. So a few lines,
each scaled to fit, serve markers of all sizes and outlines.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pyclipper
from matplotlib.path import Path

from ..._arrays import Bytes, Flags, Floats, Ints
from .._internals import BarePath
from ..ragged import as_xy, expand
from ..strokes.edges import QUARTER
from ..strokes.polygons import UNION, Polygon, combine
from .markers import flattened

_GRID = 1000  # Clipper works in whole numbers: thousandths of a point
_FLATNESS = 0.025  # points by which the steps of a curve may stray
# Proportions within this many points are alike. The overall radius stays exact, so the
# side of a square is off by under a third of it.
_STEP = 0.15

# Four Béziers are a third of the points of a flattened circle.
_QUARTERS = np.outer([1, 1j, -1, -1j], [1 + QUARTER * 1j, QUARTER + 1j, 1j]).ravel()
_CIRCLE = Path(
    as_xy(np.array([1, *_QUARTERS, 1])),
    [Path.MOVETO, *[Path.CURVE4] * len(_QUARTERS), Path.CLOSEPOLY],
)


@dataclass(frozen=True)
class RingLines:
    """A closed line, or several, round each marker."""

    models: list[Path]
    """The distinct shapes, each of radius 1."""
    model: Ints
    """Which of them each marker has."""
    radius: Floats
    """Each marker's scale for it, in points."""

    def placed(self, xy: Floats, opens: Flags) -> list[Path]:
        """Return compound paths round (n, 2) positions, starting at each `opens`."""
        sizes = np.array([len(model) for model in self.models])
        marker, rank = expand(sizes[self.model])
        source = (np.cumsum(sizes) - sizes)[self.model][marker] + rank

        vertices = np.concatenate([np.asarray(m.vertices) for m in self.models])
        codes: Bytes = np.concatenate([np.asarray(m.codes) for m in self.models])
        points = (vertices[source] * self.radius[marker, None] + xy[marker]).round(2)
        cuts = np.searchsorted(marker, np.flatnonzero(opens)[1:])
        parts = zip(np.split(points, cuts), np.split(codes[source], cuts), strict=True)
        return [BarePath(*part) for part in parts]


def ring_lines(shape: Path, scale: Floats, edge: Floats, gap: Floats) -> RingLines:
    """Return the centre lines of rings round markers of one shape.

    Parameters
    ----------
    shape, scale, edge
        As in `Markers`.
    gap : (n,) array
        The distance from each marker's outline to the line, in points.
    """
    lines = flattened(shape, 1)
    extent = np.hypot(*np.concatenate(lines).T).max()
    half_edge = edge / 2
    radius = extent * scale + half_edge + gap

    if _is_circle(shape):
        return RingLines([_CIRCLE], np.zeros(len(radius), np.intp), radius)

    # The outline of a closed shape is only more distance. That of a line has flat ends.
    if all(map(_is_closed, lines)):
        half_edge, gap = np.zeros_like(gap), half_edge + gap

    # Markers of like proportions, and within a factor of two in size, share a model.
    octave = 2 ** np.ceil(np.log2(np.maximum(radius, 1)))
    steps = np.round(np.array([half_edge, gap]) * octave / radius / _STEP)
    keys = np.column_stack([octave, *steps])
    if (keys == keys[0]).all():  # the usual case, which needs no sorting
        samples, model = np.zeros(1, np.intp), np.zeros(len(keys), np.intp)
    else:
        _, samples, model = np.unique(
            keys, return_index=True, return_inverse=True, axis=0
        )

    models = []
    for i in samples:
        polygons = _around(flattened(shape, scale[i]), half_edge[i], gap[i])
        models.append(_closed_path(polygons, radius[i]))
    return RingLines(models, model.ravel(), radius)


def _is_circle(shape: Path) -> bool:
    vertices, circle = np.asarray(shape.vertices), Path.unit_circle().vertices
    if vertices.shape != np.shape(circle):
        return False
    return np.allclose(vertices, np.multiply(circle, vertices.max()))


def _is_closed(line: Floats) -> bool:
    return len(line) > 3 and bool(np.abs(line[0] - line[-1]).max() < 1e-6)


def _around(lines: list[Floats], half_edge: float, gap: float) -> list[Polygon]:
    """Return the outline of all that is within `gap` of a marker's body."""
    offset = pyclipper.PyclipperOffset(arc_tolerance=_FLATNESS * _GRID)
    insides, has_ends = [], False
    for line in lines:
        corners = np.round(line * _GRID).astype(np.int64).tolist()
        if _is_closed(line):
            insides.append(corners)
            offset.AddPath(corners, pyclipper.JT_ROUND, pyclipper.ET_CLOSEDLINE)
        else:
            has_ends = True
            offset.AddPath(corners, pyclipper.JT_ROUND, pyclipper.ET_OPENBUTT)

    # The body is the stroked lines and what they enclose.
    stroked = offset.Execute(max(half_edge, _FLATNESS) * _GRID) if has_ends else []
    body = combine(stroked or insides, UNION, insides if stroked else [])
    offset.Clear()
    offset.AddPaths(body, pyclipper.JT_ROUND, pyclipper.ET_CLOSEDPOLYGON)
    return list(offset.Execute(gap * _GRID))


def _closed_path(polygons: list[Polygon], size: float) -> Path:
    cleaned = pyclipper.CleanPolygons(polygons, 0.6 * _FLATNESS * _GRID)
    corners = [np.divide([*p, p[0]], _GRID * size) for p in cleaned if p]
    parts = [Path(part, closed=True) for part in corners]
    return Path.make_compound_path(*parts or [Path(np.zeros((2, 2)), closed=True)])
