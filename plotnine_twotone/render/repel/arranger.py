"""The artist that repels a panel's labels each time the figure is drawn."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import RendererAgg

from ..._arrays import Flags, Ints, Points
from ..canvas import order
from ..canvas.backdrop import Reader
from ..canvas.boxes import upright
from ..canvas.renderers import axes_of, is_round
from ..labels.inker import Request
from ..surroundings.marks import Dots, markers_in, texts_below
from ..surroundings.panel import Panel
from . import conflicts
from .columns import Columns
from .geometry import clip
from .leaders import Leaders
from .measuring import measure
from .obstacles import fixed_boxes, occupancy_of, targets_at
from .options import Anchors, LeaderStyle, Repel
from .scene import Boxes, Candidates, Scene
from .solver import Solver
from .thinning import uncrowded

_SMALLEST_PANEL = 3.0  # points
_TOUCH = 1 + 1j  # points from the middle of a leader, within which it touches a letter


@dataclass(frozen=True)
class Tally:
    """Counts of a panel's labels, from which the layer words its warnings."""

    placed: int = 0
    stuck: int = 0
    """Those that are unclear, overlap another or do not fit the panel."""
    struck: int = 0
    """Others, through which a leader runs."""
    dropped: int = 0


class Repeller(Reader):
    """An invisible artist that moves the labels of one layer in one panel.

    Parameters
    ----------
    requests
        The labels, with their colours, which their leaders follow.
    anchors
        The points that they name, followed by any that have no label.
    options, style
        The layer's parameters for placement and for leaders.
    report
        Called with the outcome after each drawing.
    """

    ALWAYS_IN_PREPASS = True

    def __init__(
        self,
        requests: Sequence[Request],
        anchors: Anchors,
        options: Repel,
        style: LeaderStyle,
        report: Callable[[Tally], None],
    ) -> None:
        super().__init__()
        self._labels = [request.label for request in requests]
        self.anchors, self._options, self._report = anchors, options, report
        self._dropped: list[int] = []
        self._is_taken = np.ones(len(requests), bool)
        self.leaders = Leaders(requests, style)

    def take(self, flags: Flags, anchors: Anchors) -> None:
        """From now on, move only the flagged labels, and tie them to new anchors."""
        self._is_taken, self.anchors = flags, anchors
        self.leaders.clear()
        self.set_visible(bool(flags.any()))
        for label in self._labels:
            label.is_struck = False

    def add_to(self, ax: Axes, zorder: float) -> None:
        """Add the repeller and its leaders under labels that have this zorder."""
        super().add_to(ax, zorder + order.ARRANGER)
        self.leaders.add_to(ax, zorder)

    def read(self, canvas: RendererAgg) -> None:
        self._undo()
        panel = Panel(axes_of(self), canvas)
        points = panel.from_data(self.anchors.xy)
        shows = [bool(label.figure) and label.get_visible() for label in self._labels]
        rows = np.flatnonzero(
            panel.holds(points)[: len(shows)] & shows & self._is_taken
        )
        if not len(rows) or min(panel.size.real, panel.size.imag) < _SMALLEST_PANEL:
            self._report(Tally(stuck=len(rows)))
            return

        boxes = measure([self._labels[row] for row in rows], panel)
        kept = uncrowded(boxes, self._options.max_overlaps)
        self._dropped = rows[~kept].tolist()
        for row in self._dropped:
            self._labels[row].set_visible(False)
        rows, boxes = rows[kept], boxes[kept]

        markers = markers_in(panel)
        scene = self._scene(panel, points, rows, boxes, markers)
        solver = Solver(scene) if self._options.direction == "both" else Columns(scene)
        chosen = solver.solve()
        self.leaders.chosen, self.leaders.rows = chosen, rows
        self.leaders.markers = markers

        is_stuck = (
            chosen.misleads | solver.model.is_too_large | conflicts.overlapping(chosen)
        )
        # A label gets a halo if a leader could touch it in any output. It counts as
        # struck only if one runs through the box of its letters.
        is_grazed = conflicts.struck(chosen, chosen.centre, chosen.letters + _TOUCH)
        ink_centre = chosen.centre + boxes.ink_offset * boxes.rotation
        ink_half = upright(boxes.ink - boxes.slack, boxes.rotation)
        is_struck = conflicts.struck(chosen, ink_centre, ink_half)
        # A leader that goes behind a box seems to end there, and to name that label.
        is_stuck |= is_struck & boxes.is_boxed
        is_struck &= ~is_stuck
        for index, label in enumerate(self._labels[row] for row in rows):
            label.move(complex(chosen.centre[index] - boxes.home[index]))
            label.is_struck = bool(is_grazed[index])
            label.is_unclear = bool(is_stuck[index] | is_struck[index])
        stuck, struck = int(is_stuck.sum()), int(is_struck.sum())
        self._report(Tally(len(rows), stuck, struck, len(self._dropped)))

    def _undo(self) -> None:
        """Undo an earlier drawing: show dropped labels, and move all back home."""
        for row in self._dropped:
            self._labels[row].set_visible(True)
        self._dropped = []
        self.leaders.clear()
        for label, is_taken in zip(self._labels, self._is_taken, strict=True):
            label.is_struck = False
            if label.figure and is_taken:
                label.move(0j)

    def _scene(
        self, panel: Panel, points: Points, rows: Ints, boxes: Boxes, markers: Dots
    ) -> Scene:
        """Describe the panel for the labels in `rows`. All points are obstacles."""
        is_nudged = np.zeros(len(points), bool)
        starts = np.array([self._labels[row].get_position() for row in rows])
        is_nudged[rows] = np.abs(panel.from_data(starts) - points[rows]) > 1e-6

        in_view = np.flatnonzero(panel.holds(points))
        padding = self.anchors.padding[in_view]
        targets = targets_at(points[in_view], padding, is_nudged[in_view], markers)
        unmarked = targets[targets.is_point & (targets.rim == targets.padding)]

        low, high = 0j, panel.size
        if self.anchors.limits is not None:
            a, b = clip(panel.from_data(self.anchors.limits), low, high)
            low = complex(min(a.real, b.real), min(a.imag, b.imag))
            high = a + b - low
        return Scene(
            boxes=boxes,
            targets=targets[np.searchsorted(in_view, rows)],
            dots=Dots.join([markers, Dots(unmarked.point, np.zeros(len(unmarked)))]),
            fixed=self._earlier_labels(panel),
            occupancy=occupancy_of(panel, markers, targets, self.get_zorder()),
            low=low,
            high=high,
            options=self._options,
        )

    def _earlier_labels(self, panel: Panel) -> Candidates:
        """Return the boxes that stay put: earlier layers' texts, legends and insets."""
        ax, zorder = panel.ax, self.get_zorder()
        repellers = [
            artist
            for artist in ax.artists
            if isinstance(artist, Repeller) and artist.get_zorder() < zorder
        ]
        placed = {r._labels[row] for r in repellers for row in r.leaders.rows}
        texts = [text for text in texts_below(panel, zorder) if text not in placed]
        if is_round(ax):  # its tick labels lie within its box
            texts += [
                t
                for axis in (ax.xaxis, ax.yaxis)
                for t in axis.get_ticklabels()
                if t.get_text()
            ]
        return Candidates.join(
            [fixed_boxes(texts, panel), *(r.leaders.chosen for r in repellers)]
        )
