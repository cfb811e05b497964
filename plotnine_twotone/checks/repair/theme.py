"""Judging the texts of a theme, and the remedy for them: another tone."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...contrast.parse import distinct, to_hex
from ...contrast.spaces import is_black, is_neutral, is_white, to_hcl, vivid_shades
from ..judging.intent import HARD_TO_SEE, solid_contrast
from ..judging.verdict import Verdict, verdict_on
from ..measuring.elements import Element
from ..measuring.spots import Spots
from ..measuring.survey import Survey
from .case import Rules
from .changes import Retheme
from .tones import DARK_INK, LIGHT_INK

NO_ONE_COLOR = (
    "No one colour reads on all that is behind it. Give it a plain background."
)
_LEVELS = np.arange(101.0)  # of lightness


@dataclass(frozen=True)
class ThemeCase:
    """The texts of an element, judged under some rules."""

    element: Element
    spots: Spots
    survey: Survey
    rules: Rules

    @cached_property
    def verdict(self) -> Verdict:
        """How each of its spots fares."""
        return verdict_on(self.spots, (), self.rules.judge, self.survey.dpi)

    @property
    def fails(self) -> bool:
        """Some of it does not read."""
        return bool(self.verdict.failing.any())

    @property
    def worst(self) -> float:
        """The least contrast that counts."""
        return float(self.verdict.contrast[self.verdict.counts].min())

    @property
    def is_quiet(self) -> bool:
        """It is in a grey that can be seen, and that its author will have meant.

        The dark grey of plotnine's own tick labels is not meant for a dark page.
        """
        if self.rules.named is not None:
            return False
        ink = self.spots.own_ink[:, :3]
        is_grey = is_neutral(ink) & ~is_black(ink) & ~is_white(ink)
        is_there = solid_contrast(self.spots) >= HARD_TO_SEE
        return bool((is_grey & is_there & (to_hcl(ink)[2] >= DARK_INK)).all())

    @property
    def has_one_color(self) -> bool:
        """Its texts are not told apart by their colours."""
        return len(distinct(self.spots.own_ink[:, :3])[0]) == 1

    def remedy(self) -> Retheme | None:
        """Return a tone of its colour that reads on all that is behind it, if any."""
        judge, spots = self.rules.judge, self.spots
        old = spots.own_ink[np.argmin(self.verdict.contrast)]
        tones = vivid_shades(old[None, :3], _LEVELS[None])[0]
        opaque = np.insert(tones, 3, 255, axis=1)
        behind, _ = distinct(spots.background[self.verdict.counts, 1])
        reads = (judge.between(opaque[:, None], behind) >= judge.text.value).all(axis=1)
        if not reads.any():
            return None

        # Ink of the wrong kind is mirrored: black becomes white, and white black.
        lightness = float(to_hcl(old[:3])[2])
        is_ink = is_neutral(old[:3]) and not DARK_INK <= lightness <= LIGHT_INK
        wanted = 100 - lightness if is_ink else lightness
        level = np.argmin(np.where(reads, np.abs(_LEVELS - wanted), np.inf))
        settings: dict[str, object] = {"color": to_hex(tones[level])}
        if old[3] < 255:
            settings["alpha"] = 1
        return Retheme(self.element, settings)


def theme_cases(survey: Survey, rules: Rules) -> dict[Element, ThemeCase]:
    """Return a case for each element that has a text on the page."""
    return {
        element: ThemeCase(element, found.spots, survey, rules)
        for element, found in survey.theme.items()
        if found.spots is not None
    }
