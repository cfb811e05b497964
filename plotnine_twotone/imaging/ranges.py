"""The values that are black and white: the user's, or else the default."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._arguments import ArgumentError, number
from .._arrays import Floats
from .missing import missing_in
from .raster import Raster, bands, scaled

Range = tuple[float, float]

_BLANK = 0.08  # of the way from black to white; 12 bits in 16 reach 0.0625
_UNLIKE = 1 / 3  # of the way from black to white
_MOST_RANKED = 4_000_000  # pixels; percentiles of more are those of an even sample


def ranges(raster: Raster, vmin: Any, vmax: Any, is_composite: bool) -> list[Range]:
    """Return the values that are black and white, for each channel or once for all.

    They are measured values, as are the user's: the raster's `scalings` are applied.

    Parameters
    ----------
    raster
        The image. Warnings are added to its notes.
    vmin, vmax
        As the user gave them: None, a number, a percentile, or one for each channel.
    is_composite
        True if each channel has a colour of its own, and so its own range.
    """
    count = np.atleast_3d(raster.values).shape[2]
    is_each = is_composite or _is_many(vmin) or _is_many(vmax)
    # Percentiles of a photograph are of all its colours, which keeps their balance.
    is_each |= bool(raster.channels) and str in (type(vmin), type(vmax))
    is_each |= len(set(raster.scalings)) > 1
    if not is_each:
        return [_range(raster, vmin, vmax)]

    lows, highs = _each("vmin", vmin, raster, count), _each("vmax", vmax, raster, count)
    return [
        _range(one_channel(raster, channel), lows[channel], highs[channel])
        for channel in range(count)
    ]


def far_apart(shown: Sequence[Range]) -> tuple[Range, Range] | None:
    """Return two ranges under which one value has very different brightness, if any."""
    darkest, brightest = max(shown, key=sum), min(shown, key=sum)
    widest, narrowest = max(shown, key=np.ptp), min(shown, key=np.ptp)
    for pair in ((darkest, brightest), (widest, narrowest)):
        if np.abs(np.subtract(*pair)).max() > _UNLIKE * np.ptp(pair):
            return pair
    return None


def one_channel(raster: Raster, channel: int) -> Raster:
    """Return a channel as a grey image, which shares the notes."""
    return replace(
        raster,
        values=np.atleast_3d(raster.values)[..., channel],
        scalings=raster.scalings[channel : channel + 1],
    )


def _measured(raster: Raster, stored: ArrayLike) -> Floats:
    """Convert stored values, of channels that share a scale and an offset."""
    scale, offset = raster.scalings[0] if raster.scalings else (1, 0)
    return np.asarray(stored, float) * scale + offset


def _is_many(value: Any) -> bool:
    return isinstance(value, Mapping | list | tuple) or np.ndim(value) > 0


def _each(argument: str, value: Any, raster: Raster, count: int) -> list[Any]:
    """Return `vmin` or `vmax` for each channel that is shown."""
    if not _is_many(value):
        return [value] * count
    if not isinstance(value, Mapping):
        if len(value) != count:
            raise ArgumentError(
                f"{argument}={value!r} has {len(value)} values, and {count} of the "
                "image's channels are shown. Give one value, or one for each."
            )
        return list(value)

    channels = raster.channels or [(index, "") for index in range(count)]
    result = [None] * count
    for key, limit in value.items():
        wanted = key.lower() if isinstance(key, str) else key
        matches = [
            i for i, (c, name) in enumerate(channels) if wanted in (c, name.lower())
        ]
        if not matches:
            shown = [name or index for index, name in channels]
            raise ArgumentError(
                f"{argument}={value!r} has {key!r}, which is not shown. Use {shown}."
            )
        for match in matches:
            result[match] = limit
    return result


def _range(raster: Raster, vmin: Any, vmax: Any) -> Range:
    """Return one range, and note if it hides the data."""
    extremes = _extremes(raster)
    default = _default_range(raster, *extremes, vmax is None)
    # A negative scale swaps the ends.
    (least, most), (low, high) = np.sort(
        _measured(raster, [extremes, default])
    ).tolist()
    default_span = high - low
    low = low if vmin is None else _limit("vmin", vmin, raster)
    high = high if vmax is None else _limit("vmax", vmax, raster)

    if low == high and isinstance(vmax, str) and vmin != vmax:
        high = most if most > low else low + default_span
        raster.notes.append(
            f"is {low:g} nearly everywhere, so vmax={vmax!r} leaves no range. "
            f"{high:g} is used instead."
        )
    if low >= high:
        raise ValueError(
            f"vmin={low:g} is not below vmax={high:g}. Give both, the lower as vmin."
        )
    is_default = vmin is None and vmax is None
    if is_default and least < most and _hides(raster, *default, *extremes):
        raster.notes.append(
            f"has values from {least:g} to {most:g}, most of whose detail is lost in "
            f"the default range of {low:g} to {high:g}. Give vmin and vmax, such as "
            "'1%' and '99%'."
        )
    # Floats from 0 to 1 are not stretched, but their neighbours may be.
    has_fixed_range = raster.values.dtype == np.uint8 or raster.values.ndim == 3
    is_own = isinstance(vmin, str) or isinstance(vmax, str)
    is_own |= (vmin is None or vmax is None) and not has_fixed_range
    raster.own_ranges.append((low, high) if is_own else None)
    return low, high


def _limit(argument: str, value: Any, raster: Raster) -> float:
    """Read a number, or a percentile such as "99%"."""
    if not isinstance(value, str):
        return number(argument, value)
    try:
        percent = float(value.strip()[:-1]) if value.strip()[-1:] == "%" else math.nan
    except ValueError:
        percent = math.nan
    if not 0 <= percent <= 100:
        raise ArgumentError(
            f"{argument}={value!r} is not valid. Use a number, or a percentile from "
            "'0%' to '100%'."
        )
    stored = _extremes(raster) if percent in (0, 100) else _sample(raster, _MOST_RANKED)
    values = _measured(raster, stored)
    return float(np.percentile(values, percent)) if values.size else 0


def _sample(raster: Raster, count: int) -> NDArray[Any]:
    """Return the values that show, of about so many pixels on an even grid."""
    step = max(int(np.sqrt(math.prod(raster.values.shape[:2]) / count)), 1)
    return _visible(raster, np.s_[::step, ::step])


def _visible(raster: Raster, part: slice | tuple[slice, slice]) -> NDArray[Any]:
    """Return the values in a part that are neither missing nor fully transparent."""
    missing = missing_in(raster, part)
    if raster.alpha is not None:
        missing |= raster.alpha[part] == 0
    return raster.values[part][~missing] if missing.any() else raster.values[part]


def _extremes(raster: Raster) -> tuple[float, float]:
    least, most = np.inf, -np.inf
    for rows in bands(*raster.values.shape[:2]):
        values = _visible(raster, rows)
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
            least, most = np.sort(_measured(raster, [least, most]))
            raise ValueError(
                f"image has colour values from {least:g} to {most:g}. Give vmin and "
                "vmax: the values that are to be black and white."
            )
        return 0, 255
    return 0, np.iinfo(dtype).max


def _hides(raster: Raster, low: float, high: float, least: float, most: float) -> bool:
    """Return True if the range `low` to `high` loses most of an image's detail."""
    values = raster.values
    shown = (min(most, high) - max(least, low)) / (high - low)
    dim = values.ndim == 3 and high == 65535 and most < 2**14  # 14 bits stored in 16
    clipped = least < low - 0.2 * (high - low)  # more than a filter's undershoot
    if shown < _BLANK or dim or clipped:
        return True

    # A few wild values, such as an undeclared "no data", leave the rest few levels.
    distinct = np.unique(_sample(raster, 10_000))
    return len(distinct) > 50 and len(np.unique(scaled(distinct, low, high))) < 12
