from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd
from plotnine import geom_hline

from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, of_segments
from .parts.strokes.rule import RULE_PARAMS, RuleGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_hline_dual(RuleGeom, geom_hline):
    """Horizontal two-tone lines across the panel.

    Parameters
    ----------
    {data}
    yintercept : float or list of float
        Where the lines are. It can be mapped.
    {stroke}
    {layer}

    See Also
    --------
    geom_vline_dual : Vertical lines.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot, theme_dark
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_hline_dual
    >>> points = ggplot(mtcars, aes("wt", "mpg")) + geom_point()
    >>> plot = points + geom_hline_dual(yintercept=[15, 25])
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = RULE_PARAMS

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        left, right = coord.backtransform_range(panel).x
        y = floats(data, "yintercept")
        return of_segments(left, y, right, y)
