from __future__ import annotations

import numpy as np
import pandas as pd
from plotnine import geom_polygon

from .._arrays import Ints
from ..render.ragged import firsts, run_bounds, run_ids
from .parts.centre_lines import Vertices, of_boundaries
from .parts.columns import factorize, floats
from .parts.docstrings import documented
from .parts.dual import DUAL_PARAMS
from .parts.shapes import HOLE, OUTSIDE, SHAPE_AES, ShapeGeom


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
        from ..render.marks.nesting import nesting_depths

        xy = np.column_stack([floats(data, "x"), floats(data, "y")])

        # Groups, and the boundaries within each, are in order of appearance.
        group = factorize(data["group"])[0]
        subgroup = factorize(data["subgroup"])[0] + 1
        boundary = pd.factorize(group * (subgroup.max() + 1) + subgroup)[0]
        order = np.lexsort((boundary, group))
        starts, stops = run_bounds(boundary[order])
        parts = [xy[order[a:b]] for a, b in zip(starts, stops, strict=True)]

        group = group[order[starts]]
        kinds = np.where(nesting_depths(parts, group) % 2, HOLE, OUTSIDE)
        rows = order[starts[firsts(group)]][run_ids(group)]
        return of_boundaries([np.vstack([p, p[:1]]) for p in parts], rows), kinds
