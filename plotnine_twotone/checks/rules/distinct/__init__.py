"""Colours that carry data, and that some reader cannot tell apart.

`pairs` compares the levels of discrete scales, and asks `levels` what else tells them
apart. `gradients` does the same for continuous scales.
"""

from collections.abc import Iterator

from ...edits.changes import Proposal
from ...findings.finding import SERIOUS, Finding, shown_value
from ...findings.review import Review
from ...remedies.case import Case
from ..rule import Remedy, Rule, Stage
from .gradients import gradient_findings
from .pairs import distinct_findings


def _find(review: Review) -> Iterator[Finding]:
    for find in (distinct_findings, gradient_findings):
        yield from find(review.measurement, review.options.judge.visions)


def _headline(rows: list[Finding]) -> str:
    colors = f"{len(rows)} pairs of colours" if len(rows) > 1 else "colours"
    value = f"{shown_value(rows[0])}, needs {rows[0].required:g}"
    return f"has {colors} that look alike ({value})"


def _separated(case: Case) -> Iterator[Proposal]:
    for legend in case.legends:
        if case.target in legend.ids:
            yield from legend.separated()


RULE = Rule(
    "distinct",
    _find,
    complaint=lambda row: f"colours that look alike ({row.where})",
    headline=_headline,
    remedies=[
        # A fault with advice is about alpha or missing values, and not the palette.
        Remedy(
            _separated,
            when=lambda case: case.fault.severity == SERIOUS and not case.fault.advice,
        ),
    ],
    stage=Stage.PALETTE,
    hint=lambda case: (
        "Map shape or linetype too, give each level a facet, name lines with "
        "geom_line_label, or highlight a few with scale_color_highlight."
    ),
)
