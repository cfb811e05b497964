from __future__ import annotations

import pandas as pd
from plotnine import geom_polygon

from .._arrays import Ints
from .parts.base.docstrings import documented
from .parts.strokes.boundaries import polygon_boundaries
from .parts.strokes.centre_lines import Vertices
from .parts.strokes.dual import DUAL_PARAMS
from .parts.strokes.shapes import SHAPE_AES, ShapeGeom


@documented
class geom_polygon_dual(ShapeGeom, geom_polygon):
    """Two-tone outlines of a polygon through `x`, `y` for each group.

    `color1` is on the outside, whichever way the points run.

    Parameters
    ----------
    {data}
    fill : colour, optional
        The inside, which is empty by default.
    subgroup : optional
        Map it to tell the boundaries of one group apart. One that lies inside
        another is a hole.
    {stroke}
    {layer}

    See Also
    --------
    geom_map_dual : Outlines of geometries.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot
    >>> from plotnine.data import penguins
    >>> from plotnine_twotone import geom_polygon_dual
    >>> mapping = aes("bill_length_mm", "bill_depth_mm", color="species")
    >>> points = ggplot(penguins.dropna(), mapping) + geom_point()
    >>> plot = points + geom_polygon_dual(stat="hull")
    """

    DEFAULT_AES = SHAPE_AES | {"subgroup": None}
    DEFAULT_PARAMS = DUAL_PARAMS

    def boundaries(self, data: pd.DataFrame) -> tuple[Vertices, Ints]:
        return polygon_boundaries(data)
