"""Telling what is faint on purpose, which a repair leaves alone."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import plotnine as p9

from ..._arrays import Flags, Floats
from ...contrast.metrics import WCAG
from ...contrast.parse import distinct
from ...contrast.spaces import is_black, is_neutral, is_white
from ..measuring.paint import Source
from ..measuring.spots import BORDER, LINE, TEXT, Spots
from ..measuring.survey import Measured
from .judge import Judge
from .verdict import CLEARLY_DIFFERENT, Verdict

HARD_TO_SEE = 1.5
"""The WCAG ratio under which a mark is easily missed, whatever its hue."""

_RULE_GEOMS = (p9.geom_hline, p9.geom_vline)
_BAND = 8.0  # points; wider than any line that is meant to be read as one
_FILLS_OF_BARS = 24  # more colours than this are a heatmap or an image
_NEARLY_EVERYWHERE = 0.9
_VISIBLE = 1.05  # the WCAG ratio under which a grey is not quiet but gone
_PLAIN = 1.5  # the WCAG ratio between the lightest and darkest of a plain background


@dataclass(frozen=True)
class Intent:
    """The spots of a layer that are faint on purpose, and why we think so."""

    spots: Flags
    reason: str


def intent_of(measured: Measured, verdict: Verdict, judge: Judge) -> Intent:
    """Flag the failing spots of a layer that its author will have meant."""
    failing = verdict.failing
    meant, reasons = np.zeros(len(failing), bool), []
    if failing.any():
        for reason, rule in _RULES.items():
            flags = rule(measured, verdict, judge) & failing
            if (flags & ~meant).any():
                meant |= flags
                reasons.append(reason)
    return Intent(meant, " and ".join(reasons))


def solid_contrast(spots: Spots) -> Floats:
    """Return the WCAG ratio that each spot's colour would have if it were opaque."""
    return np.asarray(WCAG.between(spots.own_ink[:, None, :3], spots.background).max(1))


def is_plain(spots: Spots) -> bool:
    """Tell whether nearly all of a layer lies on backgrounds of one lightness."""
    darkest, lightest = np.percentile(WCAG.luminance(spots.bare), [5, 95])
    return bool(WCAG.contrast(darkest, lightest) < _PLAIN)


def _band(measured: Measured, verdict: Verdict, judge: Judge) -> Flags:
    spots = measured.spots
    if measured.paint.source is Source.DEFAULT:
        return np.zeros(len(spots), bool)
    return np.asarray((spots.part == LINE) & (2 * spots.radius >= _BAND))


def _translucent(measured: Measured, verdict: Verdict, judge: Judge) -> Flags:
    """Black on a dark panel is not faint by its alpha, and so is not included."""
    spots = measured.spots
    if not is_plain(spots):
        return np.zeros(len(spots), bool)
    is_translucent = spots.own_ink[:, 3] < 255
    if measured.paint.is_fixed and np.median(solid_contrast(spots)) < HARD_TO_SEE:
        is_translucent &= ~is_black(spots.own_ink[:, :3])
    return np.asarray(is_translucent)


def _quiet_grey(measured: Measured, verdict: Verdict, judge: Judge) -> Flags:
    spots = measured.spots
    if measured.paint.source not in (Source.SET, Source.DISCRETE_SCALE):
        return np.zeros(len(spots), bool)
    # Labels on a heatmap are there to be read, and a grey is a guess at what will.
    if (spots.part == TEXT).all() and not is_plain(spots):
        return np.zeros(len(spots), bool)
    colors, color = distinct(spots.own_ink[:, :3])
    is_grey = is_neutral(colors) & ~is_black(colors)
    if not isinstance(measured.layer.geom, _RULE_GEOMS):  # else it is as a grid line
        is_grey &= ~is_white(colors)

    def share(flags: Flags) -> Floats:
        total = np.bincount(color, spots.weight)
        return np.bincount(color, np.where(flags, spots.weight, 0)) / total

    is_quiet = share(verdict.contrast < verdict.required) >= _NEARLY_EVERYWHERE
    is_there = share(solid_contrast(spots) >= _VISIBLE) >= 0.5
    return np.asarray((is_grey & is_quiet & is_there)[color])


def _separator(measured: Measured, verdict: Verdict, judge: Judge) -> Flags:
    """Flag borders in the user's colour between shapes that show by their fill."""
    if measured.paint.source is Source.DEFAULT:
        return np.zeros(len(measured.spots), bool)
    return between_fills(measured.spots, judge)


def between_fills(spots: Spots, judge: Judge) -> Flags:
    """Flag the borders of shapes whose fill shows on the background."""
    flags = spots.part == BORDER
    differences = judge.difference(spots.fill[flags], spots.bare[flags])
    flags[flags] = differences >= CLEARLY_DIFFERENT
    return np.asarray(flags)


def _knockout(measured: Measured, verdict: Verdict, judge: Judge) -> Flags:
    """Flag rules in the colour of the panel, which cut a grid out of bars."""
    spots = measured.spots
    is_rule = isinstance(measured.layer.geom, _RULE_GEOMS)
    if not is_rule or measured.paint.source is not Source.SET:
        return np.zeros(len(spots), bool)
    # Its ends are on the panel, where it vanishes. In between it crosses a few fills.
    vanishes = solid_contrast(spots) < _VISIBLE
    has_few_fills = len(distinct(spots.background[:, 0])[0]) <= _FILLS_OF_BARS
    on_bars = has_few_fills and vanishes[0] and vanishes[-1] and not vanishes.all()
    return is_white(spots.own_ink[:, :3]) & on_bars


_RULES: dict[str, Callable[[Measured, Verdict, Judge], Flags]] = {
    "a band too wide to be a line": _band,
    "translucent on a plain background": _translucent,
    "a white grid on bars": _knockout,
    "a quiet grey or white": _quiet_grey,
    "a border between filled shapes": _separator,
}
