"""The texts of a figure, by the layer or the theme element that they come from."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import plotnine as p9

from ..code import theme_code
from ..measuring.elements import Element
from ..measuring.lettering import Lettering
from ..measuring.survey import Place, Survey
from .finding import SERIOUS, Finding
from .where import of_texts

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

_LARGEST_SIDE = 25  # inches; plotnine refuses to save more


@dataclass(frozen=True)
class Texts:
    """Those of one layer or element."""

    source: Place | Element
    letterings: list[Lettering]
    survey: Survey

    @property
    def name(self) -> str:
        """What the user knows them as."""
        return self.survey.name(self.source)

    @property
    def element(self) -> str | None:
        """The name of their theme element, if they have one."""
        return self.source.name if isinstance(self.source, Element) else None

    @property
    def layer(self) -> Layer | None:
        """Their layer, if they have one."""
        source = self.source
        return None if isinstance(source, Element) else self.survey.layer(source)

    @property
    def plot(self) -> p9.ggplot:
        """The plot of their layer."""
        return self.survey.plots[self.source[0] or 0]

    @property
    def movable(self) -> Place | None:
        """Their layer, if it is of a kind whose labels can be fitted or repelled."""
        if isinstance(self.source, Element):
            return None
        is_text = isinstance(self.survey.layer(self.source).geom, p9.geom_text)
        return self.source if is_text else None

    def finding(
        self,
        check: str,
        value: float,
        required: float,
        faults: Sequence[Lettering],
        advice: str,
    ) -> Finding:
        """Return their row of a check, given those that fail it, the worst first."""
        row = Finding(check, self.source, self.name, value, required, severity="")
        if not faults:
            return row
        where, box = of_texts(faults, self.source, self.survey)
        row = replace(row, severity=SERIOUS, advice=advice, where=where, box=box)
        return replace(row, extent=len(faults), culprit=self.movable)

    def themed(self, **settings: object) -> str:
        """Return the code that gives their element some settings."""
        assert isinstance(self.source, Element)
        return theme_code(self.source, settings)

    def enlarged(self, across: float, up: float) -> str:
        """Return the code that makes the figure so many times as wide and as high."""
        page = self.survey.size / 72
        size = [page.real * across, page.imag * up]
        if max(size) > _LARGEST_SIDE:
            return "No page is large enough. Use fewer or shorter texts."
        width, height = (math.ceil(round(side * 10, 6)) / 10 for side in size)
        code = f"theme(figure_size=({width:g}, {height:g}))"
        if len(self.survey.plots) > 1:
            return f"Add {code} to the composition with &."
        return code


def texts_in(survey: Survey) -> list[Texts]:
    """Return all the texts of a figure, in the order of drawing."""
    return [Texts(source, texts, survey) for source, texts in survey.texts.items()]
