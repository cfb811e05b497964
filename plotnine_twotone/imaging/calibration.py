"""The size of a pixel, as instruments and mapping programs store it in a TIFF.

The resolution tags alone are a print size, and are never taken for one.
"""

from __future__ import annotations

import math
from contextlib import suppress
from xml.etree import ElementTree

import numpy as np
from tifffile import TiffFile, TiffPageSeries

from .._lengths import Length, read_length
from .raster import PixelSize

# Codes of the GeoTIFF specification.
_GEOGRAPHIC_MODEL, _MERCATOR_METHOD = 2, 7
_METRE, _FOOT, _US_SURVEY_FOOT, _KILOMETRE = 9001, 9002, 9003, 9036
_GEO_UNITS = {
    _METRE: Length(1, "m"),
    _FOOT: Length(1, "ft"),
    _US_SURVEY_FOOT: Length(1.000002, "ft"),
    _KILOMETRE: Length(1, "km"),
}
_MERCATOR = (3857, 3395, 3785)
# EPSG codes in metres, for files that leave the unit out: UTM and common grids.
_IN_METRES = {*range(32601, 32661), *range(32701, 32761), *range(25828, 25839)}
_IN_METRES |= {*range(26901, 26924), *range(28348, 28359), *_MERCATOR}
_IN_METRES |= {2056, 2154, 2193, 3031, 3035, 3413, 3577, 5070, 27700, 28992}


def stored_pixel_size(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    """Return the first calibration that a file holds for one of its series."""
    doubt = ""
    for reader in (_ome, _imagej, _fei, _zeiss, _geotiff):
        # Broken metadata fails in every way, and must not stop an image.
        with suppress(Exception):
            found = reader(tiff, series)
            sides = [side for side in (found.x, found.y) if side is not None]
            if not sides:
                doubt = doubt or found.doubt
            elif all(0 < side.value < math.inf for side in sides):
                return found
    return PixelSize(doubt=doubt)


def _unit(name: str) -> Length | None:
    unit = read_length(
        "unit", str(name).replace("\\u00B5", "µ").replace("\\u00C5", "Å")
    )
    return None if unit.in_pixels else unit


def _ome(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    if not tiff.ome_metadata:
        return PixelSize()
    images = ElementTree.fromstring(tiff.ome_metadata).findall(".//{*}Pixels")
    pixels = images[tiff.series.index(series)].attrib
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


def _geotiff(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    keys = tiff.geotiff_metadata
    if not keys:
        return PixelSize()
    if keys.get("GTModelTypeGeoKey") == _GEOGRAPHIC_MODEL:
        return PixelSize(doubt="its image is in degrees, and has to be projected first")

    system = int(keys.get("ProjectedCSTypeGeoKey", 0))
    unit_code = keys.get("ProjLinearUnitsGeoKey")
    if unit_code is None and system in _IN_METRES:
        unit_code = _METRE
    if unit_code not in _GEO_UNITS:
        return PixelSize(doubt="its image does not say what unit its map is in")
    unit = _GEO_UNITS[unit_code]

    if "ModelPixelScale" in keys:
        x, y = np.abs(keys["ModelPixelScale"][:2]).tolist()
    else:
        matrix = np.reshape(keys["ModelTransformation"], (4, 4))
        x, y = np.hypot(*matrix[:2, :2]).tolist()

    doubt = ""
    if system in _MERCATOR or keys.get("ProjCoordTransGeoKey") == _MERCATOR_METHOD:
        doubt = (
            "its image is in the Mercator projection, which is true only at the equator"
        )
    return PixelSize(unit * x, unit * y, doubt)
