"""Plots in which nothing shows: they have no rows in view, or only invisible marks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..findings.finding import SERIOUS, Finding
from ..findings.review import Review
from ..judging.faint import nothing_shows
from ..measuring.drawn_text import bounds
from ..measuring.roles import Role
from ..measuring.subjects import PlotId
from .rule import Rule

_TOO_FAINT = "Raise the alpha or the size of its marks, or give them stronger colours."
_NO_MARKS = (
    "See that it has a layer, that its data have rows, and that its limits hold them."
)


def _find(review: Review) -> Iterator[Finding]:
    measurement = review.measurement
    for subject in map(PlotId, range(len(measurement.plots))):
        roles = {
            role for at, role in measurement.roles.items() if at.plot == subject.plot
        }
        if roles == {Role.NOTHING} and len(measurement.plots) > 1:  # a spacer
            continue
        row = Finding("empty", subject, measurement.name(subject), 0, 0)
        if nothing_shows(measurement, subject.plot):
            advice = _TOO_FAINT if len(measurement.inked[subject.plot]) else _NO_MARKS
            box = bounds(measurement.panels(subject.plot))
            row = replace(
                row,
                value=1,
                severity=SERIOUS,
                advice=advice,
                where="in any panel",
                box=box,
            )
        yield row


RULE = Rule("empty", _find, complaint=lambda row: "no mark that shows")
