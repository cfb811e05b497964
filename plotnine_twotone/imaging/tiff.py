"""Reading TIFF with tifffile: which page is meant, and what its samples mean."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from io import BytesIO
from typing import IO, Any

import numpy as np
import tifffile
from numpy.typing import NDArray
from PIL import Image
from tifffile import (
    COMPRESSION,
    EXTRASAMPLE,
    PHOTOMETRIC,
    TiffFile,
    TiffPage,
    TiffPageSeries,
)

from .._arguments import ArgumentError
from .._arrays import Flags
from . import tiff_segments
from .calibration import stored_pixel_size
from .raster import Choice, ImageError, Raster, bands, check_size

# For each photometric interpretation: the colour space, and its number of channels.
_SPACES: dict[int, tuple[str, int]] = {
    PHOTOMETRIC.MINISWHITE: ("RGB", 1),
    PHOTOMETRIC.MINISBLACK: ("RGB", 1),
    PHOTOMETRIC.RGB: ("RGB", 3),
    PHOTOMETRIC.PALETTE: ("RGB", 1),
    PHOTOMETRIC.MASK: ("RGB", 1),
    PHOTOMETRIC.SEPARATED: ("CMYK", 4),
    PHOTOMETRIC.YCBCR: ("RGB", 3),
    PHOTOMETRIC.CIELAB: ("LAB", 3),
    PHOTOMETRIC.ICCLAB: ("LAB", 3),
}
_JPEGS = (COMPRESSION.OJPEG, COMPRESSION.JPEG)  # whose decoders give RGB for YCbCr


def read_tiff(file: IO[bytes], choice: Choice) -> Raster:
    """Return the raster of a TIFF file that begins at position 0."""
    with tifffile.TiffFile(file, name="image") as tiff:
        notes: list[str] = []
        stack, frame = _chosen_frame(tiff, choice, notes)
        key = stack.key
        check_size(key.imagewidth, key.imagelength)
        raster = _chosen_channels(stack, frame, choice, notes)
        raster.notes += notes

        if raster.palette is None:
            raster.limits = raster.limits or _stated_limits(tiff, key)
        with suppress(ValueError):
            raster.nodata = float(key.tags.valueof("GDAL_NODATA", "").replace(",", "."))
        raster.mask = _stored_mask(tiff, raster.values.shape[:2])
        raster.pixel_size = stored_pixel_size(tiff, stack.series)
        raster.turn(int(key.tags.valueof("Orientation", 1)))
        return raster


def _chosen_channels(
    stack: _Stack, frame: int, choice: Choice, notes: list[str]
) -> Raster:
    """Read a frame, whose channels are the samples of a page or pages of their own."""
    if stack.channels == 1:
        return _raster(stack.read(frame, 0), stack.key, choice)
    planes = [stack.read(frame, c) for c in choice.channels_of(stack.channels, notes)]
    if len(planes) == 1:
        return _raster(planes[0], stack.key, Choice())
    return Raster(np.dstack([plane[..., 0] for plane in planes]))


def _stored_mask(tiff: TiffFile, shape: tuple[int, ...]) -> Flags | None:
    """Flag the pixels that a transparency mask hides. GDAL puts it near the start."""
    mask = None
    if tiff.is_geotiff or len(tiff.pages) == 2:
        for page in tiff.pages[:4]:
            page = page.aspage()
            if page.is_mask and page.shape == shape:
                mask = _decoded(page).reshape(shape) == 0
    return mask


class _Stack:
    """A series of pages, as frames of one or more channels."""

    def __init__(self, series: TiffPageSeries, pages_are_channels: bool) -> None:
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
        if "C" in axes:
            pages = np.moveaxis(pages, axes.index("C"), -1)
        elif not (pages_are_channels and is_plain_list):
            pages = pages[..., None]
        self._pages = pages.reshape(-1, pages.shape[-1] if pages.ndim else 1)

        self.channels = self._pages.shape[1]
        self.frames = len(self._pages) * self.key.imagedepth
        self.area = self.key.imagewidth * self.key.imagelength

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
            raise ArgumentError(
                f"frame={frame} is stored in another file of this set. Open that one."
            )
        else:
            values = _decoded(series[index])
        values = values.reshape(key.shaped)[:, z]
        return values[0] if len(values) == 1 else np.moveaxis(values[..., 0], 0, -1)


def _chosen_frame(
    tiff: TiffFile, choice: Choice, notes: list[str]
) -> tuple[_Stack, int]:
    whole = [
        s for s in tiff.series if not s.keyframe.is_reduced and not s.keyframe.is_mask
    ]
    by_channel = choice.frame is None and choice.channel is not None
    stacks = [_Stack(series, by_channel) for series in whole or tiff.series]
    if not stacks:
        raise OSError("it holds no image")
    starts = np.cumsum([0, *(stack.frames for stack in stacks)])

    # A thumbnail is not always marked as one.
    largest = max(stack.area for stack in stacks)
    main = next(i for i, stack in enumerate(stacks) if 2 * stack.area > largest)
    frame = choice.frame_of(int(starts[-1]), notes, int(starts[main]))
    index = int(np.searchsorted(starts, frame, "right")) - 1
    return stacks[index], frame - int(starts[index])


def _decoded(page: Any) -> NDArray[Any]:
    key = page.keyframe
    if key.dtype is None or key.dtype.kind == "c":
        raise ImageError(
            f"has samples of type {key.dtype or key.sampleformat}, which have no "
            "brightness. Read it with tifffile, and pass real numbers."
        )
    try:
        return np.asarray(page.asarray(maxworkers=1, buffersize=2**22))
    except (ValueError, KeyError, ImportError, NotImplementedError, AttributeError):
        values = tiff_segments.decode(page)  # no imagecodecs, or else this fails too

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


def _raster(values: NDArray[Any], key: TiffPage, choice: Choice) -> Raster:
    """Read the samples of a page as its photometric interpretation says."""
    reading = int(key.photometric) if "PhotometricInterpretation" in key.tags else 1
    if reading not in _SPACES:
        name = getattr(key.photometric, "name", reading)
        raise ImageError(
            f"holds {name} data, which has to be developed first. Export it as "
            "RGB, or read it with tifffile and pass the array."
        )
    space, shown = _SPACES[reading]
    if values.shape[2] < shown:  # lightness alone
        space, shown = "RGB", 1
    raster = Raster(values, space, profile=key.tags.valueof("InterColorProfile"))
    raster.inverted = reading == PHOTOMETRIC.MINISWHITE

    for index, kind in enumerate(key.extrasamples[::-1], start=1):
        if (
            kind in (EXTRASAMPLE.ASSOCALPHA, EXTRASAMPLE.UNASSALPHA)
            and raster.alpha is None
        ):
            raster.alpha = values[..., -index]
            raster.premultiplied = kind == EXTRASAMPLE.ASSOCALPHA
            raster.values = (
                values[..., :-1] if index == 1 else np.delete(values, -index, 2)
            )

    if reading == PHOTOMETRIC.YCBCR and key.compression not in _JPEGS and shown == 3:
        raster.values = _from_ycbcr(raster.values, key)
    elif space == "LAB":
        raster.values = _as_pillows_lab(
            raster.values, signed=reading == PHOTOMETRIC.CIELAB
        )
    elif reading == PHOTOMETRIC.PALETTE and key.colormap is not None:
        table = key.colormap.T  # some programs write 8-bit entries
        entries = table if table.max() < 256 else table >> 8
        raster.palette = np.insert(entries, 3, 255, axis=1).astype(np.uint8)
    choice.pick(raster, shown)
    return raster


def _from_ycbcr(values: NDArray[Any], key: TiffPage) -> NDArray[Any]:
    def rationals(name: str, default: Any) -> NDArray[Any]:
        pairs = key.tags.valueof(name)
        return (
            np.array(default) if pairs is None else np.divide(pairs[::2], pairs[1::2])
        )

    top = 2**key.bitspersample - 1
    red, green, blue = rationals("YCbCrCoefficients", (0.299, 0.587, 0.114))
    ranges = rationals("ReferenceBlackWhite", [0, top, *[(top + 1) / 2, top] * 2])
    gain = np.array([top, (top - 1) / 2, (top - 1) / 2]) / (ranges[1::2] - ranges[::2])
    result = np.empty_like(values[..., :3])
    for rows in bands(*values.shape[:2]):
        y, cb, cr = np.moveaxis((values[rows, :, :3] - ranges[::2]) * gain, -1, 0)
        r, b = y + cr * (2 - 2 * red), y + cb * (2 - 2 * blue)
        g = (y - red * r - blue * b) / green
        result[rows] = np.dstack([r, g, b]).round().clip(0, top)
    return result


def _as_pillows_lab(values: NDArray[Any], signed: bool) -> NDArray[Any]:
    """Return 8-bit CIELAB with a and b as signed bytes."""
    if values.dtype.kind == "f":
        lab = (values[..., :3] * [2.55, 1, 1]).round().astype(np.int16)
    else:
        lab = values[..., :3] >> 8 * (values.itemsize - 1)
    if signed:
        return lab.astype(np.uint8)
    return lab.astype(np.uint8) ^ np.array([0, 128, 128], np.uint8)


def _stated_limits(tiff: TiffFile, key: TiffPage) -> tuple[float, float] | None:
    """Return the range that a file states, where it says more than the sample type."""
    low, high = (
        key.tags.valueof(f"{end}SampleValue", key.tags.valueof(f"S{end}SampleValue"))
        for end in ("Min", "Max")
    )
    if np.dtype(key.dtype).kind != "u":
        return None if None in (low, high) else (np.min(low), np.max(high))
    stated = re.search(r'SignificantBits="(\d+)"', tiff.ome_metadata or "")
    bits = int(stated[1]) if stated else np.max(key.bitspersample)
    high = min(np.inf if high is None else np.max(high), 2 ** int(bits) - 1)
    return (np.min(low or 0), high) if high < np.iinfo(key.dtype).max else None
