"""Remedies for legends that are too large: other rows and columns, and line breaks."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import chain

import numpy as np
from plotnine import guide_colorbar, guide_legend, theme
from plotnine.scales.scale_discrete import scale_discrete

from ..._arrays import Floats
from ..._compat import is_collected, keys_along
from ...render.ragged import along
from ..code import Settings
from ..edits.changes import Proposal
from ..edits.layout_changes import Append
from ..findings.texts import TextGroup
from ..measuring.drawn_text import bounds
from .guides import Guide, guides_of
from .wrapping import CLEARANCE, MOST_BREAKS, wrapped, wrapped_levels

_SHORTEST_BAR = 40  # points


def fitted_legends(texts: TextGroup) -> Iterator[Proposal]:
    """Yield changes that bring a plot's legends onto the page, the least first.

    Legends that lie side by side are stacked. Those that are still too long get more
    columns or rows, or a shorter bar, and then their texts are wrapped.
    """
    guides = guides_of(texts.measurement, texts.source.plot)
    beyond = overhang_of_legends(texts)
    index = int(np.argmax(beyond))
    boxes = along(index, [texts.measurement.legends[g.subject] for g in guides])
    lengths = np.ptp(boxes, axis=1)
    # Legends are centred, so each end gets half of what they lose.
    lacking = 2 * (beyond[index] + CLEARANCE)
    room = np.ptp(boxes) - lacking

    stacked: Proposal = []
    excess = lengths - room
    if len(guides) > 1 and lengths.sum() <= np.ptp(boxes):  # they are in line
        if index or is_collected(guides[0].plot):
            excess = np.where(lengths == lengths.max(), lacking, 0)
        else:
            stacked = [Append(texts.source, "theme", {"legend_box": "vertical"})]
    too_long = [pair for pair in zip(guides, excess, strict=True) if pair[1] > 0]

    if not too_long:
        yield stacked
    for changes in zip(*(_shortened(g, index, x) for g, x in too_long), strict=False):
        yield [*stacked, *chain(*changes)]
    for share in (1, 0.5) if index == 0 else ():
        width = share * max(room, texts.measurement.size.real / 4)
        if breaks := [c for guide, _ in too_long for c in wrapped_guide(guide, width)]:
            yield stacked + breaks


def overhang_of_legends(texts: TextGroup) -> Floats:
    """Return the points by which a plot's legends exceed the page: across, and up."""
    legends, page = texts.measurement.legends, texts.measurement.size
    boxes = [box for (plot, _), box in legends.items() if plot == texts.source.plot]
    low, high = bounds(np.array(boxes))
    return np.maximum([-low.real, -low.imag], [(high - page).real, (high - page).imag])


def _shortened(guide: Guide, index: int, lacking: float) -> Iterator[Proposal]:
    """Yield changes that make a guide `lacking` points shorter along x (0) or y (1).

    A title beside the keys goes above them. A legend gets as many keys in line as then
    fit, and then one fewer.
    """
    elements = guide.drawn.elements
    length = np.ptp(along(index, guide.measurement.legends[guide.subject]))
    look: Settings = {}
    for title in guide.texts("legend_title"):
        is_beside = elements.title_position in ("left", "right")
        of_title = np.ptp(along(index, title.box))
        if is_beside != index:  # it is in line with the keys
            length -= of_title
        if is_beside and index == 0:
            look, lacking = {"legend_title_position": "top"}, lacking - of_title

    if lacking <= 0:
        yield guide.changed(theme=theme(**look))
    elif isinstance(guide.drawn, guide_colorbar) and elements.is_vertical == index:
        bar = max(math.floor(elements.key_height - lacking), _SHORTEST_BAR)
        yield guide.changed(theme=theme(**look, **guide.bar_length(bar)))
    if isinstance(guide.drawn, guide_legend):
        in_line = keys_along(guide.drawn)[index]
        most = min(math.floor(in_line * (1 - lacking / length)), in_line - 1)
        lines = {math.ceil(len(guide.drawn.key) / max(n, 1)) for n in (most, most - 1)}
        name, other = ("ncol", "nrow") if index else ("nrow", "ncol")
        for number in sorted(lines) if in_line > 1 else ():
            yield guide.changed(theme=theme(**look), **{name: number, other: None})


def wrapped_guide(guide: Guide, room: float) -> Proposal:
    """Return the changes that wrap a guide's title and labels to `room` points."""
    changes: Proposal = []
    for title in guide.texts("legend_title"):
        text = wrapped(title.string, title, room, MOST_BREAKS)
        if text and text != title.string:
            changes += guide.retitled(text) + guide.aligned("legend_title")
    labels = guide.texts("legend_text")
    if labels and isinstance(guide.scale, scale_discrete):
        names = wrapped_levels([guide.scale], labels[0], room, MOST_BREAKS)
        changes += (
            guide.rescaled(**names) + guide.aligned("legend_text") if names else []
        )
    return changes
