from __future__ import annotations

import numpy as np
import pandas as pd
from plotnine import geom_polygon

from .._arrays import Ints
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
        from matplotlib.path import Path

        xy = np.column_stack([floats(data, "x"), floats(data, "y")])
        subgroup = factorize(data["subgroup"])[0]
        boundaries, rows, kinds = [], [], []
        groups = data.groupby("group", sort=False).indices.values()
        for group in sorted(groups, key=lambda index: index[0]):
            parts = [
                xy[group[subgroup[group] == k]] for k in pd.unique(subgroup[group])
            ]
            for part in parts:
                around = [
                    Path(other).contains_points(part).mean() > 0.5
                    for other in parts
                    if other is not part and len(other) > 2
                ]
                boundaries.append(np.vstack([part, part[:1]]))
                rows.append(group[0])
                kinds.append(HOLE if sum(around) % 2 else OUTSIDE)
        return of_boundaries(boundaries, rows), np.array(kinds)
