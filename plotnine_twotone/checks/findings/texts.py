"""The texts of a figure, by the layer or the theme element that they come from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import plotnine as p9

from ..code import rounded_up, theme_code
from ..measuring.drawn_text import DrawnText, bounds
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element, LayerId
from .finding import SERIOUS, Finding
from .where import of_texts

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

_LARGEST_SIDE = 25  # inches; plotnine refuses to save more


@dataclass(frozen=True)
class TextGroup:
    """The texts of one layer, or of one element of the theme."""

    source: LayerId | Element
    drawn: list[DrawnText]
    measurement: Measurement
    has_printed_width: bool = False
    """True if a wider figure would only be reduced further."""

    @property
    def element(self) -> str | None:
        """The name of their theme element, or None for a layer's labels."""
        return self.source.name if isinstance(self.source, Element) else None

    @property
    def are_ticks(self) -> bool:
        """True for the tick labels of an axis."""
        return self.element in ("axis_text_x", "axis_text_y")

    @property
    def layer(self) -> Layer | None:
        """Their built layer, or None for texts of the theme."""
        source = self.source
        return None if isinstance(source, Element) else self.measurement.layer(source)

    @property
    def plot(self) -> p9.ggplot:
        """Their drawn plot, or the first one for a composition's own titles."""
        return self.measurement.plots[self.source.plot or 0]

    @property
    def movable(self) -> LayerId | None:
        """Their layer's id if its labels could be fitted or repelled, else None."""
        if isinstance(self.source, Element):
            return None
        is_text = isinstance(self.measurement.layer(self.source).geom, p9.geom_text)
        return self.source if is_text else None

    def finding(
        self,
        check: str,
        value: float,
        required: float,
        faults: Sequence[DrawnText],
        advice: str,
    ) -> Finding:
        """Return their row of a check, which is serious if there are any `faults`.

        Parameters
        ----------
        check, value, required, advice
            As in `Finding`.
        faults
            The texts that fail, the worst first.
        """
        name = self.measurement.name(self.source)
        row = Finding(check, self.source, name, value, required)
        if not faults:
            return row
        where, box = of_texts(faults, self.source, self.measurement)
        return replace(
            row,
            severity=SERIOUS,
            advice=advice,
            where=where,
            box=box,
            boxes=[text.box for text in faults],
            extent=len(faults),
            culprit=self.movable,
        )

    def themed(self, **settings: object) -> str:
        """Return the `theme(...)` code that gives their element some settings."""
        assert isinstance(self.source, Element)
        return theme_code(self.source, settings)

    def with_larger_panels(self, across: float, up: float) -> str:
        """Return code that enlarges the figure until its panels grow by factors.

        Texts and legends keep their sizes, so the panels get all that is added.
        """
        low, high = bounds(self.measurement.panels(self.source.plot or 0))
        size = self.measurement.plot_size(self.source.plot or 0)
        shares = (high - low).real / size[0], (high - low).imag / size[1]
        return self.enlarged(1 + (across - 1) * shares[0], 1 + (up - 1) * shares[1])

    def enlarged(self, across: float, up: float) -> str:
        """Return code that multiplies the figure's width and height by factors."""
        page = self.measurement.size / 72
        size = [page.real * across, page.imag * up]
        if max(size) > _LARGEST_SIDE:
            return "No page is large enough. Use fewer or shorter texts."
        if self.has_printed_width and across > 1:
            return "Use fewer or shorter texts, or print the figure wider."
        width, height = (rounded_up(side, 0.1) for side in size)
        return f"theme(figure_size=({width:g}, {height:g}))"
