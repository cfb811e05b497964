"""From a TIFF file to its raster."""

from __future__ import annotations

from contextlib import suppress
from typing import IO

import numpy as np
from tifffile import TiffFile

from ..._arrays import Flags
from ..arrays.axes import ends_in_channels, plain_axes
from ..arrays.reader import read_array
from ..choice import Choice
from ..raster import Raster, check_size
from .calibration import stored_pixel_size
from .channels import apply_lut, channel_names, gdal_scaling
from .geotiff import georeference
from .samples import raster_of, stated_limits
from .stacks import Stack, chosen_frame, decoded

_PAGES_WITH_MASKS = 40  # GDAL puts one for each level of a pyramid near the start


def read_tiff(file: IO[bytes], choice: Choice) -> Raster:
    """Return the raster of a TIFF file that begins at position 0.

    The other files of a set are looked for beside the `name` of this one.
    """
    with TiffFile(file) as tiff:
        notes: list[str] = []
        axis = _channel_axis(tiff, choice, notes)
        if axis == -1:  # its pages are the rows of the image
            raster = read_array(tiff.series[0].asarray(), choice)
            raster.pixel_size = stored_pixel_size(tiff, tiff.series[0])
            return raster
        stack, frame = chosen_frame(tiff, choice, notes, axis)
        key = stack.key
        check_size(key.imagewidth, key.imagelength)
        raster = _chosen_channels(tiff, stack, frame, choice)
        raster.notes += notes
        raster.full_shape = stack.full_shape

        if raster.palette is None:
            raster.limits = raster.limits or stated_limits(tiff, key)
        with suppress(ValueError):
            nodata = stack.full.keyframe.tags.valueof("GDAL_NODATA", "")
            raster.nodata = float(nodata.replace(",", "."))
        raster.mask = _stored_mask(tiff, raster.values.shape[:2])
        raster.pixel_size = stored_pixel_size(tiff, stack.full)
        raster.georeference = georeference(tiff, stack.full_shape)
        raster.turn(int(key.tags.valueof("Orientation", 1)))
        return raster


def _channel_axis(tiff: TiffFile, choice: Choice, notes: list[str]) -> int | None:
    """Return where an array has its channels, if tifffile saved it with no axes named.

    The axis is counted from the end.
    """
    series = tiff.series[0] if len(tiff.series) == 1 else None
    if series is None or series.kind != "shaped" or set(series.axes[:-2]) != {"Q"}:
        return None
    if choice.channel is None and not ends_in_channels(series.shape):
        return None
    axis = plain_axes(series.shape, choice, notes).channel
    return None if axis is None else axis - series.ndim


def _chosen_channels(
    tiff: TiffFile, stack: Stack, frame: int, choice: Choice
) -> Raster:
    """Read a frame, whose channels are the samples of a page or pages of their own."""
    if stack.channels == 1:
        names = channel_names(tiff, stack.full, stack.key.samplesperpixel)
        raster = raster_of(
            stack.read(frame, 0), stack.key, choice, names, stack.page(frame, 0)
        )
        apply_lut(raster, tiff, 0)
        return raster

    names = channel_names(tiff, stack.full, stack.channels)
    notes: list[str] = []
    chosen = choice.channels_of(stack.channels, notes, names=names)
    planes = [stack.read(frame, channel) for channel in chosen]
    if len(planes) == 1:
        raster = raster_of(planes[0], stack.key, Choice())
        apply_lut(raster, tiff, chosen[0])
    else:
        raster = Raster(np.dstack([plane[..., 0] for plane in planes]))
    raster.scalings = [gdal_scaling(stack.page(frame, c), 0, notes) for c in chosen]
    raster.notes += notes
    choice.record(raster, chosen, names)
    return raster


def _stored_mask(tiff: TiffFile, shape: tuple[int, ...]) -> Flags | None:
    """Flag the pixels that a transparency mask hides."""
    if tiff.is_geotiff or len(tiff.pages) == 2:
        for page in tiff.pages[:_PAGES_WITH_MASKS]:
            page = page.aspage()
            if page.is_mask and page.shape == shape:
                return np.asarray(decoded(page).reshape(shape) == 0)
    return None
