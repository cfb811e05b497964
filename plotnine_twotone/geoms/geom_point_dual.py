from __future__ import annotations

from typing import TYPE_CHECKING, Any

import pandas as pd
from plotnine import geom_point

from .._arguments import number
from .._compat import LAYER_PARAMS
from .._errors import errors_of
from .parts.base.colors import literal_colors
from .parts.base.docstrings import documented
from .parts.base.literals import LiteralAesthetics
from .parts.strokes.points import RING, draw_point_key, draw_points, point_key_size
from .parts.strokes.rim_under import check_rim_under

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine import aes
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view
    from plotnine.typing import DataLike


@documented
class geom_point_dual(LiteralAesthetics, geom_point):
    """The points of `geom_point`, unchanged, inside a dark and a light ring.

    The rings lie under all the points of the layer, so they hide none of them.

    Parameters
    ----------
    {data}
    color, fill, shape, size, stroke, alpha
        As for `geom_point`. The rings take the point's opacity.
    color1, color2 : colour, default white and black
        The outer and the inner ring. Given one, the other is white or black.
    rim : float, default 0.8
        The width of each ring, in points.
    rim_under : int, optional
        The index of an earlier layer, from 0. The rings are drawn beneath it, so that
        they cover none of its marks.
    {layer}

    See Also
    --------
    geom_pointrange_dual : A point on an interval.

    Examples
    --------
    >>> from plotnine import aes, geom_raster, ggplot
    >>> from plotnine.data import faithful, faithfuld
    >>> from plotnine_twotone import geom_point_dual
    >>> plot = (
    ...     ggplot(faithfuld, aes("waiting", "eruptions"))
    ...     + geom_raster(aes(fill="density"))
    ...     + geom_point_dual(data=faithful[::4])
    ... )
    """

    DEFAULT_AES = geom_point.DEFAULT_AES | {"color1": None, "color2": None}
    DEFAULT_PARAMS = LAYER_PARAMS | {"rim": RING, "rim_under": None}

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        super().__init__(mapping, data, **kwargs)
        with errors_of(self):
            self.read_params()
            fixed = self.fixed()
            for name in ("color", "fill", "color1", "color2"):
                literal_colors(fixed, name)

    def read_params(self) -> None:
        self.rim = number("rim", self.params["rim"], 0, 100)
        check_rim_under(self.params)

    def draw_panel(
        self, data: pd.DataFrame, panel_params: panel_view, coord: Coord, ax: Axes
    ) -> None:
        with errors_of(self):
            draw_points(data, panel_params, coord, ax, self.params, self.rim)

    @staticmethod
    def draw_legend(data: pd.Series, da: DrawingArea, lyr: Any) -> DrawingArea:
        return draw_point_key(data, da, lyr, lyr.geom.rim)

    @staticmethod
    def legend_key_size(
        data: pd.Series, min_size: tuple[int, int], lyr: Any
    ) -> tuple[int, int]:
        return point_key_size(data, min_size, lyr.geom.rim)
