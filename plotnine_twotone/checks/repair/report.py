"""Wording what a repair did, what it left on purpose, and what it could not do."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..measuring.roles import Role
from .advice import Adviser
from .case import Case, Rules
from .plan import reason_not_to_outline
from .trial import Outcome

_MOVE_LABELS = "Move the labels clear, as geom_text_contrast(repel=True) does."


def notes(outcome: Outcome) -> Iterator[str]:
    """Yield a line for each change, and for each layer that is left on purpose."""
    for step in outcome.kept:
        name = step.case.survey.name(step.case.place)
        where = "" if step.case.fails_on_background else " on other marks"
        contrast = _contrast(step.case)
        yield f"{name} had a contrast of {contrast}{where}. {step.change.instruction()}"

    for place, case in outcome.cases.items():
        reason = _reason_to_leave(case)
        if reason and case.rules.allows(place):
            yield (
                f"{case.survey.name(place)} is left at {_contrast(case)}: {reason}. "
                "Name it in layers= to repair it."
            )

    found = outcome.survey
    areas = [found.name(p) for p, role in found.roles.items() if role is Role.AREAS]
    if areas:
        yield f"{', '.join(areas)} cannot be judged."


def failures(outcome: Outcome, rules: Rules) -> Iterator[str]:
    """Yield a warning for each layer that still fails, and is not meant to."""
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


def _contrast(case: Case) -> str:
    """Write a layer's least contrast, which must not round up to its threshold."""
    worst = case.worst
    if round(worst, 2) >= case.verdict.required.min():
        worst = math.floor(worst * 100) / 100
    return f"{worst:.2f}"
