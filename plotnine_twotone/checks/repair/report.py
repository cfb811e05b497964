"""Wording what a repair did, what it left on purpose, and what it could not do."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..measuring.roles import Role
from .advice import Adviser
from .case import Case, Rules
from .plan import reason_not_to_outline
from .theme import NO_ONE_COLOR, ThemeCase
from .trial import Outcome

_MOVE_LABELS = "Move the labels clear, as geom_text_contrast(repel=True) does."


def notes(outcome: Outcome) -> Iterator[str]:
    """Yield a line for each change, and for each layer that is left on purpose."""
    for step in outcome.kept:
        name = step.case.survey.name(step.case.place)
        where = "" if step.case.fails_on_background else " on other marks"
        contrast = _contrast(step.case)
        yield f"{name} had a contrast of {contrast}{where}. {step.change.instruction()}"
    for change in outcome.rethemed:
        text = outcome.theme[change.element]
        name = text.survey.name(change.element)
        yield f"{name} had a contrast of {_contrast(text)}. Add {change.code()}."

    for element, text in outcome.theme.items():
        if text.fails and text.is_quiet:
            yield (
                f"{text.survey.name(element)} is left at {_contrast(text)}: it is a "
                "quiet grey. Name it in layers= to repair it."
            )
    for place, case in outcome.cases.items():
        reason = _reason_to_leave(case)
        if reason and case.rules.allows(place):
            yield (
                f"{case.survey.name(place)} is left at {_contrast(case)}: {reason}. "
                "Name it in layers= to repair it."
            )

    found = outcome.survey
    foreign = [found.name(p) for p, role in found.roles.items() if role is Role.FOREIGN]
    if foreign:
        yield f"{', '.join(foreign)} cannot be judged."


def failures(outcome: Outcome, rules: Rules) -> Iterator[str]:
    """Yield a warning for all that still fails, and is not meant to."""
    repaired = {change.element for change in outcome.rethemed}
    for element, theme_case in outcome.theme.items():
        is_due = theme_case.fails and rules.allows(element) and not theme_case.is_quiet
        if is_due and element not in repaired:
            remedy = theme_case.remedy()
            yield (
                f"could not repair {theme_case.survey.name(element)}, which has a "
                f"contrast of {_contrast(theme_case)}. "
                + (f"Try {remedy.code()}." if remedy else NO_ONE_COLOR)
            )

    for place, case in outcome.cases.items():
        if not rules.allows(place) or not case.faults.any() or _reason_to_leave(case):
            continue
        text = (
            f"could not repair {case.survey.name(place)}, which has a contrast of "
            f"{_contrast(case)}."
        )
        if place in outcome.undone:
            text += f" A change was undone, because {outcome.undone[place]}."

        if case.is_text and not case.fails_on_background:
            yield f"{text} Its letters touch other marks. {_MOVE_LABELS}"
        else:
            advice = Adviser(case.survey, rules).advice(place)
            yield f"{text} {advice}"


def _reason_to_leave(case: Case) -> str:
    """Say why a layer that fails is better as it is, or nothing."""
    if not case.verdict.failing.any():
        return ""
    if not case.faults.any():
        return f"it is {case.intent.reason}"
    return reason_not_to_outline(case)


def _contrast(case: Case | ThemeCase) -> str:
    """Write a layer's least contrast, which must not round up to its threshold."""
    worst = case.worst
    if round(worst, 2) >= case.verdict.required.min():
        worst = math.floor(worst * 100) / 100
    return f"{worst:.2f}"
