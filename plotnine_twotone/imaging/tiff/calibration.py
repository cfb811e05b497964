"""The size of a pixel, as instruments and mapping programs store it in a TIFF.

The resolution tags alone are a print size, and are never taken for one.
"""

from __future__ import annotations

import math
import re
from contextlib import suppress

from tifffile import RESUNIT, TiffFile, TiffPageSeries

from ..._lengths import Length, read_length
from ..raster import PixelSize
from .channels import ome_pixels
from .geotiff import map_pixel_size

_DM_UNITS, _DM_SIZES = (65003, 65004), (65009, 65010)  # Gatan's private tags


def stored_pixel_size(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    """Return the first calibration that a file holds for one of its series."""
    unknown = PixelSize()
    for reader in (
        _ome,
        _imagej,
        _bioformats,
        _fei,
        _zeiss,
        _gatan,
        _aperio,
        map_pixel_size,
    ):
        # Broken metadata fails in every way, and must not stop an image.
        with suppress(Exception):
            found = reader(tiff, series)
            sides = [side for side in (found.x, found.y) if side is not None]
            if not sides:
                unknown = unknown if unknown.doubt else found
            elif all(0 < side.value < math.inf for side in sides):
                return found
    return unknown


def _unit(name: str) -> Length | None:
    unit = read_length(
        "unit", str(name).replace("\\u00B5", "µ").replace("\\u00C5", "Å")
    )
    return None if unit.in_pixels else unit


def _ome(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    element = ome_pixels(tiff, series)
    if element is None:
        return PixelSize()
    pixels = element.attrib
    sides = []
    for name in ("PhysicalSizeX", "PhysicalSizeY"):
        unit = _unit(pixels.get(f"{name}Unit", "µm"))
        sides.append(unit * float(pixels[name]) if unit and name in pixels else None)
    return PixelSize(sides[0], sides[1])


def _imagej(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    described, sides = tiff.imagej_metadata, []
    if not described:
        return PixelSize()
    for axis in "XY":
        unit = _unit(described.get(f"{axis.lower()}unit", None) or described["unit"])
        pixels, units = tiff.pages.first.tags[f"{axis}Resolution"].value
        sides.append(unit and unit * (units / pixels))
    return PixelSize(sides[0], sides[1])


def _fei(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    stored, width = tiff.fei_metadata, series.keyframe.imagewidth
    if not stored:
        return PixelSize()
    if stored.get("Image", {}).get("ResolutionX", width) != width:
        return PixelSize(
            doubt="its image has been resized or cropped since it was taken"
        )
    scan = stored["Scan"]
    sides = scan["PixelWidth"], scan.get("PixelHeight", scan["PixelWidth"])
    return PixelSize(Length(float(sides[0]), "m"), Length(float(sides[1]), "m"))


def _zeiss(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    if not tiff.sem_metadata:
        return PixelSize()
    # Its ap_pixel_size is that of an image 1,024 pixels wide.
    _, width, unit = tiff.sem_metadata["ap_width"]
    side = read_length("unit", unit) * (width / series.keyframe.imagewidth)
    return PixelSize(side, side)


def _bioformats(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    """Bio-Formats writes an ImageJ header with no unit, and pixels per centimetre."""
    page = series.keyframe
    if "Bio-Formats" not in page.software or page.resolutionunit != RESUNIT.CENTIMETER:
        return PixelSize()
    x, y = (Length(1 / float(per_cm), "cm") for per_cm in page.resolution)
    return PixelSize(x, y)


def _gatan(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    tags = series.keyframe.tags
    if _DM_SIZES[0] not in tags:
        return PixelSize()
    sides = []
    for unit_tag, size_tag in zip(_DM_UNITS, _DM_SIZES, strict=True):
        name = tags[unit_tag].value
        if name.startswith("1/"):
            return PixelSize(doubt=f"its image is a diffraction pattern, in {name}")
        sides.append(read_length("unit", name) * float(tags[size_tag].value))
    if not math.isclose(sides[0].value, sides[1].to(sides[0].unit).value, rel_tol=1e-3):
        # Sources disagree on which of the tags is x.
        return PixelSize(doubt="its image does not say which side of a pixel is which")
    return PixelSize() if sides[0].in_pixels else PixelSize(sides[0], sides[1])


def _aperio(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    # The thumbnail repeats the description of the slide.
    description = series.keyframe.description
    found = re.search(r"\|\s*MPP\s*=\s*([\d.,]+)", description)
    if not description.startswith("Aperio") or not found or series.keyframe.index:
        return PixelSize()
    side = Length(float(found[1].replace(",", ".")), "µm")
    return PixelSize(side, side)
