"""A layer with its verdict, and the predictions that remedies are chosen by.

A trial costs a whole save. So a remedy first edits a copy of the layer's unique
samples, and has those graded.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from plotnine import ggplot

from ..._arrays import Bytes, Flags, Ints
from ...contrast.metrics import WCAG
from ...contrast.parse import BLACK, WHITE
from ..findings.review import Review
from ..judging.judge import Grade, deduplicate
from ..judging.verdict import Verdict
from ..measuring.layers import MeasuredLayer
from ..measuring.measurement import Measurement
from ..measuring.samples import AREA, EDGE, OWN, TEXT, Samples
from ..measuring.subjects import LayerId
from ..options import Options

# A remedy is predicted on at most so many samples, and a tone, of which there are
# hundreds to try, on fewer. The trial then measures all of them.
_MOST_SAMPLES, _MOST_FOR_TONES = 600, 24


@dataclass(frozen=True)
class JudgedLayer:
    """The marks or the areas of one layer, with the verdict on them."""

    measured: MeasuredLayer
    verdict: Verdict
    measurement: Measurement
    options: Options
    elsewhere: Sequence[JudgedLayer] = ()
    """The same marks on the figure's other pages, where they fare no worse."""

    @property
    def layer_id(self) -> LayerId:
        """Its plot and its index there."""
        return self.measured.layer_id

    @property
    def plot(self) -> ggplot:
        """The measured plot that the layer is in."""
        return self.measurement.plots[self.layer_id.plot]

    @cached_property
    def excused(self) -> Flags:
        """Flag the failing samples that are left alone: faint on purpose, or merged."""
        verdict = self.verdict
        excused = verdict.faint | (verdict.merged & ~verdict.serious)
        return verdict.failing & excused & (not self.options.names(self.layer_id))

    @cached_property
    def is_serious(self) -> bool:
        """True if it may get more than a slight change of tone."""
        named = self.options.names(self.layer_id)
        flags = self.verdict.failing if named else self.verdict.serious
        return bool((flags & ~self.excused).any())

    @cached_property
    def faults(self) -> Flags:
        """Flag the samples to repair: the serious ones if any, else the minor ones."""
        faults = self.verdict.failing & ~self.excused
        serious = faults & self.verdict.serious
        return (
            serious
            if serious.any() and not self.options.names(self.layer_id)
            else faults
        )

    @property
    def fails_on_background(self) -> bool:
        """True if some of it would fail even with no other marks under it."""
        return bool((self.faults & ~self.verdict.on_marks).any())

    @property
    def is_crowded(self) -> bool:
        """True if most of its marks are too close together for outlines."""
        samples = self.measured.samples
        merged = self.verdict.merged & (samples.fill[:, 3] == 0)
        return bool(np.average(merged, weights=samples.weight) > 0.5)

    @property
    def is_text(self) -> bool:
        """True for a layer of labels."""
        return bool((self.measured.samples.part == TEXT).all())

    @property
    def is_area(self) -> bool:
        """True if these are the filled shapes of a layer."""
        return bool((self.measured.samples.part == AREA).all())

    @cached_property
    def unique_samples(self) -> Samples:
        """One sample for each combination of inks and background that must pass.

        Excused samples are left out. `background` includes other marks only where the
        layer is lost among those. The backgrounds of all pages count.
        """
        samples, verdict = self.measured.samples, self.verdict
        if not self.is_text and not self.fails_on_background:
            lost = (verdict.on_marks & self.faults)[:, None, None]
            samples = replace(
                samples, background=np.where(lost, samples.under, samples.background)
            )
        samples = Samples.join(
            [
                samples[verdict.counts & ~self.excused],
                *(other.unique_samples for other in self.elsewhere),
            ]
        )
        return _spread(
            samples[deduplicate(samples, samples.background)[0]], _MOST_SAMPLES
        )

    @cached_property
    def is_one_sided(self) -> bool:
        """True if black, white or the pages' tone would pass on all its backgrounds."""
        judge, samples = self.options.judge, self.unique_samples
        for tone in (WHITE, BLACK, judge.pages.tone):
            contrast = judge.between(np.append(tone, np.uint8(255)), samples.background)
            if (contrast.max(axis=1) >= judge.required(samples)).all():
                return True
        return False

    def grade(self, samples: Samples) -> Grade:
        """Grade an edited copy of its samples, on their `background`."""
        return self.options.judge.grade(
            samples, samples.background, self.measurement.dpi
        )

    def reads(self, samples: Samples) -> bool:
        """Return True if all of an edited copy of its samples would pass."""
        return not self.grade(samples).fails.any()

    def reads_in(self, old: Bytes, tones: Bytes) -> Flags:
        """Flag which of (k, 3) RGB `tones` would pass in place of the RGB ink `old`."""
        fails = self.grade(reinked(self.unique_samples, old, tones)).fails
        return np.asarray(~fails.reshape(len(tones), -1).any(axis=1))

    @cached_property
    def all_unique_samples(self) -> Samples:
        """Like `unique_samples`, with the excused ones too. None may get worse."""
        samples = self.measured.samples[self.verdict.counts]
        if self.is_text:  # which has to read on all that it touches
            samples = replace(samples, background=samples.under)
        samples = Samples.join(
            [samples, *(other.all_unique_samples for other in self.elsewhere)]
        )
        return samples[deduplicate(samples, samples.background)[0]]


