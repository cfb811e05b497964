"""Whether a layer can be read, sample by sample. Checks and repairs share this."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..._arrays import Bytes, Flags, Floats, Ints
from ...contrast.parse import distinct
from ...render.labels.footprint import SPECK
from ..measuring.layers import MeasuredLayer
from ..measuring.measurement import Measurement
from ..measuring.paint import Source
from ..measuring.roles import has_areas, is_band
from ..measuring.samples import AREA, TEXT, Samples
from ..measuring.subjects import LayerId
from .crossings import lost_among_marks
from .faint import made_faint, nothing_shows
from .judge import CLEARLY_DIFFERENT, Grade, Judge, through_veil
from .merging import merged
from .occlusion import repeats

GONE = 0.05
"""The share of a mark, a series or a layer under which a reader does not see it."""
_EDGE = 0.25  # of the letters of a theme's text


@dataclass(frozen=True)
class Verdict:
    """The result for each sample of a layer, or of a text element of the theme."""

    samples: Samples
    contrast: Floats
    required: Floats
    counts: Flags
    """False where it does not matter, as on a faint border round a clear fill."""
    failing: Flags
    """True if it counts, and is under its threshold or lost in some vision."""
    serious: Flags
    """True if it fails and a reader is in trouble. Any other failure is minor."""
    lost_in: Ints
    """The index of the first vision in which it is lost, or -1."""
    as_lost: Floats
    """Its contrast in that vision, or else in the first."""
    thin: Flags
    """True if it fails only because it covers too little of a pixel."""
    on_marks: Flags
    """True if it fails only because other marks lie under it."""
    faint: Flags
    """True if the user seems to have made it faint on purpose."""
    merged: Flags
    """True if it is seen as part of a larger shape."""
    visible: Floats
    """As in the samples, but 0 where a translucent fill leaves too little of it."""


def layer_verdict(
    measured: MeasuredLayer, measurement: Measurement, judge: Judge
) -> Verdict:
    """Judge a layer's marks or areas.

    A failure is made minor if the mark is faint on purpose, is part of a shape that
    shows, or is lost only on a translucent band.

    Parameters
    ----------
    measured
        One of `measurement.marks` or of `measurement.areas`.
    measurement
        The whole figure, for the layers below and for the dpi.
    judge
        The user's standards.
    """
    samples, at = measured.samples, measured.layer_id
    # A mark that is drawn twice in a row is judged the first time.
    alike = measurement.areas if (samples.part == AREA).all() else measurement.marks
    before = alike.get(LayerId(at.plot, at.layer - 1))
    is_repeat = repeats(samples, before.samples)[1] if before else False
    verdict = _verdict_on(
        samples, measurement.below(at), judge, measurement.dpi, is_repeat
    )
    if not verdict.failing.any():
        return verdict

    # Text is there to be read, however faint it was meant to be.
    faint = made_faint(measured, measurement, judge) & ~(
        verdict.serious & (samples.part == TEXT)
    )
    # Other marks are no plain background, unless a translucent ink is to blend in.
    faint &= ~(
        verdict.on_marks & ((samples.part == AREA) | (samples.own_ink[:, 3] == 255))
    )
    if faint.any() and nothing_shows(measurement, measured.layer_id.plot):
        faint[:] = False
    in_shape, shape_shows = _as_shapes(measured, verdict, faint, judge)
    serious = verdict.serious & ~faint & ~shape_shows
    serious &= ~_shows_in_band(measured, serious, judge, measurement.dpi)
    return replace(
        verdict,
        serious=verdict.failing if judge.is_stated else serious,
        faint=faint,
        merged=in_shape,
    )


def theme_verdict(samples: Samples, judge: Judge, dpi: float) -> Verdict:
    """Judge the samples of a theme element, such as a title or tick labels.

    Their edges may touch a frame or the next panel, so a text fails only if more than a
    quarter of its letters do.
    """
    verdict = _verdict_on(samples, (), judge, dpi)
    failing, serious = (
        flags & (samples.share(flags) > _EDGE)
        for flags in (verdict.failing, verdict.serious)
    )
    counts = verdict.counts & (failing | ~verdict.failing)
    return replace(verdict, counts=counts, failing=failing, serious=serious)


def _verdict_on(
    samples: Samples,
    below: Sequence[MeasuredLayer],
    judge: Judge,
    dpi: float,
    is_repeat: Flags | bool = False,
) -> Verdict:
    """Judge samples on all that is under them, by their contrast alone.

    Parameters
    ----------
    below
        The layers that they are drawn over.
    dpi
        That of the figure, which decides how thin a line may be.
    is_repeat
        Flags those that have been judged in an earlier layer.
    """
    grade = judge.grade(samples, samples.under, dpi)
    nowhere = on_marks = np.zeros(len(samples), bool)

    # Where it fails on other marks, it may only be crossing them. Then it is judged on
    # its background. A line through a label spoils that, however short the crossing.
    suspect = grade.fails & (samples.under != samples.background).any(axis=(1, 2))
    if suspect.any():
        alone = judge.grade(samples, samples.background, dpi)
        crossing = suspect & (samples.part != TEXT)
        crossing &= ~lost_among_marks(samples, crossing, below, judge)
        is_worse = ~alone.fails | (grade.lost & ~alone.lost) | (samples.part == AREA)
        on_marks = suspect & ~crossing & is_worse
        grade = Grade(
            *(np.where(crossing, a, b) for a, b in zip(alone, grade, strict=True))
        )

    is_excused = _shown_by_fill(samples, grade.fails, on_marks, judge) | is_repeat
    failing = grade.fails & ~is_excused & ~_negligible(samples, grade.fails)

    # What a later fill takes away is a matter for the check of hidden marks.
    dimmed, blotted = _lost_to_veil(samples, grade.lost, judge, dpi)
    is_redrawn = (samples.cover_ink == samples.own_ink[:, :3]).all(axis=1)
    is_covered = samples.under_fill & (samples.visible < GONE) & ~is_redrawn
    serious = (
        failing & grade.lost & ~_negligible(samples, grade.lost) & ~dimmed & ~is_covered
    )
    # What only another vision misses is a failure if it is a serious one.
    required = judge.required(samples)
    failing &= serious | (grade.contrast < required)
    return Verdict(
        samples=samples,
        contrast=grade.contrast,
        required=required,
        counts=failing | (grade.contrast >= required),
        failing=failing,
        serious=failing if judge.is_stated else serious,
        lost_in=grade.lost_in,
        as_lost=grade.as_lost,
        thin=grade.thin & ~on_marks,
        on_marks=on_marks,
        faint=nowhere,
        merged=nowhere,
        visible=np.where(blotted, 0, samples.visible),
    )


def _lost_to_veil(
    samples: Samples, lost: Flags, judge: Judge, dpi: float
) -> tuple[Flags, Flags]:
    """Flag the marks that are `lost` only under a later translucent fill.

    The second flags are for those of them whose hue does not show either.
    """
    dimmed = lost & (samples.veil[:, 3] > 0) & (samples.part != TEXT)
    if not dimmed.any():
        return dimmed, dimmed
    unveiled = replace(samples, veil=np.zeros_like(samples.veil))[dimmed]
    dimmed[dimmed] = ~judge.grade(unveiled, unveiled.under, dpi).lost
    seen, behind = through_veil(samples, samples.under)
    return dimmed, dimmed & ~_show(seen.own_ink, behind[:, 0], dimmed, judge)


def _as_shapes(
    measured: MeasuredLayer, verdict: Verdict, faint: Flags, judge: Judge
) -> tuple[Flags, Flags]:
    """Flag the samples that merge into a shape, and those whose shape shows."""
    samples, failing = measured.samples, verdict.failing & ~faint
    if not failing.any():
        return failing, failing

    # A line along the edge of an area is seen as that area, if most of the edge shows.
    has_fill = samples.fill[:, 3] > 0
    edge_shows = np.zeros(len(samples), bool)
    for beside in (samples.bare, samples.background[:, 0], samples.background[:, 1]):
        edge_shows |= _show(samples.fill, beside, has_fill, judge)
    showing = (
        np.bincount(samples.mark, edge_shows) > np.bincount(samples.mark, has_fill) / 2
    )
    on_edge = has_fill & showing[samples.mark] & ~verdict.on_marks

    crowded = merged(samples)
    shows = _show(samples.own_ink, samples.background[:, 0], crowded & failing, judge)
    # A gradient is a heatmap, one of whose colours may well be that of the panel.
    if measured.paint.source is Source.DATA and crowded.any():
        shows |= (shows | ~failing)[crowded].mean() > 0.5
    return on_edge | crowded, on_edge | (crowded & shows)


def _shows_in_band(
    measured: MeasuredLayer, lost: Flags, judge: Judge, dpi: float
) -> Flags:
    """Flag marks that are lost only on translucent bands, where their hue still shows.

    A fit and its band are seen as one shape, however many other bands cross it.
    """
    samples = measured.samples
    in_band = (
        lost
        & (samples.part != TEXT)
        & (samples.background[:, 0] != samples.bare).any(axis=1)
    )
    if not in_band.any() or (
        has_areas(measured.layer.geom) and not is_band(measured.layer)
    ):
        return np.zeros_like(lost)
    bare = samples.bare[in_band, None].repeat(2, axis=1)
    in_band[in_band] = ~judge.grade(samples[in_band], bare, dpi).lost
    return _show(samples.own_ink, samples.under[:, 0], in_band, judge)


def _show(ink: Bytes, background: Bytes, rows: Flags, judge: Judge) -> Flags:
    """Flag the `rows` whose RGBA ink would show as an area on its RGB background."""
    result = rows.copy()
    if rows.any():
        pairs, inverse = distinct(np.hstack([ink[rows], background[rows]]))
        result[rows] = judge.shows_as_area(pairs[:, :4], pairs[:, 4:])[inverse]
    return result


def _shown_by_fill(
    samples: Samples, failing: Flags, on_marks: Flags, judge: Judge
) -> Flags:
    """Flag failing borders whose shape is clear anyway, from its fill."""
    shown = failing & samples.is_filled_border
    if shown.any():
        behind = np.where(on_marks[:, None, None], samples.under, samples.background)
        differences = judge.difference(samples.fill[shown, None], behind[shown])
        shown[shown] = differences.max(axis=1) >= CLEARLY_DIFFERENT
    return np.asarray(shown)


def _negligible(samples: Samples, flags: Flags) -> Flags:
    """Flag whole marks of which too little is flagged to matter.

    That is a speck of a label, or under half the edge of an area.
    """
    share = samples.share(flags)
    whole = np.bincount(samples.mark, samples.weight)[samples.mark]
    is_speck = (samples.part == TEXT) & (share * whole <= SPECK) & (share < 1)
    return np.asarray(is_speck | ((samples.part == AREA) & (share < 0.5)))
