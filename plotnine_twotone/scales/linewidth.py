"""A legend for a mapped `linewidth`, for which plotnine has no scale."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any

import pandas as pd
from plotnine import stage
from plotnine.scales.scale_continuous import scale_continuous

from .._errors import LayerError

if TYPE_CHECKING:
    from plotnine import ggplot


@dataclass
class LinewidthScale(scale_continuous[Any]):
    """Keeps widths as they are, in ggplot2's unit."""

    _aesthetics = ["linewidth"]  # type: ignore[list-item]
    _: KW_ONLY
    guide: Any = "legend"

    def transform(self, x: Any) -> Any:
        try:
            return pd.Series(x).astype(float)
        except (TypeError, ValueError):
            raise LayerError(
                f"linewidth={self.name!r} does not hold numbers. Map widths to "
                "linewidth, or map these values to size, which has scales."
            ) from None

    def map(self, x: Any, limits: Any = None) -> Any:
        return x


def add_linewidth_legend(plot: ggplot, mapped: Any) -> None:
    """Give a plot the scale for what a layer maps to `linewidth`, if anything."""
    if isinstance(mapped, stage):
        mapped = mapped.after_stat or mapped.start
    if mapped is not None and plot.scales.get_scales("linewidth") is None:
        title = mapped if isinstance(mapped, str) else "linewidth"
        plot.scales.append(LinewidthScale(name=title))
