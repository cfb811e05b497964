"""What the samples of a TIFF page mean."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from tifffile import COMPRESSION, EXTRASAMPLE, PHOTOMETRIC, TiffFile, TiffPage

from ..choice import Choice
from ..raster import ImageError, Raster, bands
from .channels import gdal_scaling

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


def raster_of(
    values: NDArray[Any],
    key: TiffPage,
    choice: Choice,
    names: Sequence[str] = (),
    page: TiffPage | None = None,
) -> Raster:
    """Interpret the (height, width, samples) `values` of the TIFF page `key`.

    This applies its photometric interpretation, alpha and palette, and then the user's
    `choice` among channels that have these `names`. Scales and offsets are those of
    `page`, if the values come from a later page than `key`.
    """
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

    samples = list(range(values.shape[2]))  # those that are channels
    for index, kind in enumerate(key.extrasamples[::-1], start=1):
        if (
            kind in (EXTRASAMPLE.ASSOCALPHA, EXTRASAMPLE.UNASSALPHA)
            and raster.alpha is None
        ):
            raster.alpha = values[..., samples.pop(-index)]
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
    raster.scalings = [
        gdal_scaling(page or key, samples[channel], raster.notes)
        for channel in choice.pick(raster, shown, names)
    ]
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


def stated_limits(tiff: TiffFile, key: TiffPage) -> tuple[float, float] | None:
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
