"""The texts of a figure, by the layer or the theme element that they come from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import plotnine as p9

from ..code import rounded_up, theme_code
from ..measuring.drawn_text import DrawnText
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element, LayerId
from .finding import SERIOUS, Finding
from .where import of_texts

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

_LARGEST_SIDE = 25  # inches; plotnine refuses to save more


@dataclass(frozen=True)
class TextGroup:
    """Those of one layer or element."""

    source: LayerId | Element
    drawn: list[DrawnText]
    measurement: Measurement

    @property
    def name(self) -> str:
        """What the user knows them as."""
        return self.measurement.name(self.source)

    @property
    def element(self) -> str | None:
        """The name of their theme element, if they have one."""
        return self.source.name if isinstance(self.source, Element) else None

    @property
    def layer(self) -> Layer | None:
        """Their layer, if they have one."""
        source = self.source
        return None if isinstance(source, Element) else self.measurement.layer(source)

    @property
    def plot(self) -> p9.ggplot:
        """The plot of their layer."""
        return self.measurement.plots[self.source.plot or 0]

    @property
    def movable(self) -> LayerId | None:
        """Their layer, if it is of a kind whose labels can be fitted or repelled."""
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
        """Return their row of a check, given those that fail it, the worst first."""
        row = Finding(check, self.source, self.name, value, required, severity="")
        if not faults:
            return row
        where, box = of_texts(faults, self.source, self.measurement)
        row = replace(row, severity=SERIOUS, advice=advice, where=where, box=box)
        return replace(row, extent=len(faults), culprit=self.movable)

    def themed(self, **settings: object) -> str:
        """Return the code that gives their element some settings."""
        assert isinstance(self.source, Element)
        return theme_code(self.source, settings)

    def enlarged(self, across: float, up: float) -> str:
        """Return the code that makes the figure so many times as wide and as high."""
        page = self.measurement.size / 72
        size = [page.real * across, page.imag * up]
        if max(size) > _LARGEST_SIDE:
            return "No page is large enough. Use fewer or shorter texts."
        width, height = (rounded_up(side, 0.1) for side in size)
        code = f"theme(figure_size=({width:g}, {height:g}))"
        if len(self.measurement.plots) > 1:
            return f"Add {code} to the composition with &."
        return code


def texts_in(measurement: Measurement) -> list[TextGroup]:
    """Return all the texts of a figure, in the order of drawing."""
    return [
        TextGroup(source, texts, measurement)
        for source, texts in measurement.texts.items()
    ]
