"""Images that are arrays, with coordinates if they are xarray's."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .raster import Choice, ImageError, Raster, check_size

_AXES = {
    "y": ("y", "lat", "latitude", "northing", "row"),
    "x": ("x", "lon", "long", "longitude", "easting", "col", "column"),
}
_UNEVEN = 0.25  # pixels by which one may be misplaced, as rounded coordinates are


def read_array(image: Any, choice: Choice) -> Raster:
    """Return the raster of anything that numpy reads."""
    edges: dict[str, Any] = {}
    notes: list[str] = []
    labelled = hasattr(image, "dims") and hasattr(image, "coords")
    if labelled and image.ndim >= 2:
        image, edges = _by_coordinates(image, choice, notes)
    values = np.asanyarray(image)
    stacked = values.ndim == 4 or (values.ndim == 3 and values.shape[2] > 4)
    if choice.frame is not None:
        values = values if stacked or (labelled and values.ndim > 2) else values[None]
        values = values[choice.frame_of(len(values), notes)]
    _check_shape(values, choice, labelled)
    check_size(values.shape[1], values.shape[0])

    raster = Raster(np.asarray(values), borrowed=True, edges=edges, notes=notes)
    count = np.atleast_3d(values).shape[2]
    if count in (2, 4) and choice.channel is None:
        raster.values, raster.alpha = raster.values[..., :-1], raster.values[..., -1]
    choice.pick(raster, 3 if count in (3, 4) else 1)
    if np.ma.is_masked(values):
        masks = np.atleast_3d(np.ma.getmaskarray(values))
        shown = masks[..., choice.channels_of(count, [], count)]
        raster.mask = np.asarray(shown.any(axis=2))
    if labelled:
        raster.nodata = image.attrs.get("_FillValue", image.attrs.get("nodata"))
    return raster


def _check_shape(values: Any, choice: Choice, labelled: bool) -> None:
    described = f"has shape {values.shape} and type {values.dtype}."
    many = values.ndim == 3 and values.shape[2] > 4 and not labelled
    if many and (len(values) <= 4 or choice.channel is None):
        raise ImageError(
            f"{described} If its channels come first, turn it with "
            "np.moveaxis(array, 0, -1). Choose among many channels with channel=, or "
            "among a stack of images with frame=."
        )
    if values.ndim not in (2, 3) or not values.size or values.dtype.kind not in "buif":
        raise ImageError(
            f"{described} Give a path, a PIL image, or numbers shaped (height, width) "
            "or (height, width, 3 or 4). Choose among a stack of images with frame=."
        )


def _by_coordinates(
    image: Any, choice: Choice, notes: list[str]
) -> tuple[Any, dict[str, Any]]:
    """Return an xarray as (frames, y, x, channels), and the edges of y and x."""
    named = [
        next((d for d in image.dims if str(d).lower() in names), None)
        for names in _AXES.values()
    ]
    if None in named:
        coloured = image.ndim > 2 and image.shape[-1] <= 4
        named = list(image.dims[-3:-1] if coloured else image.dims[-2:])

    rest = [d for d in image.dims if d not in named]
    times = [d for d in rest if str(d).lower() in ("time", "t", "z", "frame", "level")]
    frames = (times or rest[:1]) if choice.frame is not None else []
    if not frames and any(image.sizes[d] > 1 for d in times):
        raise ImageError(f"has several values of {times[0]!r}. Give frame=.")
    image = image.transpose(*frames, *named, *(d for d in rest if d not in frames))

    edges = {}
    for axis, name in zip(_AXES, named, strict=True):
        if name in image.coords:
            span = _span(np.asarray(image.coords[name]), name, notes)
            if span is not None:
                edges[axis] = span
    return image, edges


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
