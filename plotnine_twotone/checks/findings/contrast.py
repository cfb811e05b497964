"""Whether layers and the theme's texts show on what is behind them."""

from __future__ import annotations

from collections.abc import Iterator

from ..._arrays import Flags
from ..measuring.spots import BORDER, TEXT
from ..measuring.survey import Survey
from ..repair.advice import Adviser
from ..repair.case import Case, Rules
from ..repair.theme import NO_ONE_COLOR, theme_cases
from .finding import Finding


def contrast_findings(survey: Survey, rules: Rules) -> Iterator[Finding]:
    """Yield a finding for the marks, labels and areas of each layer, then the theme."""
    adviser = Adviser(survey, rules)
    for place in survey.roles:
        parts = list(_parts(adviser, survey, place))
        for part, case, flags in parts:
            contrast = float(case.verdict.contrast[flags].min())
            required = float(case.verdict.required[flags][0])
            passes = contrast >= required
            what = survey.name(place) + (f", {part}" if len(parts) > 1 else "")
            advice = "" if passes else adviser.advice(place, case)
            yield Finding("contrast", what, contrast, required, passes, advice)

    for element, text in theme_cases(survey, rules).items():
        advice = ""
        if text.fails:
            remedy = text.remedy()
            advice = remedy.code() if remedy else NO_ONE_COLOR
        what, required = survey.name(element), rules.judge.text.value
        yield Finding("contrast", what, text.worst, required, not text.fails, advice)


def _parts(
    adviser: Adviser, survey: Survey, place: tuple[int, int]
) -> Iterator[tuple[str, Case, Flags]]:
    """Yield the name, the case and the spots of each part of a layer that counts."""
    if place in survey.measured:
        case = adviser.cases[place]
        if case.is_area:
            case = Case(survey.measured[place], survey, adviser.rules)
        spots, counts = case.measured.spots, case.verdict.counts
        if place in survey.areas:  # the outline of a filled shape is judged with it
            counts = counts & ~((spots.part == BORDER) & (spots.fill[:, 3] > 0))
        for name, flags in (
            ("marks", spots.part != TEXT),
            ("text", spots.part == TEXT),
        ):
            if (flags & counts).any():
                yield name, case, flags & counts

    if place in survey.areas:
        case = Case(survey.areas[place], survey, adviser.rules)
        yield "areas", case, case.verdict.counts
