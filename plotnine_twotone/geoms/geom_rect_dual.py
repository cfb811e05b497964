from __future__ import annotations

import numpy as np
import pandas as pd
from plotnine import geom_rect

from .._arrays import Ints
from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.boundaries import OUTSIDE
from .parts.strokes.centre_lines import Vertices
from .parts.strokes.dual import DUAL_PARAMS
from .parts.strokes.shapes import ShapeGeom


@documented
class geom_rect_dual(ShapeGeom, geom_rect):
    """Two-tone outlines of the boxes `xmin`, `xmax`, `ymin`, `ymax`.

    An outline runs clockwise, so `color1` is on the outside.

    Parameters
    ----------
    {data}
    fill : colour, optional
        The inside of the box, which is empty by default.
    {stroke}
    {layer}

    See Also
    --------
    geom_polygon_dual : Outlines of any shape.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine_twotone import geom_rect_dual
    >>> plot = ggplot() + geom_rect_dual(aes(xmin=1, xmax=3, ymin=2, ymax=5))
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS | {"linejoin": "mitre"}

    def boundaries(self, data: pd.DataFrame) -> tuple[Vertices, Ints]:
        x0, x1, y0, y1 = (floats(data, c) for c in ("xmin", "xmax", "ymin", "ymax"))
        x = np.column_stack([x0, x0, x1, x1, x0])
        y = np.column_stack([y0, y1, y1, y0, y0])
        row = np.arange(len(data)).repeat(5)
        return Vertices(x.ravel(), y.ravel(), row, row), np.full(len(data), OUTSIDE)
