from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import geom_rect

from ..render.ragged import run_bounds
from .parts.colors import literal_colors

if TYPE_CHECKING:
    from matplotlib.axes import Axes

from .._arrays import Floats
from .parts.centre_lines import Vertices, clockwise
from .parts.columns import floats
from .parts.docstrings import documented
from .parts.dual import DUAL_AES, DUAL_PARAMS, DualGeom


@documented
class geom_rect_dual(DualGeom, geom_rect):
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
    geom_path_dual : Outlines of any shape.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine_twotone import geom_rect_dual
    >>> plot = ggplot() + geom_rect_dual(aes(xmin=1, xmax=3, ymin=2, ymax=5))
    """

    DEFAULT_AES = DUAL_AES | {"fill": None}
    DEFAULT_PARAMS = DUAL_PARAMS | {"linejoin": "mitre"}
    FOLLOWS_COORD = True
    KEY_LINE = ((0.2, 0.2), (0.2, 0.8), (0.8, 0.8), (0.8, 0.2), (0.2, 0.2))
    ALPHA_DOC = (
        "The opacity of the fill, or of an unfilled outline; 0 leaves it opaque."
    )

    def centre_lines(self, data: pd.DataFrame, panel: Any, coord: Any) -> Vertices:
        x0, x1, y0, y1 = (floats(data, c) for c in ("xmin", "xmax", "ymin", "ymax"))
        x, y = (
            np.column_stack([x0, x0, x1, x1, x0]),
            np.column_stack([y0, y1, y1, y0, y0]),
        )
        row = np.arange(len(data)).repeat(5)
        return Vertices(x.ravel(), y.ravel(), row, row)

    def axes_lines(self, data: pd.DataFrame, panel: Any, coord: Any) -> Vertices:
        return clockwise(super().axes_lines(data, panel, coord))

    def stroke_alpha(self, data: pd.DataFrame) -> Floats:
        # alpha=0 is how users of geom_rect ask for an outline alone.
        alpha, (fill, filled) = floats(data, "alpha", 1), literal_colors(data, "fill")
        return np.where((filled & (fill[:, 3] > 0)) | (alpha == 0), 1, alpha)

    def draw_under(self, data: pd.DataFrame, panel: Any, coord: Any, ax: Axes) -> None:
        from matplotlib.collections import PolyCollection

        fills = _fills(data)
        if fills[:, 3].any():
            rings = self.axes_lines(data, panel, coord)
            xy = np.column_stack([rings.x, rings.y])
            boxes = np.split(xy, run_bounds(rings.path)[0][1:])
            insides = PolyCollection(boxes, facecolors=fills, linewidths=0)
            insides.set(zorder=self.params["zorder"], rasterized=self.params["raster"])
            ax.add_collection(insides)

    @staticmethod
    def draw_legend(data: Any, da: Any, lyr: Any) -> Any:
        from matplotlib.patches import Polygon

        corners = np.array(lyr.geom.KEY_LINE) * (da.width, da.height)
        fill = _fills(data.to_frame().T)[0]
        da.add_artist(Polygon(corners, facecolor=fill, linewidth=0))
        return DualGeom.draw_legend(data, da, lyr)


def _fills(data: pd.DataFrame) -> Floats:
    rgba, filled = literal_colors(data, "fill")
    fills = rgba / 255
    fills[:, 3] *= filled * floats(data, "alpha", 1)
    return fills
