"""Where an xarray lies, on which map, and how large its pixels are."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._arrays import Floats
from ..._lengths import Length, read_length
from ..raster import Georeference, PixelSize, Raster

_UNEVEN = 0.25  # pixels by which one may be misplaced, as rounded coordinates are
_LONGITUDES = ("lon", "long", "longitude")
_NO_SYSTEM = (
    "its image is in degrees, and states no CRS. Set one, as with "
    "image.attrs['crs'] = 'EPSG:4326'"
)


def add_coordinates(raster: Raster, image: Any, y: Any, x: Any) -> None:
    """Set a raster's edges, pixel size and georeference from its xarray `image`.

    `y` and `x` are the names of the dims that are its rows and columns.
    """
    matrix = _rotated_grid(image, y, x)
    if matrix is None:
        for axis, dim in (("y", y), ("x", x)):
            if dim in image.coords:
                span = _span(np.asarray(image.coords[dim]), dim, raster.notes)
                if span is not None:
                    raster.edges[axis] = span
        matrix = _upright_grid(raster.edges)
    if not raster.edges:
        is_curved = any(set(c.dims) == {y, x} for c in image.coords.values())
        raster.has_skew_coordinates = matrix is not None or is_curved
    if matrix is None:
        return

    system = _system(image, x)
    steps = np.hypot(*matrix[:, :2]) / raster.shape[::-1]
    if raster.edges:
        raster.pixel_size = _pixel_size(image[x], image[y], steps)
    if system or not raster.edges or _mapping_name(image):
        # Coordinates may have been converted to other units than the system's.
        unit = _unit(image[x]) if raster.edges else None
        raster.georeference = Georeference(matrix, system, unit)


def _span(
    centres: NDArray[Any], name: object, notes: list[str]
) -> tuple[Any, Any] | None:
    """Return the outer edges of pixels with these centres, if numbers or dates."""
    if len(centres) < 2 or centres.dtype.kind not in "iufM":
        return None
    centres = centres.astype("datetime64[ns]" if centres.dtype.kind == "M" else float)
    step = (centres[-1] - centres[0]) / (len(centres) - 1)

    even = centres[0] + step * np.arange(len(centres))
    if not step or np.abs((centres - even) / step).max() > _UNEVEN:
        notes.append(
            f"has unevenly spaced {name!r} coordinates, but its pixels are "
            "drawn alike. Interpolate it to an even grid, or use geom_tile."
        )
    return (centres[0] - step / 2, centres[-1] + step / 2) if step else None


def _upright_grid(edges: dict[str, tuple[Any, Any]]) -> Floats | None:
    if len(edges) < 2 or not all(isinstance(s[0], float) for s in edges.values()):
        return None
    (left, right), (top, bottom) = edges["x"], edges["y"]
    return np.array([[right - left, 0, left], [0, bottom - top, top]])


def _rotated_grid(image: Any, y: Any, x: Any) -> Floats | None:
    """Return the matrix of a grid that rioxarray has found to be rotated."""
    rows, columns = image.sizes[y], image.sizes[x]
    if {"xc", "yc"} <= image.coords.keys() and x not in image.coords:
        # Unlike the stored transform, these stay right when the array is cut.
        centres = np.array([image[name].transpose(y, x) for name in ("xc", "yc")])
        first = centres[:, 0, 0]
        across = (centres[:, 0, -1] - first) / max(columns - 1, 1)
        down = (centres[:, -1, 0] - first) / max(rows - 1, 1)
        corner = first - (across + down) / 2
        matrix = np.column_stack([across * columns, down * rows, corner])
        far_corner = corner + matrix[:, 0] + matrix[:, 1] - (across + down) / 2
        is_even = np.hypot(*(far_corner - centres[:, -1, -1])) < np.hypot(*across)
        return matrix if is_even else None

    stored = _grid_mapping(image).get("GeoTransform")
    if stored is None:
        return None
    numbers = stored.split() if isinstance(stored, str) else stored
    matrix = np.array(numbers, float).reshape(2, 3)[:, [1, 2, 0]] * [columns, rows, 1]
    return matrix if Georeference(matrix, None).is_rotated else None


def _mapping_name(image: Any) -> str:
    """Return the name of the variable that is said to hold the CRS, or ""."""
    stated = image.encoding.get("grid_mapping", image.attrs.get("grid_mapping"))
    return str(stated or "").partition(":")[0].strip()  # CF also allows "crs: x y"


def _grid_mapping(image: Any) -> dict[str, Any]:
    """Return the attributes of the coordinate in which CF and rioxarray keep a CRS."""
    for name in (_mapping_name(image), "spatial_ref", "crs"):
        if name in image.coords:
            return dict(image.coords[name].attrs)
    return {}


def _system(image: Any, x: Any) -> str | dict[str, Any] | None:
    """Return an xarray's CRS: as text, or as the attributes of a CF grid mapping."""
    mapping = _grid_mapping(image)
    stated = mapping.get("crs_wkt") or mapping.get("spatial_ref")
    stated = stated or image.attrs.get("crs")
    if stated:
        return str(stated)
    # A geostationary grid is in scan angles, which are not the system's coordinates.
    is_in_radians = str(image[x].attrs.get("units", "")).startswith("rad")
    return mapping if "grid_mapping_name" in mapping and not is_in_radians else None


def _unit(coordinate: Any) -> Length | None:
    with suppress(ValueError):
        unit = read_length("units", coordinate.attrs.get("units"))
        return None if unit.in_pixels else unit
    return None


def _pixel_size(x: Any, y: Any, steps: Floats) -> PixelSize:
    units = _unit(x), _unit(y)
    is_in_degrees = str(x.attrs.get("units", "")).lower().startswith("deg")
    if is_in_degrees or (str(x.name).lower() in _LONGITUDES and units[0] is None):
        return PixelSize(doubt=_NO_SYSTEM, in_degrees=True)
    width, height = (
        unit and unit * step for unit, step in zip(units, steps.tolist(), strict=True)
    )
    return PixelSize(width, height)
