"""The discrete colour scales of a drawn plot."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine.scales.scale_discrete import scale_discrete

from ..._arrays import Bytes
from ..._compat import built
from ...contrast.parse import parse_colors
from .measurement import Measurement
from .paint import mapped_aesthetics
from .subjects import LayerId, ScaleId

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer


@dataclass(frozen=True, eq=False)
class ColorScale:
    """A discrete `color` or `fill` scale, as it was built."""

    plot_index: int
    """Which plot of a composition it is in."""
    plot: p9.ggplot
    aesthetic: str
    scale: scale_discrete

    @property
    def id(self) -> ScaleId:
        """What names it as the subject of a finding or a change."""
        return ScaleId(self.plot_index, self.aesthetic)

    @cached_property
    def levels(self) -> list[Any]:
        """Its levels in order, without the missing value."""
        return [level for level in self.scale.final_limits if not pd.isna(level)]

    @cached_property
    def values(self) -> list[Any]:
        """The colour of each level, as it stands in the layers' data."""
        mapped = self.scale.map(pd.Series(self.levels, dtype=object))
        return ["none" if pd.isna(value) is True else value for value in mapped]

    @cached_property
    def colors(self) -> Bytes:
        """The RGBA of each level, as (levels, 4)."""
        return np.reshape(parse_colors(self.values, "values"), (-1, 4))

    @cached_property
    def layers(self) -> dict[LayerId, Layer]:
        """The built layers that take their colours from it."""
        return layers_with(self.aesthetic, self.plot_index, self.plot)


def layers_with(
    aesthetic: str, plot_index: int, plot: p9.ggplot
) -> dict[LayerId, Layer]:
    """Return the layers of a drawn plot that map an aesthetic through its scale."""
    return {
        LayerId(plot_index, index): layer
        for index, layer in enumerate(built(plot).layers)
        if aesthetic in mapped_aesthetics(layer) & layer.geom.aesthetics()
        and aesthetic in layer.data
        and variable_of(layer, aesthetic) is not None
        and not isinstance(layer.geom, p9.geom_blank)
    }


def variable_of(layer: Layer, aesthetic: str) -> str | None:
    """Return the expression that a layer maps to an aesthetic, or None.

    `factor(cyl)` is returned as `cyl`, so that both count as the same variable.
    """
    mapping = layer.mapping.get(aesthetic, layer.stat.DEFAULT_AES.get(aesthetic))
    if isinstance(mapping, p9.stage):
        mapping = mapping.start if mapping.after_stat is None else mapping.after_stat
    if mapping is None:
        return None
    text = str(mapping)
    is_factor = text.startswith("factor(") and text.endswith(")")
    return text[len("factor(") : -1] if is_factor else text


def color_scales(measurement: Measurement) -> list[ColorScale]:
    """Return the discrete colour and fill scales of all plots."""
    scales = []
    for plot_index, plot in enumerate(measurement.plots):
        for scale in built(plot).scales:
            if isinstance(scale, scale_discrete) and not scale.is_empty():
                scales += [
                    ColorScale(plot_index, plot, name, scale)
                    for name in ("color", "fill")
                    if name in scale.aesthetics
                ]
    return scales
