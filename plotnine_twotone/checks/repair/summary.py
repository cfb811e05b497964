"""Repairing a plot for the user, printing each change and warning of what is left."""

from __future__ import annotations

from typing import TypeVar, cast

import plotnine as p9
from plotnine.composition import Compose

from ..._warnings import warn_user
from ..findings.finding import SERIOUS, Finding, shown_value
from ..measuring.subjects import ScaleId
from .advice import changes_made, fault_in_words, why_left
from .rules import Rules
from .trial import Outcome, changed, repair

AnyPlot = TypeVar("AnyPlot", p9.ggplot, Compose)


def repaired(plot: AnyPlot, rules: Rules, caller: str, quiet: bool) -> AnyPlot:
    """Return a repaired copy of a plot.

    Parameters
    ----------
    plot, rules
        What to repair, and by which standards.
    caller
        The public function in whose name it prints and warns.
    quiet
        Print nothing. Serious faults that are left are still warned of.
    """
    outcome = repair(plot, rules)
    lines, problems = list(changes_made(outcome)), []
    for left in _left(outcome):
        (name, fault), reason = fault_in_words(left), why_left(left, outcome)
        is_contrast = left.check == "contrast"
        if left.severity == SERIOUS or (is_contrast and rules.names(left.subject)):
            reason = reason if reason.endswith(".") else f"Add {reason}."
            problems.append(f"{name}, which has {fault}. {reason}")
        elif is_contrast:
            value = shown_value(left.value, left.required)
            lines.append(f"{name} is left at {value}, a minor fault. {reason}")
        else:
            lines.append(f"{name} is left with {fault}, a minor fault.")
    if foreign := outcome.review.measurement.foreign():
        lines.append(f"{foreign} cannot be judged.")

    if not quiet:
        for line in lines if lines or problems else ["nothing needed a change."]:
            print(f"{caller}: {line}")
    for problem in problems:
        warn_user(f"{caller} could not repair {problem}")
    return cast("AnyPlot", changed(plot, outcome.kept))


def _left(outcome: Outcome) -> list[Finding]:
    """Return the failing rows that were asked about; of a palette, the worst."""
    rules = outcome.rules
    rows: dict[object, Finding] = {}
    for row in outcome.left.values():
        is_scale = isinstance(row.subject, ScaleId)
        is_asked = is_scale or rules.allows(row.culprit or row.subject)
        if not row.passes and row.check in rules.checks and is_asked:
            key = row.key[:2] if is_scale else row.key
            rows[key] = min(rows.get(key, row), row, key=lambda r: (-r.rank, r.value))
    return list(rows.values())
