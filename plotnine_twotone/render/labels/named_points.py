"""The small point that a label names, which its halo must leave in view."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, TransformedPath
from scipy.spatial import KDTree

from ..._arrays import Floats
from ..canvas.renderers import pixels_per_point, scratch
from ..marks.discs import marker_discs, scatters

_ON_MARKER, _SAME_POINT = 0.5, 2.0  # points from its centre
_LARGEST = 0.6  # font sizes of radius; a halo cannot erase a larger marker
_CROWD, _TOUCHING = 3, 2.5  # so many others, within so many radii, make a cloud
# A square that runs clockwise.
_EVERYWHERE = np.array([(-1, -1), (-1, 1), (1, 1), (1, -1), (-1, -1)]) * 1e4


@dataclass(frozen=True)
class Disc:
    """A marker, in the units of a renderer."""

    centre: complex
    radius: float

    def outside(self) -> TransformedPath:
        """Return a clip path for all but the disc."""
        hole = Path.circle((0, 0), self.radius)
        path = Path.make_compound_path(Path(_EVERYWHERE, closed=True), hole)
        return TransformedPath(
            path, Affine2D().translate(self.centre.real, self.centre.imag)
        )


def small_point_at(
    xy: Floats, ax: Axes, zorder: float, font_size: float, renderer: RendererBase
) -> Disc | None:
    """Return the small, lone marker at a label's point, or None if there is none.

    Parameters
    ----------
    xy : (2,) array
        The point, in the data coordinates of `ax`.
    zorder, font_size
        Those of the label. Only markers below it count.
    renderer
        The renderer in whose units the result is given.
    """
    point = pixels_per_point(renderer)
    tree, radii = _markers_below(ax, zorder, renderer)
    position = ax.transData.transform(xy) / point
    own = (
        tree.query_ball_point(position, _ON_MARKER)
        if np.isfinite(position).all()
        else []
    )
    if not own or (radius := radii[own].max()) > _LARGEST * font_size:
        return None
    near, same = (
        tree.query_ball_point(position, reach, return_length=True)
        for reach in (_TOUCHING * radius, _SAME_POINT)
    )
    return (
        Disc(complex(*position) * point, radius * point)
        if near - same < _CROWD
        else None
    )


def _markers_below(
    ax: Axes, zorder: float, renderer: RendererBase
) -> tuple[KDTree, Floats]:
    """Return a tree of the markers under a layer, and their radii, all in points.

    Label layers that lie over the same markers share one tree.
    """
    store, layer = scratch(renderer), (scatters, ax, zorder)
    if layer not in store:
        store[layer] = scatters(ax, below=zorder)
    if (key := (Disc, store[layer])) not in store:
        positions, radii = marker_discs(store[layer])
        on_page = ax.transData.transform(positions) / pixels_per_point(renderer)
        store[key] = KDTree(on_page), radii
    return store[key]
