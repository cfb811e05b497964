"""Marks that the user has made faint on purpose. Their failures are minor."""

from __future__ import annotations

import numpy as np

from ..._arrays import Bytes, Flags
from ...contrast.metrics import APCA, WCAG, distance
from ...contrast.parse import distinct
from ...contrast.spaces import is_black, is_neutral, is_white
from ...render.ragged import as_xy
from ..measuring.layers import MeasuredLayer
from ..measuring.measurement import Measurement
from ..measuring.paint import Source, mapped_aesthetics
from ..measuring.roles import is_band
from ..measuring.samples import AREA, LINE, Samples
from .judge import CLEARLY_DIFFERENT, SERIOUS_RATIOS, Judge

BAND = 8.0
"""The width in points from which a line is seen as an area."""

# WCAG ratios.
_PLAIN = 1.5  # between the lightest and the darkest of a plain background
_VISIBLE = 1.1  # under which a grey is not quiet but gone

_PALE_BAND = 3  # the CIEDE2000 difference from which a large area can be seen
_DARK = 0.18  # the luminance of a background on which WCAG flatters a grey
_CLEARLY_TRANSLUCENT = 128  # of 255
_ON_EDGE = 2.0  # points by which the samples of a rule may miss the panel's length


def made_faint(
    measured: MeasuredLayer, measurement: Measurement, judge: Judge
) -> Flags:
    """Flag the samples of a layer that look faint on purpose.

    Those are a set `alpha` or a visible grey on a plain background, a line as wide as a
    `BAND`, and white rules that serve as a grid.
    """
    samples, source = measured.samples, measured.paint.source
    faint = _is_grid(measured, measurement)
    if source is not Source.DEFAULT:
        faint |= (samples.part == LINE) & (2 * samples.radius >= BAND)
    if not is_plain(samples):
        return faint

    is_visible = _is_visible(samples.own_ink[:, :3], samples.bare)
    if source in (Source.SET, Source.DISCRETE_SCALE):
        faint |= is_grey(samples) & is_visible & ~samples.two_tone

    # Alpha excuses only what it causes, unless the user has chosen a pale colour too.
    alpha = samples.own_ink[:, 3]
    if "alpha" not in mapped_aesthetics(measured.layer) and (alpha < 255).any():
        bare = samples.bare[:, None].repeat(2, axis=1)
        lost_anyway = judge.grade(samples.with_alpha(1), bare, measurement.dpi).lost
        is_chosen = (
            (source is Source.SET) & is_visible & (alpha <= _CLEARLY_TRANSLUCENT)
        )
        faint |= (alpha < 255) & (is_chosen | ~lost_anyway)

    # A band is meant to be pale, but not to be gone.
    if is_band(measured.layer) and (samples.part == AREA).all():
        return judge.difference(samples.own_ink, samples.bare) >= _PALE_BAND
    return faint


def nothing_shows(measurement: Measurement, plot: int) -> bool:
    """Return True if no pixel that a plot's layers have drawn would show as an area."""
    before, after = measurement.inked[plot].swapaxes(0, 1)
    if (WCAG.between(after, before) >= SERIOUS_RATIOS["area"]).any():
        return False
    pairs, _ = distinct(np.hstack([before, after]))
    return not len(pairs) or distance(*np.hsplit(pairs, 2)).max() < CLEARLY_DIFFERENT


def _is_visible(rgb: Bytes, background: Bytes) -> Flags:
    """Flag colours that can just be seen. On dark, APCA must find some contrast too."""
    is_flattered = WCAG.luminance(background) < _DARK
    is_gone = is_flattered & (APCA.between(rgb, background) == 0)
    return (WCAG.between(rgb, background) >= _VISIBLE) & ~is_gone


def is_plain(samples: Samples) -> bool:
    """Return True if nearly all of a layer lies on backgrounds of one lightness."""
    darkest, lightest = np.percentile(WCAG.luminance(samples.bare), [5, 95])
    return bool(WCAG.contrast(darkest, lightest) < _PLAIN)


def is_grey(samples: Samples) -> Flags:
    """Flag the samples whose ink is neutral, and neither black nor white."""
    rgb = samples.own_ink[:, :3]
    return is_neutral(rgb) & ~is_black(rgb) & ~is_white(rgb)


def _is_grid(measured: MeasuredLayer, measurement: Measurement) -> Flags:
    """Flag white rules that show on a plain panel or over bars, whatever their geom.

    A rule is a horizontal or vertical line from one side of its panel to the other.
    """
    samples, (plot, index) = measured.samples, measured.layer_id
    rgb = samples.own_ink[:, :3]
    is_on_bars = any(p == plot and i < index for p, i in measurement.areas)
    white = (samples.part == LINE) & is_white(rgb) & ~samples.two_tone
    shows = _is_visible(rgb[white], samples.bare[white]).any()
    if not (shows and (is_on_bars or is_plain(samples))):
        return np.zeros_like(white)

    low, high = samples.mark_boxes()[samples.mark].T
    span = as_xy(high - low)
    spans_panel = (
        span >= as_xy(np.diff(measurement.panels(plot))[samples.panel, 0]) - _ON_EDGE
    )
    is_straight = span[:, ::-1] <= 2 * samples.radius[:, None] + _ON_EDGE
    return np.asarray(white & (spans_panel & is_straight).any(axis=1))
