"""What the outlines of boxes, polygons and maps share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ...._arrays import Floats, Ints
from ....render.marks.borders import without_shared_steps
from ....render.strokes.inputs import Styles
from ..base.colors import literal_colors
from ..base.columns import floats
from .boundaries import filled_paths
from .centre_lines import Vertices, oriented, to_axes
from .dual import DUAL_AES, DualGeom

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view

SHAPE_AES = DUAL_AES | {"fill": None}


class ShapeGeom(DualGeom):
    """Outlines with `color1` on the outside, and an optional fill under them all.

    List this class before the stock geom, and implement `boundaries`.
    """

    DEFAULT_AES = SHAPE_AES
    KEY_LINE = ((0.2, 0.2), (0.2, 0.8), (0.8, 0.8), (0.8, 0.2), (0.2, 0.2))
    ALPHA_DOC = (
        "The opacity of the fill, or of an unfilled outline; 0 leaves it opaque."
    )

    def boundaries(self, data: pd.DataFrame) -> tuple[Vertices, Ints]:
        """Return the paths, and whether each is an `OUTSIDE`, a `HOLE` or `OPEN`."""
        raise NotImplementedError

    def axes_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        return self._in_axes(data, panel, coord)[0]

    def uncovered(self, points: Vertices, styles: Styles, style: Ints) -> Vertices:
        xy = np.column_stack([points.x, points.y])
        xy, source = without_shared_steps(xy, points.path, styles, style[points.row])
        return Vertices(xy[:, 0], xy[:, 1], points.path[source], points.row[source])

    def stroke_alpha(self, data: pd.DataFrame) -> Floats:
        # alpha=0 is how users of geom_rect ask for an outline alone.
        alpha, (fill, filled) = floats(data, "alpha", 1), literal_colors(data, "fill")
        return np.where((filled & (fill[:, 3] > 0)) | (alpha == 0), 1, alpha)

    def draw_under(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord, ax: Axes
    ) -> None:
        from matplotlib.collections import PathCollection

        fills = _fills(data)
        if not fills[:, 3].any():
            return
        shapes = filled_paths(*self._in_axes(data, panel, coord))
        insides = PathCollection(
            list(shapes.values()),
            facecolors=fills[list(shapes)],
            edgecolors="none",
            linewidths=0,
        )
        insides.set(zorder=self.params["zorder"], rasterized=self.params["raster"])
        ax.add_collection(insides)

    def _in_axes(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> tuple[Vertices, Ints]:
        boundaries, kinds = self.boundaries(data)
        return oriented(to_axes(boundaries, panel, coord, munch=True), kinds), kinds

    @staticmethod
    def draw_legend(data: pd.Series, da: DrawingArea, lyr: Any) -> DrawingArea:
        from matplotlib.patches import Polygon

        corners = np.array(lyr.geom.KEY_LINE) * (da.width, da.height)
        fill = _fills(data.to_frame().T)[0]
        da.add_artist(Polygon(corners, facecolor=fill, linewidth=0))
        return DualGeom.draw_legend(data, da, lyr)


def _fills(data: pd.DataFrame) -> Floats:
    rgba, filled = literal_colors(data, "fill")
    fills = rgba / 255
    fills[:, 3] *= np.where(filled, floats(data, "alpha", 1), 0)
    return fills
