"""Trying changes on a copy of a plot, and keeping those that meet no objection."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace

from ..._compat import undrawn_copy
from ..._errors import layers_silenced
from ...contrast.pages import PAPER
from ..findings.finding import Key
from ..findings.review import Review
from ..measuring.measurement import Plot, measure
from ..measuring.randomness import repeatable
from ..measuring.saving import pages_behind
from ..measuring.subjects import Subject
from ..options import Options
from ..remedies.case import Case
from ..rules import RULES, rule
from ..rules.rule import Stage
from .objections import Objection, guard_objections, objections
from .plan import Plan, Step

# Each trial costs a little over one save, and so does the first measurement. One layer
# may need a step for its colour, its size and its position in turn.
_MOST_TRIALS, _MOST_FOR_TONES = 4, 3


@dataclass
class Outcome:
    """The result of a repair."""

    review: Review
    """The review of the plot as it was given."""
    left: dict[Key, Case]
    """The rows by their key, as they are after the kept steps."""
    kept: list[Step] = field(default_factory=list)
    undone: dict[tuple[str, Subject], tuple[Step, Objection]] = field(
        default_factory=dict
    )
    """By check and subject, the first step that did not hold, and why."""


def review_of(plot: Plot, options: Options) -> Review:
    """Measure a plot, and judge it by the user's standards. This costs one save."""
    pages = pages_behind(plot, options.pages)
    first, *others = measure(plot, pages)
    print_scale = (options.printed_width or first.size.real) / first.size.real
    judge = replace(options.judge, pages=pages or PAPER, print_scale=print_scale)
    options = replace(options, pages=pages, judge=judge)

    finders = [rule.find for rule in RULES.values()]
    return Review(
        first, options, finders, [Review(m, options, finders) for m in others]
    )


def changed(plot: Plot, steps: list[Step]) -> Plot:
    """Return an undrawn copy of a plot, with the changes of some steps."""
    result: Plot = undrawn_copy(plot)
    for step in steps:
        for change in step.changes:
            change.apply(result)
    return result


def repair(plot: Plot, options: Options) -> Outcome:
    """Review a plot and find the steps that repair it. The plot is left unchanged."""
    plot = repeatable(plot)
    return try_remedies(plot, review_of(plot, options))


def try_remedies(plot: Plot, review: Review) -> Outcome:
    """Find the steps that repair a plot, in a few trials of about one save each.

    All the steps of a plan share one trial. If any is refused, the others are tried
    again, along with the next remedy for its fault.

    Parameters
    ----------
    plot
        A plot that has been through `repeatable`.
    review
        Its review, whose options say what to repair.
    """
    plan, options = Plan(review), review.options
    outcome = Outcome(review, plan.cases)
    refused: dict[tuple[str, ...], Objection] = {}

    steps = plan.next_steps(refused.keys())
    pending: dict[Step, Objection] = {}  # objections that further steps may answer
    jostled: set[tuple[str, ...]] = set()  # moves that were refused beside others
    stages = {RULES[check].stage for check in options.checks if RULES[check].remedies}
    most = _MOST_FOR_TONES if stages == {Stage.TONE} else _MOST_TRIALS
    for trials_left in reversed(range(most)):
        if not steps:
            break
        after, raised = _tried(plot, steps, plan, outcome)
        found, is_harmed = dict(raised), any(o.is_harm for _, o in raised)
        may_answer = trials_left and not pending and not is_harmed
        if may_answer and (answers := _answers(raised, after, refused)):
            steps, pending = steps + answers, found
            continue

        # Where an answer has failed, the first objection stands too.
        failed = {
            x for step, o in found.items() for x in (step.fault.subject, o.victim)
        }
        found = {
            s: o for s, o in pending.items() if is_harmed or o.victim in failed
        } | found
        pending, movers = {}, [step for step in steps if step.moves_texts]
        for step, objection in found.items():
            refused[step.key] = objection
            outcome.undone.setdefault(step.fault.key[:2], (step, objection))
            if step in movers and len(movers) > 1:
                jostled.add(step.key)
        if not found:
            plan, outcome.left = after, after.cases
            outcome.kept += steps
            # What failed beside other moves, or harmed a layer, may not after these.
            moved = {change.subject for step in movers for change in step.changes}
            for key, objection in list(refused.items()):
                if objection.victim in moved or (moved and key in jostled):
                    del refused[key]

        # The blame may have fallen on the wrong step, so the others are tried again.
        sound = _sound(steps, found)
        has_shifted = any(objection.is_of_layout for objection in found.values())
        is_unsure = is_harmed or (has_shifted and any(s.moves_texts for s in sound))
        if is_unsure and trials_left == 1:
            steps = [step for step in steps if step not in found]
            continue
        steps = plan.next_steps(refused.keys()) if trials_left else []
        # With nothing new to try beside them, the sound steps stand as they were seen.
        if found and not is_unsure and {s.key for s in steps} <= {s.key for s in sound}:
            _keep(sound, after, outcome)
            break
    return outcome


def _tried(
    plot: Plot, steps: list[Step], plan: Plan, outcome: Outcome
) -> tuple[Plan, list[tuple[Step, Objection]]]:
    """Make some steps after the kept ones. Returns the next plan, and the objections.

    `plan` is that of the kept steps alone. Guards compare with the original plot.
    """
    original = outcome.review
    try:
        with layers_silenced():
            after = review_of(changed(plot, outcome.kept + steps), original.options)
        return Plan(after), [
            *objections(steps, plan.review, after),
            *guard_objections(steps, original.measurement, after.measurement),
        ]
    except rule.FAILURES as error:
        objection = Objection(f"it raised {error!r}", is_harm=True)
        movers = [step for step in steps if step.moves_texts]
        return plan, [(step, objection) for step in movers or steps]


def _answers(
    raised: list[tuple[Step, Objection]],
    after: Plan,
    refused: Collection[tuple[str, ...]],
) -> list[Step]:
    """Return steps that may mend the rows that a trial made worse, or none.

    Turned ticks, say, shorten the bars, whose labels then need to be fitted.
    """
    if not raised or not all(step.moves_texts for step, _ in raised):
        return []
    victims = {objection.victim for _, objection in raised}
    steps = after.next_steps(refused)
    answers = [s for s in steps if s.moves_texts and s.fault.subject in victims]
    # One step may serve several rows, as of a legend's title and of its labels.
    return [] if None in victims else answers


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
        key: case for key, case in after.cases.items() if case.fault.subject in subjects
    }
