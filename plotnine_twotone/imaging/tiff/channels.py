"""The names, colours and scales that programs give to channels."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any
from xml.etree import ElementTree

import numpy as np
from tifffile import TiffFile, TiffPage, TiffPageSeries

from ..raster import Raster


def ome_pixels(tiff: TiffFile, series: TiffPageSeries) -> ElementTree.Element | None:
    """Return the element of an OME-TIFF that describes a series."""
    if not tiff.ome_metadata:
        return None
    images = ElementTree.fromstring(tiff.ome_metadata).findall(".//{*}Pixels")
    return images[tiff.series.index(series)]


def channel_names(tiff: TiffFile, series: TiffPageSeries, count: int) -> list[str]:
    """Return a name for each of so many channels, or none."""
    for reader in (_ome_names, _imagej_names, _gdal_names):
        with suppress(Exception):  # broken metadata must not stop an image
            names = reader(tiff, series, count)
            if len(names) == count and any(names):
                return names
    return []


def _ome_names(tiff: TiffFile, series: TiffPageSeries, count: int) -> list[str]:
    pixels = ome_pixels(tiff, series)
    channels = [] if pixels is None else pixels.findall("{*}Channel")
    return [channel.get("Name", "") for channel in channels]


def _imagej_names(tiff: TiffFile, series: TiffPageSeries, count: int) -> list[str]:
    # Each page has a label, and ImageJ's channels come first.
    labels = _listed((tiff.imagej_metadata or {}).get("Labels"))
    return [label.partition("\n")[0] for label in labels[:count]]


def _gdal_names(tiff: TiffFile, series: TiffPageSeries, count: int) -> list[str]:
    return [_gdal_item(tiff.pages.first, "description", band) for band in range(count)]


def _gdal_item(page: TiffPage, role: str, band: int) -> str:
    """Return what GDAL's metadata says of a band, counted from 0, or else ""."""
    items = ElementTree.fromstring(page.tags.valueof("GDAL_METADATA", "<none/>"))
    return items.findtext(f"Item[@role='{role}'][@sample='{band}']", "")


def gdal_scaling(page: TiffPage, band: int, notes: list[str]) -> tuple[float, float]:
    """Return a band's scale and offset. They are 1 and 0 unless GDAL has set them."""
    with suppress(TypeError, ValueError, ElementTree.ParseError):
        scale = float(_gdal_item(page, "scale", band) or 1)
        offset = float(_gdal_item(page, "offset", band) or 0)
        if scale != 0 and math.isfinite(scale + offset):
            return scale, offset
    notes.append(
        "has GDAL metadata with no usable scale and offset, so its values are taken "
        "as stored. Set them again with gdal_edit."
    )
    return 1, 0


def apply_lut(raster: Raster, tiff: TiffFile, channel: int) -> None:
    """Give one channel of an ImageJ file its own lookup table, as a colour map.

    ImageJ's pixels are measurements even where the page has a palette, which is only
    that of the first channel.
    """
    if tiff.imagej_metadata is None or raster.values.ndim != 2:
        return
    tables = _listed(tiff.imagej_metadata.get("LUTs"))
    if channel < len(tables) and np.shape(tables[channel]) == (3, 256):
        raster.colormap = np.insert(tables[channel].T, 3, 255, axis=1)
        raster.inverted = False  # the table says so, if it is
    elif raster.palette is not None and len(raster.palette) == 256:
        raster.colormap = raster.palette
    raster.palette = None


def _listed(value: Any) -> list[Any]:
    """tifffile gives a list of one item as the item."""
    if value is None:
        return []
    return value if isinstance(value, list) else [value]
