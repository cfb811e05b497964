"""From an array to its raster."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..choice import Choice
from ..raster import ImageError, Raster, check_size
from .axes import Axes, named_axes, plain_axes
from .coordinates import add_coordinates

_ALPHA_NAMES = ("alpha", "a", "opacity")


def read_array(image: Any, choice: Choice) -> Raster:
    """Return the raster of an xarray, or of anything that numpy reads."""
    if hasattr(image, "data_vars"):
        image = _only_variable(image)
    is_labelled = hasattr(image, "dims") and hasattr(image, "coords")
    image = image if is_labelled else np.asanyarray(image)
    if image.ndim < 2 or not image.size or image.dtype.kind not in "buif":
        raise ImageError(
            f"has shape {image.shape} and type {image.dtype}. Give a path, a PIL "
            "image, or numbers shaped (height, width) or (height, width, 3 or 4)."
        )

    notes: list[str] = []
    if is_labelled:
        axes = named_axes(image, choice)
    else:
        axes = plain_axes(image.shape, choice, notes)
    check_size(image.shape[axes.x], image.shape[axes.y])
    values = _chosen_frame(image, axes, choice, notes)

    raster = Raster(np.asarray(values), borrowed=True, notes=notes)
    names = _channel_names(image, axes) if is_labelled else []
    count = values.shape[2]
    is_named_alpha = count > 1 and bool(names) and names[-1].lower() in _ALPHA_NAMES
    is_rgba = count == 4 and axes.may_have_alpha
    if choice.channel is None and (is_rgba or (is_named_alpha and count in (2, 4))):
        raster.values, raster.alpha = raster.values[..., :-1], raster.values[..., -1]
    chosen = choice.pick(raster, 3 if count in (3, 4) else 1, names)

    if np.ma.is_masked(values):
        shown = chosen if raster.alpha is None else [*chosen, -1]
        raster.mask = np.asarray(np.ma.getmaskarray(values)[..., shown].any(axis=2))
    if is_labelled:
        raster.nodata = image.attrs.get("_FillValue", image.attrs.get("nodata"))
        add_coordinates(raster, image, image.dims[axes.y], image.dims[axes.x])
    return raster


def _only_variable(dataset: Any) -> Any:
    names = [name for name, array in dataset.data_vars.items() if array.ndim >= 2]
    if len(names) != 1:
        example = names[0] if names else "name"
        raise ImageError(
            f"is a Dataset with the images {names}. Pass one, as in "
            f"dataset[{example!r}], or make them channels with "
            "dataset.to_dataarray('band')."
        )
    # A grid mapping may be a variable of its own.
    scalars = [name for name, array in dataset.data_vars.items() if not array.ndim]
    return dataset.set_coords(scalars)[names[0]]


def _chosen_frame(image: Any, axes: Axes, choice: Choice, notes: list[str]) -> Any:
    """Return (height, width, channels). A lazy array loads no other frame."""
    kept = [axis for axis in (axes.y, axes.x, axes.channel) if axis is not None]
    stacked = [axis for axis in range(image.ndim) if axis not in kept]
    lengths = [image.shape[axis] for axis in stacked]
    frame = choice.frame_of(math.prod(lengths), notes)

    index: list[Any] = [slice(None)] * image.ndim
    for axis, step in zip(stacked, np.unravel_index(frame, lengths), strict=True):
        index[axis] = int(step)
    order = [sorted(kept).index(axis) for axis in kept]
    return np.atleast_3d(np.asanyarray(image[tuple(index)]).transpose(order))


def _channel_names(image: Any, axes: Axes) -> list[str]:
    if axes.channel is None:
        return []
    dim = image.dims[axes.channel]
    if dim in image.coords and image.coords[dim].dtype.kind in "UOT":
        return [str(name) for name in image.coords[dim].values]
    # rioxarray keeps the descriptions of bands here, even after some are selected.
    names = image.attrs.get("long_name")
    if isinstance(names, tuple | list) and dim in image.coords:
        bands = image.coords[dim].values
        if bands.dtype.kind in "iu" and bands.min() >= 1 and bands.max() <= len(names):
            return [str(names[band - 1] or "") for band in bands]
    return []
