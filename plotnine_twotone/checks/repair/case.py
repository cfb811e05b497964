"""A layer that fails, with all that a remedy needs to know of it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..._arrays import Bytes, Flags
from ...contrast.parse import BLACK, WHITE
from ..judging.intent import HARD_TO_SEE, Intent, intent_of, solid_contrast
from ..judging.judge import Judge, distinct_looks
from ..judging.verdict import Verdict, verdict_on
from ..measuring.elements import Element
from ..measuring.spots import AREA, EDGE, OWN, TEXT, Spots
from ..measuring.survey import Measured, Place, Survey

# A remedy is predicted on at most so many looks. The trial then measures all of them.
_MOST_LOOKS = 600
_DARKEST_FIRST = np.array([0.2126, 0.7152, 0.0722])


@dataclass(frozen=True)
class Rules:
    """What the user has asked of a repair."""

    judge: Judge
    recolor: bool = True
    named: frozenset[Place | Element] | None = None
    """The only layers and theme elements that may change, deliberate or not."""

    @property
    def insists(self) -> bool:
        """The threshold is to be met even where the change is a heavy one."""
        return self.named is not None or not self.recolor or not self.judge.is_default

    def allows(self, place: Place | Element) -> bool:
        """Tell whether a layer or a theme element may change."""
        return self.named is None or place in self.named


@dataclass(frozen=True)
class Case:
    """A measured layer, judged under some rules."""

    measured: Measured
    survey: Survey
    rules: Rules

    @property
    def place(self) -> Place:
        """Which layer it is."""
        return self.measured.place

    @cached_property
    def verdict(self) -> Verdict:
        """How each of its spots fares."""
        below = self.survey.below(self.place)
        return verdict_on(self.measured.spots, below, self.rules.judge, self.survey.dpi)

    @cached_property
    def intent(self) -> Intent:
        """What of it is faint on purpose. Nothing is, in a layer that is named."""
        if self.rules.named is not None and self.place in self.rules.named:
            return Intent(np.zeros(len(self.measured.spots), bool), "")
        return intent_of(self.measured, self.verdict, self.rules.judge)

    @cached_property
    def faults(self) -> Flags:
        """Flag the spots that fail and are not meant to."""
        faults = self.verdict.failing & ~self.intent.spots
        # A layer that is partly deliberate cannot pass. It is only worth changing if
        # the rest is all but invisible.
        if self.intent.spots.any():
            faults &= solid_contrast(self.measured.spots) < HARD_TO_SEE
        return faults

    @property
    def fails_on_background(self) -> bool:
        """Some of it would fail with no other marks under it."""
        return bool((self.faults & ~self.verdict.on_marks).any())

    @property
    def is_text(self) -> bool:
        """It is a layer of labels."""
        return bool((self.measured.spots.part == TEXT).all())

    @property
    def is_area(self) -> bool:
        """It is the filled shapes of a layer."""
        return bool((self.measured.spots.part == AREA).all())

    @property
    def worst(self) -> float:
        """The least contrast among its failing spots."""
        return float(self.verdict.contrast[self.verdict.failing].min())

    @cached_property
    def looks(self) -> Spots:
        """Spots that stand for all that must read once it is repaired.

        Their `background` includes other marks only where the layer is lost in those.
        """
        spots, verdict = self.measured.spots, self.verdict
        if not self.is_text and not self.fails_on_background:
            lost = verdict.on_marks[:, None, None]
            spots = replace(
                spots, background=np.where(lost, spots.under, spots.background)
            )
        spots = spots[verdict.counts & ~self.intent.spots]
        spots = spots[distinct_looks(spots, spots.background)[0]]

        if len(spots) > _MOST_LOOKS:
            by_lightness = np.argsort(spots.background[:, 0] @ _DARKEST_FIRST)
            kept = np.linspace(0, len(spots) - 1, _MOST_LOOKS).astype(int)
            spots = spots[by_lightness[kept]]
        return spots

    @cached_property
    def is_one_sided(self) -> bool:
        """Its background is all light or all dark: black or white reads all over."""
        judge, looks = self.rules.judge, self.looks
        for tone in (WHITE, BLACK):
            contrast = judge.between(np.append(tone, np.uint8(255)), looks.background)
            if (contrast.max(axis=1) >= judge.required(looks)).all():
                return True
        return False

    def reads(self, looks: Spots) -> Flags:
        """Predict which of some changed looks would pass."""
        judge = self.rules.judge
        contrast, _ = judge.contrast(looks, looks.background, self.survey.dpi)
        return contrast >= judge.required(looks)

    def reads_in(self, old: Bytes, tones: Bytes) -> Flags:
        """Predict which RGB `tones` would pass in place of the colour `old`."""
        looks = self.looks
        has_old = (looks.inks[:, [OWN, EDGE], :3] == old).all(axis=2)
        looks = looks[has_old.any(axis=1)]
        count = len(looks)

        trials = looks[np.tile(np.arange(count), len(tones))]
        new = tones.repeat(count, axis=0)
        for band in (OWN, EDGE):
            rows = (trials.inks[:, band, :3] == old).all(axis=1)
            trials.inks[rows, band, :3] = new[rows]
        return np.asarray(self.reads(trials).reshape(len(tones), count).all(axis=1))


def cases_of(survey: Survey, rules: Rules) -> dict[Place, Case]:
    """Return a case for each measured layer: of its marks, unless only its areas fail.

    Marks come first because an outline that reads also makes its area show.
    """
    cases = {p: Case(found, survey, rules) for p, found in survey.measured.items()}
    for place, found in survey.areas.items():
        area, marks = Case(found, survey, rules), cases.get(place)
        if marks is None or (area.faults.any() and not marks.faults.any()):
            cases[place] = area
    return dict(sorted(cases.items()))
