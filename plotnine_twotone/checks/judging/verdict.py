"""Whether a layer reads, spot by spot."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..._arrays import Flags, Floats
from ...render.labels.footprint import SPECK
from ..measuring.spots import AREA, BORDER, TEXT, Spots
from ..measuring.survey import Measured
from .crossings import lost_among_marks
from .judge import Judge

CLEARLY_DIFFERENT = 10
"""The CIEDE2000 difference at which two areas show an edge without a line."""


@dataclass(frozen=True)
class Verdict:
    """A value for each spot of a layer."""

    contrast: Floats
    required: Floats
    counts: Flags
    """It matters to a reader. A border round a fill that shows by itself does not."""
    thin: Flags
    """It fails only for want of pixels."""
    on_marks: Flags
    """It fails only because other marks lie under it."""

    @property
    def failing(self) -> Flags:
        """Flag the spots that count and fall short."""
        return self.counts & (self.contrast < self.required)


def verdict_on(
    spots: Spots, below: Sequence[Measured], judge: Judge, dpi: float
) -> Verdict:
    """Judge a layer's spots on all that is under them."""
    required = judge.required(spots)
    contrast, thin = judge.contrast(spots, spots.under, dpi)
    on_marks = np.zeros(len(spots), bool)

    # Where it fails on other marks, it may only be crossing them. Then it is judged on
    # its background. A line through a label spoils that, however short the crossing.
    suspect = (contrast < required) & (spots.under != spots.background).any(axis=(1, 2))
    if suspect.any():
        on_background, thin_there = contrast.copy(), thin.copy()
        on_background[suspect], thin_there[suspect] = judge.contrast(
            spots[suspect], spots.background[suspect], dpi
        )
        crossing = suspect & (spots.part != TEXT)
        crossing &= ~lost_among_marks(spots, crossing, below, judge)
        contrast = np.where(crossing, on_background, contrast)
        thin = np.where(suspect, thin_there & crossing, thin)
        on_marks = suspect & ~crossing & (on_background >= required)

    failing = contrast < required
    is_excused = shown_by_fill(spots, judge) | _specks(spots, failing)
    counts = ~(failing & (is_excused | _mostly_showing(spots, failing)))
    return Verdict(
        contrast=contrast,
        required=required,
        counts=counts,
        thin=thin,
        on_marks=on_marks,
    )


def shown_by_fill(spots: Spots, judge: Judge) -> Flags:
    """Flag the borders of shapes whose fill differs clearly from what is beside it."""
    shown = (spots.part == BORDER) & (spots.fill[:, 3] > 0)
    differences = judge.difference(spots.fill[shown, None], spots.background[shown])
    shown[shown] = differences.max(axis=1, initial=0) >= CLEARLY_DIFFERENT
    return np.asarray(shown)


def _specks(spots: Spots, failing: Flags) -> Flags:
    """Flag the spots of labels of which no more than a speck fails."""
    failing_area = np.bincount(spots.mark, np.where(failing, spots.weight, 0))
    area = np.bincount(spots.mark, spots.weight)
    is_speck = (failing_area <= SPECK) & (failing_area < area)
    return np.asarray((spots.part == TEXT) & is_speck[spots.mark])


def _mostly_showing(spots: Spots, failing: Flags) -> Flags:
    """Flag the spots of areas that show along most of their edge."""
    failing_length = np.bincount(spots.mark, np.where(failing, spots.weight, 0))
    shows = failing_length < np.bincount(spots.mark, spots.weight) / 2
    return np.asarray((spots.part == AREA) & shows[spots.mark])
