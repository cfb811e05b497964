"""How colours look in greyscale and with a colour-vision deficiency."""

from __future__ import annotations

from functools import cache

import numpy as np

from .._arguments import choice
from .._arrays import Bytes, Floats
from .metrics import WCAG
from .parse import distinct
from .spaces import LINEAR, colorspacious, from_linear

DEFICIENCIES = {
    "deuteranopia": "deuteranomaly",
    "protanopia": "protanomaly",
    "tritanopia": "tritanomaly",
}
VISIONS = ("normal", "greyscale", *DEFICIENCIES)
COMMON_VISIONS = ("normal", "deuteranopia", "protanopia")


def vision_name(argument: str, value: object) -> str:
    """Check the name of a vision; `grayscale` is `greyscale`."""
    name = choice(argument, value, (*VISIONS, "grayscale"))
    return "greyscale" if name == "grayscale" else name


def simulate(rgb: Bytes, vision: str) -> Bytes:
    """Return (..., 3) RGB as it looks with one of `VISIONS`."""
    if vision == "normal" or not rgb.size:
        return rgb
    if vision == "greyscale":
        return from_linear(WCAG.luminance(rgb)[..., None].repeat(3, axis=-1))
    colors, index = distinct(rgb)
    return from_linear(LINEAR[colors] @ _matrix(vision))[index]


@cache
def _matrix(vision: str) -> Floats:
    """Return what a deficiency makes of the three primaries, in linear light."""
    space = {
        "name": "sRGB1-linear+CVD",
        "cvd_type": DEFICIENCIES[vision],
        "severity": 100,
    }
    return np.asarray(colorspacious().cspace_convert(np.eye(3), space, "sRGB1-linear"))
