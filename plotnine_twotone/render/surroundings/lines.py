"""The lines that the layers of a panel draw, in points from its lower left corner."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D

from ..._arrays import Floats, Points
from ..ragged import expand, firsts
from ..strokes.dual_strokes import DualStrokes
from .panel import Panel

_STEP = 0.8  # points between the samples of a line
_MOST_SAMPLES = 4000  # for a step that runs far outside the panel


def stock_paths(artist: Artist) -> list[Floats]:
    """Return the (n, 2) vertices of each line that a matplotlib artist shows."""
    if not artist.get_visible():
        return []
    if isinstance(artist, Line2D) and artist.get_linestyle() != "None":
        return [np.asarray(artist.get_xydata(), float)]
    if isinstance(artist, LineCollection):
        return [np.asarray(path.vertices) for path in artist.get_paths()]
    return []


def drawn_lines(panel: Panel) -> Iterator[tuple[Artist, Points, float]]:
    """Yield each artist that draws lines, their vertices, and their greatest width.

    Leaders and scale bars, which are placed as the figure is drawn, are left out.
    """

    def in_points(artist: Artist, xy: Floats) -> Points:
        with np.errstate(all="ignore"):
            return panel.from_pixels(artist.get_transform().transform(xy))

    gap = np.full((1, 2), np.nan)
    found: Any
    for found in (*panel.ax.lines, *panel.ax.collections, *panel.ax.artists):
        if paths := stock_paths(found):
            xy = np.concatenate([part for path in paths for part in (path, gap)])
            yield found, in_points(found, xy), float(np.max(found.get_linewidth()))
        elif (
            isinstance(found, DualStrokes)
            and found.lines.path_count
            and found.get_transform() == panel.ax.transData
        ):
            points = in_points(found, found.lines.xy)
            starts = np.flatnonzero(firsts(found.lines.path))
            width = float(found.styles.width.max())
            yield found, np.insert(points, starts, np.nan), width


def resampled(vertices: Points) -> Points:
    """Return positions along a line, less than 1 pt apart.

    `vertices` is (n,), with NaN where the line is broken. A break gets no positions.
    """
    with np.errstate(invalid="ignore"):
        steps = np.diff(vertices, append=np.nan)
    is_known = np.isfinite(vertices)
    steps = np.where(np.isfinite(steps), steps, 0)[is_known]
    counts = np.ceil(np.abs(steps) / _STEP).clip(1, _MOST_SAMPLES)
    index, rank = expand(counts)
    return np.asarray(vertices[is_known][index] + steps[index] * (rank / counts[index]))
