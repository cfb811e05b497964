"""Remedies that make room for cut texts: more expansion of scales, or wider margins.

Wider limits would do too, but they change what stats compute, such as bins.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...._arrays import Floats
from ....render.canvas.boxes import view_that_holds
from ....render.ragged import along
from ...code import rounded_up
from ...edits.changes import Change, Proposal
from ...edits.layout_changes import Append
from ...findings.texts import TextGroup
from ...measuring.drawn_text import DrawnText
from ...measuring.subjects import Element
from ...remedies.axes import Axis
from ...remedies.wrapping import CLEARANCE
from .overhang import UNSEEN, cut_texts, overhang_of

_SIDES = ("left", "right", "bottom", "top")
_USUAL_MARGIN, _MOST_MARGINS = 0.01, 0.3  # of the page's width
_MOST_GROWTH = 4.0  # of a range, so that the data keep a quarter of the panel


def more_room(texts: TextGroup, others: list[DrawnText]) -> tuple[Proposal, float]:
    """Find the expansion of the scales that brings a layer's cut labels into view.

    Parameters
    ----------
    texts
        The layer's labels.
    others
        Further labels of the plot, for which the room must be enough too.

    Returns
    -------
    remedy
        A change for each axis that needs one. It is empty if expansion cannot help.
    growth : float
        The factor by which the more expanded axis widens its range.
    """
    remedy: Proposal = []
    cut, growth = cut_texts(texts), 1.0
    expands = getattr(texts.plot.coordinates, "expand", False)
    if not expands or not all(text.is_anchored_in_view for text in cut):
        return [], growth
    labels = [text for text in (*texts.drawn, *others) if text.is_anchored_in_view]
    for index in (0, 1):
        if any(overhang_of(text)[index].max() > UNSEEN for text in cut):
            axis, span = Axis(texts, index), _span_of_labels(labels, index)
            growth = max(growth, float(np.ptp(span)))
            if growth > _MOST_GROWTH or not (expand := _expansion(axis, span)):
                return [], growth
            remedy += axis.rescaled(expand=expand)
    return remedy, growth


def _expansion(axis: Axis, span: Floats) -> tuple[float, ...]:
    """Return a scale's `expand` for a new view, or () if it cannot be written.

    `span` is that view, with the present one running from 0 to 1.
    """
    low, add_low, high, add_high = axis.scales[0].default_expansion()
    if not all(isinstance(add, int | float) for add in (add_low, add_high)):
        return ()
    view = float(np.ptp(axis.views[0].range))
    of_data = (view - add_low - add_high) / (1 + low + high)
    if of_data <= 0:  # a single category, which plotnine does not expand
        return ()
    low, high = low - span[0] * view / of_data, high + (span[1] - 1) * view / of_data
    return rounded_up(low, 0.01), add_low, rounded_up(high, 0.01), add_high


def _span_of_labels(drawn_texts: list[DrawnText], axis: int) -> Floats:
    """Return the view that holds all labels, where the present one is 0 to 1."""
    low, high = along(axis, [found.box for found in drawn_texts]).T
    start, stop = along(axis, [found.clip for found in drawn_texts]).T
    anchor = along(axis, [found.anchor for found in drawn_texts])
    position = (anchor - start) / (stop - start)
    before = (anchor - low + CLEARANCE) / (stop - start)
    after = (high - anchor + CLEARANCE) / (stop - start)
    return view_that_holds(np.tile(position, 2), np.concatenate([-before, after]))


def wider_margins(texts: TextGroup) -> Iterator[Change]:
    """Yield wider plot margins, if those would bring a cut text onto the page."""
    source, cut, page = texts.source, cut_texts(texts), texts.measurement.size
    if not isinstance(source, Element) or source.plot is None or not cut:
        return
    element = source.name
    overhangs = np.max([overhang_of(found) for found in cut], axis=0).ravel()
    reads_up = abs(cut[0].direction.imag) > abs(cut[0].direction.real)

    margins = {}
    for side, overhang in zip(_SIDES, overhangs, strict=True):
        if overhang <= UNSEEN:
            continue
        name = f"plot_margin_{side}"
        margin = texts.plot.theme.getp(name) or 0
        # A margin moves ticks, and titles sideways. It does not shorten anything.
        is_sideways = (side in ("left", "right")) == reads_up
        moves = element.startswith("axis_text") or (
            is_sideways and "legend" not in element
        )
        if not moves and margin >= 0:
            return
        # All four margins are shares of the page's width.
        needed = margin + (overhang + CLEARANCE) / page.real
        margins[name] = max(rounded_up(needed, 0.005), _USUAL_MARGIN)
    if sum(margins.values()) <= _MOST_MARGINS:
        yield Append(source, "theme", margins)
