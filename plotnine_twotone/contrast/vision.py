"""How colours look in greyscale and with a colour-vision deficiency."""

from __future__ import annotations

from .._arguments import choice
from .._arrays import Bytes
from .metrics import WCAG
from .parse import distinct
from .spaces import LINEAR, colorspacious, from_linear

DEFICIENCIES = {
    "deuteranopia": "deuteranomaly",
    "protanopia": "protanomaly",
    "tritanopia": "tritanomaly",
}
VISIONS = ("normal", "greyscale", *DEFICIENCIES)


def vision_name(argument: str, value: object) -> str:
    """Check the name of a vision; `grayscale` is `greyscale`."""
    name = choice(argument, value, (*VISIONS, "grayscale"))
    return "greyscale" if name == "grayscale" else name


def simulate(rgb: Bytes, vision: str) -> Bytes:
    """Return RGB as it looks with one of `VISIONS`."""
    if vision == "normal" or not rgb.size:
        return rgb
    colors, index = distinct(rgb)
    if vision == "greyscale":
        seen = WCAG.luminance(colors)[:, None].repeat(3, axis=1)
    else:
        space = {
            "name": "sRGB1-linear+CVD",
            "cvd_type": DEFICIENCIES[vision],
            "severity": 100,
        }
        seen = colorspacious().cspace_convert(LINEAR[colors], space, "sRGB1-linear")
    return from_linear(seen)[index]
