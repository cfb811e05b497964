"""The boundaries of polygons and of a map's geometries, with their holes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ...._arrays import Floats, Ints
from ....render.ragged import firsts, run_bounds, run_ids
from ..base.columns import factorize, floats
from .centre_lines import Vertices, of_boundaries

if TYPE_CHECKING:
    from matplotlib.path import Path

OUTSIDE, HOLE, OPEN = -1, 1, 0


def polygon_boundaries(data: pd.DataFrame) -> tuple[Vertices, Ints]:
    """Return a path for each group and subgroup, and its kind: `OUTSIDE` or `HOLE`.

    The row of each is the first of its group.
    """
    from ....render.marks.nesting import nesting_depths

    xy = np.column_stack([floats(data, "x"), floats(data, "y")])

    # Groups, and the boundaries within each, are in order of appearance.
    group = factorize(data["group"])[0]
    subgroup = factorize(data.get("subgroup", data["group"]))[0] + 1
    boundary = pd.factorize(group * (subgroup.max() + 1) + subgroup)[0]
    order = np.lexsort((boundary, group))
    starts, stops = run_bounds(boundary[order])
    parts = [xy[order[a:b]] for a, b in zip(starts, stops, strict=True)]

    group = group[order[starts]]
    kinds = np.where(nesting_depths(parts, group) % 2, HOLE, OUTSIDE)
    rows = order[starts[firsts(group)]][run_ids(group)]
    return of_boundaries([np.vstack([p, p[:1]]) for p in parts], rows), kinds


def map_boundaries(data: pd.DataFrame) -> tuple[Vertices, Ints]:
    """Return the paths of a map, and their kinds. Points have none."""
    lines = [part for part in map_parts(data) if part[2] is not None]
    boundaries = of_boundaries([xy for _, xy, _ in lines], [row for row, _, _ in lines])
    return boundaries, np.array([kind for _, _, kind in lines], int)


def map_parts(data: pd.DataFrame) -> Iterator[tuple[int, Floats, int | None]]:
    """Yield the row, vertices and kind of each part. A point has no kind."""

    def parts(shape: Any) -> Iterator[tuple[Any, int | None]]:
        if shape.is_empty:
            return
        if hasattr(shape, "geoms"):
            yield from (part for inner in shape.geoms for part in parts(inner))
        elif shape.geom_type == "Polygon":
            yield shape.exterior, OUTSIDE
            yield from ((boundary, HOLE) for boundary in shape.interiors)
        else:
            yield shape, None if shape.geom_type == "Point" else OPEN

    for row, geometry in enumerate(data["geometry"]):
        for part, kind in parts(geometry):
            yield row, np.asarray(part.coords)[:, :2], kind


def filled_paths(boundaries: Vertices, kinds: Ints) -> dict[int, Path]:
    """Join `oriented` boundaries into a path to fill for each row that has any."""
    from matplotlib.path import Path

    boundaries = boundaries[kinds[boundaries.path] != OPEN]
    xy = np.column_stack([boundaries.x, boundaries.y])
    codes = np.where(firsts(boundaries.path), Path.MOVETO, Path.LINETO)
    return {
        int(boundaries.row[start]): Path(xy[start:stop], codes[start:stop])
        for start, stop in zip(*run_bounds(boundaries.row), strict=True)
    }
