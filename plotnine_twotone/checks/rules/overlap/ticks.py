"""Remedies for tick labels that overlap. No category is dropped."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

import numpy as np
import pandas as pd
from mizani.breaks import breaks_date, breaks_extended
from plotnine.scales.scale_datetime import scale_datetime
from plotnine.scales.scale_discrete import scale_discrete

from ...code import Code, rounded_up
from ...edits.changes import Change, Proposal, Retheme
from ...edits.layout_changes import Append
from ...findings.texts import TextGroup
from ...measuring.drawn_text import DrawnText
from ...measuring.subjects import Element
from ...remedies.axes import Axis
from ...remedies.wrapping import wrapped
from .letters import TICK_GAP, tick_room

_GAP = 0.5  # font sizes between two labels
_MOST_LINES = 3
_LONG, _TOO_LONG = 0.2, 0.45  # of the page's height, that turned labels take
_MOST_SPACING = 0.06  # of the page's width, between two panels


def for_ticks(texts: TextGroup) -> Iterator[Proposal]:
    """Yield remedies for the overlapping labels of one axis, the least change first.

    Categories are wrapped, and numbers and dates are thinned. Then come more space
    between panels, and turning the labels.
    """
    axis, first = Axis(texts, int(texts.element == "axis_text_y")), texts.drawn[0]
    scale, is_free = axis.scales[0], len(axis.scales) > 1
    changes: list[Change] = []
    if isinstance(scale, scale_discrete):
        if axis.index == 0 and abs(first.direction.imag) < 1e-3:
            room = tick_room(texts.drawn)[0] - _GAP * first.size
            changes += _wrapped(axis, room, _MOST_LINES)
    # Labels that are listed one by one are the names of things, as categories are.
    elif not is_free and not pd.api.types.is_list_like(scale.labels):
        changes += _thinned(axis)
    changes += _spaced(axis)
    if is_free and scale.breaks is True:
        changes += _fewer_in_each_panel(axis)
    yield from ([change] for change in changes)
    if axis.index == 0:
        yield from _turned(axis)


def _thinned(axis: Axis) -> Iterator[Change]:
    """Yield every second break, or every third and so on: the most that fit."""
    view, ticks = axis.views[0], axis.texts.drawn
    strings = list(map(str, view.labels))
    breaks = [_plain(value) for value in axis.scales[0].inverse(np.array(view.breaks))]
    # Round numbers have few digits but zeros.
    digits = [len(re.findall("[1-9]", string)) for string in strings]
    for step in range(2, len(breaks)):
        choices = [slice(first, None, step) for first in range(step)]
        choices.sort(key=lambda kept: np.mean(digits[kept]))
        for kept in choices:
            dropped = set(strings) - set(strings[kept])
            left = [tick for tick in ticks if tick.string not in dropped]
            if len(breaks[kept]) > 1 and not len(_too_close(left, axis.index)):
                yield axis.rescaled(breaks=breaks[kept])
                return


def _plain(value: Any) -> Any:
    """Return a break as a user would write it."""
    if isinstance(value, datetime):
        stamp = pd.Timestamp(value)
        return stamp if stamp.utcoffset() else stamp.tz_localize(None)
    if isinstance(value, timedelta):
        return pd.Timedelta(value)
    number = float(f"{value:.12g}")
    return int(number) if number.is_integer() else number


def _too_close(ticks: list[DrawnText], index: int) -> Any:
    """Return (n, 2) index pairs of ticks that are too close along x (0) or y (1)."""
    low, high = np.reshape([tick.box for tick in ticks], (-1, 2)).T
    gap = _GAP * ticks[0].size * (1, 1j)[index] if ticks else 0
    way = (high + gap)[:, None] - low
    meets = (way.real > 0) & (way.imag > 0)
    return np.argwhere(np.triu(meets & meets.T, 1))


def _fewer_in_each_panel(axis: Axis) -> Iterator[Change]:
    """Yield a function for `breaks`, since no one list would suit free scales."""
    scale = axis.scales[0]
    if isinstance(scale, scale_datetime):
        rule: Any = breaks_date
    elif getattr(scale, "trans", "") in (None, "identity"):
        rule = breaks_extended
    else:
        return
    for count in (3, 2):
        code = Code(f"mizani.breaks.{rule.__name__}(n={count})")
        code.value = rule(n=count)
        yield axis.rescaled(breaks=code)


def _spaced(axis: Axis) -> Iterator[Change]:
    """Yield more space between panels, if labels overlap only those of the next one."""
    texts, index = axis.texts, axis.index
    along = np.imag if index else np.real
    centres = along(np.array([tick.centre for tick in texts.drawn]))
    edges = np.unique(axis.extents)
    between_panels = (edges[1:-1:2] + edges[2::2][: len(edges[1:-1:2])]) / 2
    panel = np.searchsorted(between_panels, centres)

    low, high = along(np.array([tick.box for tick in texts.drawn])).T
    first, second = _too_close(texts.drawn, index).T
    shared = np.minimum(high[first], high[second]) - np.maximum(low[first], low[second])
    if (
        not len(shared)
        or (panel[first] == panel[second])[
            shared > -TICK_GAP * texts.drawn[0].size
        ].any()
    ):
        return
    name = f"panel_spacing_{'xy'[index]}"
    lacking = (shared.max() + _GAP * texts.drawn[0].size) / texts.measurement.size.real
    spacing = rounded_up((texts.plot.theme.getp(name) or 0) + lacking, 0.005)
    if spacing <= _MOST_SPACING and isinstance(texts.source, Element):
        yield Append(texts.source, "theme", {name: spacing})


def _wrapped(axis: Axis, room: float, most_lines: int) -> Iterator[Change]:
    """Yield line breaks in category names, if all then fit in `room` points."""
    labels, like = {}, axis.texts.drawn[0]
    for scale in axis.scales:
        for level, text in zip(scale.get_breaks(), scale.get_labels(), strict=False):
            labels[level] = wrapped(str(text), like, room, most_lines - 1)
    changed = {level: text for level, text in labels.items() if text != str(level)}
    if changed and None not in changed.values():
        yield axis.rescaled(labels=changed)


def _turned(axis: Axis) -> Iterator[Proposal]:
    """Yield angles of 45 and 90 degrees, with long names wrapped if possible."""
    ticks, element = axis.texts.drawn, axis.texts.source
    assert isinstance(element, Element)
    pitch, height = tick_room(ticks)
    longest = max(line.width for tick in ticks for line in tick.lines)
    page = axis.texts.measurement.size.imag
    for angle, side, needed in (
        (45, "right", 1.1 * height),
        (90, "center", 0.8 * height),
    ):
        sine = math.sin(math.radians(angle))
        if sine <= abs(ticks[0].direction.imag) + 1e-3 or pitch * sine < needed:
            continue
        turn = Retheme(element, {"rotation": angle, "ha": side})
        is_long = longest * sine > _LONG * page
        if (
            is_long
            and isinstance(axis.scales[0], scale_discrete)
            and pitch * sine > 2.1 * height
        ):
            yield from ([turn, wrap] for wrap in _wrapped(axis, 0.7 * longest, 2))
        if longest * sine < _TOO_LONG * page:
            yield [turn]
