"""Changes to a plot's axes, titles, guides and strips. They work as `changes` do."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import plotnine as p9
from plotnine import composition

from ..._compat import plots_in
from ...geoms.geom_line_label import geom_line_label
from ...scales.pattern import scale_pattern_manual
from ..code import Settings, as_code, literal, values_of
from ..measuring.measurement import Plot
from ..measuring.subjects import Element, ScaleId, Subject

OURS: dict[str, Any] = {
    kind.__name__: kind for kind in (geom_line_label, scale_pattern_manual)
}
"""What a change may add besides plotnine's own."""


@dataclass(frozen=True, eq=False)
class Append:
    """A call of a function, such as `labs`, added to the plot."""

    subject: Subject
    function: str
    settings: Settings

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        plot_index = self.subject.plot
        target = figure if plot_index is None else plots_in(figure)[plot_index]
        module = composition if plot_index is None else p9
        make = OURS.get(self.function) or getattr(module, self.function)
        # That changes the target in place, which `+=` on a composition does not.
        make(**values_of(self.settings)).__radd__(target)

    def code(self) -> str:
        """Return what to add to the plot."""
        return f"{self.function}({as_code(self.settings)})"

    def instruction(self) -> str:
        """Say how to make it by hand."""
        return f"Add {self.code()}."


@dataclass(frozen=True, eq=False)
class Rescale:
    """New breaks, labels, name or expansion for a scale.

    With no settings, it only adds a default scale, to hold its legend's place.
    """

    subject: ScaleId
    settings: Settings
    default: type | None
    """The class of the scale to add, or None if the user has given one."""

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        scales = plots_in(figure)[self.subject.plot].scales
        if self.default and scales.get_scales(self.subject.aesthetic) is None:
            scales.append(self.default())
        for name, value in values_of(self.settings).items():
            setattr(scales.get_scales(self.subject.aesthetic), name, value)

    def code(self) -> str:
        """Return the code to add, or "" if that would replace the user's own scale."""
        return (
            f"{self.default.__name__}({as_code(self.settings)})" if self.default else ""
        )

    def instruction(self) -> str:
        """Say how to make it by hand."""
        if self.default:
            return f"Add {self.code()}."
        text = f"Give the {self.subject.aesthetic} scale {as_code(self.settings)}"
        # `date_breaks` would override the new breaks.
        return (
            f"{text}, and no date_breaks." if "breaks=[pd.Time" in text else f"{text}."
        )


@dataclass(frozen=True, eq=False)
class Reguide:
    """New arguments for a legend or a colour bar, which keeps its others."""

    subject: Element
    aesthetic: str
    guide: Any
    """The guide as the user gave it, or a default one."""
    settings: Settings
    """A `theme` among them is added to the guide's own."""

    def applied_to(self, guide: Any) -> Any:
        """Return a copy of a guide with the new arguments."""
        theme = guide.theme + self.settings.get("theme", p9.theme())
        return replace(guide, **self.settings | {"theme": theme})

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        guides = plots_in(figure)[self.subject.plot or 0].guides
        # Another change may have set it.
        present = getattr(guides, self.aesthetic, None)
        guide = present if isinstance(present, type(self.guide)) else self.guide
        setattr(guides, self.aesthetic, self.applied_to(guide))

    def code(self) -> str:
        """Return what to add to the plot."""
        return f"guides({self.aesthetic}={literal(self.applied_to(self.guide))})"

    def instruction(self) -> str:
        """Say how to make it by hand."""
        return f"Add {self.code()}."


@dataclass(frozen=True, eq=False)
class WrapStrips:
    """Line breaks in the texts of a plot's facet strips."""

    subject: Element
    settings: dict[str, str]
    """The new text for each old one."""
    prints_values: bool
    """True if the old texts are the facet's values, so a dict can be the labeller."""

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        facet = plots_in(figure)[self.subject.plot or 0].facet
        facet.labeller = _Rewording(facet.labeller, self.settings)  # type: ignore[assignment]

    def instruction(self) -> str:
        """Say how to make it by hand."""
        if self.prints_values:
            return f"Give the facet labeller={literal(self.settings)}."
        return f"Have the facet's labeller break these texts: {literal(self.settings)}."


@dataclass(frozen=True)
class _Rewording:
    """A labeller that replaces some results of another. It can be pickled."""

    labeller: Any
    texts: dict[str, str]

    def __call__(self, strip: Any) -> Any:
        strip = self.labeller(strip).copy()
        strip.variables = {k: self.texts.get(v, v) for k, v in strip.variables.items()}
        return strip
