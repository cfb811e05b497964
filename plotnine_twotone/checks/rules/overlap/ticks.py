"""Remedies for the labels of an axis or a colour bar. No category is dropped."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from mizani.breaks import breaks_date, breaks_extended
from plotnine import guide_colorbar, theme
from plotnine.scales.scale_datetime import scale_datetime
from plotnine.scales.scale_discrete import scale_discrete

from ...._compat import is_binned
from ....render.ragged import along
from ...code import Code, Settings, rounded_up
from ...edits.changes import Proposal
from ...edits.layout_changes import Append
from ...findings.texts import TextGroup
from ...measuring.drawn_text import DrawnText
from ...measuring.subjects import Style
from ...remedies.axes import Axis
from ...remedies.guides import guides_of
from ...remedies.theming import restyled
from ...remedies.wrapping import wrapped_levels
from .letters import TICK_GAP, tick_room

_GAP = 0.5  # font sizes between two labels
_MOST_LINES = 3
_LONG, _TOO_LONG = 0.2, 0.45  # of the page's height, that turned labels take
_LONGEST_GUIDE = 0.8  # of the page; it is centred on the panels, and not on the page
_MOST_SPACING = 0.06  # of the page's width, between two panels


def for_ticks(texts: TextGroup) -> Iterator[Proposal]:
    """Yield remedies for the overlapping labels of one axis, the least change first.

    Categories are wrapped, and numbers and dates are thinned. Then come more space
    between panels, and turning the labels.
    """
    axis, first = Axis(texts, int(texts.element == "axis_text_y")), texts.drawn[0]
    scale, is_free = axis.scales[0], len(axis.scales) > 1
    if isinstance(scale, scale_discrete):
        if axis.index == 0 and abs(first.direction.imag) < 1e-3:
            room = tick_room(texts.drawn)[0] - _GAP * first.size
            yield from _wrapped(axis, room, _MOST_LINES)
    elif not is_free and (
        fewer := _thinned(scale, axis.limits, texts.drawn, axis.index)
    ):
        yield axis.rescaled(**fewer)
    yield from _spaced(axis)
    if is_free and scale.breaks is True and not is_binned(scale):
        yield from _fewer_in_each_panel(axis)
    if axis.index == 0:
        yield from _turned(axis)


def for_color_bars(texts: TextGroup) -> Iterator[Proposal]:
    """Yield a longer bar, and then fewer breaks, for labels that crowd a colour bar."""
    page = texts.measurement.size
    for guide in guides_of(texts.measurement, texts.source.plot):
        ticks, elements = guide.texts("legend_text"), guide.drawn.elements
        index = int(elements.is_vertical)
        if not (
            isinstance(guide.drawn, guide_colorbar) and len(_too_close(ticks, index))
        ):
            continue

        low, high = along(index, [tick.box for tick in ticks]).T
        needed = (high - low)[1:] / 2 + (high - low)[:-1] / 2 + _GAP * ticks[0].size
        growth = (needed / np.abs(np.diff(low + high) / 2).clip(1e-6)).max()
        # plotnine calls the length of a bar its height, whichever way it lies.
        length = rounded_up(elements.key_height * growth, 5)
        whole = np.ptp(along(index, texts.measurement.legends[guide.subject]))
        if whole + length - elements.key_height <= _LONGEST_GUIDE * along(index, page):
            yield guide.changed(theme=theme(**guide.bar_length(length)))
        if fewer := _thinned(guide.scale, guide.scale.final_limits, ticks, index):
            yield guide.rescaled(**fewer)


def _thinned(
    scale: Any, limits: tuple[float, float], ticks: list[DrawnText], index: int
) -> Settings:
    """Return the settings that keep every second label, or third: the most that fit.

    Parameters
    ----------
    scale, limits
        A continuous or binned scale, and the part of it that is in view.
    ticks, index
        Its labels as they are drawn, along x (0) or y (1).
    """
    # Labels that are listed one by one are the names of things, as categories are.
    if pd.api.types.is_list_like(scale.labels):
        return {}
    in_view = scale.get_bounded_breaks(limits)
    strings = list(map(str, scale.get_labels(in_view)))
    breaks = [_plain(value) for value in scale.inverse(np.array(in_view))]
    # Round numbers have few digits but zeros.
    digits = [len(re.findall("[1-9]", string)) for string in strings]
    for step in range(2, len(breaks)):
        choices = [slice(first, None, step) for first in range(step)]
        choices.sort(key=lambda kept: np.mean(digits[kept]))
        for kept in choices:
            dropped = set(strings) - set(strings[kept])
            left = [tick for tick in ticks if tick.string not in dropped]
            if len(breaks[kept]) < 2 or len(_too_close(left, index)):
                continue
            if is_binned(scale):  # its breaks are the edges of its bins
                labels = ["" if text in dropped else text for text in strings]
                edges = scale.inverse(np.array(in_view))
                return {"labels": dict(zip(edges, labels, strict=True))}
            return {"breaks": breaks[kept]}
    return {}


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


def _fewer_in_each_panel(axis: Axis) -> Iterator[Proposal]:
    """Yield a function for `breaks`, since no one list would suit free scales."""
    scale = axis.scales[0]
    if isinstance(scale, scale_datetime):
        rule: Any = breaks_date
    elif getattr(scale, "trans", "") in (None, "identity"):
        rule = breaks_extended
    else:
        return
    for count in (3, 2):
        yield axis.rescaled(breaks=Code.call(rule, "mizani.breaks.", n=count))


def _spaced(axis: Axis) -> Iterator[Proposal]:
    """Yield more space between panels, if labels overlap only those of the next one."""
    texts, index = axis.texts, axis.index
    centres = along(index, [tick.centre for tick in texts.drawn])
    edges = np.unique(axis.extents)
    between_panels = (edges[1:-1:2] + edges[2::2][: len(edges[1:-1:2])]) / 2
    panel = np.searchsorted(between_panels, centres)

    low, high = along(index, [tick.box for tick in texts.drawn]).T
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
    if spacing <= _MOST_SPACING:
        yield [Append(texts.source, "theme", {name: spacing})]


def _wrapped(axis: Axis, room: float, most_lines: int) -> Iterator[Proposal]:
    """Yield line breaks in category names, if all then fit in `room` points."""
    if names := wrapped_levels(axis.scales, axis.texts.drawn[0], room, most_lines - 1):
        yield axis.rescaled(**names)


def _turned(axis: Axis) -> Iterator[Proposal]:
    """Yield angles of 45 and 90 degrees, with long names wrapped if possible."""
    ticks = axis.texts.drawn
    pitch, height = tick_room(ticks)
    longest = max(line.width for tick in ticks for line in tick.lines)
    page = axis.texts.measurement.size.imag
    for angle, needed in ((45, 1.1 * height), (90, 0.8 * height)):
        sine = math.sin(math.radians(angle))
        if sine <= abs(ticks[0].direction.imag) + 1e-3 or pitch * sine < needed:
            continue
        turn = restyled(axis.texts, partial(_at_angle, angle))
        is_long = longest * sine > _LONG * page
        if (
            is_long
            and isinstance(axis.scales[0], scale_discrete)
            and pitch * sine > 2.1 * height
        ):
            yield from (turn + wrap for wrap in _wrapped(axis, 0.7 * longest, 2))
        if longest * sine < _TOO_LONG * page:
            yield turn


def _at_angle(angle: int, style: Style, ticks: list[DrawnText]) -> Settings:
    """Return the settings that turn labels, with the nearer end of each at its tick."""
    side = "left" if style.name.endswith("top") else "right"
    return {"rotation": angle, "ha": "center" if angle == 90 else side}
