"""Stock points in their rings, for panels and legend keys."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import geom_point

from ...._arrays import Floats
from ....contrast.threshold import threshold
from ....render.canvas import order
from ..base.colors import hex_colors, stroke_tones
from ..base.columns import factorize, floats
from ..base.literals import HIDDEN
from .rim_under import rim_zorder

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view

RING = 0.8
"""The default width of a ring in points, which is over a pixel at 100 dpi."""


def draw_points(
    data: pd.DataFrame,
    panel: panel_view,
    coord: Coord,
    ax: Axes,
    params: dict[str, Any],
    rim: float,
) -> None:
    """Draw a panel's rows as `geom_point` does, with two rings of `rim` points.

    All rings go under all the points. `params` are those of the layer.
    """
    from ....render.marks.markers import Markers
    from ....render.marks.point_rings import PointRings

    data = coord.transform(_for_stock(data[~data[HIDDEN].astype(bool)]), panel)
    codes, shapes = factorize(data["shape"])
    for code in sorted(range(len(shapes)), key=lambda code: str(shapes[code])):
        rows = data[codes == code].reset_index(drop=True)
        geom_point.draw_unit(rows, panel, coord, ax, params)
        ax.collections[-1].set_zorder(params["zorder"] + order.POINTS)
        rings = PointRings(Markers.of(ax.collections[-1]), ring_tones(rows), rim)
        rings.set(zorder=rim_zorder(params), rasterized=params["raster"])
        rings.layer_zorder = params["zorder"]
        ax.add_artist(rings)


def draw_point_key(
    data: pd.Series, da: DrawingArea, lyr: Any, rim: float
) -> DrawingArea:
    """Draw a legend key as `geom_point` does, in its rings."""
    from matplotlib.markers import MarkerStyle

    from ....render.marks.markers import Markers
    from ....render.marks.point_rings import PointRings

    if not data[HIDDEN]:
        rows = _for_stock(data.to_frame().T)
        marker, edge = MarkerStyle(data["shape"]), np.sqrt([np.pi]) * data["stroke"]
        markers = Markers(
            shape=marker.get_path().transformed(marker.get_transform()),
            xy=np.array([[da.width / 2, da.height / 2]]),
            scale=np.sqrt([np.pi]) * data["size"] + edge,
            edge=edge,
            colors=np.full((1, 2, 4), float(data["alpha"])),
        )
        da.add_artist(PointRings(markers, ring_tones(rows), rim))
        geom_point.draw_legend(rows.iloc[0].copy(), da, lyr)
        da.get_children()[-1].set_snap(False)  # to stay in the middle of its rings
    return da


def point_key_size(
    data: pd.Series, min_size: tuple[int, int], rim: float
) -> tuple[int, int]:
    """Return the size of a legend key that has room for a point and its rings."""
    from matplotlib.markers import MarkerStyle

    # A diamond, or a marker of the user's own, is larger than its size says.
    marker = MarkerStyle(data["shape"])
    extent = marker.get_path().get_extents(marker.get_transform()).size
    size, edge = np.sqrt(np.pi) * np.array(
        [data["size"] + data["stroke"], data["stroke"]]
    )
    across = np.maximum(np.nan_to_num(extent, neginf=0), 1) * size + edge + 2 * rim
    wide, high = np.maximum(min_size, across + np.divide(min_size, 2)).tolist()
    return wide, high


def ring_tones(data: pd.DataFrame) -> Floats:
    """Return the RGBA, from 0 to 1, of each row's outer and inner ring: (n, 2, 4)."""
    given = data[data.columns.intersection(["color1", "color2"])]
    outer, inner, _ = stroke_tones(given, threshold(None, "auto"), 3)
    return np.stack([outer, inner], axis=1) / 255


def _for_stock(data: pd.DataFrame) -> pd.DataFrame:
    """Write colours and numbers as plotnine reads them. No colour is black."""
    data = data.assign(color=data["color"].where(data["color"].notna(), "black"))
    fill = hex_colors(data, "fill") if data["fill"].notna().any() else None
    numbers = {name: floats(data, name) for name in ("size", "stroke", "alpha")}
    return data.assign(color=hex_colors(data, "color"), fill=fill, **numbers)
