"""Layers of ours that could not give their labels a clear place."""

from __future__ import annotations

from collections.abc import Iterator

from ...geoms.parts.text.inked_text import InkedText
from ..findings.finding import SERIOUS, Finding
from ..findings.review import Review
from .rule import Rule, Stage, counted


def _find(review: Review) -> Iterator[Finding]:
    """Yield a row for each of our layers of labels. Its own warning is the advice."""
    measurement = review.measurement
    for at in measurement.roles:
        geom = measurement.layer(at).geom
        if not isinstance(geom, InkedText):
            continue
        warning = geom.problems.get("unmatched") or geom.problems.get("unclear", "")
        if texts := review.texts.get(at):
            unclear = [text for text in texts.drawn if text.is_unclear] or texts.drawn
            faults = unclear if warning else []
            yield texts.finding("unclear", len(faults), 0, faults, warning)
        elif warning:  # it has left all its labels out
            name = measurement.name(at)
            yield Finding("unclear", at, name, 1, 0, SERIOUS, advice=warning)


RULE = Rule(
    "unclear",
    _find,
    complaint=lambda row: f"{counted(row, 'label')} with no clear place",
    stage=Stage.POSITION,
)
