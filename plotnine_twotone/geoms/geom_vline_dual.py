from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd
from plotnine import geom_vline

from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, of_segments
from .parts.strokes.rule import RULE_PARAMS, RuleGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_vline_dual(RuleGeom, geom_vline):
    """Vertical two-tone lines across the panel, with `color1` on the left.

    Parameters
    ----------
    {data}
    xintercept : float or list of float
        Where the lines are. It can be mapped.
    {stroke}
    {layer}

    See Also
    --------
    geom_hline_dual : Horizontal lines.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot, theme_dark
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_vline_dual
    >>> points = ggplot(mtcars, aes("wt", "mpg")) + geom_point()
    >>> plot = points + geom_vline_dual(xintercept=3)
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = RULE_PARAMS
    KEY_LINE = ((0.5, 0), (0.5, 1))

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        bottom, top = coord.backtransform_range(panel).y
        x = floats(data, "xintercept")
        return of_segments(x, bottom, x, top)
