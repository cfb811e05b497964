"""Changes to a plot's axes, titles and strips. They work as those in `changes` do."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import plotnine as p9
from plotnine import composition

from ..._compat import plots_in
from ..code import Code, Settings, as_code, literal
from ..measuring.measurement import Plot
from ..measuring.subjects import Element, ScaleId


@dataclass(frozen=True, eq=False)
class Append:
    """A call of one of plotnine's functions, such as `labs`, added to the plot."""

    subject: Element | ScaleId
    function: str
    settings: Settings

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        plot_index = self.subject.plot
        target = figure if plot_index is None else plots_in(figure)[plot_index]
        make = getattr(composition if plot_index is None else p9, self.function)
        target += make(**self.settings)

    def code(self) -> str:
        """Return what to add to the plot."""
        return f"{self.function}({as_code(self.settings)})"

    def instruction(self) -> str:
        """Say how to make it by hand."""
        return f"Add {self.code()}."


@dataclass(frozen=True, eq=False)
class Rescale:
    """New breaks, labels, name or expansion for the scale of an axis."""

    subject: ScaleId
    settings: Settings
    default: type | None
    """The class of the scale to add, or None if the user has given one."""

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        scales = plots_in(figure)[self.subject.plot].scales
        if self.default and scales.get_scales(self.subject.aesthetic) is None:
            scales.append(self.default())
        for name, value in self.settings.items():
            value = value.value if isinstance(value, Code) else value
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
        return f"Give the {self.subject.aesthetic} scale {as_code(self.settings)}."


@dataclass(frozen=True, eq=False)
class WrapStrips:
    """Line breaks in the texts of a plot's facet strips."""

    subject: Element
    texts: dict[str, str]
    """The new text for each old one."""
    prints_values: bool
    """True if the old texts are the facet's values, so a dict can be the labeller."""

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        facet = plots_in(figure)[self.subject.plot or 0].facet
        facet.labeller = _Rewording(facet.labeller, self.texts)  # type: ignore[assignment]

    def instruction(self) -> str:
        """Say how to make it by hand."""
        if self.prints_values:
            return f"Give the facet labeller={literal(self.texts)}."
        return f"Have the facet's labeller break these texts: {literal(self.texts)}."


@dataclass(frozen=True)
class _Rewording:
    """A labeller that replaces some results of another. It can be pickled."""

    labeller: Any
    texts: dict[str, str]

    def __call__(self, strip: Any) -> Any:
        strip = self.labeller(strip).copy()
        strip.variables = {k: self.texts.get(v, v) for k, v in strip.variables.items()}
        return strip
