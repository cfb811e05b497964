"""The legends and colour bars of a measured figure, and changes that reach them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import plotnine as p9

from ..._compat import all_guides, drawn_guides, is_collected, plots_in
from ..code import Settings
from ..edits.changes import Proposal, Retheme
from ..edits.layout_changes import Append, Reguide
from ..edits.scales import rescaled
from ..measuring.drawn_text import DrawnText
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element, ScaleId


@dataclass(frozen=True)
class Guide:
    """The legend or the colour bar of one aesthetic."""

    measurement: Measurement
    subject: ScaleId

    @property
    def plot(self) -> p9.ggplot:
        """The drawn plot whose scale it shows."""
        return self.measurement.plots[self.subject.plot]

    @property
    def scale(self) -> Any:
        """Its trained scale."""
        return all_guides(self.plot)[self.subject.aesthetic][0]

    @property
    def drawn(self) -> Any:
        """plotnine's guide, with the title, theme and keys that drawing fills in."""
        return all_guides(self.plot)[self.subject.aesthetic][1]

    @property
    def given(self) -> Any:
        """The guide as the user gave it, to `guides` or to the scale, or a default."""
        guides = plots_in(self.measurement.given)[self.subject.plot].guides
        of_scale = getattr(self.measurement.given_scale(self.subject), "guide", None)
        found = getattr(guides, self.subject.aesthetic, None) or of_scale
        kind = type(self.drawn)
        return found if isinstance(found, kind) else kind()

    @property
    def follows_theme(self) -> bool:
        """True if only its plot's theme decides its look."""
        return not self.given.theme.themeables and not is_collected(self.plot)

    def texts(self, name: str) -> list[DrawnText]:
        """Return what it draws of "legend_text" or "legend_title"."""
        found = self.measurement.theme.get(Element(self.subject.plot, name))
        return [
            text
            for style, texts in (found.by_style.items() if found else ())
            for text in texts
            if style.guide == self.subject.aesthetic
        ]

    def merged(self) -> list[Guide]:
        """Return all the guides that are drawn as this one. Their words must agree."""
        return [
            Guide(self.measurement, ScaleId(index, aesthetic))
            for index, plot in enumerate(self.measurement.plots)
            if plot is self.plot or (is_collected(plot) and is_collected(self.plot))
            for aesthetic, (_, guide) in all_guides(plot).items()
            if getattr(guide, "hash", None) == self.drawn.hash
        ]

    def changed(self, **settings: Any) -> Proposal:
        """Return the change that gives it some arguments, such as `ncol`."""
        element = Element(self.subject.plot, "legend_text")
        return [Reguide(element, self.subject.aesthetic, self.given, settings)]

    def bar_length(self, points: float) -> Settings:
        """Return the argument of `theme` that gives a colour bar a length."""
        side = "height" if self.drawn.elements.is_vertical else "width"
        return {f"legend_key_{side}": points}

    def aligned(self, name: str) -> Proposal:
        """Return the change that sets the lines of its title or labels flush left."""
        if self.follows_theme:
            return [Retheme(Element(self.subject.plot, name), {"ma": "left"})]
        return self.changed(theme=p9.theme(**{name: p9.element_text(ma="left")}))

    def rescaled(self, **settings: Any) -> Proposal:
        """Return the changes that give all the scales which it shows some settings."""
        return [
            change
            for guide in self.merged()
            for change in rescaled(self.measurement, guide.subject, **settings)
        ]

    def retitled(self, title: str) -> Proposal:
        """Return the changes that give it a title, wherever its present one is set."""
        changes: Proposal = []
        for guide in self.merged():
            if guide.given.title is not None:
                changes += guide.changed(title=title)
            elif guide.scale.name:
                changes += rescaled(self.measurement, guide.subject, name=title)
            else:
                element = Element(guide.subject.plot, "legend_title")
                changes.append(
                    Append(element, "labs", {guide.subject.aesthetic: title})
                )
        return changes


def guides_of(measurement: Measurement, plot_index: int | None) -> list[Guide]:
    """Return the guides that a plot has put in the figure."""
    aesthetics = drawn_guides(measurement.plots[plot_index or 0])
    return [Guide(measurement, ScaleId(plot_index or 0, name)) for name in aesthetics]
