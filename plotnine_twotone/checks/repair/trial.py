"""Trying changes on a copy of a plot, and keeping those that meet no objection."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

from ..._compat import undrawn_copy
from ..._errors import layers_silenced
from ..findings.finding import Finding
from ..findings.review import Review
from ..measuring.measurement import Plot, measure
from ..measuring.randomness import repeatable
from ..measuring.subjects import LayerId, Subject
from .judged_layer import JudgedLayer
from .objections import Objection, objections
from .plan import Plan, Step
from .rules import Rules

# Each trial costs a little over one save, and so does the first measurement. One layer
# may need a step for its colour, its size and its position in turn.
_MOST_TRIALS, _MOST_FOR_CONTRAST = 4, 3


@dataclass
class Outcome:
    """The result of a repair."""

    rules: Rules
    review: Review
    """The review of the plot as it was given."""
    left: dict[tuple[str, Subject, str], Finding]
    """The findings by their key, as they are after the kept steps."""
    judged_layers: dict[LayerId, JudgedLayer]
    """The layers, as they are after the kept steps."""
    kept: list[Step] = field(default_factory=list)
    undone: dict[tuple[str, Subject], str] = field(default_factory=dict)
    """By check and subject, why the first change that did not hold was undone."""


def review_of(plot: Plot, rules: Rules) -> Review:
    """Measure a plot, and judge it by the user's standards. This costs one save."""
    return Review(measure(plot, rules.page), rules.judge, rules.min_size)


def changed(plot: Plot, steps: list[Step]) -> Plot:
    """Return an undrawn copy of a plot, with the changes of some steps."""
    result: Plot = undrawn_copy(plot)
    for step in steps:
        for change in step.remedy:
            change.apply(result)
    return result


def repair(plot: Plot, rules: Rules) -> Outcome:
    """Review a plot and find the steps that repair it. The plot is left unchanged."""
    plot = repeatable(plot)
    return try_remedies(plot, review_of(plot, rules), rules)


def try_remedies(plot: Plot, review: Review, rules: Rules) -> Outcome:
    """Find the steps that repair a plot, in a few trials of about one save each.

    All the steps of a plan share one trial. If any is refused, the others are tried
    again, along with the next remedy for its fault.

    Parameters
    ----------
    plot
        A plot that has been through `repeatable`.
    review
        Its review.
    rules
        What to repair, and by which standards.
    """
    plan = Plan(review, rules)
    outcome = Outcome(rules, plan.review, plan.review.by_key, plan.judged_layers)
    refused: dict[tuple[str, ...], Objection] = {}

    steps = plan.next_steps(refused.keys())
    pending: dict[Step, Objection] = {}  # objections that further steps may answer
    most = _MOST_FOR_CONTRAST if rules.checks == {"contrast"} else _MOST_TRIALS
    for trials_left in reversed(range(most)):
        if not steps:
            break
        with layers_silenced():
            after = Plan(review_of(changed(plot, outcome.kept + steps), rules), rules)
        found = dict(objections(steps, plan.review, after.review))
        if trials_left and not pending and (answers := _answers(found, after, refused)):
            steps, pending = steps + answers, found
            continue

        if found:  # the answers have failed, so the first objections stand too
            found = pending | found
        pending = {}
        for step, objection in found.items():
            refused[step.key] = objection
            outcome.undone.setdefault(step.fault.key[:2], objection.reason)
        if not found:
            plan = after
            outcome.left, outcome.judged_layers = (
                after.review.by_key,
                after.judged_layers,
            )
            outcome.kept += steps
            # What harmed a layer may not, now that its labels are elsewhere.
            moved = {c.subject for s in steps if s.moves_texts for c in s.remedy}
            refused = {k: o for k, o in refused.items() if o.victim not in moved}

        sound = _sound(steps, found)
        steps = plan.next_steps(refused.keys()) if trials_left else []
        # With nothing new to try beside them, the sound steps stand as they were seen.
        if found and {s.key for s in steps} <= {s.key for s in sound}:
            _keep(sound, after, outcome)
            break
    return outcome


def _answers(
    found: dict[Step, Objection], after: Plan, refused: Collection[tuple[str, ...]]
) -> list[Step]:
    """Return steps that would mend all the rows that a trial made worse, or none.

    Turned ticks, say, shorten the bars, whose labels then need to be fitted.
    """
    if not found or not all(step.moves_texts for step in found):
        return []
    victims = {objection.victim for objection in found.values()}
    steps = after.next_steps(refused)
    answers = [s for s in steps if s.moves_texts and s.fault.subject in victims]
    return answers if victims <= {step.fault.subject for step in answers} else []


def _sound(steps: list[Step], refused: Collection[Step]) -> list[Step]:
    """Return the steps of a trial whose results do not depend on the refused ones."""
    has_shifted = any(step.moves_texts for step in refused)
    return [
        s for s in steps if s not in refused and not (has_shifted and s.moves_texts)
    ]


def _keep(steps: list[Step], after: Plan, outcome: Outcome) -> None:
    """Keep some steps of a trial, and take over its findings on their subjects."""
    subjects = {subject for step in steps for subject in step.subjects}
    outcome.kept += steps
    outcome.left = outcome.left | {
        k: f for k, f in after.review.by_key.items() if k[1] in subjects
    }
    outcome.judged_layers |= {
        p: judged for p, judged in after.judged_layers.items() if p in subjects
    }
