"""An upright image in data coordinates, drawn from no more pixels than can show."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from matplotlib.artist import allow_rasterization
from matplotlib.axes import Axes
from matplotlib.image import AxesImage
from PIL import Image

from .._internals import is_layout_pass
from ..canvas.renderers import is_raster

_PRINT_DPI = 300  # the least that vector output keeps, if the image has it
_PREVIEW = 1024  # pixels along the longer side


class PanelImage(AxesImage):
    """Shows `image` in `extent` (left, right, bottom, top).

    matplotlib resamples a whole image in floating point on every draw. This
    one crops it to the view and averages it down first, and only holds a
    preview as its array.
    """

    def __init__(
        self, ax: Axes, image: Image.Image, extent: tuple[float, float, float, float]
    ) -> None:
        super().__init__(ax, origin="upper", extent=extent)
        self._image = image
        shrink = min(_PREVIEW / max(image.size), 1)
        size = (math.ceil(image.width * shrink), math.ceil(image.height * shrink))
        self.set_data(np.asarray(image.resize(size, Image.Resampling.NEAREST)))

    def can_composite(self) -> bool:
        return False

    @allow_rasterization
    def draw(self, renderer: Any) -> None:
        if not self.get_visible() or is_layout_pass(renderer):
            return
        ax: Any = self.axes
        left, right, bottom, top = self.get_extent()
        x0, x1 = _in_view(ax.get_xlim(), left, right, self._image.width)
        y0, y1 = _in_view(ax.get_ylim(), top, bottom, self._image.height)
        if x0 >= x1 or y0 >= y1:
            return
        xs = left + (right - left) * np.array([x0, x1]) / self._image.width
        ys = top + (bottom - top) * np.array([y1, y0]) / self._image.height

        raster = is_raster(renderer)
        zoom = 1 if raster else max(renderer.get_image_magnification(), _PRINT_DPI / 72)
        room = np.ptp(ax.transData.transform(np.column_stack([xs, ys])), axis=0) * zoom
        width, height = (
            have
            if have <= 2 * fits
            else math.ceil(max(fits, 1) * (1.5 if raster else 1))
            for have, fits in zip((x1 - x0, y1 - y0), room, strict=True)
        )
        part = self._image.resize(
            (width, height), Image.Resampling.BOX, (x0, y0, x1, y1)
        )

        # Vector output embeds the pixels as they are.
        shown = AxesImage(
            ax,
            origin="upper",
            extent=(xs[0], xs[1], ys[0], ys[1]),
            interpolation="antialiased" if raster else "none",
        )
        shown.set_data(np.asarray(part))
        shown.update_from(self)
        shown.set_figure(ax.figure)
        shown.draw(renderer)
        self.stale = False


def _in_view(view: Any, start: float, end: float, pixels: int) -> tuple[int, int]:
    """Return the range of pixels, which run from `start` to `end`, in a view."""
    low, high = sorted((limit - start) / (end - start) * pixels for limit in view)
    return max(math.floor(low) - 1, 0), min(math.ceil(high) + 1, pixels)
