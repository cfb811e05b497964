"""The patterns by name, and matplotlib's hatch strings, as lines and dots."""

from __future__ import annotations

from collections import Counter
from difflib import get_close_matches
from typing import NamedTuple

SPACING, WIDTH = 5.04, 0.72
"""The default spacing and line width, in points.

They are 7 pixels and 1 at 100 dpi, so all lines fall alike on them, with no moiré.
"""
# Slanted lines repeat every 10 pixels along the page, and so lie 7.07 apart.
_SLANTED = 10 / 7 / 2**0.5


class Motif(NamedTuple):
    """One family of parallel lines, or one lattice of dots."""

    symbol: str
    """As in a hatch string: one of `/ \\ | -` for lines, or of `. o O *` for dots."""
    spacing: float
    """From one line or row to the next, as a multiple of the pattern's spacing."""


PATTERNS = {
    "none": (),
    "stripe": (Motif("/", _SLANTED),),
    "circle": (Motif(".", 1),),
    "crosshatch": (Motif("/", 1.4 * _SLANTED), Motif("\\", 1.4 * _SLANTED)),
    "horizontal": (Motif("-", 1),),
    "backstripe": (Motif("\\", _SLANTED),),
    "grid": (Motif("-", 1), Motif("|", 1)),
    "ring": (Motif("o", 10 / 7),),
    "vertical": (Motif("|", 1),),
}
"""In the order of the default scale, where no two mirror images are neighbours."""

_CROSSES = str.maketrans({"+": "-|", "x": "/\\", "X": "/\\"})
# The points between the lines or rows of one character, as matplotlib draws it.
_HATCHES = dict.fromkeys("-|.oO*", 12.0) | dict.fromkeys("/\\", 12 * 2**0.5)


def motifs_of(pattern: object) -> tuple[Motif, ...]:
    """Return what a pattern is made of, given its name or a hatch string."""
    if isinstance(pattern, str) and pattern.lower() in PATTERNS:
        return PATTERNS[pattern.lower()]
    counts = Counter(str(pattern).translate(_CROSSES))
    if isinstance(pattern, str) and counts.keys() <= _HATCHES.keys():
        return tuple(
            Motif(symbol, _HATCHES[symbol] / count / SPACING)
            for symbol, count in sorted(counts.items())
        )
    nearest = get_close_matches(str(pattern).lower(), PATTERNS)
    hint = f" Did you mean {' or '.join(map(repr, nearest))}?" if nearest else ""
    raise ValueError(
        f"pattern={pattern!r} is not a pattern.{hint} Use one of "
        f"{', '.join(PATTERNS)}, or a matplotlib hatch string such as '//'. To map "
        "numbers, wrap them in factor()."
    )
