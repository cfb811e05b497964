from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd
from plotnine import geom_errorbarh

from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, of_bars
from .parts.strokes.dual import DUAL_PARAMS, DualGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_errorbarh_dual(DualGeom, geom_errorbarh):
    """Horizontal two-tone error bars at `y`, from `xmin` to `xmax`.

    Parameters
    ----------
    {data}
    height : float, default 0.5
        The length of the caps, in units of y.
    {stroke}
    {layer}

    See Also
    --------
    geom_errorbar_dual : Vertical ones.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_errorbarh_dual
    >>> spread = mpg.groupby("class").hwy.describe().reset_index()
    >>> plot = ggplot(spread) + geom_errorbarh_dual(
    ...     aes(y="class", xmin="min", xmax="max")
    ... )
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS | {"height": 0.5}
    BRANCHES = True

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        y, x0, x1, y0, y1 = (
            floats(data, c) for c in ("y", "xmin", "xmax", "ymin", "ymax")
        )
        return of_bars((x0, y, x1, y), (x0, y0, x0, y1), (x1, y1, x1, y0))
