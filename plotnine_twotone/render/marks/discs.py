"""The markers of a panel, each as the disc that holds it."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes

from ..._arrays import Floats
from .markers import Markers, is_scatter
from .point_rings import PointRings


def scatters(ax: Axes, below: float = math.inf) -> tuple[Artist, ...]:
    """Return the visible artists that draw markers, of the layers `below` a zorder."""
    return tuple(
        artist
        for artist in (*ax.collections, *ax.artists)
        if (isinstance(artist, PointRings) or is_scatter(artist))
        and artist.get_visible()
        and artist.get_zorder() < below
    )


def marker_discs(artists: Iterable[Artist]) -> tuple[Floats, Floats]:
    """Return the markers that show, of some artists from `scatters`.

    Returns
    -------
    xy : (n, 2) array
        In data coordinates.
    radius : (n,) array
        In points, with any rings.
    """
    positions, radii = [np.zeros((0, 2))], [np.zeros(0)]
    for artist in artists:
        if isinstance(artist, PointRings):
            markers, rings = artist.markers, 2 * artist.rim
        else:
            markers, rings = Markers.of(artist), 0
        # The corners of a square reach further than its size says.
        corner = min(
            np.hypot(*np.transpose(markers.shape.vertices)).max(initial=0), 0.71
        )
        reach = 0.5 if corner < 0.6 else corner
        shows = (markers.opacity > 0) & np.isfinite(markers.xy).all(axis=1)
        positions.append(markers.xy[shows])
        radii.append((reach * markers.scale + markers.edge / 2 + rings)[shows])
    return np.concatenate(positions), np.asarray(np.concatenate(radii))
