"""Choosing the remedies to try together, from the tables of the rules."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from ..._arrays import Bytes
from ...contrast.parse import parse_color
from ..edits.changes import Change, Proposal, Restyle
from ..edits.layout_changes import Rescale
from ..findings.finding import Finding
from ..findings.review import Review
from ..measuring.subjects import PlotId, Subject
from ..remedies.case import Case
from ..remedies.judged_layer import judged_layers_of
from ..remedies.palettes import legends_of
from ..rules import RULES
from ..rules.rule import proposals


@dataclass(frozen=True, eq=False)
class Step:
    """What a remedy has proposed, and the fault for whose sake it is tried."""

    fault: Finding
    changes: Proposal
    subjects: frozenset[Subject]
    """The layers, scales and theme elements whose appearance it changes."""

    @property
    def moves_texts(self) -> bool:
        """True if it may shift labels or panels, and so affect any other subject."""
        return RULES[self.fault.check].moves_texts

    @property
    def key(self) -> tuple[str, ...]:
        """Its identity, by which a later plan knows that it has been refused."""
        return tuple(f"{c.subject} {c.instruction()}" for c in self.changes)


class Plan:
    """The faults in one review, and the steps that might mend them."""

    def __init__(self, review: Review) -> None:
        self.review = review
        self._layers = judged_layers_of(review)
        self._legends = legends_of(review.measurement, self._layers, review.options)
        self._planned: dict[Subject, Bytes] = {}
        self.cases = {
            row.key: Case(row, review, self._layers, self._legends, self._planned)
            for row in review.findings
        }
        """Each row of the review, by its key."""

    def next_steps(self, refused: Collection[tuple[str, ...]]) -> list[Step]:
        """Return the steps for the next trial: at most one for each subject.

        Each is the first remedy for a fault whose `Step.key` is not in `refused`.
        """
        cases = [case for case in self.cases.values() if case.is_to_repair]
        steps: list[Step] = []
        taken: set[Subject] = set()
        self._planned.clear()
        for case in sorted(cases, key=_precedence):
            # A change to a plot as a whole may mend any other fault in it.
            if taken & {case.fault.subject, PlotId(case.fault.subject.plot or 0)}:
                continue
            untried = (step for step in self._steps(case) if step.key not in refused)
            step = next(untried, None)
            # If another step is changing the same thing, that may serve this fault too.
            if step and not step.subjects & taken:
                steps.append(step)
                taken |= step.subjects
                self._note_colors(step.changes)
        return steps

    def _steps(self, case: Case) -> Iterator[Step]:
        """Yield the steps that its rule has for a fault, the least change first."""
        rule = RULES[case.fault.check]
        for changes in proposals(rule.remedies, case):
            subjects: set[Subject] = {
                c.subject for c in changes if not _holds_a_place(c)
            }
            for legend in self._legends:
                if subjects & legend.ids:
                    subjects.update(legend.layer_ids)
            if rule.moves_texts:  # no other step may then change what it is about
                subjects.add(case.fault.subject)
            yield Step(case.fault, changes, frozenset(subjects))

    def _note_colors(self, changes: Proposal) -> None:
        """Record the colours that layers will get, for later steps to avoid."""
        for change in changes:
            if isinstance(change, Restyle):
                name = self._layers[change.subject].measured.paint.aesthetic
                if name in change.settings:
                    rgba = parse_color(change.settings[name], name)
                    self._planned[change.subject] = rgba[:3]


def _holds_a_place(change: Change) -> bool:
    return isinstance(change, Rescale) and not change.settings


def _precedence(case: Case) -> tuple[int, ...]:
    """Order faults by their stage, then by their rule, and then the serious first."""
    check = case.fault.check
    return RULES[check].stage, list(RULES).index(check), -case.fault.rank
