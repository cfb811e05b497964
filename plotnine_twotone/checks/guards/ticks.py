"""The guards of tick labels, and of the theme's other texts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import plotnine as p9
from scipy.spatial import KDTree

from ..._compat import built
from ...render.ragged import as_xy
from ..measuring.drawn_text import DrawnText, unwrapped
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element
from ..measuring.theme_texts import ThemeText
from .breach import Breach


def lost_ticks(before: Measurement, after: Measurement) -> Iterator[Breach]:
    """Yield a breach if an axis is left with under two labels, or with a false one."""
    for element, axis in _axes(before):
        then, now = (m.plots[element.plot or 0] for m in (before, after))
        name = before.name(element)
        is_bare = _label_counts(now, axis) < _label_counts(then, axis).clip(max=2)
        if is_bare.any() or element not in after.theme:
            yield Breach(element, f"it left {name} with too few labels")
        elif not all(map(_is_true, _scales(then, axis), _scales(now, axis))):
            yield Breach(element, f"it changed what {name} says")


def strayed_ticks(before: Measurement, after: Measurement) -> Iterator[Breach]:
    """Yield a breach if more tick labels than before seem to belong to another tick."""
    for element, axis in _axes(before):
        if element in after.theme:
            then, now = (_strays(m.theme[element], axis) for m in (before, after))
            if now > then:
                yield Breach(element, f"it took {before.name(element)} off its ticks")


def shrunken_texts(before: Measurement, after: Measurement) -> Iterator[Breach]:
    """Yield a breach if any text of the theme has become smaller."""
    for element in before.theme.keys() & after.theme.keys():
        then, now = (_sizes(m.theme[element].drawn) for m in (before, after))
        if any(now[words] < then[words] for words in then.keys() & now.keys()):
            yield Breach(element, f"it made some of {before.name(element)} smaller")


def _sizes(texts: list[DrawnText]) -> dict[str, float]:
    """Return the largest size in which each wording is drawn."""
    return {text.words: text.size for text in sorted(texts, key=lambda t: t.size)}


def _axes(measurement: Measurement) -> list[tuple[Element, str]]:
    """Return the elements of tick labels, each with its axis on the page: x or y."""
    names = ("axis_text_x", "axis_text_y")
    return [(e, e.name[-1]) for e in measurement.theme if e.name in names]


def _label_counts(plot: p9.ggplot, axis: str) -> Any:
    """Return the number of labels on an axis in each panel."""
    views = [getattr(panel, axis) for panel in built(plot).layout.panel_params]
    return np.array([sum(label != "" for label in view.labels) for view in views])


def _scales(plot: p9.ggplot, axis: str) -> list[Any]:
    """Return the scale of an axis in each panel."""
    return [getattr(panel, axis).scale for panel in built(plot).layout.panel_params]


def _is_true(old: Any, new: Any) -> bool:
    """Return True if a scale's labels are what the old one has at its breaks."""
    breaks = new.get_breaks()
    pairs = zip(old.get_labels(breaks), new.get_labels(breaks), strict=False)
    return all(unwrapped(now) in ("", unwrapped(then)) for then, now in pairs)


def _strays(labels: ThemeText, axis: str) -> int:
    """Count the labels whose end at the axis is nearest to another tick."""
    along, across = (1, 1j) if axis == "x" else (1j, 1)
    count = 0
    for style, ticks in labels.by_style.items():
        inwards = -across if style.name.endswith(("top", "right")) else across
        anchors = as_xy(np.array([tick.anchor for tick in ticks]))
        pitches = KDTree(anchors).query(anchors, k=2)[0][:, 1]
        for tick, pitch in zip(ticks, pitches, strict=True):
            # That end is the middle of a label that runs along the axis.
            way = np.sign(round((tick.direction / inwards).real, 3)) * tick.direction
            end = tick.centre + way * max(line.width for line in tick.lines) / 2
            count += abs(((end - tick.anchor) / along).real) > pitch / 2
    return int(count)
