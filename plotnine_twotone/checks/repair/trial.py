"""Trying changes on a copy of a plot, and keeping those that hold the promises."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..._compat import undrawn_copy
from ..findings.finding import Finding, ScaleId, Subject
from ..findings.review import Review
from ..judging.occlusion import halos_hide
from ..measuring.elements import Element
from ..measuring.randomness import repeatable
from ..measuring.spots import BORDER, LINE
from ..measuring.survey import Place, Plot, Survey, survey
from .case import Case, Rules
from .changes import Swap
from .plan import Plan, Step

# Each trial costs a little over one save, and so does the first survey.
_MOST_TRIALS = 3
_HELPS = 0.75  # of a fault's extent, which is the most that a change may leave
_NOISE = 0.02  # of a row's value, by which a shift in the layout can change it
_LONGER = 1.25  # a shift in the layout does not lengthen lines so much
_NUMBERS = ["PANEL", "group", "x", "y", "xend", "yend", "xmin", "xmax", "ymin", "ymax"]


@dataclass
class Outcome:
    """What came of a repair."""

    rules: Rules
    review: Review
    """Of the plot as it was given."""
    left: dict[tuple[str, Subject, str], Finding]
    """Its findings by their key, as they are with the changes that are kept."""
    cases: dict[Place, Case]
    """Its layers, likewise."""
    kept: list[Step] = field(default_factory=list)
    undone: dict[Subject, str] = field(default_factory=dict)
    """Why the first change for a subject that did not hold was undone."""


def review_of(plot: Plot, rules: Rules) -> Review:
    """Measure and judge a plot."""
    return Review(survey(plot, rules.page), rules.judge, rules.min_size)


def changed(plot: Plot, steps: list[Step]) -> Plot:
    """Return a copy of a plot with the changes of these steps."""
    result: Plot = undrawn_copy(plot)
    for step in steps:
        for change in step.remedy:
            change.apply(result)
    return result


def repair(plot: Plot, rules: Rules) -> Outcome:
    """Review a plot, and find the changes that repair it."""
    plot = repeatable(plot)
    return try_remedies(plot, review_of(plot, rules), rules)


def try_remedies(plot: Plot, review: Review, rules: Rules) -> Outcome:
    """Find the changes that repair a `repeatable` plot, given its review.

    All the steps of a plan share one trial. If any is refused, the others are tried
    again, along with its next remedy.
    """
    plan = Plan(review, rules)
    outcome = Outcome(rules, plan.review, _by_key(plan.review), plan.cases)
    refused: set[tuple[str, ...]] = set()

    steps = plan.next_steps(refused)
    for trials_left in reversed(range(_MOST_TRIALS)):
        if not steps:
            break
        after = Plan(review_of(changed(plot, outcome.kept + steps), rules), rules)
        objections = dict(_objections(steps, plan.review, after.review))
        for step, objection in objections.items():
            refused.add(step.key)
            outcome.undone.setdefault(step.fault.subject, objection)

        sound = [step for step in steps if step not in objections]
        if not objections:
            plan = after
            outcome.left, outcome.cases = _by_key(after.review), after.cases
            outcome.kept += steps
        steps = plan.next_steps(refused) if trials_left else []
        # With nothing new to try beside them, the sound steps stand as they were seen.
        if objections and {s.key for s in steps} <= {s.key for s in sound}:
            _keep(sound, after, outcome)
            break
    return outcome


def helped(before: Finding, after: Finding | None) -> bool:
    """Return True if a failing row has become clearly better, or is gone."""
    if after is None or after.rank != before.rank:
        return after is None or after.rank < before.rank
    return after.extent < _HELPS * before.extent


def _keep(steps: list[Step], after: Plan, outcome: Outcome) -> None:
    """Keep some steps of a trial, and take over what it found of their subjects."""
    subjects = {subject for step in steps for subject in step.subjects}
    outcome.kept += steps
    outcome.left |= {k: f for k, f in _by_key(after.review).items() if k[1] in subjects}
    outcome.cases |= {p: case for p, case in after.cases.items() if p in subjects}


def _by_key(review: Review) -> dict[tuple[str, Subject, str], Finding]:
    return {finding.key: finding for finding in review.findings}


def _objections(
    steps: list[Step], before: Review, after: Review
) -> Iterator[tuple[Step, str]]:
    """Yield the steps that break a promise, each with the reason."""
    then, now = _by_key(before), _by_key(after)
    improved = set()
    for step in steps:
        if helped(step.fault, now.get(step.fault.key)):
            improved.add(step.fault.key)
        else:
            yield step, "it was not enough"

    for key, finding in now.items():
        if key not in improved and _is_worse(then.get(key), finding):
            for step in _suspects(steps, finding.subject):
                yield step, f"it made {finding.what} worse"

    for step in steps:
        for change in step.remedy:
            if isinstance(change, Swap):
                objection = _against_twin(change.subject, before.survey, after.survey)
                if objection:
                    yield step, objection


def _is_worse(before: Finding | None, after: Finding) -> bool:
    if after.passes or before is None:
        return not after.passes
    if after.rank != before.rank:
        return after.rank > before.rank
    if after.required == 0:  # the value counts faults
        return after.value > before.value
    return after.value < (1 - _NOISE) * before.value


def _suspects(steps: list[Step], victim: Subject) -> list[Step]:
    """Return the steps that have most to do with a subject that has become worse."""

    def is_under(subject: Subject) -> bool:
        are_layers = not any(
            isinstance(s, Element | ScaleId) for s in (subject, victim)
        )
        return are_layers and subject[0] == victim[0] and subject < victim  # type: ignore[operator]

    # A change to the theme can harm only its own text.
    of_layers = [s for s in steps if not isinstance(s.fault.subject, Element)]
    return (
        [step for step in steps if victim in step.subjects]
        or [step for step in of_layers if any(map(is_under, step.subjects))]
        or of_layers
        or steps
    )


def _against_twin(place: Place, before: Survey, after: Survey) -> str:
    """Say what is wrong with the twin that has taken a layer's place, or nothing."""
    if place not in after.measured or not _numbers(before, place).equals(
        _numbers(after, place)
    ):
        return "it changed what the layer shows"
    if _length(after, place) > _LONGER * _length(before, place):
        return "it drew more than the layer does"
    for below in after.below(place):
        hid_before = halos_hide(before.measured[place].labels, below)
        if halos_hide(after.measured[place].labels, below) and not hid_before:
            return f"a halo hid part of {after.name(below.place)}"
    return ""


def _length(found: Survey, place: Place) -> float:
    """Return the length of a layer's lines, which a stock geom may leave out."""
    spots = found.measured[place].spots
    return float(spots.weight[np.isin(spots.part, (LINE, BORDER))].sum())


def _numbers(found: Survey, place: Place) -> pd.DataFrame:
    data = found.layer(place).data
    columns = data.columns.intersection(_NUMBERS).sort_values()
    return data[columns].reset_index(drop=True)
