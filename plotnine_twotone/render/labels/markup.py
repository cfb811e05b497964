"""Telling prices from maths, by pandoc's rule for dollar signs."""

from __future__ import annotations

import re

# Maths opens before a non-space, and closes after one unless a digit follows.
_TOKEN = re.compile(r"\\\$|(\$(?![\s$])(?:\\.|[^\\$\n])+(?<!\s)\$(?!\d))|\$")


def for_matplotlib(label: str) -> tuple[str, bool]:
    """Return a label as matplotlib needs it, and whether to parse maths in it."""
    if all(match[0] == "$" for match in _TOKEN.finditer(label)):
        return label, False
    return _TOKEN.sub(lambda match: match[1] or r"\$", label), True
