"""WCAG 2 contrast ratio, APCA lightness contrast and CIEDE2000 difference."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from .._arrays import Bytes, Floats
from .parse import Colors, over, parse_colors
from .spaces import LINEAR, to_lab

Luminance: TypeAlias = Floats | float

_APCA_LINEAR = (np.arange(256) / 255) ** 2.4


def wcag_ratio(a: Colors, b: Colors) -> Any:
    """Return the WCAG 2 contrast ratio of two colours, from 1 to 21.

    Parameters
    ----------
    a, b : colour or sequence of colours
        Sequences broadcast as numpy arrays do. A translucent `b` is seen on
        white, and a translucent `a` on `b`.

    Returns
    -------
    float or numpy.ndarray

    Examples
    --------
    >>> from plotnine_twotone import wcag_ratio
    >>> wcag_ratio(["black", "gray50"], "white").round(1)
    array([21.,  4.])
    """
    return _plain(WCAG.between(*_as_seen(a=a, b=b)))


def apca_lc(text: Colors, background: Colors) -> Any:
    """Return the APCA lightness contrast, Lc, with the 0.0.98G-4g constants.

    Lc is positive for dark on light (up to 106) and negative for light on
    dark (down to -108). Compare values by their size.

    Parameters
    ----------
    text, background : colour or sequence of colours
        Sequences broadcast as numpy arrays do. A translucent background is
        seen on white, and translucent text on the background.

    Returns
    -------
    float or numpy.ndarray

    Examples
    --------
    >>> from plotnine_twotone import apca_lc
    >>> round(apca_lc("#888888", "white")), round(apca_lc("white", "#888888"))
    (63, -69)
    """
    text_rgb, background_rgb = _as_seen(text=text, background=background)
    lc = _signed_lc(APCA.luminance(text_rgb), APCA.luminance(background_rgb))
    return _plain(lc)


def delta_e(a: Colors, b: Colors) -> Any:
    """Return the CIEDE2000 difference of two colours: 100 from black to white.

    Parameters
    ----------
    a, b : colour or sequence of colours
        Sequences broadcast as numpy arrays do. A translucent `b` is seen on
        white, and a translucent `a` on `b`.

    Returns
    -------
    float or numpy.ndarray

    Examples
    --------
    >>> from plotnine_twotone import delta_e
    >>> round(delta_e("red", "firebrick"))
    16
    """
    return _plain(distance(*_as_seen(a=a, b=b)))


def distance(a: Bytes, b: Bytes) -> Floats:
    """Return the CIEDE2000 difference of (..., 3) RGB colours, which broadcast."""
    a, b = np.broadcast_arrays(a, b)
    return ciede2000(np.moveaxis(to_lab(a), -1, 0), np.moveaxis(to_lab(b), -1, 0))


@dataclass(frozen=True)
class Metric:
    """A contrast scale, WCAG or APCA.

    `luminance` takes (..., 3) RGB to 0 to 1. `contrast` takes the luminances of an ink
    and of its background to an unsigned value.
    """

    name: str
    luminance: Callable[[Bytes], Floats]
    contrast: Callable[[Luminance, Luminance], Floats]

    def between(self, ink: Bytes, background: Bytes) -> Floats:
        """Return the contrast of RGB `ink` on RGB `background`."""
        return self.contrast(self.luminance(ink), self.luminance(background))

    def best(self, background: Luminance) -> Floats:
        """Return the most contrast any colour has on a background of this luminance."""
        return np.maximum(
            self.contrast(0.0, background), self.contrast(1.0, background)
        )


def _weigh(table: Floats, rgb: Bytes, weights: tuple[float, ...]) -> Floats:
    red, green, blue = ((table * w)[rgb[..., i]] for i, w in enumerate(weights))
    return np.asarray(np.minimum(red + green + blue, 1.0))


def _wcag_luminance(rgb: Bytes) -> Floats:
    return _weigh(LINEAR, rgb, (0.2126, 0.7152, 0.0722))


def _ratio(a: Luminance, b: Luminance) -> Floats:
    return np.asarray((np.maximum(a, b) + 0.05) / (np.minimum(a, b) + 0.05))


def _apca_luminance(rgb: Bytes) -> Floats:
    return _weigh(_APCA_LINEAR, rgb, (0.2126729, 0.7151522, 0.0721750))


def _signed_lc(text: Luminance, background: Luminance) -> Floats:
    # APCA's soft clamp of near-blacks, its two polarities, and its offset.
    text, background = (
        y + np.maximum(0.022 - y, 0) ** 1.414 for y in (text, background)
    )
    raw = 1.14 * np.where(
        background > text, background**0.56 - text**0.57, background**0.65 - text**0.62
    )
    return np.where(np.abs(raw) < 0.1, 0.0, 100 * (raw - 0.027 * np.sign(raw)))


def _lc(text: Luminance, background: Luminance) -> Floats:
    return np.abs(_signed_lc(text, background))


WCAG = Metric("WCAG", _wcag_luminance, _ratio)
APCA = Metric("APCA", _apca_luminance, _lc)


def ciede2000(first: Floats, second: Floats) -> Floats:
    """Return CIEDE2000 for CIELAB arrays with L, a and b on the first axis."""
    (l1, a1, b1), (l2, a2, b2) = first, second
    stretch = 1.5 - 0.5 * _vividness((_norm(a1, b1) + _norm(a2, b2)) / 2)
    a1, a2 = a1 * stretch, a2 * stretch
    c1, c2 = _norm(a1, b1), _norm(a2, b2)
    h1 = np.arctan2(b1, a1)
    turn = np.arctan2(a1 * b2 - b1 * a2, a1 * a2 + b1 * b2)
    # A grey has no hue, but then the hue difference below is zero anyway.
    hue = h1 + turn / 2
    hue = hue - 2 * np.pi * np.floor(hue / (2 * np.pi))
    chroma = (c1 + c2) / 2

    # The weights and constants are those of the CIE's formula.
    degree = np.pi / 180
    weight = (
        1
        - 0.17 * np.cos(hue - 30 * degree)
        + 0.24 * np.cos(2 * hue)
        + 0.32 * np.cos(3 * hue + 6 * degree)
        - 0.20 * np.cos(4 * hue - 63 * degree)
    )
    off_mid = ((l1 + l2) / 2 - 50) ** 2
    d_l = (l2 - l1) / (1 + 0.015 * off_mid / np.sqrt(20 + off_mid))
    d_c = (c2 - c1) / (1 + 0.045 * chroma)
    d_h = 2 * np.sqrt(c1 * c2) * np.sin(turn / 2) / (1 + 0.015 * chroma * weight)
    blueness = np.exp(-np.minimum(((hue / degree - 275) / 25) ** 2, 50))
    rotation = -2 * _vividness(chroma) * np.sin(60 * degree * blueness)
    return np.asarray(np.sqrt(d_l**2 + d_c**2 + d_h**2 + rotation * d_c * d_h))


def _norm(a: Floats, b: Floats) -> Floats:
    return np.sqrt(a * a + b * b)


def _vividness(chroma: Floats) -> Floats:
    scaled = chroma / 25
    cube = scaled * scaled * scaled
    seventh = cube * cube * scaled
    return np.sqrt(seventh / (seventh + 1))


def _as_seen(**colors: Colors) -> tuple[Bytes, Bytes]:
    top, bottom = (parse_colors(value, name) for name, value in colors.items())
    try:
        np.broadcast_shapes(top.shape, bottom.shape)
    except ValueError:
        raise ValueError(
            f"{' and '.join(colors)} have shapes {top.shape[:-1]} and "
            f"{bottom.shape[:-1]}. Give the same number of colours, or just one."
        ) from None
    background = over(bottom)
    return over(top, background), background


def _plain(result: Floats) -> Any:
    return float(result) if np.ndim(result) == 0 else result
