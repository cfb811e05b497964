"""A panel as a grid of 1 pt cells that tells which lines pass through each."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.artist import Artist
from scipy import ndimage

from ..._arrays import Flags, Ints, Points
from ..ragged import firsts
from ..repel.obstacles import fixed_boxes
from ..repel.occupancy import discs
from ..strokes.segments import TINY
from ..surroundings.lines import drawn_lines, resampled
from ..surroundings.marks import markers_in, texts_below
from ..surroundings.panel import Panel

TEST_STEP = 2.0
"""The spacing in points at which test points cannot miss a line on the map."""
_NO_LINE = -1


class LineMap:
    """What a label has to keep off in one panel.

    Parameters
    ----------
    panel
        The panel, with all its layers drawn.
    lines
        The vertices of the lines that are named, in points. NaN breaks a line.
    zorder
        That of the labels. The texts of earlier layers are obstacles.
    """

    def __init__(self, panel: Panel, lines: Sequence[Points], zorder: float) -> None:
        self.size, self._panel = panel.size, panel
        markers = markers_in(panel)
        self._shape = int(self.size.imag) + 1, int(self.size.real) + 1
        self.samples = [self._sampled(line) for line in lines]
        """Points along what is in view of each line, about one to a cell, in order."""

        # A cell's least and greatest index tell whether any other line is there.
        foreign = len(lines)
        self._least = np.full(self._shape, foreign, np.int32)
        self._most = np.full(self._shape, _NO_LINE, np.int32)
        for index, samples in enumerate(self.samples):
            cells = self._cells(samples)
            self._least[cells] = np.minimum(self._least[cells], index)
            self._most[cells] = index
        is_named = ndimage.maximum_filter(self._most, 3) != _NO_LINE

        self._reach = np.zeros(self._shape)
        self.artists: list[Artist] = []
        """Those that draw the named lines."""
        for artist, vertices, width in drawn_lines(panel):
            rows, columns = cells = self._cells(self._sampled(vertices))
            self._reach[cells] = np.maximum(self._reach[cells], width / 2)
            is_other = ~is_named[cells]
            self._most[rows[is_other], columns[is_other]] = foreign
            if not is_other.all() and is_other.mean() < 0.5:
                self.artists.append(artist)
        self._least = ndimage.minimum_filter(self._least, 3)
        self._most = ndimage.maximum_filter(self._most, 3)

        np.maximum.at(self._reach, self._cells(markers.point), markers.radius)
        self._reach = ndimage.maximum_filter(self._reach, 3)
        self._blocked = discs(markers.point, markers.radius + 1, self.size)
        boxes = fixed_boxes(texts_below(panel, zorder), panel)
        for centre, half in zip(boxes.centre, boxes.half, strict=True):
            self.block(centre, half, 1)

    def half_width(self, line: int) -> float:
        """Return how far a line, or most markers on it, reach from its middle."""
        return float(np.percentile(self._reach[self._cells(self.samples[line])], 90))

    def obstacles(self, line: int, test_points: Points) -> tuple[Flags, Flags]:
        """Flag the test points on any line but `line`, and those on other marks."""
        cells = self._cells(test_points)
        on_line = (self._most[cells] > line) | (self._least[cells] < line)
        return on_line, self._blocked[cells]

    def is_blocked(self, test_points: Points) -> Flags:
        """Flag the test points on a marker or a text, or outside the panel."""
        return np.asarray(
            self._blocked[self._cells(test_points)]
            | ~self._panel.holds(test_points, TINY)
        )

    def block(self, centre: complex, half: complex, rotation: complex) -> None:
        """Mark a rotated box as taken, so that later labels avoid it."""
        self._blocked[self._cells(centre + lattice(half, 0.6) * rotation)] = True

    def _cells(self, points: Points) -> tuple[Ints, Ints]:
        rows = points.imag.astype(np.intp).clip(0, self._shape[0] - 1)
        return rows, points.real.astype(np.intp).clip(0, self._shape[1] - 1)

    def _sampled(self, vertices: Points) -> Points:
        """Return a point for each cell that a line enters, in the order of travel."""
        points = resampled(vertices)
        points = points[self._panel.holds(points, TINY)]
        return points[firsts(*self._cells(points))]


def lattice(half: complex, step: float) -> Points:
    """Return a flat grid of positions, at most `step` points apart, that fills a box.

    The box is centred on 0, and `half` is half its width + 1j * half its height.
    """
    x, y = (np.linspace(-h, h, int(2 * h / step) + 2) for h in (half.real, half.imag))
    return np.asarray(x + 1j * y[:, None]).ravel()
