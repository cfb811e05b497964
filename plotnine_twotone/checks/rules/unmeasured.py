"""Layers that draw what cannot be measured, and so cannot be said to pass."""

from __future__ import annotations

from collections.abc import Iterator

from ..findings.finding import MINOR, Finding
from ..findings.review import Review
from .rule import Rule

_ADVICE = "Look at it yourself: the checks cannot see all that this geom draws."


def _find(review: Review) -> Iterator[Finding]:
    for layer_id in review.measurement.unmeasured:
        name = review.measurement.name(layer_id)
        yield Finding("unmeasured", layer_id, name, 1, 0, MINOR, advice=_ADVICE)


RULE = Rule("unmeasured", _find, complaint=lambda row: "marks that cannot be judged")
