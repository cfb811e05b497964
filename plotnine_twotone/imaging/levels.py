"""From stored values to colours: the range, the colour map and what is missing."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import matplotlib
import numpy as np
from matplotlib.colors import Colormap
from numpy.typing import NDArray

from .._arguments import number
from .._arrays import Bytes, Flags
from ..contrast.parse import to_bytes
from .pixels import Pixels
from .profiles import to_srgb
from .raster import Raster, bands

_BLANK = 0.08  # of the way from black to white; 12 bits in 16 reach 0.0625
_LEVELS = np.arange(256, dtype=np.uint8)


@dataclass(frozen=True)
class Levels:
    """The user's `cmap`, `vmin` and `vmax`."""

    cmap: str | Colormap | None = None
    vmin: float | None = None
    vmax: float | None = None


def to_pixels(raster: Raster, levels: Levels) -> Pixels:
    """Colour a raster. Warnings are added to its notes."""
    if raster.palette is not None:
        if raster.values.dtype == np.uint8 and levels == Levels():
            return _indexed(raster, raster.palette)
        raster = _looked_up(raster, raster.palette)

    grey = raster.values.ndim == 2
    if not grey and levels.cmap is not None:
        raise ValueError(
            f"cmap={levels.cmap!r} is for grey images, and this one has colour "
            "channels. Leave it out, or choose one with channel=."
        )
    low, high = _range(raster, levels)
    if not grey:
        return _by_bands(raster, low, high, None)

    table, missing_color = _colour_map(raster, levels)
    if missing_color[3]:  # the colour map has a colour of its own for missing values
        rgba = table[_by_bands(raster, low, high, table).values]
        rgba[_missing(raster, slice(None))] = missing_color
        return Pixels(rgba[..., :3], alpha=rgba[..., 3])
    if raster.values.itemsize == 1 and not raster.premultiplied:
        return _by_palette(raster, low, high, table)
    return _by_bands(raster, low, high, table)


def _by_palette(raster: Raster, low: float, high: float, table: Bytes) -> Pixels:
    """Colour the 256 values of an 8-bit grey image, which saves a copy of it."""
    dtype = np.uint8 if raster.values.dtype == bool else raster.values.dtype
    all_values = _LEVELS.view(dtype)
    palette = table[_scaled(all_values, low, high)]
    as_image = replace(raster, values=all_values[None], mask=None)
    palette[_missing(as_image, slice(None))[0], 3] = 0

    values = raster.values.copy() if raster.borrowed else raster.values
    return Pixels(values.view(np.uint8), palette, _alpha(replace(raster, nodata=None)))


def _indexed(raster: Raster, palette: Bytes) -> Pixels:
    table = np.zeros((256, 4), np.uint8)
    table[: len(palette)] = palette[:256]
    table[:, :3] = to_srgb(raster, "RGB")(table[None, :, :3])[0]
    return Pixels(raster.values, table, _alpha(raster))


def _looked_up(raster: Raster, palette: Bytes) -> Raster:
    """Return a palette image as its greys, or as its colours if it has any."""
    index = (
        raster.values.view(np.uint8) if raster.values.dtype == bool else raster.values
    )
    used = np.zeros(len(palette), bool)
    for rows in bands(*index.shape):
        used[index[rows]] = True
    grey = not np.ptp(palette[used, :3], axis=1).any()
    alpha = palette[index, 3] if palette[used, 3].min() < 255 else raster.alpha
    mask = None if raster.nodata is None else _missing(raster, slice(None))
    values = palette[:, 0][index] if grey else palette[:, :3][index]
    return replace(
        raster, values=values, alpha=alpha, mask=mask, nodata=None, palette=None
    )


def _by_bands(raster: Raster, low: float, high: float, table: Bytes | None) -> Pixels:
    height, width = raster.values.shape[:2]
    grey = table is not None
    result = np.empty((height, width) if grey else (height, width, 3), np.uint8)
    convert = np.asarray if grey else to_srgb(raster, raster.space)
    for rows in bands(height, width):
        values = raster.values[rows]
        if raster.premultiplied and raster.alpha is not None:
            share = np.maximum(raster.alpha[rows] / _full_alpha(raster.alpha), 1e-6)
            values = values / (share if grey else share[..., None])
        result[rows] = convert(_scaled(values, low, high))
    return Pixels(result, table, _alpha(raster))


def _scaled(values: NDArray[Any], low: float, high: float) -> Bytes:
    if values.dtype == np.uint8 and (low, high) == (0, 255):
        return values
    with np.errstate(all="ignore"):
        return to_bytes(np.nan_to_num((values.astype(float) - low) / (high - low)))


def _missing(raster: Raster, rows: slice) -> Flags:
    """Flag the pixels in some rows that are masked, not finite, or "no data"."""
    values = np.atleast_3d(raster.values[rows])
    missing = np.zeros(values.shape[:2], bool)
    if raster.mask is not None:
        missing |= raster.mask[rows]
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


