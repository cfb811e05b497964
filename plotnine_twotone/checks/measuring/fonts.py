"""Characters that a text's fonts lack, for which matplotlib draws a box."""

from __future__ import annotations

import unicodedata
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ...render.labels.typesetter import Line

_MATHS_FALLBACK = "STIXGeneral"
_PLACEHOLDERS = ("Last Resort", "LastResort")  # fonts that have a box for everything


def missing_characters(line: Line) -> str:
    """Return the characters of a line of text that none of its fonts has.

    Generic families such as "sans-serif" are looked up in the present `rcParams`.
    """
    from matplotlib.font_manager import findfont

    if line.math == "TeX":
        return ""
    letters = [letter for letter in dict.fromkeys(line.string) if _is_drawn(letter)]
    families = line.font.get_family()
    if line.math:  # formulas take only the first font, and then one of their own
        families = [families[0], _MATHS_FALLBACK]

    paths = []
    for family in families:
        font = line.font.copy()
        font.set_family(family)
        try:
            paths.append(findfont(font, fallback_to_default=False))
        except ValueError:  # it is not installed
            continue
    if line.font.get_file() or not paths:
        paths = [findfont(line.font)]
    return "".join(c for c in letters if not any(c in _characters(p) for p in paths))


def family_with(text: str) -> str | None:
    """Return an installed font family that has all of a text's characters, or None."""
    from matplotlib.font_manager import fontManager

    wanted = set(filter(_is_drawn, text))
    regular = [
        f for f in fontManager.ttflist if f.style == "normal" and f.weight == 400
    ]
    for font in sorted(regular, key=lambda f: ("Sans" not in f.name, f.name)):
        if not font.name.startswith(_PLACEHOLDERS) and wanted <= _characters(
            font.fname
        ):
            return font.name
    return None


def _is_drawn(letter: str) -> bool:
    """Return False for line breaks, joiners and others that only steer the layout."""
    is_selector = unicodedata.name(letter, "").startswith("VARIATION SELECTOR")
    return not (letter == "\n" or is_selector or unicodedata.category(letter) == "Cf")


@cache
def _characters(path: str) -> frozenset[str]:
    """Return the characters that a font file has."""
    from matplotlib.font_manager import get_font

    try:
        return frozenset(map(chr, get_font(path).get_charmap()))
    except (OSError, RuntimeError):  # it has been removed, or holds only bitmaps
        return frozenset()
