"""Which subpaths are on top, found by painting each in a colour that is its number."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.transforms import Affine2D
from numpy.typing import NDArray

from ..._arrays import Flags, Floats, Ints
from ..canvas.renderers import offscreen, pixels_of
from ..ragged import as_xy
from .fills import fill, paths_of
from .subpaths import Subpaths

# The grid has 4 to 8 pixels per point, so that slivers count. Within that it aims at
# the first size, and it never exceeds the second.
_LEAST_SCALE, _MOST_SCALE = 4, 8
_AIMED_PIXELS, _MOST_PIXELS = 2e6, 16e6
# In a crowd of this many subpaths, the uppermost quarter hides most of the rest.
_CROWD = 30_000


@dataclass(frozen=True)
class Grid:
    """Pixels over a part of the page."""

    low: Floats
    """The lower left corner, in points."""
    size: Floats
    scale: float
    """Pixels per point."""

    @classmethod
    def over(cls, shapes: Subpaths, view: Floats) -> Grid:
        """Return a grid over all of the shapes that is in view."""
        xy, reach = as_xy(shapes.points), shapes.line.max() / 2
        low = np.maximum(xy.min(axis=0) - reach, view[:2] - 1)
        size = (np.minimum(xy.max(axis=0) + reach, view[2:]) - low).clip(0) + 1
        aimed, most = np.sqrt(np.divide([_AIMED_PIXELS, _MOST_PIXELS], size.prod()))
        return cls(low, size, float(min(max(aimed, _LEAST_SCALE), most, _MOST_SCALE)))


def uppermost(shapes: Subpaths, grid: Grid, cap: str = "butt") -> NDArray[np.int32]:
    """Return the index of the subpath on top in each pixel of a grid, or -1.

    The result is (height, width). `cap` is for the subpaths that are stroked.
    """
    width, height = grid.size * grid.scale
    canvas = offscreen(width, height, 72 * grid.scale)
    colors = np.arange(len(shapes), dtype="<u4").view(np.uint8).reshape(-1, 4) / 255
    colors[:, 3] = 1
    paths = paths_of(shapes, np.ones(len(shapes), bool))
    to_pixels = Affine2D().translate(*-grid.low).scale(grid.scale)
    fill(
        canvas, paths, colors, to_pixels, antialiased=False, lines=shapes.line, cap=cap
    )

    # Read as a signed number, a pixel is negative exactly if it is opaque.
    pixels = pixels_of(canvas).view("<i4")[..., 0]
    return np.where(pixels < 0, pixels & 0xFFFFFF, -1)


def visible_subpaths(shapes: Subpaths, view: Floats, cap: str) -> Ints:
    """Return the indices of the subpaths in `view` that later ones do not hide.

    All are taken to be opaque. `view` is (x0, y0, x1, y1), in points.
    """
    grid = Grid.over(shapes, view)
    if grid.scale < _LEAST_SCALE:  # on a poster, thin rims would slip through the grid
        return np.arange(len(shapes))

    split = len(shapes) * 3 // 4 if len(shapes) > _CROWD else 0
    upper = uppermost(shapes[split:] if split else shapes, grid, cap)
    visible = split + _numbers_in(upper, len(shapes))
    if not split:
        return visible

    # Of the rest, only those that reach into a gap need to be painted.
    gaps = upper < 0
    rest = np.flatnonzero(_may_touch(gaps, shapes[:split], grid))
    if not len(rest):
        return visible
    lower = uppermost(shapes[rest], grid, cap)[gaps]
    return np.concatenate([rest[_numbers_in(lower, len(rest))], visible])


def _numbers_in(numbers: NDArray[np.int32], count: int) -> Ints:
    seen = np.zeros(count + 1, bool)  # the last entry takes the -1s
    seen[numbers] = True
    return np.flatnonzero(seen[:-1])


def _may_touch(pixels: Flags, shapes: Subpaths, grid: Grid) -> Flags:
    """Flag the subpaths whose bounding box holds any of the flagged pixels."""
    xy, reach = as_xy(shapes.points) - grid.low, shapes.line[:, None] / 2
    low = np.floor((np.minimum.reduceat(xy, shapes.start) - reach) * grid.scale)
    high = np.ceil((np.maximum.reduceat(xy, shapes.start) + reach) * grid.scale)
    (x0, y0), (x1, y1) = (
        v.clip(0, pixels.shape[::-1]).astype(int).T for v in (low, high)
    )

    # A summed-area table counts the pixels in any box from its four corners.
    table = np.pad(pixels, (1, 0)).cumsum(0, np.int32).cumsum(1, np.int32)
    return np.asarray(table[y1, x1] - table[y0, x1] - table[y1, x0] + table[y0, x0] > 0)
