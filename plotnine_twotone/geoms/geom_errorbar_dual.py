from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd
from plotnine import geom_errorbar

from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, of_bars
from .parts.strokes.dual import DUAL_PARAMS, DualGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_errorbar_dual(DualGeom, geom_errorbar):
    """Two-tone error bars at `x`, from `ymin` to `ymax`.

    Parameters
    ----------
    {data}
    width : float, default 0.5
        The length of the caps, in units of x.
    {stroke}
    {layer}

    See Also
    --------
    geom_linerange_dual : The same without caps.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_errorbar_dual
    >>> spread = mpg.groupby("class").hwy.describe().reset_index()
    >>> plot = ggplot(spread) + geom_errorbar_dual(
    ...     aes("class", ymin="min", ymax="max")
    ... )
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS | {"width": 0.5}
    BRANCHES = True

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        x, x0, x1, y0, y1 = (
            floats(data, c) for c in ("x", "xmin", "xmax", "ymin", "ymax")
        )
        return of_bars((x, y0, x, y1), (x1, y0, x0, y0), (x0, y1, x1, y1))
