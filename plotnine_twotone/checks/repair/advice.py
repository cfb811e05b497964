"""Wording the outcome of a repair: the changes that it keeps, and what it leaves."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..findings.finding import SERIOUS, Finding, ScaleId, Subject, shown_value
from ..measuring.elements import Element
from ..measuring.survey import Survey
from .case import Case
from .changes import Change, Repalette, Retheme
from .labels import halo_clogs
from .plan import Step
from .trial import Outcome, helped
from .twins import is_ours, twin_of
from .widths import is_translucent

_TO_INSIST = "To repair it all the same, name it in layers=."


def advice(finding: Finding, outcome: Outcome) -> str:
    """Return the changes that are kept for a failing row, or why there are none."""
    if finding.passes or finding.advice:
        return finding.advice
    left = outcome.left.get(finding.key)
    if not helped(finding, left):
        return why_left(left or finding, outcome)

    subject, survey = finding.subject, outcome.review.survey
    steps = [step for step in outcome.kept if subject in step.subjects] or outcome.kept
    changes = _changes_of(steps, outcome)
    additions = [c for c in changes if isinstance(c, Repalette | Retheme)]
    is_in_plot = all(change.subject[0] == subject[0] for change in changes)
    if additions == changes and is_in_plot and isinstance(subject, Element | ScaleId):
        return " + ".join(change.code() for change in additions)
    return _instructions(changes, subject, survey)


def changes_made(outcome: Outcome) -> Iterator[str]:
    """Yield a line for each step that is kept."""
    for step in outcome.kept:
        changes = _changes_of([step], outcome)
        how = _instructions(changes, step.fault.subject, outcome.review.survey)
        value = shown_value(step.fault.value, step.fault.required)
        yield f"{step.fault.what} had a contrast of {value}. {how}"


def why_left(finding: Finding, outcome: Outcome) -> str:
    """Say why a row that fails gets no change, and what the user can do."""
    subject = finding.subject
    case = None if isinstance(subject, Element | ScaleId) else outcome.cases[subject]
    if case and case.excused.any() and not case.faults.any():
        is_faint = (case.verdict.faint & case.excused).any()
        reason = "looks faint on purpose" if is_faint else "shows as part of a shape"
        return f"Best left: it {reason}. {_TO_INSIST}"
    if finding.severity != SERIOUS and not outcome.rules.names(subject):
        text = "Best left: a reader can make it out."
        return f"{text} {_TO_INSIST}" if finding.check == "contrast" else text

    text = "No change is safe"
    if subject in outcome.undone:
        text += f"; one was undone, because {outcome.undone[subject]}"
    if isinstance(subject, ScaleId):
        return (
            f"{text}. Map shape or linetype too, give each level a facet, or highlight "
            "a few with scale_color_highlight."
        )
    if case is None:
        return f"{text}. Give it one colour that reads, on a plain background."
    return f"{text}. {_hint(case)}"


def _changes_of(steps: list[Step], outcome: Outcome) -> list[Change]:
    """List the changes of some steps, so that no scale replaces one given before."""
    added = {change.subject for step in outcome.kept for change in step.remedy}
    changes = []
    for change in (change for step in steps for change in step.remedy):
        if isinstance(change, Repalette):
            plot = change.subject.plot
            earlier = {
                n: k for n, k in change.earlier.items() if (plot, n) not in added
            }
            added.update(ScaleId(plot, name) for name in earlier)
            change = replace(change, earlier=earlier)
        changes.append(change)
    return changes


def _instructions(changes: list[Change], subject: Subject, survey: Survey) -> str:
    """Word changes. One that is not to `subject` itself says where it is to be made."""
    sentences = []
    for change in changes:
        where, text = change.subject, change.instruction()
        if isinstance(where, ScaleId | Element):
            if len(survey.plots) > 1 and where.plot is not None:
                text = f"In plot {where.plot}: {text}"
        elif where != subject:
            text = f"In {survey.name(where)}: {text}"
        sentences.append(text)
    return " ".join(sentences)


def _hint(case: Case) -> str:
    """Say what only the user can do about a layer's contrast."""
    geom = case.measured.layer.geom
    if case.is_text and not case.fails_on_background:
        return "Its letters touch other marks. Move them clear, as repel=True does."
    if is_translucent(case):
        return "Raise its alpha."
    if case.is_text and halo_clogs(case):
        return "A halo would clog its letters. Use larger ones, or other colours."
    if case.is_crowded:
        return "Its marks are too close for outlines. Use other colours."
    if not (case.is_area or is_ours(geom) or twin_of(geom)):
        return f"{type(geom).__name__} has no two-tone twin. Use other colours."
    return "Give it other colours, larger marks or a plainer background."
