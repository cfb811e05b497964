"""A layer that fails, with all that a remedy needs to know of it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..._arrays import Bytes, Flags, Ints
from ...contrast.metrics import WCAG
from ...contrast.parse import BLACK, WHITE
from ..findings.finding import Subject
from ..findings.review import MIN_SIZE, Review
from ..judging.judge import Grade, Judge, distinct_looks
from ..judging.verdict import Verdict
from ..measuring.spots import AREA, EDGE, OWN, TEXT, Spots
from ..measuring.survey import Measured, Place, Survey

# A remedy is predicted on at most so many looks, and a tone, of which there are
# hundreds to try, on fewer. The trial then measures all of them.
_MOST_LOOKS, _MOST_FOR_TONES = 600, 24


@dataclass(frozen=True)
class Rules:
    """What the user has asked of a check or a repair."""

    judge: Judge
    page: Bytes | None
    min_size: float = MIN_SIZE
    checks: frozenset[str] = frozenset({"contrast"})
    """The kinds of fault to repair."""
    recolor: bool = True
    named: frozenset[Subject] | None = None
    """The only layers and theme elements that may change. All their faults count."""

    def allows(self, subject: Subject) -> bool:
        """Return True if a layer or a theme element may change."""
        return self.named is None or subject in self.named

    def names(self, subject: Subject) -> bool:
        """Return True if the user has asked for a layer or an element to pass."""
        return self.named is not None and subject in self.named


@dataclass(frozen=True)
class Case:
    """The marks or the areas of a layer, with the verdict on them."""

    measured: Measured
    verdict: Verdict
    survey: Survey
    rules: Rules

    @property
    def place(self) -> Place:
        """Which layer it is."""
        return self.measured.place

    @cached_property
    def excused(self) -> Flags:
        """Flag the failing spots that a repair is to leave as they are."""
        verdict = self.verdict
        excused = verdict.faint | (verdict.merged & ~verdict.serious)
        return verdict.failing & excused & (not self.rules.names(self.place))

    @cached_property
    def is_serious(self) -> bool:
        """It is worth more than a slight change of tone."""
        named = self.rules.names(self.place)
        flags = self.verdict.failing if named else self.verdict.serious
        return bool((flags & ~self.excused).any())

    @cached_property
    def faults(self) -> Flags:
        """Flag the spots that call for a change: the serious ones, if there are any."""
        faults = self.verdict.failing & ~self.excused
        serious = faults & self.verdict.serious
        return serious if serious.any() and not self.rules.names(self.place) else faults

    @property
    def fails_on_background(self) -> bool:
        """Some of it would fail with no other marks under it."""
        return bool((self.faults & ~self.verdict.on_marks).any())

    @property
    def is_crowded(self) -> bool:
        """Most of its marks are too close together for outlines."""
        spots = self.measured.spots
        merged = self.verdict.merged & (spots.fill[:, 3] == 0)
        return bool(np.average(merged, weights=spots.weight) > 0.5)

    @property
    def is_text(self) -> bool:
        """It is a layer of labels."""
        return bool((self.measured.spots.part == TEXT).all())

    @property
    def is_area(self) -> bool:
        """It is the filled shapes of a layer."""
        return bool((self.measured.spots.part == AREA).all())

    @cached_property
    def looks(self) -> Spots:
        """Spots that stand for all that must read once it is repaired.

        Their `background` includes other marks only where the layer is lost in those.
        """
        spots, verdict = self.measured.spots, self.verdict
        if not self.is_text and not self.fails_on_background:
            lost = (verdict.on_marks & self.faults)[:, None, None]
            spots = replace(
                spots, background=np.where(lost, spots.under, spots.background)
            )
        spots = spots[verdict.counts & ~self.excused]
        return _spread(spots[distinct_looks(spots, spots.background)[0]], _MOST_LOOKS)

    @cached_property
    def is_one_sided(self) -> bool:
        """Its background is all light or all dark: black or white reads all over."""
        judge, looks = self.rules.judge, self.looks
        for tone in (WHITE, BLACK):
            contrast = judge.between(np.append(tone, np.uint8(255)), looks.background)
            if (contrast.max(axis=1) >= judge.required(looks)).all():
                return True
        return False

    def grade(self, looks: Spots) -> Grade:
        """Predict how some changed looks would fare."""
        return self.rules.judge.grade(looks, looks.background, self.survey.dpi)

    def reads(self, looks: Spots) -> bool:
        """Predict whether some changed looks would all pass."""
        return not self.grade(looks).fails.any()

    def reads_in(self, old: Bytes, tones: Bytes) -> Flags:
        """Predict which RGB `tones` would pass in place of the ink `old`."""
        fails = self.grade(reinked(self.looks, old, tones)).fails
        return np.asarray(~fails.reshape(len(tones), -1).any(axis=1))

    @cached_property
    def all_looks(self) -> Spots:
        """Spots that stand for all that must get no worse, the excused ones too."""
        spots = self.measured.spots[self.verdict.counts]
        if self.is_text:  # which has to read on all that it touches
            spots = replace(spots, background=spots.under)
        return spots[distinct_looks(spots, spots.background)[0]]


def reinked(looks: Spots, old: Bytes, tones: Bytes) -> Spots:
    """Return the looks that have the RGB ink `old`, in each of `tones` in turn."""
    has_old = (looks.inks[:, [OWN, EDGE], :3] == old).all(axis=2).any(axis=1)
    trials, tone = _repeated(looks[has_old], len(tones))
    for band in (OWN, EDGE):
        rows = (trials.inks[:, band, :3] == old).all(axis=1)
        trials.inks[rows, band, :3] = tones[tone[rows]]
    return trials


def refilled(looks: Spots, old: Bytes, tones: Bytes) -> Spots:
    """Return the looks that lie on the RGB `old`, on each of `tones` in turn."""
    is_on_old = (looks.background == old).all(axis=2).any(axis=1)
    changes_too = (looks.own_ink[:, :3] == old).all(axis=1)
    trials, tone = _repeated(looks[is_on_old & ~changes_too], len(tones))
    rows, sides = np.nonzero((trials.background == old).all(axis=2))
    trials.background[rows, sides] = tones[tone[rows]]
    return trials


def _repeated(looks: Spots, count: int) -> tuple[Spots, Ints]:
    """Repeat a sample of looks so many times. Returns them, and each one's repeat."""
    looks = _spread(looks, _MOST_FOR_TONES)
    repeated = looks[np.tile(np.arange(len(looks)), count)]
    return repeated, np.arange(count).repeat(len(looks))


def _spread(spots: Spots, most: int) -> Spots:
    """Return at most so many spots, from the darkest background to the lightest."""
    if len(spots) <= most:
        return spots
    by_lightness = np.argsort(WCAG.luminance(spots.background[:, 0]))
    return spots[by_lightness[np.linspace(0, len(spots) - 1, most).astype(int)]]


def cases_of(review: Review, rules: Rules) -> dict[Place, Case]:
    """Return a case for each measured layer: of its marks, unless its areas are worse.

    Marks come first because an outline that reads also makes its area show.
    """
    survey = review.survey
    cases = {
        place: Case(marks, review.verdicts[place], survey, rules)
        for place, marks in survey.measured.items()
    }
    for place, areas in survey.areas.items():
        case = Case(areas, review.area_verdicts[place], survey, rules)
        if place not in cases or (case.is_serious and not cases[place].is_serious):
            cases[place] = case
    return dict(sorted(cases.items()))
