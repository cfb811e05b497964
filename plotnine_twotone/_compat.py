"""All that depends on the version or the insides of plotnine, with the reasons."""

from __future__ import annotations

from copy import deepcopy
from typing import Any

import pandas as pd
from plotnine import ggplot
from plotnine.geoms.geom import geom
from plotnine.geoms.geom_text import do_adjust_text
from plotnine.layer import layer

IS_0_15 = hasattr(geom, "to_layer")

LAYER_PARAMS: dict[str, Any] = {
    "stat": "identity",
    "position": "identity",
    "na_rm": False,
}
"""0.15 does not inherit `DEFAULT_PARAMS`, so each of our classes lists them all."""


def built(plot: ggplot) -> Any:
    """Return what holds the layers and layout of a drawn plot.

    0.15 builds the plot in place; 0.16 builds a copy.
    """
    return getattr(plot, "built", plot)


def undrawn_copy(plot: ggplot) -> ggplot:
    """Return a copy that draws on a figure of its own.

    On 0.15, the copy of a plot that has been drawn shares its figure.
    """
    result = deepcopy(plot)
    for leftover in ("figure", "axs", "_gridspec"):
        vars(result).pop(leftover, None)
    return result


def adjust_text(
    texts: list[Any], ax: Any, options: Any, color: str, size: float, zorder: float
) -> None:
    """Move texts as `geom_text` does, with arrows of this colour and head size.

    plotnine's helper is not documented, but a copy of its defaults would drift.
    """
    do_adjust_text(texts, ax, options, color, size, zorder)


def grouping_layer(dual: geom) -> layer:
    """Return the layer of a geom on 0.15, grouping as 0.16 does."""
    result = layer.from_geom(dual)  # type: ignore[attr-defined,unused-ignore]
    result.__class__ = _GroupingLayer
    return result


class _GroupingLayer(layer):
    """Splits groups by mapped tone colours.

    0.15 only groups by aesthetics that have a scale, so it would join lines of
    different `color1`, and lose the colour in a stat.
    """

    def compute_aesthetics(self, plot: ggplot) -> None:
        super().compute_aesthetics(plot)
        tones = [c for c in ("color1", "color2", "base_color") if c in self.data]
        if tones and len(self.data) and "group" not in self.mapping:
            keys = self.data[["group", *tones]].astype(dict.fromkeys(tones, str))
            groups = keys.groupby(list(keys), dropna=False).ngroup() + 1
            self.data["group"] = pd.Series(groups, dtype=int)
