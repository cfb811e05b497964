"""Changes to a plot. They are made on a fresh copy, so to undo is to leave out."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeAlias

import plotnine as p9

from ..._compat import own_data, replace_geom, set_palette
from ..measuring.elements import Element
from ..measuring.survey import Place

if TYPE_CHECKING:
    from plotnine.geoms.geom import geom as Geom

Settings: TypeAlias = dict[str, Any]
"""Keyword arguments of a geom."""


class Code(str):
    """A setting that is only shown to the user, and is written as Python already."""

    def __repr__(self) -> str:
        return str(self)


@dataclass(frozen=True, eq=False)
class Restyle:
    """New fixed aesthetics for a layer, which keeps its geom."""

    place: Place
    settings: Settings
    key_fill: str | None = None
    """A colour for the legend's keys, on which the new colour would not show."""

    @property
    def places(self) -> list[Place]:
        """The layers whose look it changes."""
        return [self.place]

    def apply(self, plots: list[p9.ggplot]) -> None:
        """Make the change in place."""
        plot = plots[self.place[0]]
        geom: Any = plot.layers[self.place[1]].geom
        for name, value in self.settings.items():
            if name == "rim":
                geom.rim = value
            else:
                geom.aes_params[name] = value
        if self.key_fill:
            fill = p9.element_rect(fill=self.key_fill, color=self.key_fill)
            plot.theme += p9.theme(legend_key=fill)

    def instruction(self) -> str:
        """Say how to make it by hand."""
        text = f"Set {as_code(self.settings)}"
        if self.key_fill:
            text += f", and add theme(legend_key=element_rect(fill={self.key_fill!r}))"
        return f"{text}."


@dataclass(frozen=True, eq=False)
class Swap:
    """Our twin in place of a layer's stock geom, with the same stat and position."""

    place: Place
    twin: type[Geom]
    settings: Settings
    """What the twin needs besides the stock geom's own arguments."""
    of_layer: Settings = field(default_factory=dict)
    """The `stat` and `position` that the stock geom brought, and the twin would not."""

    @property
    def places(self) -> list[Place]:
        """The layers whose look it changes."""
        return [self.place]

    def apply(self, plots: list[p9.ggplot]) -> None:
        """Make the change in place."""
        layer = plots[self.place[0]].layers[self.place[1]]
        options = shared_parameters(layer.geom, self.twin) | layer.geom.aes_params
        twin = self.twin(layer.mapping, own_data(layer), **options | self.settings)
        replace_geom(layer, twin)

    def instruction(self) -> str:
        """Say how to make it by hand."""
        added = self.settings | self.of_layer
        arguments = f"..., {as_code(added)}" if added else "..."
        return f"Use {self.twin.__name__}({arguments})."


@dataclass(frozen=True)
class NewPalette:
    """The colour of each level of one scale, in one plot."""

    plot: int
    aesthetic: str
    colors: dict[Any, str]


@dataclass(frozen=True, eq=False)
class Retone:
    """New colours for some discrete scales, and so for their legends."""

    places: list[Place]
    palettes: list[NewPalette]
    name_plots: bool

    def apply(self, plots: list[p9.ggplot]) -> None:
        """Make the change in place."""
        for palette in self.palettes:
            scales = plots[palette.plot].scales
            scale = scales.get_scales(palette.aesthetic)
            if scale is None:
                manual = getattr(p9, f"scale_{palette.aesthetic}_manual")
                scale = manual(values=palette.colors)
                scales.append(scale)
            set_palette(scale, palette.colors)

    def instruction(self) -> str:
        """Say how to make it by hand."""
        scales = []
        for palette in self.palettes:
            values = list(palette.colors.values())
            where = f" in plot {palette.plot}" if self.name_plots else ""
            scales.append(f"scale_{palette.aesthetic}_manual({values}){where}")
        return f"Use {' and '.join(scales)}."


@dataclass(frozen=True, eq=False)
class Retheme:
    """New settings for a text element of a plot's theme."""

    element: Element
    settings: Settings

    def apply(self, plots: list[p9.ggplot]) -> None:
        """Make the change in place."""
        assert self.element.plot is not None
        text = p9.element_text(**self.settings)
        plots[self.element.plot].theme += p9.theme(**{self.element.name: text})

    def code(self) -> str:
        """Return what to add to the plot, or to the composition."""
        code = f"theme({self.element.name}=element_text({as_code(self.settings)}))"
        return f"plot_annotation(theme={code})" if self.element.plot is None else code


Change: TypeAlias = Restyle | Swap | Retone


def shared_parameters(stock: Geom, twin: type[Geom]) -> Settings:
    """Return the parameters of a stock geom that its twin takes too."""
    # plotnine 0.16 keeps the inherited ones apart.
    names = stock.DEFAULT_PARAMS.keys() | getattr(stock, "default_params", {}).keys()
    of_layer = {"stat", "position", "nudge_x", "nudge_y"}
    names &= twin.DEFAULT_PARAMS.keys() - of_layer
    return {name: stock.params[name] for name in sorted(names)}


def as_code(settings: Settings) -> str:
    """Write keyword arguments as Python."""
    written = {name: repr(value) for name, value in settings.items()}
    return ", ".join(
        f"{name}={'np.nan' if value == 'nan' else value}"
        for name, value in written.items()
    )
