"""Whether the fonts have every character of the texts."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..findings.finding import Finding
from ..findings.review import Review
from ..findings.texts import TextGroup
from ..measuring.fonts import family_with
from ..measuring.roles import LABELS
from .rule import Rule, counted

_MOST_NAMED = 8


def _find(review: Review) -> Iterator[Finding]:
    """Yield a row for each group of texts, counting characters with no glyph."""
    for texts in review.texts.values():
        faults = [text for text in texts.drawn if text.missing]
        missing = "".join(dict.fromkeys("".join(text.missing for text in faults)))
        advice = _advice(texts, missing) if missing else ""
        row = texts.finding("glyphs", len(missing), 0, faults, advice)
        if missing:
            names = ", ".join(f"{c!r} (U+{ord(c):04X})" for c in missing[:_MOST_NAMED])
            if len(missing) > _MOST_NAMED:
                names += f" and {len(missing) - _MOST_NAMED} more"
            row = replace(row, where=f"{names} in {row.where}")
        yield row


def _advice(texts: TextGroup, missing: str) -> str:
    """Name an installed font that has the missing characters, if there is one."""
    family = family_with("".join(text.string for text in texts.drawn))
    layer = texts.layer
    if family and layer is None:
        return texts.themed(family=family)
    if family and layer and isinstance(layer.geom, LABELS):
        return f"Set family={family!r}."
    if family := family or family_with(missing):
        # plotnine overwrites rcParams, and a layer would give each row one font.
        families = [*texts.drawn[0].lines[0].font.get_family(), family]
        if layer is None:
            return texts.themed(family=families)
        return f"theme(text=element_text(family={families!r}))"
    return (
        "No installed font has all these characters. Write others, or install a font "
        "that has them, such as one of the Noto family, and name it as the family."
    )


RULE = Rule(
    "glyphs",
    _find,
    complaint=lambda row: counted(row, "missing glyph"),
    headline=lambda rows: f"has {counted(rows[0], 'character')} that its font lacks",
)
