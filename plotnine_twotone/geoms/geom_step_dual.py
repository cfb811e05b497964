from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd
from plotnine import geom_step

from .._arguments import choice
from .geom_path_dual import geom_path_dual
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, as_steps, of_groups
from .parts.strokes.dual import DUAL_PARAMS

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_step_dual(geom_path_dual, geom_step):
    """A two-tone staircase through `x`, `y` in the order of `x`, for each group.

    Parameters
    ----------
    {data}
    direction : {"hv", "vh", "mid"}, default "hv"
        Go across and then up, up and then across, or step halfway between points.
    {stroke}
    {layer}

    See Also
    --------
    geom_line_dual : Straight lines between the same points.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_step_dual
    >>> plot = ggplot(mtcars, aes("mpg")) + geom_step_dual(stat="ecdf")
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS | {"direction": "hv", "linejoin": "mitre"}

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        direction = choice("direction", self.params["direction"], ("hv", "vh", "mid"))
        return as_steps(of_groups(data, by_x=True), direction)
