"""Repairing a plot for the user, printing each change and warning of what is left."""

from __future__ import annotations

from typing import TypeVar, cast

import plotnine as p9
from plotnine.composition import Compose

from ..._warnings import warn_user
from ..findings.finding import SERIOUS, shown_value
from ..options import Options
from ..remedies.case import Case
from ..rules import RULES
from .advice import Adviser
from .block import block
from .trial import Outcome, changed, repair

AnyPlot = TypeVar("AnyPlot", p9.ggplot, Compose)


def repaired(plot: AnyPlot, options: Options, caller: str, quiet: bool) -> AnyPlot:
    """Return a repaired copy of a plot.

    Parameters
    ----------
    plot, options
        What to repair, and by which standards.
    caller
        The public function in whose name it prints and warns.
    quiet
        Print nothing. Serious faults that are left are still warned of.
    """
    outcome = repair(plot, options)
    adviser = Adviser(outcome)
    lines, problems = list(adviser.changes_made()), []
    for case in _left(outcome):
        row, rule, reason = case.fault, RULES[case.fault.check], adviser.why_left(case)
        if row.severity == SERIOUS or (rule.can_insist and options.names(row.subject)):
            problems.append(f"{row.name}, which has {rule.complaint(row)}. {reason}")
        elif rule.can_insist:
            lines.append(
                f"{row.name} is left at {shown_value(row)}, a minor fault. {reason}"
            )
        else:
            lines.append(
                f"{row.name} is left with {rule.complaint(row)}, a minor fault."
            )

    if not quiet:
        for line in lines if lines or problems else ["nothing needed a change."]:
            print(f"{caller}: {line}")
        if code := block(adviser.additions()):
            print(f"{caller}: all that it adds, to paste:\n{code}")
    for problem in problems:
        warn_user(f"{caller} could not repair {problem}")
    return cast("AnyPlot", changed(plot, outcome.kept))


def _left(outcome: Outcome) -> list[Case]:
    """Return the failing rows that were asked about; of a palette, the worst."""
    groups: dict[object, list[Case]] = {}
    for case in outcome.left.values():
        if case.is_to_repair:
            groups.setdefault(case.fault.group, []).append(case)
    return [
        min(group, key=lambda case: case.fault.worst_first) for group in groups.values()
    ]
