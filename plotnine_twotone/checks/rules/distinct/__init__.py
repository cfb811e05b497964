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
from .pairs import MISSING, distinct_findings


def _find(review: Review) -> Iterator[Finding]:
    for find in (distinct_findings, gradient_findings):
        yield from find(review.measurement, review.options.judge.visions)


def _headline(rows: list[Finding]) -> str:
    colors = f"{len(rows)} pairs of colours" if len(rows) > 1 else "colours"
    value = f"{shown_value(rows[0])}, needs {rows[0].required:g}"
    return f"has {colors} that look alike ({value})"


def _is_of_palette(case: Case) -> bool:
    """Return True for a serious fault that other colours for the levels could mend.

    A fault with advice lies in missing values, `after_scale` or `alpha`. Colours that
    are further apart can make up for the last.
    """
    fault = case.fault
    is_diluted = fault.alpha < 1 and MISSING not in fault.part
    return fault.severity == SERIOUS and (is_diluted or not fault.advice)


def _separated(case: Case) -> Iterator[Proposal]:
    for legend in case.legends:
        if case.target in legend.ids:
            yield from legend.separated(case.fault.alpha)


RULE = Rule(
    "distinct",
    _find,
    complaint=lambda row: f"colours that look alike ({row.where})",
    headline=_headline,
    remedies=[Remedy(_separated, when=_is_of_palette)],
    stage=Stage.PALETTE,
    hint=lambda case: (
        "Map shape or linetype too, give each level a facet, name lines with "
        "geom_line_label, or highlight a few with scale_color_highlight."
    ),
)
