"""The leader lines from points to their labels.

A leader is thin and has its label's colour. It gets rims only where that would not
show.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgb

from ..._arrays import Bytes, Floats, Points
from ...contrast.metrics import WCAG
from ...contrast.parse import BLACK, WHITE, to_bytes
from ..canvas import order
from ..canvas.backdrop import Reader
from ..canvas.renderers import axes_of
from ..labels.inker import Request
from ..ragged import as_xy
from ..strokes.dual_strokes import DualStrokes
from ..strokes.inputs import Lines, Pen, Styles
from ..surroundings.marks import Dots
from ..surroundings.panel import Panel
from .options import LeaderStyle
from .scene import Candidates

_ENOUGH = 3.0  # the WCAG ratio for a line
# At 100 dpi a thin line can fall between two pixels, and tint each by half its width.
# It gets the least of these widths, in points, at which such a tint is enough.
_WIDTHS = np.array([0.65, 0.75, 0.85, 1.0])
_TINTS = _WIDTHS * 100 / 72 / 2
_RIM = 0.75  # points of a second tone on each side
_BRIDGED = 4.0  # points of a leader that may be lost, as where it crosses a line
_MOST_HIDDEN = 0.5  # of a leader, by the points that it passes behind
_NONE = np.zeros(0, np.intp)


class Leaders(Reader):
    """Styles and draws the leaders of a panel, once its labels have their colours.

    The repeller sets `chosen`, the labels' final candidates; `rows`, their indices in
    `requests`; and `markers`, which the leaders pass behind.
    """

    def __init__(self, requests: Sequence[Request], style: LeaderStyle) -> None:
        super().__init__()
        self._requests, self._style = requests, style
        self.clear()
        lines = Lines(np.empty((0, 2)), _NONE, _NONE)
        self.strokes = DualStrokes(lines, self._styles([]), Pen(arrow=style.arrow))

    def clear(self) -> None:
        """Forget the last arrangement."""
        nowhere = np.zeros(0, complex)
        self.chosen, self.rows = Candidates.fixed(nowhere, nowhere, nowhere), _NONE
        self.markers = Dots(nowhere, np.zeros(0))

    def add_to(self, ax: Axes, zorder: float) -> None:
        """Put the leaders under labels that have this zorder."""
        super().add_to(ax, zorder + order.LEADER_TONES)
        self.strokes.set(transform=ax.transAxes, zorder=zorder + order.LEADERS)
        ax.add_artist(self.strokes)

    def read(self, canvas: RendererAgg) -> None:
        panel = Panel(axes_of(self), canvas)
        shown = self.chosen.has_leader & (self._style.dashes is not None)
        chosen, rows = self.chosen[shown], self.rows[shown]
        rgb = panel.pixels() if len(rows) else np.zeros((1, 1, 1, 3), np.uint8)

        paths, appearances = [np.zeros(0, complex)], []
        for row, start, end in zip(rows, chosen.start, chosen.end, strict=True):
            pieces = np.array([[end, start]])
            if self._style.arrow is None:  # a piece might be shorter than its head
                pieces = _between_markers(end, start, self.markers)
            appearances.append(
                self._appearance(self._requests[row], _under(pieces, rgb, panel))
            )
            # A missing vertex breaks the line.
            paths.append(np.insert(pieces, 2, np.nan, axis=1).ravel()[:-1])

        pixels = panel.to_pixels(np.concatenate(paths))
        xy = panel.ax.transAxes.inverted().transform(pixels)
        path = np.arange(len(rows)).repeat([len(points) for points in paths[1:]])
        self.strokes.lines = Lines(xy, path, path)
        self.strokes.styles = self._styles(appearances)

    def _appearance(
        self, request: Request, under: Bytes
    ) -> tuple[Floats, Floats, float, float]:
        """Return a leader's RGBA, its rims' RGBA, its width and its rims' width.

        `under` is the (pages, n, 3) RGB along it. Widths are in points.
        """
        style = self._style
        alpha = request.alpha if style.alpha is None else style.alpha
        if style.color is not None:
            color = style.color / 255 * [1, 1, 1, alpha]
            return color, color, _WIDTHS[0] if style.width is None else style.width, 0

        ink = _ink(request, under)
        is_lost = (WCAG.between(ink, under) < _ENOUGH).any(axis=0)
        rim = _RIM if is_lost.sum() > min(_BRIDGED, under.shape[1] / 2) else 0
        other = max((WHITE, BLACK), key=lambda tone: float(WCAG.between(ink, tone)))
        least = max(_width(ink, on_page[~is_lost]) for on_page in under)
        width = least if style.width is None else style.width
        return np.append(ink / 255, alpha), np.append(other / 255, alpha), width, rim

    def _styles(self, appearances: list[tuple[Floats, Floats, float, float]]) -> Styles:
        colors = np.reshape(
            [(rims, rims, ink, ink) for ink, rims, _, _ in appearances], (-1, 4, 4)
        )
        core, rim = np.reshape(
            [appearance[2:] for appearance in appearances], (-1, 2)
        ).T
        # With no rims, both sides take the line's own colour.
        colors[rim == 0] = colors[rim == 0, 3:]
        return Styles(
            colors=colors,
            width=core + 2 * rim,
            core=core,
            dash_unit=np.maximum(core, 1),
            dash=np.zeros(len(appearances), np.intp),
            patterns=(self._style.dashes or (0, ()),),
        )


def _ink(request: Request, under: Bytes) -> Bytes:
    """Return a leader's RGB: its label's, or for a boxed one a tone for the panel."""
    if request.label.get_bbox_patch() is None:
        return to_bytes(np.array(to_rgb(request.label.get_color())))
    y = tuple(np.median(request.inks.level.metric.luminance(under), axis=1).tolist())
    return request.inks.on(y, y)


def _width(ink: Bytes, under: Bytes) -> float:
    """Return the least width at which a leader still shows when anti-aliased."""
    if len(under):
        usual = np.median(under, axis=0)
        tints = (usual + _TINTS[:, None] * (ink - usual)).round().astype(np.uint8)
        is_enough = WCAG.between(tints, usual.astype(np.uint8)) >= _ENOUGH
        if is_enough.any():
            return float(_WIDTHS[np.argmax(is_enough)])
    return float(_WIDTHS[-1])


def _under(pieces: Points, rgb: Bytes, panel: Panel) -> Bytes:
    """Return the (pages, n, 3) RGB under some segments, sampled at every 1 pt."""
    points = np.concatenate(
        [np.linspace(a, b, math.ceil(abs(b - a)) + 2)[1:-1] for a, b in pieces]
    )
    x, y = as_xy(points * panel.point).astype(int).T
    return np.asarray(rgb[:, y.clip(0, rgb.shape[1] - 1), x.clip(0, rgb.shape[2] - 1)])


def _between_markers(start: complex, stop: complex, markers: Dots) -> Points:
    """Return the (n, 2) ends of the pieces of a segment that cover no marker.

    In a cloud too little would be left to follow, so there the segment stays whole.
    """
    length = abs(stop - start)
    heading = (stop - start) / length
    offsets = (markers.point - start) / heading
    reach = markers.radius + _WIDTHS[0] / 2
    is_met = (
        (np.abs(offsets.imag) < reach) & (offsets.real > 0) & (offsets.real < length)
    )
    along = offsets.real[is_met]
    chord = np.sqrt(reach[is_met] ** 2 - offsets.imag[is_met] ** 2)

    pieces, done = [], 0.0
    for enters, leaves in sorted(zip(along - chord, along + chord, strict=True)):
        if enters > done:
            pieces.append((done, enters))
        done = max(done, leaves)
    if done < length:
        pieces.append((done, length))

    shown = sum(to - start for start, to in pieces)
    # It must also be seen to reach its own point.
    if shown < (1 - _MOST_HIDDEN) * length or done >= length:
        pieces = [(0, length)]
    return np.asarray(start + heading * np.array(pieces))
