"""GeoTIFF: where an image lies, and on which map."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from tifffile import TiffFile, TiffPageSeries

from ..._arrays import Floats
from ..._lengths import Length
from ..raster import Georeference, PixelSize
from .geokeys import GEOGRAPHIC_MODEL, system_of

# Codes of the GeoTIFF specification.
_PIXEL_IS_POINT = 2
_METRE, _FOOT, _US_SURVEY_FOOT, _KILOMETRE = 9001, 9002, 9003, 9036
_UNITS = {
    _METRE: Length(1, "m"),
    _FOOT: Length(1, "ft"),
    _US_SURVEY_FOOT: Length(1.000002, "ft"),
    _KILOMETRE: Length(1, "km"),
}
# Without pyproj, these EPSG codes are known to be in metres. The first are UTM zones
# and national grids, which are also true to a percent.
_TRUE = {*range(32601, 32661), *range(32701, 32761), *range(25828, 25839)}
_TRUE |= {*range(26901, 26924), *range(28348, 28359), 2056, 2154, 2193, 27700, 28992}
_IN_METRES = _TRUE | {3031, 3035, 3395, 3413, 3577, 3785, 3857, 5070}


def georeference(tiff: TiffFile, shape: tuple[int, int]) -> Georeference | None:
    """Return where an image of so many rows and columns lies, if its file says."""
    with suppress(Exception):  # broken metadata must not stop an image
        keys = _keys(tiff)
        matrix = _from_pixels(keys)
        if keys.get("GTRasterTypeGeoKey") == _PIXEL_IS_POINT:
            matrix[:, 2] -= matrix[:, :2].sum(axis=1) / 2
        if np.linalg.det(matrix[:, :2]):
            return Georeference(
                matrix=matrix * [shape[1], shape[0], 1],
                system=system_of(keys),
                unit=_unit(keys),
                is_true=_code(keys) in _TRUE,
            )
    return None


def map_pixel_size(tiff: TiffFile, series: TiffPageSeries) -> PixelSize:
    """Return the size of a pixel on the map, which may not be that on the ground."""
    keys = _keys(tiff)
    if "GTModelTypeGeoKey" not in keys and _unit(keys) is None:
        return PixelSize()
    if keys.get("GTModelTypeGeoKey") == GEOGRAPHIC_MODEL:
        return PixelSize(doubt="its image is in degrees", in_degrees=True)
    unit = _unit(keys)
    if unit is None:
        return PixelSize(doubt="its image does not say what unit its map is in")

    if "ModelPixelScale" in keys:
        x, y = np.abs(keys["ModelPixelScale"][:2]).tolist()
    else:
        x, y = np.hypot(*_from_pixels(keys)[:, :2]).tolist()
    is_checkable = "ModelTiepoint" in keys or "ModelTransformation" in keys
    if is_checkable or _code(keys) in _TRUE:
        return PixelSize(unit * x, unit * y)
    return PixelSize(
        unit * x, unit * y, "its image does not say where on its map it is"
    )


def _keys(tiff: TiffFile) -> dict[str, Any]:
    """Return the keys, and the tags that place the image even where there are none."""
    keys = dict(tiff.geotiff_metadata or {})
    for name in ("ModelPixelScale", "ModelTiepoint", "ModelTransformation"):
        if (value := tiff.pages.first.tags.valueof(f"{name}Tag")) is not None:
            keys[name] = value
    return keys


def _code(keys: dict[str, Any]) -> int:
    return int(keys.get("ProjectedCSTypeGeoKey", 0))


def _unit(keys: dict[str, Any]) -> Length | None:
    if keys.get("GTModelTypeGeoKey") == GEOGRAPHIC_MODEL:
        return None
    if "ProjLinearUnitSizeGeoKey" in keys:
        return Length(float(keys["ProjLinearUnitSizeGeoKey"]), "m")
    default = _METRE if _code(keys) in _IN_METRES else 0
    return _UNITS.get(keys.get("ProjLinearUnitsGeoKey", default))


def _from_pixels(keys: dict[str, Any]) -> Floats:
    """Return the matrix from (column, row, 1) to the map."""
    if "ModelTransformation" in keys:
        return np.array(keys["ModelTransformation"], float).reshape(4, 4)[:2, [0, 1, 3]]
    column, row, _, x, y = np.ravel(keys["ModelTiepoint"])[:5]
    width, height = keys["ModelPixelScale"][:2]
    return np.array([[width, 0, x - column * width], [0, -height, y + row * height]])
