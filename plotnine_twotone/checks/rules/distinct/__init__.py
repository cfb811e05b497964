"""Colours that carry data, and that some reader cannot tell apart.

`pairs` compares the levels of discrete scales, and asks `levels` what else tells them
apart. `gradients` does the same for continuous scales.
"""

from collections.abc import Iterator

from plotnine import geom_path

from ...edits.changes import Proposal
from ...findings.finding import SERIOUS, Finding, shown_value
from ...findings.review import Review
from ...measuring.roles import has_areas, has_points
from ...remedies.case import Case
from ...remedies.cues import cued, lines_meet, named_lines
from ...remedies.palettes import Legend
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
    has_levels = any(case.target in legend.ids for legend in case.legends)
    is_serious = fault.severity == SERIOUS
    return has_levels and is_serious and (is_diluted or not fault.advice)


def _legend(case: Case) -> Legend:
    return next(legend for legend in case.legends if case.target in legend.ids)


def _separated(case: Case) -> Iterator[Proposal]:
    """Yield other colours for all readers, and then for those who see colour."""
    yield from _legend(case).separated(case.fault.alpha, serves_grey=True)
    if _is_for_print(case) and case.fault.extent > (case.fault.reader == "greyscale"):
        yield from _legend(case).separated(case.fault.alpha, serves_grey=False)


def _cued(case: Case) -> Iterator[Proposal]:
    """Yield names for lines, and then another cue for all readers.

    In grey, a name does not say which line is which after two have met. They get both.
    """
    legend = _legend(case)
    names = list(named_lines(legend))
    cues = list(cued(legend, case.fault.alpha, case.options.judge.visions))
    if names and cues and _is_for_print(case) and lines_meet(legend):
        yield cues[0] + names[0]
    yield from names + cues


def _cued_for_others(case: Case) -> Iterator[Proposal]:
    """Yield a cue for the readers in colour, who need fewer."""
    visions = [name for name in case.options.judge.visions if name != "greyscale"]
    if visions:
        yield from cued(_legend(case), case.fault.alpha, visions)


def _may_cue(case: Case) -> bool:
    options = case.options
    return options.cues and all(map(options.allows, _legend(case).layer_ids))


def _is_for_print(case: Case) -> bool:
    return "greyscale" in case.options.judge.visions


_REMEDIES = [
    Remedy(_cued, when=lambda case: _may_cue(case) and _is_for_print(case)),
    Remedy(_separated),
    Remedy(_cued, when=lambda case: _may_cue(case) and not _is_for_print(case)),
    Remedy(_cued_for_others, when=lambda case: _may_cue(case) and _is_for_print(case)),
]


def _hint(case: Case) -> str:
    """Suggest what suits the marks that have a scale's colours."""
    measurement = case.review.measurement
    geoms = [
        measurement.layer(at).geom for s in _legend(case).scales for at in s.layers
    ]
    if any(isinstance(geom, geom_path) for geom in geoms):
        cue = "Name the lines with geom_line_label, map linetype too"
    elif any(map(has_points, geoms)):
        cue = "Map shape too"
    elif any(map(has_areas, geoms)):
        cue = "Label the shapes, make them large enough for a pattern"
    else:
        cue = "Label the marks"
    highlight = f"scale_{case.target[-1]}_highlight"
    return f"{cue}, give each level a facet, or highlight a few with {highlight}."


RULE = Rule(
    "distinct",
    _find,
    complaint=lambda row: f"colours that look alike ({row.where})",
    headline=_headline,
    remedies=[Remedy(_REMEDIES, when=_is_of_palette)],
    stage=Stage.PALETTE,
    hint=_hint,
)
