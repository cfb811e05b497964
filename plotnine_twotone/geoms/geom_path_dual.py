from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from plotnine import geom_path

from .._errors import warn
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, of_groups
from .parts.strokes.dual import DUAL_PARAMS, DualGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_path_dual(DualGeom, geom_path):
    """A two-tone line through `x`, `y` in the order of the rows, for each group.

    Missing values break the line. A path that ends where it starts is closed.

    Parameters
    ----------
    {data}
    {stroke}
    {layer}

    See Also
    --------
    geom_line_dual : The same, in the order of `x`.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine.data import economics
    >>> from plotnine_twotone import geom_path_dual
    >>> plot = ggplot(economics, aes("unemploy", "psavert")) + geom_path_dual()
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS | {"lineend": "round"}
    FOLLOWS_COORD = True

    def handle_na(self, data: pd.DataFrame) -> pd.DataFrame:
        # As in geom_path, only the ends go; values missing between break the line.
        names = ["x", "y", "size", "linetype", *self.mapped & {"color"}]
        needed = data.columns.intersection(names)
        known = data[needed].notna().to_numpy()
        inside = (
            np.logical_or.accumulate(known)
            & np.logical_or.accumulate(known[::-1])[::-1]
        )
        kept = data[inside.all(axis=1)].reset_index(drop=True)
        if len(kept) < len(data) and not self.params["na_rm"]:
            warn(
                self, f"Removed {len(data) - len(kept)} rows containing missing values."
            )
        return kept

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        if data["group"].is_unique:
            warn(
                self,
                "Each group consist of only one observation. "
                "Do you need to adjust the group aesthetic?",
            )
        return of_groups(data)
