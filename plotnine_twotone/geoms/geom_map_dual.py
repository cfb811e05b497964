from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd
from plotnine import geom_map

from .._arrays import Ints
from .parts.base.docstrings import documented
from .parts.strokes.boundaries import map_boundaries, map_parts
from .parts.strokes.centre_lines import Vertices
from .parts.strokes.dual import DUAL_AES, DUAL_PARAMS
from .parts.strokes.points import RING, draw_points
from .parts.strokes.shapes import SHAPE_AES, ShapeGeom

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_map_dual(ShapeGeom, geom_map):
    """Two-tone outlines, lines and ringed points from a column of `geometry`.

    `color1` is on the outside of a shape. The geometries are shapely's, as in a
    GeoDataFrame; geopandas is not installed with this package.

    Parameters
    ----------
    {data}
    fill : colour, optional
        The inside of shapes, which is empty by default, and of points.
    shape, stroke
        Those of points, as for `geom_point`.
    {stroke}
    {layer}

    See Also
    --------
    geom_polygon_dual : Outlines from columns of x and y.

    Examples
    --------
    >>> import geopandas
    >>> import shapely
    >>> from plotnine import coord_fixed, ggplot, theme_dark
    >>> from plotnine_twotone import geom_map_dual
    >>> town = shapely.Point(0, 0)
    >>> belt = town.buffer(5).difference(town.buffer(2))
    >>> road = shapely.LineString([(-8, -4), (0, -3), (8, 2)])
    >>> places = geopandas.GeoDataFrame(geometry=[belt, road, town])
    >>> plot = ggplot(places) + geom_map_dual() + coord_fixed()
    >>> plot += theme_dark()
    """

    DEFAULT_AES = SHAPE_AES | {"shape": "o", "stroke": 0.5}
    DEFAULT_PARAMS = DUAL_PARAMS

    def boundaries(self, data: pd.DataFrame) -> tuple[Vertices, Ints]:
        return map_boundaries(data)

    def draw_over(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord, ax: Axes
    ) -> None:
        points = [(row, *xy[0]) for row, xy, kind in map_parts(data) if kind is None]
        if points:
            rows, x, y = zip(*points, strict=True)
            data = data.iloc[list(rows)].assign(x=x, y=y)
            if not self.sized:
                data["size"] = DUAL_AES["size"]
            draw_points(data, panel, coord, ax, self.params, self.rim * RING)
