"""Changes to a plot's layers, colour scales and theme.

Each can `apply` itself in place to an undrawn copy, and give the `instruction` by which
a user would get the same picture. To undo a change is to leave it out of the next copy.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeAlias

import plotnine as p9

from ..._compat import hooked, own_data, plots_in, replace_geom, set_palette
from ...geoms.parts.base.literals import LiteralAesthetics
from ...geoms.parts.patterned import Patterned
from ...geoms.parts.text.label_placement import PlacedLabels
from ..code import Settings, as_code, element_of, theme_code
from ..measuring.measurement import Plot
from ..measuring.subjects import Element, LayerId, ScaleId
from .layout_changes import Append, Reguide, Rescale, WrapStrips

if TYPE_CHECKING:
    from plotnine.geoms.geom import geom as Geom


@dataclass(frozen=True, eq=False)
class Restyle:
    """New arguments for a layer, which keeps its geom."""

    subject: LayerId
    settings: Settings
    too_thin_at: float | None = None
    """The figure's dpi, if the change is needed only because that is low."""

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        layer = plots_in(figure)[self.subject.plot].layers[self.subject.layer]
        if isinstance(layer.geom, LiteralAesthetics):
            layer.geom.update(self.settings)
        else:
            layer.geom.aes_params.update(self.settings)
        if isinstance(layer.geom, PlacedLabels):
            layer.geom.adapt(layer)

    def instruction(self) -> str:
        """Say how to make it by hand."""
        text = f"Set {as_code(self.settings)}"
        if self.too_thin_at:
            dpi = f"{self.too_thin_at:g} dpi"
            text = f"Too thin at {dpi}. {text} or more, or raise the dpi"
        return f"{text}."


@dataclass(frozen=True, eq=False)
class Remap:
    """Further mappings for a layer."""

    subject: LayerId
    settings: Settings

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        layer = plots_in(figure)[self.subject.plot].layers[self.subject.layer]
        layer.mapping = layer.geom.mapping = p9.aes(**layer.mapping, **self.settings)

    def instruction(self) -> str:
        """Say how to make it by hand."""
        return f"Map {as_code(self.settings)} in its aes."


@dataclass(frozen=True, eq=False)
class Swap:
    """Our twin in place of a layer's stock geom, with the same stat and position."""

    subject: LayerId
    twin: type[Geom]
    settings: Settings
    """What the twin needs besides the stock geom's own arguments."""
    of_layer: Settings = field(default_factory=dict)
    """The `stat` and `position` to print, where the two geoms' defaults differ."""

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        layer = plots_in(figure)[self.subject.plot].layers[self.subject.layer]
        options = shared_parameters(layer.geom, self.twin) | layer.geom.aes_params
        twin = self.twin(layer.mapping, own_data(layer), **options | self.settings)
        replace_geom(layer, twin)
        if isinstance(twin, PlacedLabels):
            twin.adapt(layer)
        if isinstance(twin, Patterned):
            hooked(layer)

    def instruction(self) -> str:
        """Say how to make it by hand."""
        added = self.settings | self.of_layer
        arguments = f"..., {as_code(added)}" if added else "..."
        return f"Use {self.twin.__name__}({arguments})."


@dataclass(frozen=True, eq=False)
class Repalette:
    """New colours for a discrete scale, and so for its legend."""

    subject: ScaleId
    colors: dict[Any, str]
    settings: Settings
    """The arguments that make a manual scale like the old one in all but colour."""
    keeps_place: bool = False
    """True if adding it after the user's own scale would reorder the legends."""

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        scales = plots_in(figure)[self.subject.plot].scales
        aesthetic = self.subject.aesthetic
        if scales.get_scales(aesthetic) is None:
            manual = getattr(p9, f"scale_{aesthetic}_manual")
            scales.append(manual(self.colors, **self.settings))
        set_palette(scales.get_scales(aesthetic), self.colors)

    def code(self) -> str:
        """Return the code to add, or "" if it must take the old scale's place."""
        return "" if self.keeps_place else self._call()

    def instruction(self) -> str:
        """Say how to make it by hand."""
        return (
            f"Use {self._call()}{' in place of its scale' if self.keeps_place else ''}."
        )

    def _call(self) -> str:
        arguments = as_code({"values": self.colors} | self.settings)
        return f"scale_{self.subject.aesthetic}_manual({arguments})"


@dataclass(frozen=True, eq=False)
class Retheme:
    """New settings for a theme element of a plot or a composition."""

    subject: Element
    settings: Settings
    part: str = ""
    """The name of a part of the element, such as one side, if only that changes."""

    def apply(self, figure: Plot) -> None:
        """Make the change in place."""
        name = self.part or self.subject.name
        theme = p9.theme(**{name: element_of(name, self.settings).value})
        if self.subject.plot is None:  # only plotnine 0.16 has such texts
            figure.annotation.theme += theme  # type: ignore[union-attr]
        else:
            plots_in(figure)[self.subject.plot].theme += theme

    def code(self) -> str:
        """Return what to add to the plot."""
        element = Element(self.subject.plot, self.part or self.subject.name)
        return theme_code(element, self.settings)

    def instruction(self) -> str:
        """Say how to make it by hand."""
        return f"Add {self.code()}."


Change: TypeAlias = (
    Restyle
    | Remap
    | Swap
    | Repalette
    | Retheme
    | Append
    | Rescale
    | Reguide
    | WrapStrips
)
Proposal: TypeAlias = list[Change]
"""The changes that a remedy proposes, which are kept or undone together."""


def shared_parameters(stock: Geom, twin: type[Geom]) -> Settings:
    """Return the values of a stock geom's parameters that its twin takes too."""
    # plotnine 0.16 keeps the inherited ones apart.
    names = stock.DEFAULT_PARAMS.keys() | getattr(stock, "default_params", {}).keys()
    of_layer = {"stat", "position", "nudge_x", "nudge_y"}
    names &= twin.DEFAULT_PARAMS.keys() - of_layer
    return {name: stock.params[name] for name in sorted(names)}
