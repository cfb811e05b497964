"""What the reference lines share."""

from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd

from .dual import DUAL_PARAMS, DualGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout

RULE_PARAMS = DUAL_PARAMS | {"inherit_aes": False}


class RuleGeom(DualGeom):
    """A line across the panel, drawn once however many rows repeat it."""

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
        super().draw_layer(data.drop_duplicates(), layout, coord)
