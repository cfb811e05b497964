from __future__ import annotations

from typing import TYPE_CHECKING, Any

import pandas as pd
from plotnine import geom_pointrange

from .geom_linerange_dual import geom_linerange_dual
from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.dual import DUAL_AES, DUAL_PARAMS, DualGeom
from .parts.strokes.points import RING, draw_point_key, draw_points, point_key_size

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_pointrange_dual(geom_linerange_dual, geom_pointrange):
    """A two-tone line from `ymin` to `ymax`, with a ringed point at `x`, `y`.

    Parameters
    ----------
    {data}
    fatten : float, default 4
        The size of the point over `size`. With no `size`, it is the stock point.
    fill, shape
        Those of the point, as for `geom_point`.
    {stroke}
    {layer}

    See Also
    --------
    geom_linerange_dual : The same without the point.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_pointrange_dual
    >>> spread = mpg.groupby("class").hwy.describe().reset_index()
    >>> plot = ggplot(spread) + geom_pointrange_dual(
    ...     aes("class", "mean", ymin="min", ymax="max")
    ... )
    >>> plot += theme_dark()
    """

    REQUIRED_AES = geom_pointrange.REQUIRED_AES
    DEFAULT_AES = DUAL_AES | {"fill": None, "shape": "o"}
    DEFAULT_PARAMS = DUAL_PARAMS | {"fatten": 4}

    def draw_over(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord, ax: Axes
    ) -> None:
        draw_points(self._points(data), panel, coord, ax, self.params, self.rim * RING)

    @staticmethod
    def draw_legend(data: pd.Series, da: DrawingArea, lyr: Any) -> DrawingArea:
        point = lyr.geom._points(data.to_frame().T).iloc[0]
        return draw_point_key(
            point, DualGeom.draw_legend(data, da, lyr), lyr, lyr.geom.rim * RING
        )

    @staticmethod
    def legend_key_size(
        data: pd.Series, min_size: tuple[int, int], lyr: Any
    ) -> tuple[int, int]:
        point = lyr.geom._points(data.to_frame().T).iloc[0]
        return point_key_size(point, min_size, lyr.geom.rim * RING)

    def _points(self, data: pd.DataFrame) -> pd.DataFrame:
        size = (
            floats(data, "size") if self.sized else geom_pointrange.DEFAULT_AES["size"]
        )
        return data.assign(size=size * self.params["fatten"], stroke=0.5)
