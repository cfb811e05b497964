"""Wording the outcome of a repair: the changes that it keeps, and what it leaves."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..edits.changes import Change, Repalette, Retheme
from ..edits.layout_changes import Append, Rescale
from ..findings.finding import Finding
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element, ScaleId, Subject
from ..remedies.case import Case
from ..rules import RULES
from .objections import helped
from .plan import Step
from .trial import Outcome

_TO_INSIST = "To repair it all the same, name it in layers=."


def advice(finding: Finding, outcome: Outcome) -> str:
    """Return the `advice` of a row of the original plot; "" if it passes.

    That is the changes which the repair has kept for it, as code or as instructions. If
    none helped, it is the reason, and what the user can do.
    """
    if finding.passes:
        return ""
    left = outcome.left.get(finding.key)
    if left and not helped(finding, left.fault):
        return why_left(left, outcome)

    subject, measurement = finding.subject, outcome.review.measurement
    steps = [step for step in outcome.kept if subject in step.subjects]
    own = [step for step in steps if step.fault.check == finding.check]
    # A row with no step of its own is served by that of another, such as a new palette.
    steps = own or steps or outcome.kept
    changes = _changes_of(steps, outcome)
    kinds = Repalette | Retheme | Append | Rescale
    additions = [c for c in changes if isinstance(c, kinds) and c.code()]
    is_in_plot = all(change.subject.plot == subject.plot for change in changes)
    if additions == changes and is_in_plot and isinstance(subject, Element | ScaleId):
        return " + ".join(change.code() for change in additions)
    return _instructions(changes, subject, measurement)


def changes_made(outcome: Outcome) -> Iterator[str]:
    """Yield a sentence for each kept step: the fault, and how to make the change."""
    for step in outcome.kept:
        changes = _changes_of([step], outcome)
        how = _instructions(changes, step.fault.subject, outcome.review.measurement)
        complaint = RULES[step.fault.check].complaint(step.fault)
        yield f"{step.fault.name} had {complaint}. {how}"


def why_left(case: Case, outcome: Outcome) -> str:
    """Say why a failing row gets no change, and what the user can do about it."""
    fault, rule = case.fault, RULES[case.fault.check]
    if fault.advice:
        return fault.advice
    if excuse := rule.excuse(case):
        return f"{excuse} {_TO_INSIST}" if rule.can_insist else excuse

    text = "No change is safe"
    if objection := outcome.undone.get(fault.key[:2]):
        text += f"; one was undone, because {objection}"
    return f"{text}. {rule.hint(case)}".rstrip()


def _changes_of(steps: list[Step], outcome: Outcome) -> list[Change]:
    """List the changes of some steps, adding each default scale only once."""
    added = {change.subject for step in outcome.kept for change in step.changes}
    changes = []
    for change in (change for step in steps for change in step.changes):
        if isinstance(change, Repalette):
            plot = change.subject.plot
            earlier = {
                n: k for n, k in change.earlier.items() if (plot, n) not in added
            }
            added.update(ScaleId(plot, name) for name in earlier)
            change = replace(change, earlier=earlier)
        changes.append(change)
    return changes


def _instructions(
    changes: list[Change], subject: Subject, measurement: Measurement
) -> str:
    """Write changes as sentences, naming their subject if it is another one."""
    sentences = []
    for change in changes:
        where, text = change.subject, change.instruction()
        if isinstance(where, ScaleId | Element):
            if len(measurement.plots) > 1 and where.plot is not None:
                text = f"In plot {where.plot}: {text}"
        elif where != subject:
            text = f"In {measurement.name(where)}: {text}"
        sentences.append(text)
    return " ".join(sentences)
