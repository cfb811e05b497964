"""Marks that the user has made faint on purpose. Their failures are minor."""

from __future__ import annotations

import numpy as np
import plotnine as p9

from ..._arrays import Flags
from ...contrast.metrics import WCAG
from ...contrast.spaces import is_black, is_neutral, is_white
from ..measuring.measurement import MeasuredLayer, Measurement
from ..measuring.paint import Source, mapped_aesthetics
from ..measuring.samples import LINE, Samples

BAND = 8.0
"""The width in points from which a line is seen as an area."""

# WCAG ratios.
_PLAIN = 1.5  # between the lightest and the darkest of a plain background
_VISIBLE = 1.1  # under which a grey is not quiet but gone
_BLACK_SHOWS = 1.5  # under which black is lost by its colour, and not by its alpha


def made_faint(measured: MeasuredLayer, measurement: Measurement) -> Flags:
    """Flag the samples of a layer that look faint on purpose.

    Those are a set `alpha` or a visible grey on a plain background, a line as wide as a
    `BAND`, and white rules that serve as a grid.
    """
    samples, source = measured.samples, measured.paint.source
    ink = samples.own_ink
    faint = np.zeros(len(samples), bool)

    if is_plain(samples):
        opaque = WCAG.between(ink[:, :3], samples.bare)
        if "alpha" not in mapped_aesthetics(measured.layer):
            is_lost_anyway = is_black(ink[:, :3]) & (opaque < _BLACK_SHOWS)
            faint |= (ink[:, 3] < 255) & ~is_lost_anyway
        if source in (Source.SET, Source.DISCRETE_SCALE):
            faint |= is_grey(samples) & (opaque >= _VISIBLE) & ~samples.two_tone

    if source is not Source.DEFAULT:
        faint |= (samples.part == LINE) & (2 * samples.radius >= BAND)
    if _may_be_grid(measured, measurement):
        faint |= is_white(ink[:, :3]) & ~samples.two_tone
    return faint


def is_plain(samples: Samples) -> bool:
    """Return True if nearly all of a layer lies on backgrounds of one lightness."""
    darkest, lightest = np.percentile(WCAG.luminance(samples.bare), [5, 95])
    return bool(WCAG.contrast(darkest, lightest) < _PLAIN)


def is_grey(samples: Samples) -> Flags:
    """Flag the samples whose ink is neutral, and neither black nor white."""
    rgb = samples.own_ink[:, :3]
    return is_neutral(rgb) & ~is_black(rgb) & ~is_white(rgb)


def _may_be_grid(measured: MeasuredLayer, measurement: Measurement) -> bool:
    """Return True for horizontal or vertical rules on a plain panel or over bars."""
    plot, index = measured.layer_id
    is_on_bars = any(p == plot and i < index for p, i in measurement.areas)
    is_rule = isinstance(measured.layer.geom, p9.geom_hline | p9.geom_vline)
    return is_rule and (is_on_bars or is_plain(measured.samples))
