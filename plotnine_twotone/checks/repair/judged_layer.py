"""A layer that fails, with all that a remedy needs to know of it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..._arrays import Bytes, Flags, Ints
from ...contrast.metrics import WCAG
from ...contrast.parse import BLACK, WHITE
from ..findings.review import Review
from ..judging.judge import Grade, deduplicate
from ..judging.verdict import Verdict
from ..measuring.measurement import MeasuredLayer, Measurement
from ..measuring.samples import AREA, EDGE, OWN, TEXT, Samples
from ..measuring.subjects import LayerId
from .rules import Rules

# A remedy is predicted on at most so many looks, and a tone, of which there are
# hundreds to try, on fewer. The trial then measures all of them.
_MOST_SAMPLES, _MOST_FOR_TONES = 600, 24


@dataclass(frozen=True)
class JudgedLayer:
    """The marks or the areas of a layer, with the verdict on them."""

    measured: MeasuredLayer
    verdict: Verdict
    measurement: Measurement
    rules: Rules

    @property
    def layer_id(self) -> LayerId:
        """Which layer it is."""
        return self.measured.layer_id

    @cached_property
    def excused(self) -> Flags:
        """Flag the failing samples that a repair is to leave as they are."""
        verdict = self.verdict
        excused = verdict.faint | (verdict.merged & ~verdict.serious)
        return verdict.failing & excused & (not self.rules.names(self.layer_id))

    @cached_property
    def is_serious(self) -> bool:
        """It is worth more than a slight change of tone."""
        named = self.rules.names(self.layer_id)
        flags = self.verdict.failing if named else self.verdict.serious
        return bool((flags & ~self.excused).any())

    @cached_property
    def faults(self) -> Flags:
        """Flag the samples to repair: the serious ones if any, else the minor ones."""
        faults = self.verdict.failing & ~self.excused
        serious = faults & self.verdict.serious
        return (
            serious if serious.any() and not self.rules.names(self.layer_id) else faults
        )

    @property
    def fails_on_background(self) -> bool:
        """Some of it would fail with no other marks under it."""
        return bool((self.faults & ~self.verdict.on_marks).any())

    @property
    def is_crowded(self) -> bool:
        """Most of its marks are too close together for outlines."""
        samples = self.measured.samples
        merged = self.verdict.merged & (samples.fill[:, 3] == 0)
        return bool(np.average(merged, weights=samples.weight) > 0.5)

    @property
    def is_text(self) -> bool:
        """It is a layer of labels."""
        return bool((self.measured.samples.part == TEXT).all())

    @property
    def is_area(self) -> bool:
        """It is the filled shapes of a layer."""
        return bool((self.measured.samples.part == AREA).all())

    @cached_property
    def unique_samples(self) -> Samples:
        """Samples that stand for all that must read once it is repaired.

        Their `background` includes other marks only where the layer is lost in those.
        """
        samples, verdict = self.measured.samples, self.verdict
        if not self.is_text and not self.fails_on_background:
            lost = (verdict.on_marks & self.faults)[:, None, None]
            samples = replace(
                samples, background=np.where(lost, samples.under, samples.background)
            )
        samples = samples[verdict.counts & ~self.excused]
        return _spread(
            samples[deduplicate(samples, samples.background)[0]], _MOST_SAMPLES
        )

    @cached_property
    def is_one_sided(self) -> bool:
        """Its background is all light or all dark: black or white reads all over."""
        judge, samples = self.rules.judge, self.unique_samples
        for tone in (WHITE, BLACK):
            contrast = judge.between(np.append(tone, np.uint8(255)), samples.background)
            if (contrast.max(axis=1) >= judge.required(samples)).all():
                return True
        return False

    def grade(self, samples: Samples) -> Grade:
        """Predict how some changed looks would fare."""
        return self.rules.judge.grade(samples, samples.background, self.measurement.dpi)

    def reads(self, samples: Samples) -> bool:
        """Predict whether some changed looks would all pass."""
        return not self.grade(samples).fails.any()

    def reads_in(self, old: Bytes, tones: Bytes) -> Flags:
        """Predict which RGB `tones` would pass in place of the ink `old`."""
        fails = self.grade(reinked(self.unique_samples, old, tones)).fails
        return np.asarray(~fails.reshape(len(tones), -1).any(axis=1))

    @cached_property
    def all_unique_samples(self) -> Samples:
        """Samples that stand for all that must get no worse, the excused ones too."""
        samples = self.measured.samples[self.verdict.counts]
        if self.is_text:  # which has to read on all that it touches
            samples = replace(samples, background=samples.under)
        return samples[deduplicate(samples, samples.background)[0]]


def reinked(samples: Samples, old: Bytes, tones: Bytes) -> Samples:
    """Return the looks that have the RGB ink `old`, in each of `tones` in turn."""
    has_old = (samples.inks[:, [OWN, EDGE], :3] == old).all(axis=2).any(axis=1)
    trials, tone = _repeated(samples[has_old], len(tones))
    for band in (OWN, EDGE):
        rows = (trials.inks[:, band, :3] == old).all(axis=1)
        trials.inks[rows, band, :3] = tones[tone[rows]]
    return trials


def refilled(samples: Samples, old: Bytes, tones: Bytes) -> Samples:
    """Return the looks that lie on the RGB `old`, on each of `tones` in turn."""
    is_on_old = (samples.background == old).all(axis=2).any(axis=1)
    changes_too = (samples.own_ink[:, :3] == old).all(axis=1)
    trials, tone = _repeated(samples[is_on_old & ~changes_too], len(tones))
    rows, sides = np.nonzero((trials.background == old).all(axis=2))
    trials.background[rows, sides] = tones[tone[rows]]
    return trials


def _repeated(samples: Samples, count: int) -> tuple[Samples, Ints]:
    """Repeat a sample of looks so many times. Returns them, and each one's repeat."""
    samples = _spread(samples, _MOST_FOR_TONES)
    repeated = samples[np.tile(np.arange(len(samples)), count)]
    return repeated, np.arange(count).repeat(len(samples))


def _spread(samples: Samples, most: int) -> Samples:
    """Return at most so many samples, from the darkest background to the lightest."""
    if len(samples) <= most:
        return samples
    by_lightness = np.argsort(WCAG.luminance(samples.background[:, 0]))
    return samples[by_lightness[np.linspace(0, len(samples) - 1, most).astype(int)]]


def judged_layers_of(review: Review, rules: Rules) -> dict[LayerId, JudgedLayer]:
    """Return a case for each measured layer: of its marks, unless its areas are worse.

    Marks come first because an outline that reads also makes its area show.
    """
    measurement = review.measurement
    judged_layers = {
        layer_id: JudgedLayer(marks, review.verdicts[layer_id], measurement, rules)
        for layer_id, marks in measurement.marks.items()
    }
    for layer_id, areas in measurement.areas.items():
        judged = JudgedLayer(areas, review.area_verdicts[layer_id], measurement, rules)
        if layer_id not in judged_layers or (
            judged.is_serious and not judged_layers[layer_id].is_serious
        ):
            judged_layers[layer_id] = judged
    return dict(sorted(judged_layers.items()))
