"""The pixels under a label, and how much of them a colour may fail on."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.text import Text

from ..._arrays import Bytes, Flags
from ...contrast.parse import over
from ..canvas.renderers import pixels_of
from ..ragged import run_bounds
from .typesetter import Line

_STRAY_LINE = 1.8  # points; the grid lines of plotnine's themes are thinner
_STRAY_SHARE = 0.03  # of the label's area, and at most...
_STRAY_AREA = 0.04  # ...of the square of its font size
_MOST_LINES = 0.45  # of the label's area; more than that is a texture


@dataclass(frozen=True)
class Footprint:
    """The backdrop around one label."""

    rgb: Bytes
    inked: Flags
    """The pixels inside the box around each line's ink."""
    centre: complex
    """The middle of the label, in the renderer's pixels."""
    em: float
    point: float
    """Pixels per font size, and per point."""

    def is_spoilt_by(self, failing: Flags) -> bool:
        """Tell whether the failing pixels under the label are more than strays.

        Strays are thin lines that cross the whole label, as grid lines do, and
        a few pixels, as at the soft edge of a cell.
        """
        failed = np.count_nonzero(failing & self.inked)
        area = np.count_nonzero(self.inked)
        allowed = min(_STRAY_SHARE * area, _STRAY_AREA * self.em**2)
        if allowed < failed <= _MOST_LINES * area:
            lines = self._lines(failing)[:, None] | self._lines(failing.T)
            failed = np.count_nonzero(failing & self.inked & ~lines)
        return bool(failed > allowed)

    def _lines(self, failing: Flags) -> Flags:
        rows = failing.sum(axis=1) >= 0.9 * failing.shape[1]
        if rows.any():
            for start, stop in zip(*run_bounds(rows), strict=True):
                at_border = start == 0 or stop == len(rows)
                if at_border or stop - start > _STRAY_LINE * self.point + 1:
                    rows[start:stop] = False
        return np.asarray(rows)


def footprint_of(text: Text, lines: list[Line], sheet: RendererAgg) -> Footprint | None:
    """Return the ground of a text's lines, or None if none of it is in view."""
    if not lines:
        return None
    corners = [corner for line in lines for corner in line.corners()]
    xs, ys = [c.real for c in corners], [c.imag for c in corners]
    point = sheet.dpi / 72
    pad = _STRAY_LINE * point + 2
    box = text.get_clip_box() if text.get_clip_on() else None
    x0, y0, x1, y1 = (box or sheet.bbox).extents
    left = max(math.floor(min(xs) - pad), round(x0), 0)
    right = min(math.ceil(max(xs) + pad), round(x1), int(sheet.width))
    bottom = max(math.floor(min(ys) - pad), round(y0), 0)
    top = min(math.ceil(max(ys) + pad), round(y1), int(sheet.height))
    if left >= right or bottom >= top:
        return None

    centres = np.arange(left + 0.5, right) + 1j * np.arange(bottom + 0.5, top)[:, None]
    inked = np.zeros(centres.shape, bool)
    for line in lines:
        height = line.ascent + line.descent
        local = line.local(centres) - complex(line.width / 2, height / 2 - line.descent)
        # The outermost pixels are only partly covered, so they are left out.
        inked |= (np.abs(local.real) <= max(line.width / 2 - 0.5, 0.75)) & (
            np.abs(local.imag) <= max(height / 2 - 0.5, 0.75)
        )
    if not inked.any():
        return None
    rgb = over(pixels_of(sheet)[bottom:top, left:right])  # on white paper
    em = lines[0].font.get_size_in_points() * point
    return Footprint(rgb, inked, sum(corners) / len(corners), em, point)
