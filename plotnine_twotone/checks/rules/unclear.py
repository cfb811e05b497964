"""Layers of ours that could not give their labels a clear place."""

from __future__ import annotations

from collections.abc import Iterator

from ...geoms.parts.inked_text import InkedText
from ..findings.finding import Finding
from ..findings.review import Review
from .rule import Rule, Stage, counted


def _find(review: Review) -> Iterator[Finding]:
    """Yield a row for each of our layers of labels. Its own warning is the advice."""
    for texts in review.texts.values():
        geom = texts.layer and texts.layer.geom
        if isinstance(geom, InkedText):
            warning = geom.problems.get("unclear", "")
            unclear = [text for text in texts.drawn if text.is_unclear] or texts.drawn
            faults = unclear if warning else []
            yield texts.finding("unclear", len(faults), 0, faults, warning)


RULE = Rule(
    "unclear",
    _find,
    complaint=lambda row: f"{counted(row, 'label')} with no clear place",
    stage=Stage.POSITION,
)
