"""Colour spaces: linear light, CIE lightness, HCL (polar CIELUV) and CIELAB."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from functools import cache
from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._arrays import Bytes, Flags, Floats
from .parse import to_bytes

# The matrix and D65 white of R's colorspace package, so that pairs match R's.
_XYZ_FROM_RGB = np.array(
    [
        [0.412453, 0.357580, 0.180423],
        [0.212671, 0.715160, 0.072169],
        [0.019334, 0.119193, 0.950227],
    ]
)
_RGB_FROM_XYZ = np.array(
    [
        [3.240479, -1.537150, -0.498535],
        [-0.969256, 1.875992, 0.041556],
        [0.055648, -0.204043, 1.057311],
    ]
)
_WHITE_SUM = 0.95047 + 15 + 3 * 1.08883
_WHITE_U, _WHITE_V = 4 * 0.95047 / _WHITE_SUM, 9 / _WHITE_SUM
_KAPPA = 24389 / 27
_NEUTRAL_CHROMA = 10
_BLACK_LIGHTNESS, _WHITE_LIGHTNESS = 15, 98  # #252525 and #F9F9F9

_LEVELS = np.arange(256) / 255
LINEAR: Floats = np.where(
    _LEVELS <= 0.04045, _LEVELS / 12.92, ((_LEVELS + 0.055) / 1.055) ** 2.4
)
"""The linear light of each 8-bit sRGB level."""


def from_linear(linear: Floats) -> Bytes:
    """Encode linear light as 8-bit sRGB, clipping each channel."""
    linear = np.clip(linear, 0, 1)
    curved = 1.055 * linear ** (1 / 2.4) - 0.055
    return to_bytes(np.where(linear <= 0.0031308, 12.92 * linear, curved))


def lightness(y: Floats) -> Floats:
    """Return CIE lightness (0 to 100) for relative luminance (0 to 1)."""
    return np.where(y > 8 / _KAPPA, 116 * np.cbrt(y) - 16, _KAPPA * y)


def luminance_at(level: ArrayLike) -> Floats:
    """Return the relative luminance of a CIE lightness."""
    level = np.asarray(level, float)
    return np.where(level > 8, ((level + 16) / 116) ** 3, level / _KAPPA)


def to_hcl(rgb: Bytes) -> tuple[Floats, Floats, Floats]:
    """Return the hue in degrees, the chroma and the lightness of (..., 3) RGB."""
    x, y, z = np.moveaxis(LINEAR[rgb] @ _XYZ_FROM_RGB.T, -1, 0)
    level = lightness(y)
    total = np.maximum(x + 15 * y + 3 * z, 1e-12)
    u = 13 * level * (4 * x / total - _WHITE_U)
    v = 13 * level * (9 * y / total - _WHITE_V)
    return np.degrees(np.arctan2(v, u)) % 360, np.hypot(u, v), level


def is_neutral(rgb: Bytes) -> Flags:
    """Flag black, white and the greys, with those that are only faintly tinted."""
    return to_hcl(rgb)[1] < _NEUTRAL_CHROMA


def is_black(rgb: Bytes) -> Flags:
    """Flag black and the darkest greys, which serve as ink on a light background."""
    return is_neutral(rgb) & (to_hcl(rgb)[2] <= _BLACK_LIGHTNESS)


def is_white(rgb: Bytes) -> Flags:
    """Flag white and what can hardly be told from it."""
    return is_neutral(rgb) & (to_hcl(rgb)[2] >= _WHITE_LIGHTNESS)


def from_hcl(hue: Floats, chroma: Floats, level: float) -> Bytes:
    """Return (..., 3) RGB for hues in degrees and chromas, at one lightness.

    `level` is that lightness, above 0 and up to 100. Colours are clipped to sRGB, as
    R does.
    """
    return from_linear(_linear_from_hcl(hue, chroma, level))


def vivid_shades(rgb: Bytes, levels: Floats) -> Bytes:
    """Move each of n colours to the lightnesses in its row of (n, k) `levels`.

    Unlike `shades`, it keeps as much of their chroma as sRGB has there, so that navy
    lightens to blue and not to grey.
    """
    hue, chroma, _ = (coordinate[:, None] for coordinate in to_hcl(rgb))
    return within_srgb(hue, chroma, levels)


def within_srgb(hue: Floats, chroma: Floats, levels: Floats) -> Bytes:
    """Convert HCL to (..., 3) RGB, reducing chroma where sRGB has too little.

    `hue` is in degrees, and `levels` is lightness from 0 to 100. They broadcast.
    """
    # Near black and white, a high chroma is no colour at all, even outside sRGB.
    levels = levels.clip(1e-3, 100)
    chroma = np.minimum(chroma, 4 * levels)
    grey = luminance_at(levels)[..., None]
    away = _linear_from_hcl(hue, chroma, levels) - grey

    # Mixing with the grey of its luminance holds a colour's hue and lightness.
    room = np.where(away > 0, 1 - grey, grey) / np.maximum(np.abs(away), 1e-12)
    return from_linear(grey + away * room.min(axis=-1, keepdims=True).clip(0, 1))


def _linear_from_hcl(hue: Floats, chroma: Floats, level: Floats | float) -> Floats:
    u = chroma * np.cos(np.radians(hue)) / (13 * level) + _WHITE_U
    v = chroma * np.sin(np.radians(hue)) / (13 * level) + _WHITE_V
    v = np.where(v == 0, 1e-12, v)
    xyz = np.stack([9 * u, 4 * v, 12 - 3 * u - 20 * v], axis=-1)
    xyz *= (luminance_at(level) / (4 * v))[..., None]
    return np.asarray(xyz @ _RGB_FROM_XYZ.T)


def shades(rgb: Bytes, levels: Floats) -> Bytes:
    """Move each of n colours to the lightnesses in its row of (n, k) `levels`.

    Mixing with white or black in linear light keeps a colour in sRGB and on
    the line from white through it, which is what holds its HCL hue.
    """
    linear = LINEAR[rgb][:, None, :]
    own = linear @ _XYZ_FROM_RGB[1]
    wanted = luminance_at(levels)
    tint = np.maximum(wanted - own, 0) / np.maximum(1 - own, 1e-12)
    shade = np.maximum(own - wanted, 0) / np.maximum(own, 1e-12)
    return from_linear(linear * (1 - tint - shade)[..., None] + tint[..., None])


def hue_gap(a: NDArray[np.floating] | float, b: NDArray[np.floating] | float) -> Any:
    """Return the angle between hues, from 0 to 180 degrees."""
    return 180 - np.abs(np.abs(a - b) - 180)


def to_lab(rgb: Bytes) -> Floats:
    """Return CIELAB under D65, with L, a and b on the last axis."""
    return _lab_from_linear()(LINEAR[rgb]) if rgb.size else np.empty(rgb.shape)


@cache
def _lab_from_linear() -> Callable[[Floats], Floats]:
    convert: Callable[[Floats], Floats]
    convert = colorspacious().cspace_converter("sRGB1-linear", "CIELab")
    return convert


@cache
def colorspacious() -> ModuleType:
    """Import colorspacious, whose docstrings make Python warn as it compiles them."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*invalid escape sequence")
        import colorspacious as module
    result: ModuleType = module
    return result
