"""Letting a geom see its layer and its plot, which plotnine never shows it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from plotnine.geoms.geom import geom

from ...._compat import IS_0_15, hooked

if TYPE_CHECKING:
    from plotnine import ggplot
    from plotnine.layer import layer as Layer


class SeesPlot(geom):
    """A geom whose `before_stat` is called as its plot is built."""

    @property
    def needs_plot(self) -> bool:
        """False if its layer is to stay a plain one."""
        return True

    def __radd__(self, other: ggplot) -> ggplot:
        other = super().__radd__(other)
        if self.needs_plot:
            hooked(other.layers[-1])
        return other

    if IS_0_15:  # where annotate() and the stats make their layers

        def to_layer(self) -> Any:
            layer = super().to_layer()  # type: ignore[misc,unused-ignore]
            return hooked(layer) if self.needs_plot else layer

    def before_stat(self, layer: Layer, plot: ggplot) -> None:
        """Look at the layer and the plot, once the aesthetics are evaluated."""


def layers_before(layer: Layer, plot: ggplot) -> list[Layer]:
    """Return the layers that are drawn under one, the nearest first."""
    layers = list(plot.layers)
    return layers[: layers.index(layer)][::-1]
