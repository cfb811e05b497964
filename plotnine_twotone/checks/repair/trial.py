"""Trying changes on a copy of a plot, and keeping those that hold the promises."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import pandas as pd

from ..._arrays import Bytes
from ..._compat import plots_in, undrawn_copy
from ...contrast.parse import parse_color
from ..judging.occlusion import halos_hide, is_near
from ..measuring.elements import Element
from ..measuring.randomness import repeatable
from ..measuring.survey import Place, Plot, Survey, survey
from .case import Case, Rules, cases_of
from .changes import Change, Restyle, Retheme
from .plan import remedies
from .theme import ThemeCase, theme_cases

# Each trial costs a little over one save, and so does the first survey.
_MOST_TRIALS = 3
_NEAR = 12.0  # points from a failing spot, within which a change may be its cause
_NUMBERS = ["PANEL", "group", "x", "y", "xend", "yend", "xmin", "xmax", "ymin", "ymax"]


@dataclass(frozen=True, eq=False)
class Step:
    """A change, and the layer for whose sake it is made, as that was before."""

    change: Change
    case: Case


@dataclass
class Outcome:
    """What came of a repair."""

    survey: Survey
    """Of the plot as it was given."""
    cases: dict[Place, Case]
    """Every measured layer, as it was last seen with the changes that are kept."""
    theme: dict[Element, ThemeCase]
    """The theme's texts, as they were given."""
    kept: list[Step] = field(default_factory=list)
    rethemed: list[Retheme] = field(default_factory=list)
    undone: dict[Place, str] = field(default_factory=dict)
    """Why the first change to a layer that did not hold was undone."""


def changed(plot: Plot, steps: list[Step], rethemed: list[Retheme]) -> Plot:
    """Return a copy of a plot with these changes."""
    result: Plot = undrawn_copy(plot)
    for step in steps:
        step.change.apply(plots_in(result))
    for change in rethemed:
        change.apply(plots_in(result))
    return result


def repair(plot: Plot, rules: Rules) -> Outcome:
    """Find the changes that repair a plot. All that are in one trial share its cost."""
    plot = repeatable(plot)
    first = survey(plot)
    outcome = Outcome(first, cases_of(first, rules), theme_cases(first, rules))
    untried = list(_theme_remedies(outcome.theme))
    refused: set[tuple[Place, str]] = set()
    for trials_left in reversed(range(_MOST_TRIALS)):
        steps = _next_steps(outcome.cases, refused)
        if not steps and not untried:
            break
        trial = changed(plot, outcome.kept + steps, outcome.rethemed + untried)
        found = survey(trial)
        # A text of the theme is under no other mark, so it has only itself to pass.
        theme = theme_cases(found, rules)
        outcome.rethemed += [c for c in untried if not theme[c.element].fails]
        untried = []

        after = cases_of(found, rules)
        objections = dict(_objections(steps, outcome.cases, after))

        for step, objection in objections.items():
            refused.add((step.case.place, step.change.instruction()))
            outcome.undone.setdefault(step.case.place, objection)
        if not objections:
            outcome.kept += steps
            outcome.cases = after
        elif not trials_left:
            # Until now, sound steps were tried again along with the next remedies.
            sound = [step for step in steps if step not in objections]
            outcome.kept += sound
            outcome.cases |= {
                p: after[p] for s in sound for p in s.change.places if p in after
            }
    return outcome


def _theme_remedies(cases: dict[Element, ThemeCase]) -> Iterator[Retheme]:
    for element, case in cases.items():
        may_change = case.rules.recolor and case.rules.allows(element)
        may_change &= element.plot is not None and case.has_one_color
        if may_change and case.fails and not case.is_quiet:
            yield from filter(None, [case.remedy()])


def _next_steps(
    cases: dict[Place, Case], refused: set[tuple[Place, str]]
) -> list[Step]:
    """Return, for each layer that needs one, the first remedy that is still open."""
    steps: list[Step] = []
    planned: dict[Place, Bytes] = {}
    for place, case in cases.items():
        if not case.rules.allows(place) or not case.faults.any():
            continue
        # A new scale serves all its layers but labels, which need more contrast.
        if not case.is_text and any(place in step.change.places for step in steps):
            continue
        for change in remedies(case, cases, planned):
            if (place, change.instruction()) not in refused:
                steps.append(Step(change, case))
                aesthetic = case.measured.paint.aesthetic
                if isinstance(change, Restyle) and aesthetic in change.settings:
                    rgba = parse_color(change.settings[aesthetic], aesthetic)
                    planned[place] = rgba[:3]
                break
    return steps


def _objections(
    steps: list[Step], before: dict[Place, Case], after: dict[Place, Case]
) -> Iterator[tuple[Step, str]]:
    """Yield the steps that break a promise, each with the reason."""
    for step in steps:
        objection = _objection(step.case, after.get(step.case.place))
        if objection:
            yield step, objection

    for place, case in after.items():
        if place in before and case.faults.any() and not before[place].faults.any():
            for step in steps:
                if _may_affect(step, case, after):
                    yield step, f"it made {case.survey.name(place)} hard to see"


def _objection(before: Case, after: Case | None) -> str:
    """Say what is wrong with a changed layer itself, or nothing."""
    if after is None or not _numbers(before).equals(_numbers(after)):
        return "it changed what the layer shows"

    # Marks that were invisible and now only touch others are better for the change.
    if before.fails_on_background:
        still_fails = after.fails_on_background
    else:
        still_fails = bool(after.faults.any())
    if still_fails:
        return "it was not enough"

    for below in after.survey.below(after.place):
        hid_before = halos_hide(before.measured.labels, below)
        if halos_hide(after.measured.labels, below) and not hid_before:
            return f"a halo hid part of {after.survey.name(below.place)}"
    return ""


def _numbers(case: Case) -> pd.DataFrame:
    data = case.measured.layer.data
    columns = data.columns.intersection(_NUMBERS).sort_values()
    return data[columns].reset_index(drop=True)


def _may_affect(step: Step, victim: Case, after: dict[Place, Case]) -> bool:
    """Tell whether a step changed a layer, or what is under it where it fails."""
    failing = victim.measured.spots.place[victim.faults]
    for place in step.change.places:
        if place == victim.place:
            return True
        if place[0] == victim.place[0] and place < victim.place:
            is_area = place not in after or place in victim.survey.areas
            if is_area or is_near(failing, after[place].measured.spots, _NEAR).any():
                return True
    return False
