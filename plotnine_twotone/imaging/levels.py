"""From stored values to colours."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import matplotlib
import numpy as np
from matplotlib.colors import Colormap

from .._arrays import Bytes, Floats
from ..contrast.parse import parse_color, to_bytes
from .missing import full_alpha, missing_in, opacity
from .pixels import Pixels
from .profiles import to_srgb
from .ranges import Range, ranges
from .raster import Raster, bands, scaled

_LEVELS = np.arange(256, dtype=np.uint8)


@dataclass(frozen=True)
class Levels:
    """The user's `cmap`, `vmin`, `vmax` and `channel`."""

    cmap: str | Colormap | None = None
    vmin: Any = None
    vmax: Any = None
    channel: Any = None
    span: Range | None = None
    """The range of a colour bar that several images share, which replaces their own."""

    @property
    def tints(self) -> Floats | None:
        """The RGB of each channel of a composite, from 0 to 1."""
        if not isinstance(self.channel, Mapping):
            return None
        colors = np.array([parse_color(c, "channel") for c in self.channel.values()])
        return np.asarray(colors[:, :3] / 255 * colors[:, 3:] / 255)

    @property
    def are_default(self) -> bool:
        """The image is to look as its file says."""
        settings = self.cmap, self.vmin, self.vmax, self.tints, self.span
        return all(setting is None for setting in settings)


@dataclass(frozen=True)
class ColorKey:
    """What the colours of a grey image stand for."""

    low: float
    high: float
    table: Bytes
    """RGBA for 256 steps from `low` to `high`."""


def to_pixels(raster: Raster, levels: Levels) -> Pixels:
    """Convert a raster's stored values to 8-bit sRGB, by the user's `levels`.

    Warnings are added to `raster.notes`.
    """
    if raster.palette is not None:
        if raster.values.dtype == np.uint8 and levels.are_default:
            return _indexed(raster, raster.palette)
        raster = _looked_up(raster, raster.palette, levels)

    grey, tints = raster.values.ndim == 2, levels.tints
    if levels.cmap is not None and (tints is not None or not grey):
        raise ValueError(
            f"cmap={levels.cmap!r} is for grey images, and this one has colour "
            "channels. Leave it out, or choose one with channel=."
        )
    spans = ranges(raster, levels.vmin, levels.vmax, tints is not None)
    if levels.span is not None:
        spans = [levels.span]
    if raster.scalings:  # converting the ranges saves a copy of the image in floats
        spans = [
            ((low - offset) / scale, (high - offset) / scale)
            for (low, high), (scale, offset) in zip(
                spans, raster.scalings, strict=False
            )
        ]
    if not grey:
        convert = (
            to_srgb(raster, raster.space)
            if tints is None
            else partial(_add_light, tints)
        )
        return _by_bands(raster, spans, None, convert)

    table, missing_color = _colour_map(raster, levels)
    if missing_color[3]:  # the colour map has a colour of its own for missing values
        rgba = table[_by_bands(raster, spans, table).values]
        rgba[missing_in(raster, slice(None))] = missing_color
        return Pixels(rgba[..., :3], alpha=rgba[..., 3])
    if raster.values.itemsize == 1 and not raster.premultiplied:
        return _by_palette(raster, *spans[0], table)
    return _by_bands(raster, spans, table)


def color_key(raster: Raster, levels: Levels) -> ColorKey | None:
    """Return what `to_pixels` makes of each value, or None for an image in colour."""
    raster = replace(raster, notes=[])
    if raster.palette is not None:
        raster = _looked_up(raster, raster.palette, levels)
    if raster.values.ndim > 2:
        return None
    ((low, high),) = ranges(raster, levels.vmin, levels.vmax, False)
    table, _ = _colour_map(raster, replace(levels, span=(low, high)))
    return ColorKey(low, high, table)


def _by_palette(raster: Raster, low: float, high: float, table: Bytes) -> Pixels:
    """Colour the 256 values of an 8-bit grey image, which saves a copy of it."""
    dtype = np.uint8 if raster.values.dtype == bool else raster.values.dtype
    all_values = _LEVELS.view(dtype)
    palette = table[scaled(all_values, low, high)]
    as_image = replace(raster, values=all_values[None], mask=None)
    palette[missing_in(as_image, slice(None))[0], 3] = 0

    values = raster.values.copy() if raster.borrowed else raster.values
    return Pixels(values.view(np.uint8), palette, opacity(replace(raster, nodata=None)))


def _indexed(raster: Raster, palette: Bytes) -> Pixels:
    table = np.zeros((256, 4), np.uint8)
    table[: len(palette)] = palette[:256]
    table[:, :3] = to_srgb(raster, "RGB")(table[None, :, :3])[0]
    return Pixels(raster.values, table, opacity(raster))


def _looked_up(raster: Raster, palette: Bytes, levels: Levels) -> Raster:
    """Return a palette image as its greys, or as its colours if it has any."""
    if levels.tints is not None:  # the user colours the values
        return replace(raster, palette=None)
    index = (
        raster.values.view(np.uint8) if raster.values.dtype == bool else raster.values
    )
    used = np.zeros(len(palette), bool)
    for rows in bands(*index.shape):
        used[index[rows]] = True
    grey = not np.ptp(palette[used, :3], axis=1).any()
    alpha = palette[index, 3] if palette[used, 3].min() < 255 else raster.alpha
    mask = None if raster.nodata is None else missing_in(raster, slice(None))
    values = palette[:, 0][index] if grey else palette[:, :3][index]
    return replace(
        raster,
        values=values,
        alpha=alpha,
        mask=mask,
        nodata=None,
        palette=None,
        scalings=[],
    )


def _add_light(tints: Floats, steps: Bytes) -> Bytes:
    """Add up the light of several channels, each in its own colour."""
    return (steps @ tints.astype(np.float32)).round().clip(0, 255).astype(np.uint8)


def _by_bands(
    raster: Raster,
    spans: list[Range],
    table: Bytes | None,
    convert: Callable[[Bytes], Bytes] = np.asarray,
) -> Pixels:
    """Scale to 8 bits: greys to index a `table`, or channels to `convert` to sRGB."""
    height, width = raster.values.shape[:2]
    grey = table is not None
    result = np.empty((height, width) if grey else (height, width, 3), np.uint8)
    for rows in bands(height, width):
        values = raster.values[rows]
        if raster.premultiplied and raster.alpha is not None:
            share = np.maximum(raster.alpha[rows] / full_alpha(raster.alpha), 1e-6)
            values = values / (share if grey else share[..., None])
        if len(spans) == 1:
            steps = scaled(values, *spans[0])
        else:
            steps = np.dstack([scaled(values[..., c], *s) for c, s in enumerate(spans)])
        result[rows] = convert(steps)
    return Pixels(result, table, opacity(raster))


def _colour_map(raster: Raster, levels: Levels) -> tuple[Bytes, Bytes]:
    """Return RGBA for 256 steps up the range, and for missing values."""
    transparent = np.zeros(4, np.uint8)
    if (tints := levels.tints) is not None:
        ramp = to_bytes(np.linspace(0, 1, 256)[:, None] * tints[0])
        return np.insert(ramp, 3, 255, axis=1), transparent
    if levels.cmap is None and raster.colormap is not None:
        return raster.colormap, transparent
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
    if levels.are_default:
        table[:, :3] = to_srgb(raster, "L")(_LEVELS[None, :, None])[0]
    bad = to_bytes(np.array(colormap(np.nan)))
    return (table[::-1].copy() if raster.inverted else table), bad
