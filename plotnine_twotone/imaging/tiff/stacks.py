"""The pages of a TIFF, as frames and channels."""

from __future__ import annotations

import math
from contextlib import suppress
from io import BytesIO
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image
from tifffile import PHOTOMETRIC, TiffFile, TiffPage, TiffPageSeries

from ..choice import Choice
from ..raster import ImageError, fits
from . import segments


class Stack:
    """A series of pages, as frames of one or more channels.

    Of a pyramid, it reads the largest level that is small enough.
    """

    def __init__(
        self, series: TiffPageSeries, pages_are_channels: bool, channel_axis: int | None
    ) -> None:
        self.full = series
        series = next((s for s in series.levels if _fits(s)), series)
        self.series, self.key = series, series.keyframe

        # The leading axes of the series are those that run over its pages.
        count = max(series.size // self.key.size, 1)
        shape: list[int] = []
        while math.prod(shape) < count:
            shape.append(series.shape[len(shape)])
        pages = np.arange(math.prod(shape)).reshape(shape)
        axes = series.axes[: len(shape)]

        # Put the channels last. tifffile calls an axis of unknown meaning I or Q.
        is_plain_list = axes in ("I", "Q") and self.key.samplesperpixel == 1
        if channel_axis is not None:
            pages = np.moveaxis(pages, series.ndim + channel_axis, -1)
        elif "C" in axes:
            pages = np.moveaxis(pages, axes.index("C"), -1)
        elif not (pages_are_channels and is_plain_list):
            pages = pages[..., None]
        self._pages = pages.reshape(-1, pages.shape[-1] if pages.ndim else 1)

        self.channels = self._pages.shape[1]
        self.frames = len(self._pages) * self.key.imagedepth
        self.full_shape = self.full.keyframe.imagelength, self.full.keyframe.imagewidth
        self.area = math.prod(self.full_shape)

    def page(self, frame: int, channel: int) -> TiffPage:
        """Return the full-size page with a plane's GDAL metadata, if there is any."""
        if "GDAL_METADATA" not in self.full.keyframe.tags:
            return self.full.keyframe  # a large stack lists no other
        index = int(self._pages[frame // self.key.imagedepth, channel])
        return (self.full[index] or self.full.keyframe).aspage()

    def read(self, frame: int, channel: int) -> NDArray[Any]:
        """Return one plane, as (height, width, samples)."""
        series, key = self.series, self.key
        frame, z = divmod(frame, key.imagedepth)
        index = int(self._pages[frame, channel])
        if series.dataoffset is not None:  # a large stack lists only its first page
            tiff = key.parent
            tiff.filehandle.seek(series.dataoffset + index * key.nbytes)
            values = tiff.filehandle.read_array(
                tiff.byteorder + np.dtype(key.dtype).char, key.size
            )
        elif series[index] is None:
            raise ImageError(
                f"keeps frame {frame}, channel {channel} in another file of its set. "
                "Put all the files in one folder, and give a path."
            )
        else:
            values = _from_any_file(series[index])
        values = values.reshape(key.shaped)[:, z]
        return values[0] if len(values) == 1 else np.moveaxis(values[..., 0], 0, -1)


def chosen_frame(
    tiff: TiffFile, choice: Choice, notes: list[str], channel_axis: int | None
) -> tuple[Stack, int]:
    """Return the stack that holds the frame to show, and its number there.

    `channel_axis`, counted from the end, is for a file that does not name its axes.
    """
    whole = [
        s for s in tiff.series if not s.keyframe.is_reduced and not s.keyframe.is_mask
    ]
    by_channel = choice.frame is None and choice.channel is not None
    stacks = [
        Stack(series, by_channel, channel_axis) for series in whole or tiff.series
    ]
    if not stacks:
        raise OSError("it holds no image")
    starts = np.cumsum([0, *(stack.frames for stack in stacks)])

    # A thumbnail is not always marked as one.
    largest = max(stack.area for stack in stacks)
    main = next(i for i, stack in enumerate(stacks) if 2 * stack.area > largest)
    frame = choice.frame_of(int(starts[-1]), notes, int(starts[main]))
    index = int(np.searchsorted(starts, frame, "right")) - 1
    return stacks[index], frame - int(starts[index])


def _fits(series: TiffPageSeries) -> bool:
    return fits(series.keyframe.imagewidth, series.keyframe.imagelength)


def _from_any_file(page: Any) -> NDArray[Any]:
    """Decode a page, also one in another file of a set, which tifffile has closed."""
    file = page.parent.filehandle
    if not file.closed:
        return decoded(page)
    file.open()
    try:
        return decoded(page)
    finally:
        file.close()


def decoded(page: Any) -> NDArray[Any]:
    """Return the values of a page, by whichever decoder knows its codec."""
    key = page.keyframe
    if key.dtype is None or key.dtype.kind == "c":
        raise ImageError(
            f"has samples of type {key.dtype or key.sampleformat}, which have no "
            "brightness. Read it with tifffile, and pass real numbers."
        )
    try:
        return np.asarray(page.asarray(maxworkers=1, buffersize=2**22))
    except (ValueError, KeyError, ImportError, NotImplementedError, AttributeError):
        values = segments.decode(page)  # no imagecodecs, or else this fails too

    plain = key.tags.valueof("Orientation", 1) == key.planarconfig == 1
    if values is None and plain and key.samplesperpixel == 3 and page.index == 0:
        with suppress(OSError):  # libtiff knows old JPEG, and subsampled colour
            file = page.parent.filehandle
            file.seek(0)
            values = np.asarray(Image.open(BytesIO(file.read())).convert("RGB"))
            key.photometric = PHOTOMETRIC.RGB
    if values is None:
        codec = getattr(key.compression, "name", key.compression)
        raise ImageError(
            f"is compressed with {codec}, which needs imagecodecs. Run "
            "`pip install imagecodecs`, which is the extra plotnine-twotone[codecs]."
        )
    return values
