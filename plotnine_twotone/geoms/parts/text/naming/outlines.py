"""The regions and bands that an earlier layer has drawn, as paths."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import plotnine as p9

from ....._arrays import Ints
from .....render.fitting.cells import Shapes
from ...base.columns import floats
from ...strokes.boundaries import filled_paths, map_boundaries, polygon_boundaries
from ...strokes.centre_lines import oriented, to_axes

if TYPE_CHECKING:
    from matplotlib.path import Path
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view
    from plotnine.layer import layer as Layer

REGIONS = (p9.geom_map, p9.geom_polygon)


def shapes_of(layer: Layer) -> Ints:
    """Number the shape that each row of a layer is of, in a way that lasts."""
    if isinstance(layer.geom, p9.geom_polygon | p9.geom_ribbon):
        return np.asarray(layer.data["group"].factorize(sort=True)[0])
    return np.arange(len(layer.data))


def region_paths(
    layer: Layer,
    panel: int | None = None,
    view: panel_view | None = None,
    coord: Coord | None = None,
) -> dict[int, Path]:
    """Return the path of each shape of a map, of polygons or of ribbons, by its number.

    Given a `panel`, they are its own, in the coordinates of its axes.
    """
    data = layer.data.assign(_shape=shapes_of(layer))
    data = data if panel is None else data[data["PANEL"] == panel]
    if isinstance(layer.geom, p9.geom_ribbon):
        data = _round_ribbons(data)
    if not len(data):
        return {}
    is_map = isinstance(layer.geom, p9.geom_map)
    boundaries, kinds = map_boundaries(data) if is_map else polygon_boundaries(data)
    if view and coord:
        boundaries = to_axes(boundaries, view, coord, munch=True)
    paths = filled_paths(oriented(boundaries, kinds), kinds)
    return {data["_shape"].iloc[row]: path for row, path in paths.items()}


def shapes_in(layer: Layer, panel: int, view: panel_view, coord: Coord) -> Shapes:
    """Describe the regions or the bands that a layer has drawn in one panel."""
    is_translucent = bool((floats(layer.data, "alpha", 1) < 1).any())
    return Shapes(region_paths(layer, panel, view, coord), layer.zorder, is_translucent)


def contains(path: Path | None, x: float, y: float) -> bool:
    """Return True if a point is in a path, and not in one of its holes."""
    from matplotlib.path import Path

    rings = [] if path is None else path.to_polygons(closed_only=False)
    return sum(Path(ring).contains_point((x, y)) for ring in rings) % 2 == 1


def _round_ribbons(data: pd.DataFrame) -> pd.DataFrame:
    """Return each ribbon as a polygon: along its top, and back along its bottom."""
    data = data.dropna(subset=["x", "ymin", "ymax"]).sort_values(
        ["group", "x"], kind="stable"
    )
    return pd.concat([data.assign(y=data["ymax"]), data.assign(y=data["ymin"])[::-1]])
