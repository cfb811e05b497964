"""The pixels that a label's letters touch, on which it has to be read."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.text import Text
from matplotlib.transforms import Affine2D
from scipy import ndimage

from ..._arrays import Bytes, Flags
from ...contrast.metrics import WCAG
from ...contrast.pages import Pages
from ..canvas.page import on_pages, pages_of
from ..canvas.renderers import offscreen, pixels_of
from .typesetter import Line, Typesetter

_TOUCH = 0.3  # points from a letter, within which a mark seems to be part of it
SPECK = 0.6  # square points; so little may fail, since it cannot be taken for a stem
_THIN = 1.8  # points; the grid lines of plotnine's themes are thinner...
_FAINT = 2.0  # ...and have a lower WCAG ratio to their panel
_MOST_LINES = 0.5  # of the area; more than that is a texture


@dataclass(frozen=True)
class Footprint:
    """The backdrop around one label."""

    rgb: Bytes
    """The pixels round the label, as (pages, height, width, 3), bottom row first."""
    bare_pages: Pages | None
    """The pages of `theme_page`, if there is mostly nothing else under the label."""
    corner: complex
    """The position of the lower left one on the canvas."""
    centre: complex
    lines: list[Line]
    typesetter: Typesetter
    point: float
    """Pixels per point."""

    @cached_property
    def judged(self) -> Flags:
        """Flag the pixels that touch a letter, except on faint grid lines."""
        touched = np.broadcast_to(self._touched(), self.rgb.shape[:3])
        for flags in (touched & ~self._faint_lines(), touched):
            if flags.any():
                return flags
        return np.ones_like(touched)

    def is_spoilt_by(self, failing: Flags) -> bool:
        """Return True if more than a speck of the judged pixels fail."""
        return bool(np.count_nonzero(failing) > SPECK * self.point**2)

    def _touched(self) -> Flags:
        height, width = self.rgb.shape[1:3]
        canvas = offscreen(width, height, self.point * 72)
        context = canvas.new_gc()
        context.set_snap(False)
        context.set_joinstyle("round")
        context.set_linewidth(2 * _TOUCH)
        shift = Affine2D().translate(-self.corner.real, -self.corner.imag).get_matrix()
        for line in self.lines:
            path, transform = self.typesetter.outline(line)
            moved = Affine2D(shift @ transform.get_matrix())
            canvas.draw_path(context, path, moved, (0, 0, 0))
        return pixels_of(canvas)[..., 3] >= 128

    def _faint_lines(self) -> Flags:
        y = WCAG.luminance(self.rgb)
        side = (math.ceil(_THIN * self.point) + 2) | 1
        size, median = (1, side, side), np.median(y, axis=(1, 2), keepdims=True)
        # A morphological opening removes light lines thinner than `size`, and a closing
        # dark ones. What they move toward the median is a line.
        least, most = ndimage.minimum_filter, ndimage.maximum_filter
        opened, closed = most(least(y, size), size), least(most(y, size), size)
        ratio = WCAG.contrast(y, np.clip(median, opened, closed))
        faint = (ratio > 1.005) & (ratio < _FAINT)
        return np.asarray(faint & (faint.mean() <= _MOST_LINES))


def footprint_of(text: Text, canvas: RendererAgg) -> Footprint | None:
    """Return the pixels of `canvas` round a text, or None if it is out of view."""
    typesetter = Typesetter.of(canvas)
    lines = typesetter.lines(text)
    if not lines:
        return None

    corners = [corner for line in lines for corner in line.corners()]
    xs, ys = [c.real for c in corners], [c.imag for c in corners]
    point = canvas.dpi / 72
    pad = _THIN * point + 2
    box = text.get_clip_box() if text.get_clip_on() else None
    x0, y0, x1, y1 = (box or canvas.bbox).extents
    if max(xs) <= x0 or min(xs) >= x1 or max(ys) <= y0 or min(ys) >= y1:
        return None

    left = max(math.floor(min(xs) - pad), math.ceil(x0), 0)
    right = min(math.ceil(max(xs) + pad), math.floor(x1), int(canvas.width))
    bottom = max(math.floor(min(ys) - pad), math.ceil(y0), 0)
    top = min(math.ceil(max(ys) + pad), math.floor(y1), int(canvas.height))
    if left >= right or bottom >= top:
        return None

    rgba, pages = pixels_of(canvas)[bottom:top, left:right], pages_of(text)
    is_bare = pages is not None and np.median(rgba[..., 3]) == 0
    centre = sum(corners) / len(corners)
    return Footprint(
        rgb=on_pages(rgba, text),
        bare_pages=pages if is_bare else None,
        corner=complex(left, bottom),
        centre=centre,
        lines=lines,
        typesetter=typesetter,
        point=point,
    )
