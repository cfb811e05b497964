"""An image in data coordinates, drawn from no more pixels than can show."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.artist import allow_rasterization
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.image import AxesImage
from matplotlib.path import Path
from PIL import Image

from ..._arrays import Extent, Flags, Floats
from ...imaging.pixels import Pixels
from .._internals import backend_of, is_layout_pass
from ..canvas.artists import BareArtist
from ..canvas.renderers import axes_of, clipped_context, is_raster, scratch

FILTERS = {
    **dict.fromkeys(["auto", "antialiased"]),
    **dict.fromkeys(["nearest", "none"], Image.Resampling.NEAREST),
    **dict.fromkeys(["hamming", "hanning"], Image.Resampling.HAMMING),
    "bilinear": Image.Resampling.BILINEAR,
    "bicubic": Image.Resampling.BICUBIC,
    "lanczos": Image.Resampling.LANCZOS,
}
_PRINT_DPI = 300  # the least that vector output keeps, if the image has it
_PREVIEW = 512  # pixels along the longer side, for tools that read an image's array
_HEADROOM = 3  # blocks are averaged down to so many times the pixels that are needed


class PanelImage(AxesImage):
    """Shows `pixels` in `extent` (left, right, bottom, top).

    matplotlib resamples a whole image in floating point on every draw. This one
    crops and reduces it in 8 bits, and only holds a preview as its array.
    """

    def __init__(
        self, ax: Axes, pixels: Pixels, extent: Extent, interpolation: str = "auto"
    ) -> None:
        super().__init__(ax, origin="upper", extent=extent)
        self._pixels, self._filter = pixels, FILTERS[interpolation]
        step = math.ceil(max(pixels.size) / _PREVIEW)
        self.set_data(np.asarray(pixels[::step, ::step].image()))

    def add_to(self, ax: Axes) -> None:
        """Put the image on an axes, in such a way that an animation can hide it."""
        ax.add_image(self)
        ax.add_artist(_Switch(self))

    def can_composite(self) -> bool:
        return False

    @allow_rasterization
    def draw(self, renderer: RendererBase) -> None:
        if not self.get_visible() or is_layout_pass(renderer):
            return
        ax = axes_of(self)
        left, right, bottom, top = self.get_extent()
        # Rows are x and y; columns are where the first pixel starts and the last ends.
        ends = ax.transData.transform([(left, top), (right, bottom)]).T
        view = np.clip(ends, *ax.bbox.get_points()[:, :, None])
        view = np.floor(view + 0.5) if is_raster(renderer) else view
        if np.diff(view).all():
            size = np.array(self._pixels.size)[:, None]
            box = ((view - ends[:, :1]) / np.diff(ends) * size).clip(0, size)
            if is_raster(renderer):
                self._paint(renderer, box, view)
            else:
                box = np.column_stack([np.floor(box[:, 0]), np.ceil(box[:, 1])])
                self._embed(renderer, box, ends[:, :1] + box / size * np.diff(ends))
        self.stale = False

    def _paint(self, renderer: RendererBase, box: Floats, view: Floats) -> None:
        """Resample to the canvas's own pixels."""
        across, down = np.diff(view)[:, 0].astype(int).tolist()
        image = self._resized(renderer, box, abs(across), abs(down)).convert("RGBA")
        rgba = np.asarray(image)[:: np.sign(down), :: np.sign(across)].copy()
        if self.get_alpha() is not None:
            rgba[..., 3] = (rgba[..., 3] * self.get_alpha()).round()
        context = clipped_context(renderer, self)
        left, bottom = view.min(axis=1)
        renderer.draw_image(context, left, bottom, rgba)
        context.restore()

    def _embed(self, renderer: RendererBase, box: Floats, view: Floats) -> None:
        """Put the pixels in a vector file as they are, unless there are too many."""
        ax = axes_of(self)
        zoom = max(renderer.get_image_magnification(), _PRINT_DPI / 72)
        have, fits = np.diff(box)[:, 0], np.ceil(np.abs(np.diff(view))[:, 0] * zoom)
        smooth = self._filter not in (None, Image.Resampling.NEAREST)
        # Viewers enlarge with square pixels, so a smooth filter has to be applied here.
        size = np.where((have > 2 * fits) | (smooth & (have < fits)), fits, have)
        size = np.minimum(size, np.maximum(have, 2 * np.array(ax.bbox.size) * zoom))
        pixels = np.asarray(self._resized(renderer, box, *size.astype(int).tolist()))

        (left, top), (right, bottom) = ax.transData.inverted().transform(view.T)
        extent = left, right, bottom, top
        shown = AxesImage(ax, origin="upper", extent=extent, interpolation="none")
        shown.set_data(pixels)
        shown.update_from(self)
        shown.set_figure(ax.figure)
        if backend_of(renderer) == "ps" and pixels.shape[2] == 4:  # it has no alpha
            outline = _rectangles(pixels[..., 3] >= 128, extent)
            shown.set_clip_path(outline, ax.transData)
            shown.set_visible(len(outline) > 0)
        shown.draw(renderer)

    def _resized(self, renderer: RendererBase, box: Floats, *size: int) -> Image.Image:
        """Return the part of the image in a box of pixels, at a width and height."""
        start, stop = np.floor(box[:, 0]).astype(int), np.ceil(box[:, 1]).astype(int)
        start = np.minimum(start, np.array(self._pixels.size) - 1)
        stop = np.maximum(stop, start + 1)
        part = self._pixels[start[1] : stop[1], start[0] : stop[0]]
        inside = box - start[:, None]
        ratio = np.diff(box)[:, 0] / size  # stored pixels to one that is drawn
        if self._filter == Image.Resampling.NEAREST:
            return _sampled(part, inside[:, 0], ratio, size)

        block = np.maximum(ratio // _HEADROOM, 1).astype(int)
        columns, (top, bottom) = (inside / block[:, None]).tolist()
        across, down = (self._filter or _automatic_filter(r) for r in ratio)
        store = scratch(renderer).setdefault(PanelImage, {})  # facets repeat an image
        key = self._pixels, across, *box.round(3).flat, *size
        if key not in store:
            store.clear()
            width, height = size
            image = part.narrowed(block.tolist(), width, columns, across)
            store[key] = image.resize((width, height), down, (0, top, width, bottom))
        result: Image.Image = store[key]
        return result


def _sampled(
    pixels: Pixels, start: Floats, ratio: Floats, size: tuple[int, ...]
) -> Image.Image:
    """Return the stored pixel under the middle of each one that is drawn."""
    indices = []
    for axis in (1, 0):
        middles = start[axis] + (np.arange(size[axis]) + 0.5) * ratio[axis]
        indices.append(middles.astype(int).clip(0, pixels.size[axis] - 1))
    return pixels[np.ix_(*indices)].image()


def _automatic_filter(ratio: float) -> Image.Resampling:
    """Keep pixels square that are unchanged, or enlarged about three times or more.

    Any other change is filtered, so that thin lines keep their weight wherever they
    fall.
    """
    if ratio < 0.34 or ratio == 1:
        return Image.Resampling.NEAREST
    return Image.Resampling.BILINEAR


class _Switch(BareArtist):
    """Passes its visibility on. `PlotnineAnimation` switches all artists but images."""

    def __init__(self, image: PanelImage) -> None:
        super().__init__()
        self._image = image

    def set_visible(self, b: bool) -> None:
        super().set_visible(b)
        self._image.set_visible(b)


def _rectangles(flags: Flags, extent: Extent) -> Path:
    """Return a rectangle round each run of flagged pixels in a row."""
    left, right, bottom, top = extent
    row, column = np.nonzero(np.diff(flags, axis=1, prepend=False, append=False))
    x0, x1 = (left + (right - left) * column / flags.shape[1]).reshape(-1, 2).T
    y0, y1 = (top + (bottom - top) * (row[::2] + k) / len(flags) for k in (0, 1))
    corners = np.array([[x0, y0], [x1, y0], [x1, y1], [x0, y1]])
    return Path.make_compound_path_from_polys(corners.transpose(2, 0, 1))
