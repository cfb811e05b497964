"""The coordinate reference systems of a plot's layers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from plotnine import coord_flip

from ...._compat import crs_of, own_data
from ..images.image_placement import Placement
from .ground import Ground, UnknownSystem
from .ruler import Ruler

if TYPE_CHECKING:
    from plotnine import ggplot
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.layer import layer as Layer

    from ....imaging.raster import Georeference

_ALIGNED = 0.005  # of an image's side, by which two datums may differ unseen


def systems_in(plot: ggplot) -> list[Any]:
    """Return the different systems in which the layers of a plot are drawn."""
    systems: list[Any] = []
    for layer in plot.layers:
        is_map = "geometry" in layer.geom.REQUIRED_AES
        system = crs_of(layer) if is_map else _system_of_points(layer, plot)
        if system is not None and system not in systems:
            systems.append(system)
    return systems


def _system_of_points(layer: Layer, plot: ggplot) -> Any:
    """Return the system of a GeoDataFrame, if a layer's x and y are on its shapes."""
    source = plot.data if own_data(layer) is None else own_data(layer)
    system = getattr(source, "crs", None) if hasattr(source, "total_bounds") else None
    if system is None or not {"x", "y"} <= set(layer.data):
        return None
    xy = layer.data[["x", "y"]].dropna()
    if xy.empty or any(dtype.kind not in "if" for dtype in xy.dtypes):
        return None
    # Other columns might lie within the bounds by chance, but would not fill them.
    low, high = np.reshape(source.total_bounds, (2, 2))  # type: ignore[union-attr]
    least, most = xy.min().to_numpy(float), xy.max().to_numpy(float)
    is_within = (least >= low).all() and (most <= high).all()
    return system if is_within and (most - least >= (high - low) / 2).all() else None


def map_ruler(system: Any, layout: Layout, coord: Coord) -> Ruler:
    """Return the ruler of a plot whose data are coordinates in a system."""
    scales = layout.panel_scales_x[0], layout.panel_scales_y[0]
    signs = [float(scale.inverse(np.ones(1))[0]) for scale in scales]
    to_map = np.diag([*signs, 0])[:2]
    if isinstance(coord, coord_flip):
        to_map = to_map[:, [1, 0, 2]]
    return Ruler.on_map(Ground(system), to_map, None)


def misfit(placement: Placement, on_map: Georeference | None, system: Any) -> str:
    """Return a warning if an image will not line up with maps in a CRS, or else ""."""
    if placement.is_unplaced:
        remedy = "coordinates='map'" if on_map else "its xmin, xmax, ymin and ymax"
        return (
            f"the image lies in pixels, under a map in {system.name}. Give it {remedy}."
        )
    if on_map is None or not all(placement.pinned):
        return ""
    try:
        ground = Ground(on_map.system)
    except UnknownSystem:
        return ""
    size = np.hypot(*on_map.matrix[:, :2]).min()
    middle = on_map.matrix @ [0.5, 0.5, 1]
    if ground.shift_in(Ground(system), middle, on_map.unit) < _ALIGNED * size:
        return ""
    if ground.shift_in(Ground(system), middle, None) < _ALIGNED * size and on_map.unit:
        return (
            f"the image's coordinates are in {on_map.unit.unit} and the map's are not, "
            "so they do not line up. Convert the image's coordinates."
        )
    return (
        f"the image is in {ground.crs.name} and the map in {system.name}, so they do "
        "not line up. Convert the map with to_crs."
    )