def _alpha(raster: Raster) -> Bytes | None:
    """Return each pixel's opacity, or None if all are opaque."""
    alpha, shape = None, raster.values.shape[:2]
    full = 1 if raster.alpha is None else _full_alpha(raster.alpha)
    for rows in bands(*shape):
        part = np.where(_missing(raster, rows), np.uint8(0), np.uint8(255))
        if raster.alpha is not None:
            part &= _scaled(raster.alpha[rows], 0, full)
        if part.min() < 255:
            alpha = np.full(shape, 255, np.uint8) if alpha is None else alpha
            alpha[rows] = part
    return alpha


def _full_alpha(alpha: NDArray[Any]) -> float:
    if alpha.dtype.kind == "u" and alpha.itemsize <= 2:
        return np.iinfo(alpha.dtype).max
    most = float(np.fmax.reduce(alpha, axis=None))
    return 1 if most <= 1.5 and alpha.dtype.kind in "fb" else max(most, 255)


def _colour_map(raster: Raster, levels: Levels) -> tuple[Bytes, Bytes]:
    """Return RGBA for 256 steps up the range, and for missing values."""
    try:
        colormap = matplotlib.colormaps.get_cmap(
            "gray" if levels.cmap is None else levels.cmap
        )
    except (ValueError, TypeError):
        raise ValueError(
            f"cmap={levels.cmap!r} is not a matplotlib colour map. Use one such as "
            "'viridis'."
        ) from None
    table = to_bytes(colormap(np.linspace(0, 1, 256)))
    if levels == Levels():
        table[:, :3] = to_srgb(raster, "L")(_LEVELS[None, :, None])[0]
    bad = to_bytes(np.array(colormap(np.nan)))
    return (table[::-1].copy() if raster.inverted else table), bad


def _range(raster: Raster, levels: Levels) -> tuple[float, float]:
    """Return the values that are black and white, and note if those hide the data."""
    least, most = _extremes(raster)
    given = levels.vmin is not None or levels.vmax is not None
    low, high = _default_range(raster, least, most, levels.vmax is None)
    low = low if levels.vmin is None else number("vmin", levels.vmin)
    high = high if levels.vmax is None else number("vmax", levels.vmax)
    if low >= high:
        raise ValueError(
            f"vmin={low:g} is not below vmax={high:g}. Give both, the lower as vmin."
        )
    if not given and least < most and _hides(raster, low, high, least, most):
        raster.notes.append(
            f"has values from {least:g} to {most:g}, most of whose detail is lost in "
            f"the default range of {low:g} to {high:g}. Give vmin and vmax."
        )
    return low, high


def _extremes(raster: Raster) -> tuple[float, float]:
    least, most = np.inf, -np.inf
    for rows in bands(*raster.values.shape[:2]):
        missing = _missing(raster, rows)
        if raster.alpha is not None:
            missing = missing | (raster.alpha[rows] == 0)
        values = raster.values[rows][~missing] if missing.any() else raster.values[rows]
        if values.size:
            least, most = (
                min(least, float(values.min())),
                max(most, float(values.max())),
            )
    return (least, most) if least <= most else (0, 0)


def _default_range(
    raster: Raster, least: float, most: float, strict: bool
) -> tuple[float, float]:
    """Return the values that are black and white; `docs/images.md` has the table."""
    dtype, stated = raster.values.dtype, raster.limits
    if stated and stated[0] <= least and most <= stated[1] and stated[0] < stated[1]:
        return float(stated[0]), float(stated[1])
    if dtype == np.uint8:
        return 0, 255
    if raster.values.ndim == 2:
        if least >= 0 and most <= 1:
            return 0, 1
        if least < most:
            return least, most
        if dtype.kind != "u":
            return least - abs(least), most + abs(most)
    elif dtype.kind in "fb" and most <= 1.5:  # filters overshoot a little
        return 0, 1
    elif dtype.kind != "u" or (dtype.itemsize > 2 and most <= 255):
        if strict and (least < 0 or most > 255):
            raise ValueError(
                f"image has colour values from {least:g} to {most:g}. Give vmin and "
                "vmax: the values that are to be black and white."
            )
        return 0, 255
    return 0, np.iinfo(dtype).max


def _hides(raster: Raster, low: float, high: float, least: float, most: float) -> bool:
    """Tell whether the range `low` to `high` loses most of an image's detail."""
    values = raster.values
    shown = (min(most, high) - max(least, low)) / (high - low)
    dim = values.ndim == 3 and high == 65535 and most < 2**14  # 14 bits stored in 16
    clipped = least < low - 0.2 * (high - low)  # more than a filter's undershoot
    if shown < _BLANK or dim or clipped:
        return True

    # A few wild values, such as an undeclared "no data", leave the rest few levels.
    step = max(int(np.sqrt(values.size / 10_000)), 1)
    mask = None if raster.mask is None else raster.mask[::step, ::step]
    sample = replace(raster, values=values[::step, ::step], mask=mask)
    distinct = np.unique(sample.values[~_missing(sample, slice(None))])
    return len(distinct) > 50 and len(np.unique(_scaled(distinct, low, high))) < 12