def reinked(samples: Samples, old: Bytes, tones: Bytes) -> Samples:
    """Return the samples that have an ink, repeated with each of some tones instead.

    Parameters
    ----------
    samples
        Unique samples, of which at most `_MOST_FOR_TONES` are used.
    old : (3,) array
        The RGB of the ink to replace.
    tones : (k, 3) array
        The RGB to try.

    Returns
    -------
    Samples
        k blocks of equal length, so that results can be reshaped to (k, -1).
    """
    has_old = (samples.inks[:, [OWN, EDGE], :3] == old).all(axis=2).any(axis=1)
    trials, tone = _repeated(samples[has_old], len(tones))
    for band in (OWN, EDGE):
        rows = (trials.inks[:, band, :3] == old).all(axis=1)
        trials.inks[rows, band, :3] = tones[tone[rows]]
    return trials


def refilled(samples: Samples, old: Bytes, tones: Bytes) -> Samples:
    """Like `reinked`, but replace the RGB `old` where it is the samples' background."""
    is_on_old = (samples.background == old).all(axis=2).any(axis=1)
    changes_too = (samples.own_ink[:, :3] == old).all(axis=1)
    trials, tone = _repeated(samples[is_on_old & ~changes_too], len(tones))
    rows, sides = np.nonzero((trials.background == old).all(axis=2))
    trials.background[rows, sides] = tones[tone[rows]]
    return trials


def _repeated(samples: Samples, count: int) -> tuple[Samples, Ints]:
    """Tile a few of some samples `count` times. Returns them, and each one's tile."""
    samples = _spread(samples, _MOST_FOR_TONES)
    repeated = samples[np.tile(np.arange(len(samples)), count)]
    return repeated, np.arange(count).repeat(len(samples))


def _spread(samples: Samples, most: int) -> Samples:
    """Return at most `most` samples, spread from dark backgrounds to light ones."""
    if len(samples) <= most:
        return samples
    by_lightness = np.argsort(WCAG.luminance(samples.background[:, 0]))
    return samples[by_lightness[np.linspace(0, len(samples) - 1, most).astype(int)]]


def judged_layers_of(review: Review) -> dict[LayerId, JudgedLayer]:
    """Pair each measured layer with the verdict on its marks, or on its areas if worse.

    Marks are preferred because an outline that passes also makes its area show.
    """
    pages = review.on_each_page
    judged_layers = _on_worst_pages((r, r.measurement.marks, r.verdicts) for r in pages)
    areas = _on_worst_pages((r, r.measurement.areas, r.area_verdicts) for r in pages)
    for layer_id, judged in areas.items():
        if layer_id not in judged_layers or (
            judged.is_serious and not judged_layers[layer_id].is_serious
        ):
            judged_layers[layer_id] = judged
    return dict(sorted(judged_layers.items()))


def _on_worst_pages(
    pages: Iterable[tuple[Review, dict[LayerId, MeasuredLayer], Mapping[Any, Verdict]]],
) -> dict[LayerId, JudgedLayer]:
    """Judge each layer where it fares worst, given each page's layers and verdicts."""
    by_layer = defaultdict(list)
    for review, layers, verdicts in pages:
        for at, measured in layers.items():
            by_layer[at].append(
                JudgedLayer(measured, verdicts[at], review.measurement, review.options)
            )

    result = {}
    for at, on_each in by_layer.items():
        on_each.sort(key=lambda judged: (not judged.is_serious, -judged.faults.sum()))
        result[at] = replace(on_each[0], elsewhere=on_each[1:])
    return result
