"""Plots whose legends and texts leave too little room for the panels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from plotnine.scales.scale_discrete import scale_discrete

from ..._compat import has_fixed_aspect
from ...render.ragged import as_xy
from ..code import Settings
from ..edits.changes import Proposal
from ..findings.finding import SERIOUS, Finding
from ..findings.review import Review
from ..findings.where import quoted
from ..measuring.drawn_text import DrawnText, bounds
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element, PlotId, Style
from ..remedies.axes import Axis
from ..remedies.case import Case
from ..remedies.guides import guides_of
from ..remedies.legends import wrapped_guide
from ..remedies.theming import restyled
from ..remedies.wrapping import MOST_BREAKS, wrapped_levels
from .overlap.letters import LINE_HEIGHT, tick_room
from .rule import Remedy, Rule, Stage

_LEAST = 1 / 3  # of the plot's width and of its height, within its margins
_SLIVER = 4.0  # points, across which nothing can be read whatever the cause
_ADVICE = (
    "Shorten or wrap the texts, move or rearrange the legend, use fewer panels, "
    "loosen any fixed aspect ratio, or enlarge the figure."
)
# The shares of the plot's width or height to which texts are wrapped.
_SHARES_OF_TEXT = 0.38, 0.25
_SIDES = ("left", "right"), ("bottom", "top")


def _find(review: Review) -> Iterator[Finding]:
    measurement = review.measurement
    for index in range(len(measurement.plots)):
        subject, share = PlotId(index), panel_share(measurement, index)
        row = Finding("room", subject, measurement.name(subject), share, _LEAST)
        if share < _LEAST:
            row = replace(
                row,
                severity=SERIOUS,
                advice=_ADVICE,
                where=_longest(index, review),
                box=bounds(measurement.panels(index)),
            )
        yield row


def panel_share(measurement: Measurement, plot_index: int) -> float:
    """Return the share of a plot's width or height, if less, that its panels have."""
    plot, panels = measurement.plots[plot_index], measurement.panels(plot_index)
    size = measurement.plot_size(plot_index)
    # All four margins are shares of the page's width.
    margins = measurement.size.real * np.array(
        [
            sum(plot.theme.getp(f"plot_margin_{side}") or 0 for side in pair)
            for pair in _SIDES
        ]
    )
    # With no room at all, plotnine 0.15 gives up, and leaves the panels under the rest.
    if (margins > 0).any() and np.allclose(np.ptp(as_xy(panels.ravel()), axis=0), size):
        return 0

    lengths = [
        np.diff(np.unique(along.round(1), axis=0)).sum()
        for along in (panels.real, panels.imag)
    ]
    shares = lengths / (size - margins.clip(0))
    # A fixed shape narrows the panels one way, where nothing takes their room.
    is_narrowed = has_fixed_aspect(plot) and min(lengths) >= _SLIVER
    return float(shares.max() if is_narrowed else shares.min())


def _longest(plot_index: int, review: Review) -> str:
    """Quote the longest of the texts that take their room from the panels."""
    texts = {
        text.string: f"the longest text is {quoted([text.string])}, in {group.element}"
        for group in review.texts.values()
        if group.source.plot == plot_index
        and (group.are_ticks or "legend" in str(group.element))
        for text in group.drawn
    }
    return texts[max(texts, key=len)] if texts else "in all panels"


def _wrapped(case: Case) -> Iterator[Proposal]:
    """Yield line breaks in the legends and the category names that crowd the panels."""
    measurement, plot_index = case.review.measurement, case.target.plot or 0
    size = measurement.plot_size(plot_index)
    for share in _SHARES_OF_TEXT:
        changes = []
        for guide in guides_of(measurement, plot_index):
            if guide.drawn.elements.position in ("left", "right"):
                changes += wrapped_guide(guide, share * size[0])
        for index, name in enumerate(("axis_text_x", "axis_text_y")):
            if ticks := case.review.texts.get(Element(plot_index, name)):
                changes += _wrapped_names(Axis(ticks, index), share * size[1 - index])
        if changes:
            yield changes


def _wrapped_names(axis: Axis, room: float) -> Proposal:
    """Return the changes that keep an axis's names within `room` points of it."""
    first = axis.texts.drawn[0]
    outwards = abs(first.direction.real if axis.index else first.direction.imag)
    if outwards < 1e-3 or not isinstance(axis.scales[0], scale_discrete):
        return []
    # Names must be further apart than their own lines, or they read as one paragraph.
    pitch = tick_room(axis.texts.drawn)[0] * outwards
    lines = int(pitch / (LINE_HEIGHT * first.size) - 0.5)
    names = wrapped_levels(
        axis.scales, first, room / outwards, min(lines - 1, MOST_BREAKS)
    )
    if not names:
        return []
    return axis.rescaled(**names) + restyled(axis.texts, _flush_with_axis)


def _flush_with_axis(style: Style, texts: list[DrawnText]) -> Settings:
    """Return the setting that ends all the lines of a name at its axis."""
    return {"ma": "left" if style.name.endswith(("right", "top")) else "right"}


RULE = Rule(
    "room",
    _find,
    complaint=lambda row: f"only {row.value:.0%} of its width or height for panels",
    remedies=[Remedy(_wrapped)],
    stage=Stage.PANELS,
)
