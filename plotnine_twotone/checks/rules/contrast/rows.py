"""Whether layers and the theme's texts show on what is behind them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...._arrays import Flags
from ...findings.finding import MINOR, SERIOUS, Finding
from ...findings.review import Review
from ...findings.where import of_samples
from ...judging.verdict import Verdict
from ...measuring.samples import BORDER, TEXT
from ...measuring.subjects import Element, LayerId


def contrast_findings(review: Review) -> Iterator[Finding]:
    """Yield a row for the marks, text and areas of each layer, then for the theme."""
    measurement = review.measurement
    subjects: list[LayerId | Element] = [*measurement.roles, *measurement.theme]
    for subject in subjects:
        areas = (
            None if isinstance(subject, Element) else review.area_verdicts.get(subject)
        )
        parts = list(_parts(review.verdicts.get(subject), areas))
        for part, verdict, flags in parts:
            name = measurement.name(subject) + (f", {part}" if len(parts) > 1 else "")
            yield _finding(subject, name, part, verdict, flags, review)


def _parts(
    marks: Verdict | None, areas: Verdict | None
) -> Iterator[tuple[str, Verdict, Flags]]:
    """Yield the name, the verdict and a mask for a layer's marks, text and areas."""
    if marks is not None:
        samples, counts = marks.samples, marks.counts
        if areas is not None:  # the outline of a filled shape is judged with it
            counts = counts & ~((samples.part == BORDER) & (samples.fill[:, 3] > 0))
        is_text = samples.part == TEXT
        for name, flags in (("marks", counts & ~is_text), ("text", counts & is_text)):
            if flags.any():
                yield name, marks, flags
    if areas is not None:
        yield "areas", areas, areas.counts


def _finding(
    subject: LayerId | Element,
    name: str,
    part: str,
    verdict: Verdict,
    flags: Flags,
    review: Review,
) -> Finding:
    """Sum up the flagged samples of a verdict in one row, by the worst of them."""
    value, required = verdict.contrast[flags].min(), verdict.required[flags][0]
    serious, failing = verdict.serious & flags, verdict.failing & flags
    row = Finding("contrast", subject, name, value, required, part=part)
    if not failing.any():
        return row

    if value >= required:
        row = replace(
            row, reader=review.options.judge.visions[verdict.lost_in[failing].min()]
        )
    weight = verdict.samples.weight
    if serious.any():
        severity, faults, extent = SERIOUS, serious, weight[serious].sum()
    else:
        shortfall = 1 - verdict.contrast / required
        severity, faults, extent = MINOR, failing, (weight * shortfall)[failing].sum()
    where, box = of_samples(subject, verdict, faults, review.measurement)
    return replace(row, severity=severity, where=where, box=box, extent=extent)
