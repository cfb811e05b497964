"""The size of a pixel, as instruments and mapping programs store it in a TIFF.

The resolution tags alone are a print size, and are never taken for one.
"""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any
from xml.etree import ElementTree

import numpy as np

from .._lengths import Length, read_length
from .raster import PixelSize

_GEO_UNITS = {9001: (1, "m"), 9002: (1, "ft"), 9003: (1.000002, "ft"), 9036: (1, "km")}
_MERCATOR = (3857, 3395, 3785)
# EPSG codes in metres, for files that leave the unit out: UTM and common grids.
_IN_METRES = {*range(32601, 32661), *range(32701, 32761), *range(25828, 25839)}
_IN_METRES |= {*range(26901, 26924), *range(28348, 28359), *_MERCATOR}
_IN_METRES |= {2056, 2154, 2193, 3031, 3035, 3413, 3577, 5070, 27700, 28992}


def stored_pixel_size(tiff: Any, series: Any) -> PixelSize:
    """Return the first calibration that a file holds for one of its series."""
    doubt = ""
    for reader in (_ome, _imagej, _fei, _zeiss, _geotiff):
        # Each fails on the others' files, and broken metadata must not stop an image.
        with suppress(Exception):
            found = reader(tiff, series)
            if all(
                side is None or 0 < side.value < math.inf for side in (found.x, found.y)
            ):
                if found.x or found.y:
                    return found
                doubt = doubt or found.doubt
    return PixelSize(doubt=doubt)


def _unit(name: str) -> Length | None:
    unit = read_length(
        "unit", str(name).replace("\\u00B5", "µ").replace("\\u00C5", "Å")
    )
    return None if unit.in_pixels else unit


def _ome(tiff: Any, series: Any) -> PixelSize:
    images = ElementTree.fromstring(tiff.ome_metadata).findall(".//{*}Pixels")
    pixels = images[tiff.series.index(series)].attrib
    sides = []
    for name in ("PhysicalSizeX", "PhysicalSizeY"):
        unit = _unit(pixels.get(f"{name}Unit", "µm"))
        sides.append(unit * float(pixels[name]) if unit and name in pixels else None)
    return PixelSize(sides[0], sides[1])


def _imagej(tiff: Any, series: Any) -> PixelSize:
    described, sides = tiff.imagej_metadata, []
    for axis in "XY":
        unit = _unit(described.get(f"{axis.lower()}unit", None) or described["unit"])
        pixels, units = tiff.pages.first.tags[f"{axis}Resolution"].value
        sides.append(unit and unit * (units / pixels))
    return PixelSize(sides[0], sides[1])


def _fei(tiff: Any, series: Any) -> PixelSize:
    stored, width = tiff.fei_metadata, series.keyframe.imagewidth
    if stored.get("Image", {}).get("ResolutionX", width) != width:
        return PixelSize(
            doubt="its image has been resized or cropped since it was taken"
        )
    scan = stored["Scan"]
    sides = scan["PixelWidth"], scan.get("PixelHeight", scan["PixelWidth"])
    return PixelSize(Length(float(sides[0]), "m"), Length(float(sides[1]), "m"))


def _zeiss(tiff: Any, series: Any) -> PixelSize:
    # Its ap_pixel_size is that of an image 1,024 pixels wide.
    _, width, unit = tiff.sem_metadata["ap_width"]
    side = read_length("unit", unit) * (width / series.keyframe.imagewidth)
    return PixelSize(side, side)


def _geotiff(tiff: Any, series: Any) -> PixelSize:
    keys = tiff.geotiff_metadata
    if keys.get("GTModelTypeGeoKey") == 2:
        return PixelSize(doubt="its image is in degrees, and has to be projected first")
    system = int(keys.get("ProjectedCSTypeGeoKey", 0))
    code = int(keys.get("ProjLinearUnitsGeoKey", 9001 * (system in _IN_METRES)))
    if code not in _GEO_UNITS:
        return PixelSize(doubt="its image does not say what unit its map is in")
    if "ModelPixelScale" in keys:
        x, y = np.abs(keys["ModelPixelScale"][:2]).tolist()
    else:
        x, y = np.hypot(
            *np.reshape(keys["ModelTransformation"], (4, 4))[:2, :2]
        ).tolist()
    stretched = system in _MERCATOR or keys.get("ProjCoordTransGeoKey") == 7
    doubt = "its image is in the Mercator projection, which is true only at the equator"
    unit = Length(*_GEO_UNITS[code])
    return PixelSize(unit * x, unit * y, doubt * stretched)
