"""Physical lengths, as people type them and as they read best."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass

import numpy as np

# Each unit's symbol, its metres, and its other names without a plural s.
_UNITS = {
    "pm": (1e-12, "picometre picometer"),
    "Å": (1e-10, "A angstrom ångström"),
    "nm": (1e-9, "nanometre nanometer"),
    "µm": (1e-6, "um micron micrometre micrometer"),
    "mm": (1e-3, "millimetre millimeter"),
    "cm": (1e-2, "centimetre centimeter"),
    "dm": (1e-1, "decimetre decimeter"),
    "m": (1.0, "metre meter"),
    "km": (1e3, "kilometre kilometer"),
    "in": (0.0254, 'inch inche "'),
    "ft": (0.3048, "foot feet '"),
    "yd": (0.9144, "yard"),
    "mi": (1609.344, "mile"),
    "px": (1.0, "pixel"),
}
_IMPERIAL = ("in", "ft", "yd", "mi")
# The units in which lengths are written, from small to large.
_METRIC_LADDER = ("pm", "Å", "nm", "µm", "mm", "m", "km")
_IMPERIAL_LADDER = ("in", "ft", "mi")
_LENGTH = re.compile(
    r"([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)?\s*(.*?)\.?"
    r"(?:\s*(?:/|per )\s*(?:px|pixel))?"
)


def _folded(text: str) -> str:
    """Make both kinds of mu, of Å and of space alike."""
    return unicodedata.normalize("NFKC", text).strip()


_NAMES = {
    _folded(name): symbol
    for symbol, (_, others) in _UNITS.items()
    for name in (symbol, *others.split())
}


@dataclass(frozen=True)
class Length:
    """A number of some unit. Pixels cannot be converted to the others."""

    value: float
    unit: str

    @property
    def in_pixels(self) -> bool:
        """It counts pixels, and so has no physical size."""
        return self.unit == "px"

    def __mul__(self, factor: float) -> Length:
        return Length(self.value * factor, self.unit)

    def to(self, unit: str) -> Length:
        """Return the same length in another unit."""
        return Length(self.value * _UNITS[self.unit][0] / _UNITS[unit][0], unit)

    def readable(self, digits: int = 12) -> Length:
        """Return it in the largest unit of its system of which it has at least one."""
        if self.in_pixels or not self.value:
            return self
        ladder = _IMPERIAL_LADDER if self.unit in _IMPERIAL else _METRIC_LADDER
        fitting = [u for u in ladder if float(self.to(u).number(digits)) >= 1]
        return self.to(fitting[-1] if fitting else ladder[0])

    def rounded(self) -> Length:
        """Return the nearest length that is 1, 2 or 5 times a power of ten."""
        power = 10.0 ** math.floor(math.log10(self.value))
        step = min((1, 2, 5, 10), key=lambda k: abs(math.log(k * power / self.value)))
        return Length(step * power, self.unit)

    def number(self, digits: int = 12) -> str:
        """Write its value to so many significant digits, with no trailing zeros."""
        return np.format_float_positional(self.value, digits, False, False, "-")

    def text(self, digits: int = 12) -> str:
        """Write it with its unit."""
        return f"{self.number(digits)} {self.unit}"


def is_degrees(value: object) -> bool:
    """Return True if a unit is the degree."""
    return str(value).strip().lower().removesuffix("s") in ("°", "deg", "degree")


def read_length(argument: str, value: object) -> Length:
    """Read text such as "50 µm", or raise an error that names the `argument`.

    A unit alone, such as "mm", is one of that unit.
    """
    match = _LENGTH.fullmatch(_folded(value)) if isinstance(value, str) else None
    name = match[2] if match else ""
    if is_degrees(name):
        raise ValueError(
            f"{argument}={value!r} is an angle, whose length on the ground varies. "
            "Project the data to metres or feet first."
        )

    # Mm and NM are other units than mm and nm.
    word = name if name in ("Mm", "MM", "NM", "M") else name.lower()
    plural = word.removesuffix("s") if len(word) > 3 else word
    unit = _NAMES.get(name) or _NAMES.get(word) or _NAMES.get(plural)
    size = float(match[1] or 1) if match else 0
    if unit is None or not 0 < size < math.inf:
        raise ValueError(
            f"{argument}={value!r} is not a length. Write a positive number with a "
            f"decimal point and a unit, as in '0.5 µm'. The units are "
            f"{', '.join(_UNITS)}."
        )
    return Length(size, unit)


def read_unit(argument: str, value: object) -> str | None:
    """Read the name of a unit, or None."""
    if value is None:
        return None
    length = read_length(argument, value)
    if length.value != 1:
        raise ValueError(f"{argument}={value!r} is not a unit. Leave the number out.")
    return length.unit
