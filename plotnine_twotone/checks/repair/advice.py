"""Wording the outcome of a repair: the changes that it keeps, and what it leaves."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace

from ..._compat import paths_in, plots_in
from ..edits.changes import Change
from ..edits.merging import merged, slot
from ..findings.finding import Addition, Finding
from ..measuring.subjects import LayerId, Subject
from ..remedies.case import Case
from ..rules import RULES
from .objections import helped
from .plan import Step
from .trial import Outcome

_TO_INSIST = "To repair it all the same, name it in layers=."


class Adviser:
    """Words one outcome, with one change for each thing that its steps have changed."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome, self._measurement = outcome, outcome.review.measurement
        self._changes = merged(c for step in outcome.kept for c in step.changes)

    def advised(self, row: Finding) -> Finding:
        """Return a row of the original plot with its `advice` and `additions`.

        That is the changes which the repair has kept for it, as code or as
        instructions. If none helped, it is the reason, and what the user can do.
        """
        if row.passes:
            return row
        left = self._outcome.left.get(row.key)
        if left and not helped(row, left.fault):
            advice = self._reason(left)
            if advice.endswith("."):
                return replace(row, advice=advice)
            addition = self._addition(advice, row.subject.plot)
            advice = _with_and(advice) if addition.operator == "&" else advice
            return replace(
                row, advice=advice, additions=[addition._replace(is_tried=False)]
            )

        changes = self._changes_of(self._steps_for(row))
        additions = self.additions(changes)
        is_code = (
            len(additions) == len(changes)
            and not isinstance(row.subject, LayerId)
            and all(addition.operator == "+" for addition in additions)
            and all(change.subject.plot == row.subject.plot for change in changes)
        )
        advice = " + ".join(addition.code for addition in additions)
        if not is_code:
            advice = self._instructions(changes, row.subject)
        return replace(row, advice=advice, additions=additions)

    def changes_made(self) -> Iterator[str]:
        """Yield a sentence for each change: the faults, and how to make it by hand."""
        kept = self._outcome.kept
        had: dict[tuple[Hashable, ...], list[str]] = {}
        how: dict[tuple[Hashable, ...], str] = {}
        said: set[Hashable] = set()
        for subject in dict.fromkeys(step.fault.subject for step in kept):
            steps = [step for step in kept if step.fault.subject == subject]
            # Of two steps for one check, the first saw the fault as the user left it.
            rows = {step.fault.check: step.fault for step in reversed(steps)}
            faults = [RULES[check].complaint(row) for check, row in rows.items()]

            # Subjects that need the same changes share a line, and none is said twice.
            changes = {self._identity(c): c for c in self._changes_of(steps)}
            new = [change for key, change in changes.items() if key not in said]
            said.update(changes)
            how.setdefault(tuple(changes), self._instructions(new, subject))
            had.setdefault(tuple(changes), []).append(
                f"{steps[0].fault.name} had {' and '.join(faults)}"
            )
        for key, words in had.items():
            yield f"{'; '.join(words)}. {how[key] or 'A change above mends that.'}"

    def additions(self, changes: list[Change] | None = None) -> list[Addition]:
        """Return what some changes add to the figure, or by default what all do."""
        return [
            self._addition(_code_of(change), change.subject.plot)
            for change in (self._changes.values() if changes is None else changes)
            if _code_of(change)
        ]

    def why_left(self, case: Case) -> str:
        """Say in sentences why a failing row gets no change, and what can be done."""
        reason = self._reason(case)
        if reason.endswith("."):
            return reason
        is_for_all = self._addition(reason, case.fault.subject.plot).operator == "&"
        return _with_and(reason) if is_for_all else f"Add {reason}."

    def _reason(self, case: Case) -> str:
        """Return what `why_left` says, or only the code if that is all."""
        fault, rule = case.fault, RULES[case.fault.check]
        step, objection = self._outcome.undone.get(fault.key[:2], (None, None))
        if fault.advice.endswith(".") and step and objection and objection.victim:
            # The user may find the price worth paying.
            tried = self._instructions(step.changes, fault.subject)
            return (
                f"{fault.advice} This was undone, because {objection.reason}: {tried}"
            )
        if fault.advice:
            return fault.advice
        if excuse := rule.excuse(case):
            return f"{excuse} {_TO_INSIST}" if rule.can_insist else excuse

        text = "No change is safe"
        if objection:
            text += f"; one was undone, because {objection.reason}"
        return f"{text}. {rule.hint(case)}".rstrip()

    def _steps_for(self, row: Finding) -> list[Step]:
        """Return the kept steps that have mended a row."""
        kept, original = self._outcome.kept, self._outcome.review.by_key
        steps = [step for step in kept if row.subject in step.subjects]
        own = [step for step in steps if step.fault.check == row.check]
        # A row with no step of its own is served by that of another, such as a palette.
        in_plot = [step for step in kept if step.fault.subject.plot == row.subject.plot]
        steps = own or steps or in_plot or kept
        # A move may cause new faults, and is not complete without their remedies.
        if any(step.moves_texts for step in steps):
            failed = {key for key, found in original.items() if not found.passes}
            steps = steps + [step for step in in_plot if step.fault.key not in failed]
        return steps

    def _changes_of(self, steps: list[Step]) -> list[Change]:
        """Return the final form of each change that some steps have had a part in."""
        slots = {slot(change) for step in steps for change in step.changes}
        return [change for key, change in self._changes.items() if key in slots]

    def _identity(self, change: Change) -> Hashable:
        """Return what is equal for changes that the user would make as one."""
        return tuple(self.additions([change])) or slot(change)

    def _addition(self, code: str, plot_index: int | None) -> Addition:
        """Say where code goes: to its own plot, or with & if all plots need it."""
        figure = self._measurement.given
        plots = plots_in(figure)
        if plot_index is None or len(plots) == 1:
            return Addition("", "+", code)

        needing = {
            c.subject.plot for c in self._changes.values() if _code_of(c) == code
        }
        is_shared = all(i in needing or not p.layers for i, p in enumerate(plots))
        # & also reaches the margins and the titles of the composition itself.
        of_whole = [e.name for e in self._measurement.theme if e.plot is None]
        would_spread = any(name in code for name in ("plot_margin", *of_whole))
        if "figure_size=" in code or (is_shared and not would_spread):
            return Addition("", "&", code)
        return Addition(paths_in(figure)[plot_index], "+", code)

    def _instructions(self, changes: list[Change], subject: Subject) -> str:
        """Write changes as sentences, naming their subject if it is another one."""
        sentences, measurement = [], self._measurement
        for change in changes:
            where, text = change.subject, change.instruction()
            additions = self.additions([change])
            if additions and additions[0].operator == "&":
                text = _with_and(additions[0].code)
            elif isinstance(where, LayerId) and not additions:
                if where != subject:
                    text = f"In {measurement.name(where)}: {text}"
            elif len(measurement.plots) > 1 and where.plot is not None:
                text = f"In {measurement.plot_name(where.plot)}: {text}"
            sentences.append(text)
        return " ".join(dict.fromkeys(sentences))


def _code_of(change: Change) -> str:
    """Return the code that a change adds with +, or "" if it rewrites other code."""
    return change.code() if hasattr(change, "code") else ""


def _with_and(code: str) -> str:
    return f"Add {code} to the composition with &."
