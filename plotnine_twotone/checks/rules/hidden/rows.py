"""The rows on hidden marks: how many there are, what covers them, and what to do."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...._arrays import Flags
from ...findings.finding import MINOR, SERIOUS, Finding
from ...findings.review import Review
from ...findings.where import of_samples, quoted, texts_at
from ...measuring.covers import INSET, LEGEND, OVERLAYS, WATERMARK
from ...measuring.roles import has_points
from ...measuring.samples import TEXT, UNCOVERED, Samples
from ...measuring.subjects import Element, LayerId
from .covered import OF_LABEL, lost_marks

_ADVICE = {
    LEGEND: "theme(legend_position='right')",
    INSET: "Move or shrink the inset, or widen the limits to make room for it.",
    WATERMARK: "Move or shrink the watermark, or lower its alpha.",
}
_OF_SERIES = (
    "Set the series apart with a position such as dodge or jitter, a lower alpha, or a "
    "facet for each."
)


def hidden_findings(review: Review) -> Iterator[Finding]:
    """Yield a row for each layer in view, and for the theme's texts under a watermark.

    Its value is the number of marks that are hidden.
    """
    measurement = review.measurement
    shown = [(m, m.samples.visible) for m in measurement.backgrounds.values()]
    shown += [
        (m, review.area_verdicts[at].visible) for at, m in measurement.areas.items()
    ]
    shown += [(m, review.verdicts[at].visible) for at, m in measurement.marks.items()]
    rows = [
        _finding(m.layer_id, m.samples, *lost_marks(m, visible, review), review)
        for m, visible in shown
    ]
    for at in sorted({m.layer_id for m, _ in shown}):
        yield max((row for row in rows if row.subject == at), key=lambda row: row.rank)

    for element, text in measurement.theme.items():
        if text.samples is not None and (text.samples.cover != UNCOVERED).any():
            lost = text.samples.visible < OF_LABEL
            yield _finding(element, text.samples, lost, lost, review)


def _finding(
    subject: LayerId | Element,
    samples: Samples,
    missed: Flags,
    repeated: Flags,
    review: Review,
) -> Finding:
    """Return the row on some samples, given the two results of `lost_marks`."""
    measurement, lost = review.measurement, missed if missed.any() else repeated
    row = Finding("hidden", subject, measurement.name(subject), 0, 0)
    if not lost.any():
        return row

    # Rows of the data that repeat a mark count once.
    count = len(np.unique(samples.mark_boxes()[np.unique(samples.mark[lost])], axis=0))
    where, box = of_samples(subject, samples, lost, measurement, samples.visible)
    row = replace(
        row,
        value=count,
        extent=count,
        severity=SERIOUS,
        where=where,
        box=box,
        boxes=samples[lost].boxes().tolist(),
    )
    row = _with_cause(row, samples[lost], review)
    return (
        row if missed.any() else replace(row, severity=MINOR, advice="", culprit=None)
    )


def _with_cause(row: Finding, lost: Samples, review: Review) -> Finding:
    """Add to a row what covers most of its lost samples, and advice on that."""
    measurement = review.measurement
    number = int(np.bincount(lost.cover, lost.weight).argmax())
    cover, culprit = LayerId(row.subject.plot or 0, number), None
    if number in OVERLAYS:
        cause, advice = OVERLAYS[number], _ADVICE[number]
    elif cover == row.subject:
        cause, advice = "its other series", _OF_SERIES
    elif cover in review.texts and review.texts[cover].movable:
        (label,) = texts_at(np.array([row.box]).mean(axis=1), review.texts[cover].drawn)
        cause, advice, culprit = f"the label {quoted([label.string])}", "", cover
    else:
        cause = measurement.name(cover)
        advice = f"Put this layer after {cause}, so that it is drawn on top."
        if has_points(measurement.layer(cover).geom):
            advice += " Give it a colour that shows on those points."
            culprit = (
                review.texts[row.subject].movable if (lost.part == TEXT).all() else None
            )
    return replace(
        row, where=f"{row.where}, under {cause}", advice=advice, culprit=culprit
    )
