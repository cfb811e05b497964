from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from plotnine import geom_abline

from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, of_segments
from .parts.strokes.rule import RULE_PARAMS, RuleGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_abline_dual(RuleGeom, geom_abline):
    """Sloping two-tone lines across the panel.

    Parameters
    ----------
    {data}
    slope, intercept : float or list of float, default 1 and 0
        The lines. They can be mapped.
    {stroke}
    {layer}

    See Also
    --------
    geom_lm_dual : A line fitted to the data.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot, theme_dark
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_abline_dual
    >>> points = ggplot(mtcars, aes("wt", "mpg")) + geom_point()
    >>> plot = points + geom_abline_dual(intercept=37, slope=-5)
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = RULE_PARAMS

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        left, right = coord.backtransform_range(panel).x
        slope, intercept = floats(data, "slope"), floats(data, "intercept")
        with np.errstate(all="ignore"):
            y, yend = left * slope + intercept, right * slope + intercept
        return of_segments(left, y, right, yend)
