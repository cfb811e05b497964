"""What the layers that put an array in data coordinates share."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import aes, coord_flip
from plotnine.geoms.geom import geom

from ...._arguments import choice
from ...._arrays import Extent, Floats
from ...._errors import LayerError, warn

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout

    from ....imaging.raster import Raster

EDGES = ("xmin", "xmax", "ymin", "ymax")
PLACED_PARAMS = {"inherit_aes": False, "show_legend": False}
ITEM = "_item"
_UNROTATE = (
    "Resample it north-up first, with gdalwarp or with rioxarray's "
    "image.rio.reproject(image.rio.crs)."
)


@dataclass(frozen=True)
class Placement:
    """Where an array lies in data units, and which way round."""

    x: tuple[Any, Any]
    y: tuple[Any, Any]
    steps: tuple[int, int]
    """For rows and columns: -1 if they are stored from the bottom or the right."""
    pinned: tuple[bool, bool]
    """For y and x: the pixels have coordinates, so a reversed scale mirrors them."""
    is_unplaced: bool
    """It lies in pixels, for want of anything else."""


@dataclass(frozen=True)
class PanelPlacement:
    """Where an array lies in one panel, and how to turn it to stand upright there."""

    extent: Extent
    """Left, right, bottom and top, in the coordinates of the axes."""
    index: tuple[slice, slice]
    transposed: bool
    """After `index` is applied, rows become columns."""

    def to_axes(self) -> Floats:
        """Return the matrix from (across, down, 1), as shares of the stored array."""
        # First to shares of the extent, from its left and from its top.
        across, down, one = np.eye(3)
        if self.index[0].step < 0:
            down = one - down
        if self.index[1].step < 0:
            across = one - across
        if self.transposed:
            across, down = down, across

        left, right, bottom, top = self.extent
        matrix = np.array([across * (right - left), down * (bottom - top)])
        matrix[:, 2] += left, top
        return matrix


def placement_of(
    raster: Raster, edges: dict[str, Any], origin: str | None, coordinates: str | None
) -> Placement:
    """Work out where an image lies in data units, and which way up.

    Parameters
    ----------
    raster
        The image, with any coordinates of its own.
    edges
        The user's `xmin`, `xmax`, `ymin` and `ymax`, each of which may be None.
    origin, coordinates
        The user's arguments of these names.
    """
    own_edges = _own_edges(raster, edges, coordinates)
    spans, steps, pinned = {}, {}, {}
    for axis, pixels in zip("yx", raster.shape, strict=True):
        low, high = edges[f"{axis}min"], edges[f"{axis}max"]
        steps[axis], pinned[axis] = 1, False
        own = own_edges.get(axis)
        if own is not None:
            # Upright, x rises along a row and y falls down a column.
            rises = own[0] < own[1]
            steps[axis] = 1 if rises == (axis == "x") else -1
            if low is None and high is None and coordinates != "pixels":
                pinned[axis] = True
                low, high = pd.Series(sorted(own))
        spans[axis] = _span(axis, low, high, pixels)

    if origin is not None:
        is_lower = choice("origin", origin, ("upper", "lower")) == "lower"
        steps["y"] = -1 if is_lower else 1
    return Placement(
        x=spans["x"],
        y=spans["y"],
        steps=(steps["y"], steps["x"]),
        pinned=(pinned["y"], pinned["x"]),
        is_unplaced=coordinates is None
        and not own_edges
        and all(edges[name] is None for name in EDGES),
    )


def _own_edges(
    raster: Raster, edges: dict[str, Any], coordinates: str | None
) -> dict[str, tuple[Any, Any]]:
    """Return the coordinates before the first and after the last pixel, where known."""
    on_map = raster.georeference
    if coordinates not in (None, "pixels", "map"):
        raise ValueError(
            f"coordinates={coordinates!r} is not valid. Use 'pixels' or 'map'."
        )
    if coordinates != "map":
        if coordinates is None and raster.has_skew_coordinates:
            raster.notes.append(
                "has a rotated or curved grid, so it is drawn in pixels and not at its "
                f"coordinates. {_UNROTATE} Or accept that with coordinates='pixels'."
            )
        return raster.edges

    if given := [name for name in EDGES if edges[name] is not None]:
        raise ValueError(f"coordinates='map' and {given[0]} both place it. Keep one.")
    if raster.edges:
        return raster.edges
    if on_map is None:
        raise ValueError(
            "coordinates='map' needs a GeoTIFF that says where it lies, or an xarray "
            "with coordinates. Give xmin, xmax, ymin and ymax instead."
        )
    if on_map.is_rotated:
        raise ValueError(f"coordinates='map' cannot draw a rotated grid. {_UNROTATE}")
    (width, _, left), (_, height, top) = on_map.matrix.tolist()
    return {"x": (left, left + width), "y": (top, top + height)}


def rows_of(data: Any, **arguments: Any) -> tuple[pd.DataFrame, list[dict[str, Any]]]:
    """Return a layer's data, and for each row the arguments, which may name columns.

    The first of them is the array or its file.
    """
    if data is None:
        return pd.DataFrame(index=[0]), [arguments]
    table = data.to_pandas() if hasattr(data, "to_pandas") else data
    if not isinstance(table, pd.DataFrame):
        raise ValueError(f"data is a {type(data).__name__}. Give a data frame.")
    name, source = next(iter(arguments.items()))
    if (
        isinstance(source, str)
        and source not in table
        and not os.path.exists(os.path.expanduser(source))
    ):
        raise ValueError(
            f"{name}={source!r} is neither a file nor a column of data. Use one of "
            f"{list(table.columns)}."
        )

    columns = {
        name: table[value].to_list()
        for name, value in arguments.items()
        if isinstance(value, str) and value in table
    }
    rows = [
        arguments
        | {name: None if pd.isna(v[i]) is True else v[i] for name, v in columns.items()}
        for i in range(len(table))
    ]
    return table, rows


def layer_arguments(
    table: pd.DataFrame, placements: list[Placement | None]
) -> tuple[aes, pd.DataFrame]:
    """Return the mapping and data that train the scales; None leaves a row out."""
    kept = [i for i, placement in enumerate(placements) if placement is not None]
    corners = [
        (*placement.x, *placement.y)
        for placement in placements
        if placement is not None
    ]
    columns = {f"_{name}": [c[i] for c in corners] for i, name in enumerate(EDGES)}
    data = table.iloc[kept].assign(**columns, **{ITEM: kept})
    return aes(**{name: f"_{name}" for name in EDGES}, **{ITEM: ITEM}), data


def in_panels(
    layer: geom,
    data: pd.DataFrame,
    placements: list[Placement | None],
    layout: Layout,
    coord: Coord,
) -> Iterator[tuple[int, int, PanelPlacement]]:
    """Yield (row, panel, placement) for each image in each panel that shows it.

    Both indices count from 0. `data` is the layer's built data, and `placements` has an
    entry for each row of the user's data.
    """
    if not coord.is_linear:
        raise LayerError(
            f"{type(layer).__name__}: {type(coord).__name__} cannot bend an image. Use "
            "coord_cartesian, coord_fixed or coord_flip."
        )
    scales = layout.panel_scales_y[0], layout.panel_scales_x[0]
    flipped = isinstance(coord, coord_flip)
    for item, number in zip(data.get(ITEM, []), data.get("PANEL", []), strict=True):
        placement = placements[item]
        assert placement is not None  # other rows are not in the layer's data
        ends, steps = [], []
        for scale, span, step, pinned in zip(
            scales,
            (placement.y, placement.x),
            placement.steps,
            placement.pinned,
            strict=True,
        ):
            with np.errstate(all="ignore"):
                low, high = scale.transform(pd.Series(span))
            ends.append([low, high])
            if pinned and low > high:
                step = -step
            steps.append(-step if flipped else step)
            if pinned and not is_linear(scale):
                warn(
                    layer,
                    "the image is stretched evenly over a transformed scale, so its "
                    "pixels are not at their coordinates. Use geom_tile instead.",
                )

        corners = pd.DataFrame({"x": ends[1], "y": ends[0]}, dtype=float)
        corners = coord.transform(corners, layout.panel_params[number - 1])
        (left, right), (bottom, top) = sorted(corners["x"]), sorted(corners["y"])
        if left < right and bottom < top:
            index = np.s_[:: steps[0], :: steps[1]]
            where = PanelPlacement(
                (left, right, bottom, top), index, transposed=flipped
            )
            yield item, number - 1, where


def is_linear(scale: Any) -> bool:
    """Return True if equal steps in the data are equal steps on a position scale."""
    if not hasattr(scale, "trans"):
        return False
    values = np.asarray(scale.inverse(np.array([0.25, 0.5, 0.75])))
    return values.dtype.kind != "f" or bool(np.isclose(*np.diff(values)))


def _span(axis: str, low: Any, high: Any, pixels: int) -> tuple[Any, Any]:
    low = 0 if low is None else low
    if high is None and isinstance(low, Real):
        high = float(low) + pixels if np.isfinite(float(low)) else np.inf
    usable = all(
        pd.api.types.is_scalar(edge) and not isinstance(edge, str) and pd.notna(edge)
        for edge in (low, high)
    )
    if not usable or low == high:
        raise ValueError(
            f"{axis}min={low!r} and {axis}max={high!r} span nothing. Give two "
            "different numbers or dates."
        )
    return (float(low), float(high)) if isinstance(low, Real) else (low, high)
