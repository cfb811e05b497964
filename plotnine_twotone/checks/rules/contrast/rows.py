"""Whether layers and the theme's texts show on what is behind them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...._arrays import Flags
from ...findings.finding import MINOR, SERIOUS, Finding
from ...findings.review import Review
from ...findings.where import of_samples
from ...judging.verdict import Verdict
from ...measuring.samples import TEXT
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
            counts = counts & ~samples.is_filled_border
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
    serious, failing = verdict.serious & flags, verdict.failing & flags
    faults = serious if serious.any() else failing
    rows = np.flatnonzero(faults if faults.any() else flags)

    # A serious row shows the first reader who is in trouble, and what that reader sees.
    vision = np.where(serious, verdict.lost_in.clip(0), 0)
    values = np.where(serious, verdict.as_lost, verdict.contrast)
    worst = rows[
        np.lexsort(((values / verdict.required.clip(1))[rows], vision[rows]))[0]
    ]
    row = Finding(
        "contrast", subject, name, values[worst], verdict.required[worst], part=part
    )
    if not faults.any():
        return row

    shortfall = 1 if serious.any() else 1 - verdict.contrast / verdict.required
    where, box = of_samples(
        subject, verdict.samples, faults, review.measurement, verdict.contrast
    )
    return replace(
        row,
        severity=SERIOUS if serious.any() else MINOR,
        reader=review.options.judge.visions[vision[worst]] if vision[worst] else "",
        where=where,
        box=box,
        boxes=verdict.samples[faults].boxes().tolist(),
        extent=(verdict.samples.weight * shortfall)[faults].sum(),
    )
