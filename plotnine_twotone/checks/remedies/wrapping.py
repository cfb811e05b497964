"""Remedies for titles, strips and names that lack room: line breaks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..._compat import built
from ...render.ragged import along
from ..code import Settings
from ..edits.changes import Change, Proposal, Retheme
from ..edits.layout_changes import Append, WrapStrips
from ..findings.texts import TextGroup
from ..measuring.drawn_text import DrawnText
from ..measuring.subjects import Element
from .axes import Axis

CLEARANCE = 3.0
"""The points that a repair leaves between a text and the edge."""
MOST_BREAKS = 3  # that a text may gain
_TITLES = (
    "plot_title",
    "plot_subtitle",
    "plot_caption",
    "axis_title_x",
    "axis_title_y",
)


def wrapped(string: str, like: DrawnText, room: float, most_breaks: int) -> str | None:
    """Break a string into the fewest lines that fit, or return None if none do.

    Parameters
    ----------
    string
        The text, whose own line breaks stay.
    like
        A drawn text that has the font and the size to measure in.
    room
        The longest line allowed, in points.
    most_breaks
        How many line breaks may be added.
    """
    from matplotlib.text import Text

    from ...render.labels.markup import as_typed, has_maths
    from ...render.labels.wrapping import Ruler, wrappings

    sample, own_lines = Text(fontproperties=like.lines[0].font), string.split("\n")
    ruler, written = Ruler(sample), string
    # Three dollar signs are printed as typed, but two on a new line would be maths.
    if sample.get_parse_math() and string.count("$") > 2:
        written = "\n".join(x if has_maths(x) else as_typed(x) for x in own_lines)
    for candidate in wrappings(written, ruler.width):
        lines = candidate.split("\n")
        if len(lines) > most_breaks + len(own_lines):
            break
        if max(map(ruler.width, lines)) * like.size <= room:
            return string if candidate == written else candidate
    return None


def wrapped_title(texts: TextGroup) -> Iterator[Proposal]:
    """Yield line breaks for a title, a subtitle, a caption or the title of an axis."""
    source, title = texts.source, texts.drawn[0]
    if not isinstance(source, Element) or source.name not in _TITLES:
        return
    axis = Axis(texts, int(abs(title.direction.imag) > abs(title.direction.real)))
    room, alignment = _room_of(title, axis)
    text = wrapped(title.string, title, room, MOST_BREAKS)
    if text is None or text == title.string:
        return

    name = source.name.removeprefix("plot_")
    changes: Proposal
    if source.plot is None:
        changes = [Append(source, "plot_annotation", {name: text})]
    elif not name.startswith("axis"):
        changes = [Append(source, "labs", {name: text})]
    else:
        titled = Axis(texts, int(name == "axis_title_y"))
        changes = [Append(source, "labs", {titled.aesthetic: text})]
        if titled.scales[0].name:
            changes = titled.rescaled(name=text)
    # plotnine aligns the block, and sets its lines flush left.
    if alignment != "left":
        changes.append(Retheme(source, {"ma": alignment}))
    yield changes


def _room_of(title: DrawnText, axis: Axis) -> tuple[float, str]:
    """Return the points that a title may take, and its alignment on the panels."""
    (low, high), page = along(axis.index, title.box), along(axis.index, title.clip)
    start, stop = axis.extents.min(), axis.extents.max()
    if axis.texts.source.plot is None:
        start, stop = page
    off = {"left": low - start, "right": high - stop}
    off["center"] = (off["left"] + off["right"]) / 2
    alignment = min(off, key=lambda side: abs(off[side]))

    # In a composition, what lies beyond the panels belongs to the next plot.
    before, after = np.array([start - page[0], page[1] - stop]) - CLEARANCE
    if len(axis.texts.measurement.plots) > 1:
        before, after = min(before, 0), min(after, 0)
    spare = {"left": after, "right": before, "center": 2 * min(before, after)}
    return float(stop - start + spare[alignment]), alignment


def wrapped_levels(
    scales: list[Any], like: DrawnText, room: float, most_breaks: int
) -> Settings:
    """Return the `labels` that fit some discrete scales' names in `room` points.

    The settings are empty if none needs a break, or if any cannot be made to fit. The
    other parameters are those of `wrapped`.
    """
    texts = {
        level: str(text)
        for scale in scales
        for level, text in zip(scale.get_breaks(), scale.get_labels(), strict=False)
    }
    labels = {k: wrapped(text, like, room, most_breaks) for k, text in texts.items()}
    if labels == texts or None in labels.values():
        return {}
    return {"labels": {k: text for k, text in labels.items() if text != str(k)}}


def fitted_strips(texts: TextGroup) -> Iterator[Change]:
    """Yield line breaks for strips that are longer than their panels.

    Strips at the side are turned level if that is not enough.
    """
    source, strips = texts.source, texts.drawn
    if not isinstance(source, Element) or not source.name.startswith("strip"):
        return
    is_at_side = source.name == "strip_text_y"
    if abs((strips[0].direction / (1j if is_at_side else 1)).imag) > 1e-3:
        return  # they do not read along their panels

    room = np.diff(Axis(texts, int(is_at_side)).extents).min() - CLEARANCE
    lines = dict.fromkeys(line for strip in strips for line in strip.string.split("\n"))
    results = {line: wrapped(line, strips[0], room, MOST_BREAKS) for line in lines}
    changed = {line: text for line, text in results.items() if text and text != line}
    if changed and not (is_at_side and None in results.values()):
        values = set(map(str, built(texts.plot).layout.layout.to_numpy().ravel()))
        yield WrapStrips(source, changed, prints_values=lines.keys() <= values)
    if is_at_side:
        yield Retheme(source, {"rotation": 0})
