from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd
from plotnine import geom_linerange

from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, of_segments
from .parts.strokes.dual import DUAL_PARAMS, DualGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_linerange_dual(DualGeom, geom_linerange):
    """Vertical two-tone lines at `x`, from `ymin` to `ymax`.

    Parameters
    ----------
    {data}
    {stroke}
    {layer}

    See Also
    --------
    geom_pointrange_dual : The same with a point.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_linerange_dual
    >>> spread = mpg.groupby("class").hwy.describe().reset_index()
    >>> plot = ggplot(spread) + geom_linerange_dual(
    ...     aes("class", ymin="min", ymax="max")
    ... )
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        return of_segments(*(floats(data, c) for c in ("x", "ymin", "x", "ymax")))
