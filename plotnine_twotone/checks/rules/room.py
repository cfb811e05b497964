"""Plots whose legends and texts leave too little room for the panels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..._compat import has_fixed_aspect, plot_box
from ...render.ragged import as_xy
from ..findings.finding import SERIOUS, Finding
from ..findings.review import Review
from ..findings.where import quoted
from ..measuring.drawn_text import bounds
from ..measuring.measurement import Measurement
from ..measuring.subjects import PlotId
from .rule import Rule

_LEAST = 1 / 3  # of the plot's width and of its height, within its margins
_SLIVER = 4.0  # points, across which nothing can be read whatever the cause
_ADVICE = (
    "Shorten or wrap the texts, move or rearrange the legend, use fewer panels, "
    "loosen any fixed aspect ratio, or enlarge the figure."
)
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
    size = np.multiply(plot_box(plot).size, 72 / measurement.dpi)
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


RULE = Rule(
    "room",
    _find,
    complaint=lambda row: f"only {row.value:.0%} of its width or height for panels",
)
