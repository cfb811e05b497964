"""Which pixels of a raster are missing, and how opaque the others are."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._arrays import Bytes, Flags
from .raster import Raster, bands, scaled


def missing_in(raster: Raster, part: slice | tuple[slice, slice]) -> Flags:
    """Flag the pixels in a part that are masked, not finite, or "no data"."""
    values = np.atleast_3d(raster.values[part])
    missing = np.zeros(values.shape[:2], bool)
    if raster.mask is not None:
        missing |= raster.mask[part]
    if values.dtype.kind == "f":
        missing |= ~np.isfinite(values).all(axis=2)
    if raster.nodata is not None:
        missing |= _is_nodata(values, raster.nodata)
    return missing


def _is_nodata(values: NDArray[Any], nodata: Any) -> Flags:
    with np.errstate(all="ignore"):
        if values.dtype.kind != "f":
            equal = values == nodata
        elif np.abs(nodata).max() > 1e30:
            # The lowest float is often written with too few digits.
            equal = np.abs(values / np.float64(nodata) - 1) < 1e-5
        else:
            equal = values == values.dtype.type(nodata)

    # A value that real colours can hold marks a pixel only if all channels do.
    if values.dtype.kind in "ub" or np.all(np.equal(nodata, 0)):
        return np.asarray(equal.all(axis=2))
    return np.asarray(equal.any(axis=2))


def opacity(raster: Raster) -> Bytes | None:
    """Return each pixel's opacity, or None if all are opaque."""
    alpha, shape = None, raster.values.shape[:2]
    full = 1 if raster.alpha is None else full_alpha(raster.alpha)
    for rows in bands(*shape):
        part = np.where(missing_in(raster, rows), np.uint8(0), np.uint8(255))
        if raster.alpha is not None:
            part &= scaled(raster.alpha[rows], 0, full)
        if part.min() < 255:
            alpha = np.full(shape, 255, np.uint8) if alpha is None else alpha
            alpha[rows] = part
    return alpha


def full_alpha(alpha: NDArray[Any]) -> float:
    """Return the value that means opaque."""
    if alpha.dtype.kind == "u" and alpha.itemsize <= 2:
        return np.iinfo(alpha.dtype).max
    most = float(np.fmax.reduce(alpha, axis=None))
    return 1 if most <= 1.5 and alpha.dtype.kind in "fb" else max(most, 255)
