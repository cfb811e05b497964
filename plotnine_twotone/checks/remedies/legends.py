"""Remedies for legends that are too large: other rows and columns, and line breaks."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from plotnine import guide_legend, theme
from plotnine.scales.scale_discrete import scale_discrete

from ..._compat import is_collected, keys_along
from ..code import Settings
from ..edits.changes import Proposal
from ..edits.layout_changes import Append
from ..findings.texts import TextGroup
from ..measuring.drawn_text import bounds
from .guides import Guide, guides_of
from .wrapping import CLEARANCE, wrapped, wrapped_levels

_MOST_BREAKS = 3  # that a title or a label may gain


def fitted_legends(texts: TextGroup) -> Iterator[Proposal]:
    """Yield changes that bring a plot's legends onto the page, the least first.

    Legends that lie side by side are stacked. Then the largest gets more columns or
    rows, and then its texts are wrapped.
    """
    measurement, page = texts.measurement, texts.measurement.size
    guides = guides_of(measurement, texts.source.plot)
    boxes = np.array([measurement.legends[guide.subject] for guide in guides])
    low, high = bounds(boxes)
    beyond = max(-low.real, (high - page).real), max(-low.imag, (high - page).imag)
    index = int(np.argmax(beyond))
    along = np.imag if index else np.real
    # Legends are centred, so each end gets half of what they lose.
    lacking = 2 * (beyond[index] + CLEARANCE)

    lengths = np.ptp(along(boxes), axis=1)
    guide = guides[int(np.argmax(lengths))]
    is_in_a_row = len(guides) > 1 and lengths.sum() <= (high - low).real
    if index == 0 and is_in_a_row and not is_collected(guide.plot):
        yield [Append(texts.source, "theme", {"legend_box": "vertical"})]
    yield from _rearranged(guide, index, lacking)
    if index == 0:
        for share in (1, 0.5):
            room = share * max(lengths.max() - lacking, page.real / 4)
            yield from filter(None, [wrapped_guide(guide, room)])


def _rearranged(guide: Guide, index: int, lacking: float) -> Iterator[Proposal]:
    """Yield fewer keys along x (0) or y (1): those that fit, and then fewer again.

    `lacking` is the points to be saved. A title beside the keys goes above them first.
    """
    along = np.imag if index else np.real
    length = np.ptp(along(np.array(guide.measurement.legends[guide.subject])))
    settings: Settings = {}
    for title in guide.texts("legend_title"):
        is_beside = guide.drawn.elements.title_position in ("left", "right")
        of_title = np.ptp(along(np.array(title.box)))
        if is_beside != index:  # it is in line with the keys
            length -= of_title
        if is_beside and index == 0:
            settings, lacking = (
                {"theme": theme(legend_title_position="top")},
                lacking - of_title,
            )
    if lacking <= 0:
        yield guide.changed(**settings)
    if not isinstance(guide.drawn, guide_legend):
        return

    in_line = keys_along(guide.drawn)[index]
    most = min(math.floor(in_line * (1 - lacking / length)), in_line - 1)
    lines = {math.ceil(len(guide.drawn.key) / max(n, 1)) for n in (most, most - 1)}
    name, other = ("ncol", "nrow") if index else ("nrow", "ncol")
    for number in sorted(lines) if in_line > 1 else ():
        yield guide.changed(**settings, **{name: number, other: None})


def wrapped_guide(guide: Guide, room: float) -> Proposal:
    """Return the changes that wrap a guide's title and labels to `room` points."""
    changes: Proposal = []
    for title in guide.texts("legend_title"):
        text = wrapped(title.string, title, room, _MOST_BREAKS)
        if text and text != title.string:
            changes += guide.retitled(text) + guide.aligned("legend_title")
    labels = guide.texts("legend_text")
    if labels and isinstance(guide.scale, scale_discrete):
        names = wrapped_levels([guide.scale], labels[0], room, _MOST_BREAKS)
        changes += (
            guide.rescaled(**names) + guide.aligned("legend_text") if names else []
        )
    return changes
