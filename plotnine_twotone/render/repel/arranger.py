"""Moving a panel's labels, and drawing their leaders, on the page as it is laid out."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg

from ..._arrays import Floats, Points
from ...contrast.parse import over
from ..canvas import order
from ..canvas.backdrop import Reader
from ..canvas.renderers import pixels_of
from ..labels.label import Label
from ..ragged import as_points, as_xy
from ..strokes.dual_strokes import DualStrokes
from ..strokes.inputs import Lines, Pen, Styles
from .board import Board
from .options import Repel
from .solver import Solver

_CELL = 1.5  # points
_LEADER = 2.0  # points, for both tones: the least that reaches 3:1 at 100 dpi
_SHORT_OF_TEXT = 1.0  # points


class Repeller(Reader):
    """Moves labels off each other, off `points` and off whatever is busy.

    `points` are in data coordinates: first one for each label, and then any that have
    none. `report` gets the number of labels that found no clear place.
    """

    ALWAYS_REHEARSED = True

    def __init__(
        self,
        labels: list[Label],
        points: Floats,
        alphas: Any,
        options: Repel,
        report: Callable[[int], None],
    ) -> None:
        super().__init__()
        self._labels, self._points = labels, points
        self._options, self._report = options, report
        colors = np.zeros((len(labels), 4, 4))
        colors[:, 0, :3], colors[..., 3] = 1, np.array(alphas)[:, None]
        width, none = np.full(len(labels), _LEADER), np.zeros(len(labels), np.intp)
        styles = Styles(colors, width, width * 0, width, none, ((0, ()),))
        self.leaders = DualStrokes(
            Lines(np.empty((0, 2)), none[:0], none[:0]), styles, Pen()
        )

    def add_to(self, ax: Any, zorder: float) -> None:
        """Put the arranger and its leaders under labels that have this zorder."""
        super().add_to(ax, zorder + order.ARRANGER)
        self.leaders.set(transform=ax.transAxes, zorder=zorder + order.LEADERS)
        ax.add_artist(self.leaders)

    def read(self, sheet: RendererAgg) -> None:
        ax: Any = self.axes
        point, origin = sheet.dpi / 72, np.ceil(ax.bbox.min).clip(0)
        pixels = ax.transData.transform(self._points)
        in_view = ((pixels > ax.bbox.min - 0.5) & (pixels < ax.bbox.max + 0.5)).all(
            axis=1
        )
        xy = (pixels - origin) / point

        def boxes(texts: Any) -> Floats:
            extents = [text.get_window_extent(sheet).get_points() for text in texts]
            return np.asarray((np.reshape(extents, (-1, 2, 2)) - origin) / point)

        moving = [
            i
            for i, t in enumerate(self._labels)
            if in_view[i] and t.figure and t.get_visible()
        ]
        labels = [self._labels[i] for i in moving]
        for label in self._labels:
            if label.figure:
                label.move(0j)
        board = self._board(sheet, origin)
        leaders = np.empty((0, 2), complex)
        stuck, led = len(labels), np.zeros(0, np.intp)
        if labels and board is not None:
            board.take_points(xy[in_view], self._options.point_padding)
            earlier = [
                t
                for t in ax.texts
                if t.get_zorder() < self.get_zorder()
                and t.get_visible()
                and t.get_text()
            ]
            for low, high in np.nan_to_num(boxes(earlier) / board.cell).clip(-1, 1e5):
                board.take(
                    np.floor(low).astype(int),
                    (np.ceil(high) - np.floor(low)).astype(int),
                )
            low, high = (as_points(corners) for corners in boxes(labels).swapaxes(0, 1))
            home = (low + high) / 2
            solver = Solver(
                board, as_points(xy[moving]), home, (high - low) / 2, self._options
            )
            solver.solve()
            for label, way in zip(labels, (solver.centre - home).tolist(), strict=True):
                label.move(way)
            leaders, shown = self._leaders(solver.points, solver.end)
            leaders, led = (
                leaders[shown & solver.led],
                np.array(moving)[shown & solver.led],
            )
            stuck = int(solver.stuck.sum())

        ends = ax.transAxes.inverted().transform(
            as_xy(leaders.ravel()) * point + origin
        )
        path = np.arange(len(led)).repeat(2)
        self.leaders.lines = replace(
            self.leaders.lines, xy=ends, path=path, style=led[path]
        )
        self._report(stuck)

    def _board(self, sheet: RendererAgg, origin: Floats) -> Board | None:
        """Return the panel's board, or None if it has no room for a cell."""
        ax: Any = self.axes
        point = sheet.dpi / 72
        (x0, y0), (x1, y1) = origin.astype(int), np.maximum(ax.bbox.max, 0).astype(int)
        rgb, pixels = over(pixels_of(sheet)[y0:y1, x0:x1]), max(round(_CELL * point), 1)
        if min(rgb.shape[:2]) < pixels:
            return None
        grid = []
        for index, axis in enumerate((ax.xaxis, ax.yaxis)):
            ticks = np.concatenate([axis.get_majorticklocs(), axis.get_minorticklocs()])
            places = ax.transData.transform(np.column_stack([ticks, ticks]))[:, index]
            grid.append((places - origin[index]) / point)
        return Board(rgb, pixels, pixels / point, grid)

    def _leaders(self, points: Points, ends: Points) -> tuple[Points, Any]:
        """Return leaders that stop short at both ends, and flag those that remain.

        Each runs from left to right, so that its light tone is on top.
        """
        length = np.abs(ends - points)
        way = (ends - points) / np.maximum(length, 1e-9)
        clear = max(self._options.point_padding, 1.0)
        leaders = np.column_stack([points + way * clear, ends - way * _SHORT_OF_TEXT])
        return np.sort(leaders, axis=1), length > clear + _SHORT_OF_TEXT + 0.5
