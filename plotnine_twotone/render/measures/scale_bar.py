"""Putting a scale bar and its label in a corner."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.transforms import Bbox

from ..._arrays import Extent, Floats
from ...contrast.metrics import WCAG
from ...contrast.spaces import lightness
from ..canvas.backdrop import Reader
from ..canvas.overlays import overlays
from ..canvas.page import on_pages
from ..canvas.renderers import axes_of, pixels_of, pixels_per_point
from ..labels.label import Label
from ..labels.typesetter import Typesetter
from ..strokes.dual_strokes import DualStrokes

Corner = tuple[int, int]
"""0 is left or bottom, and 1 is right or top."""

_USUAL_ORDER: list[Corner] = [(1, 0), (0, 0), (1, 1), (0, 1)]
_ALIKE = 0.5  # units of lightness, by which a corner must be calmer to come first
_GAP = 0.4  # in font sizes, under the label


class ScaleBar(Reader):
    """Arranges a bar that is `length` units of the x axis long, and its label.

    It goes `margin` points inside a corner of what is in view of `extent` (left,
    right, bottom, top). With no `corner`, it takes the calmest that no legend or inset
    covers. Above all it avoids a box, in data coordinates, that `is_off_scale`, and
    calls `warn` once if it ends up in one.
    """

    ALWAYS_IN_PREPASS = True

    def __init__(
        self,
        bar: DualStrokes,
        label: Label | None,
        length: float,
        extent: Floats,
        margin: float,
        corner: Corner | None,
        is_off_scale: Callable[[Extent], bool],
        warn: Callable[[], None],
    ) -> None:
        super().__init__()
        self._bar, self._label, self._length = bar, label, length
        self._extent, self._margin = extent, margin
        self.chooses, self._corner = corner is None, corner or _USUAL_ORDER[0]
        self._is_off_scale, self._warn, self._has_warned = is_off_scale, warn, False

    def can_read(self, renderer: RendererBase) -> bool:
        return not self.chooses or super().can_read(renderer)

    def read(self, canvas: RendererAgg) -> None:
        if not self.chooses:
            return
        blocks = [self._block(corner, canvas) for corner in _USUAL_ORDER]
        above = overlays([axes_of(self)], canvas).values()
        covered = [sum(_shared_area(block, box) for box in above) for block in blocks]
        busy = np.array([_busyness(canvas, block, self) for block in blocks])
        busy += np.linspace(0, _ALIKE, len(blocks))
        untrue = [self._is_untrue(block) for block in blocks]
        self._corner = _USUAL_ORDER[np.lexsort(np.array([busy, covered, untrue]))[0]]

    def _draw(self, renderer: RendererBase) -> None:
        super()._draw(renderer)
        ax = axes_of(self)
        block, point = self._block(self._corner, renderer), pixels_per_point(renderer)
        half, thickness = self._bar_length() / 2, self._bar.styles.width[0] * point
        middle, y = (block.x0 + block.x1) / 2, block.y0 + thickness / 2
        to_axes = ax.transAxes.inverted()
        ends = to_axes.transform([(middle - half, y), (middle + half, y)])
        self._bar.lines = replace(self._bar.lines, xy=ends)
        self._bar.set_transform(ax.transAxes)

        if self._label:
            above = y + thickness / 2 + _GAP * float(self._label.get_fontsize()) * point
            self._label.set(
                position=to_axes.transform((middle, above)), transform=ax.transAxes
            )

        if not self._has_warned and self._is_untrue(block):
            self._has_warned = True
            self._warn()

    def _is_untrue(self, block: Bbox) -> bool:
        """Return True if a box, in pixels, touches an image of another scale."""
        box = block.transformed(axes_of(self).transData.inverted())
        return self._is_off_scale((box.xmin, box.xmax, box.ymin, box.ymax))

    def _bar_length(self) -> float:
        ax = axes_of(self)
        return float(self._length / abs(np.diff(ax.get_xlim())[0]) * ax.bbox.width)

    def _block(self, corner: Corner, renderer: RendererBase) -> Bbox:
        """Return the box, in pixels, of the bar and its label in a corner."""
        ax = axes_of(self)
        point = pixels_per_point(renderer)
        size = np.array([self._bar_length(), self._bar.styles.width[0] * point])
        if label := self._label:
            size[0] = max(size[0], Typesetter.of(renderer).width(label))
            size[1] += (_GAP + label.rise) * float(label.get_fontsize()) * point

        # It goes on the part of the image that is in view, if it fits there.
        corners = ax.transData.transform(np.reshape(self._extent, (2, 2)).T)
        room = Bbox.intersection(Bbox(np.sort(corners, axis=0)), ax.bbox)
        room = room if room is not None and (room.size >= size).all() else ax.bbox

        spare = room.size - size
        margin = np.minimum(self._margin * point, spare / 2)
        start = room.min + margin + (spare - 2 * margin) * corner
        return Bbox([start, start + size])


def _shared_area(first: Bbox, second: Bbox) -> float:
    shared = Bbox.intersection(first, second)
    return 0 if shared is None else shared.width * shared.height


def _busyness(canvas: RendererAgg, block: Bbox, bar: ScaleBar) -> float:
    """Return how much the lightness varies in and just around a box."""
    x0, y0, x1, y1 = np.maximum(block.padded(canvas.dpi / 72 * 2).extents, 0).astype(
        int
    )
    rgb = on_pages(pixels_of(canvas)[y0 : y1 + 1, x0 : x1 + 1], bar)[0]
    level = lightness(WCAG.luminance(rgb))
    steps = [np.abs(np.diff(level, axis=axis)).sum() for axis in (0, 1)]
    return float(level.std() + sum(steps) / level.size) if level.size else np.inf
