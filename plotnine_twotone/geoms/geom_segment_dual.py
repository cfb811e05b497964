from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd
from plotnine import geom_segment

from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, of_segments
from .parts.strokes.dual import DUAL_PARAMS, DualGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_segment_dual(DualGeom, geom_segment):
    """Straight two-tone lines from `x`, `y` to `xend`, `yend`.

    Parameters
    ----------
    {data}
    aspect_ratio : float, optional
        Accepted for R code. It has no effect, as strokes are measured on the page.
    {stroke}
    {layer}

    See Also
    --------
    geom_curve_dual : The same ends, joined by a curve.

    Examples
    --------
    >>> from plotnine import aes, arrow, ggplot, theme_dark
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_segment_dual
    >>> plot = ggplot(mtcars, aes("wt", "mpg")) + geom_segment_dual(
    ...     aes(xend="wt + 0.4", yend="mpg + 2"), arrow=arrow(type="closed")
    ... )
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS | {"aspect_ratio": None}

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        return of_segments(*(floats(data, c) for c in ("x", "y", "xend", "yend")))
