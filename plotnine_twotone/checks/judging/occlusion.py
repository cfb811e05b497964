"""How the marks of one layer, and any rims or rings, lie on those of another.

In each function, `samples` are those of the upper layer, and `below` is one earlier
layer. `reach` is (n,): how far the outlined mark would extend from each sample, in
points.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import KDTree

from ..._arrays import Flags, Floats, Points
from ...render.ragged import as_xy
from ..measuring.layers import MeasuredLayer
from ..measuring.samples import POINT, TEXT, Samples

# A fit through a cloud runs over a few of its points. A line that runs over more than
# this share of a layer's points is drawn to them, and would slice them.
_FEW_POINTS = 0.1
_ON_LINE = 0.5  # points from its edge
_SAME_PLACE = 0.1  # points
_NEARLY_ALL = 0.9  # of a layer's points
_SLIVER = 0.25  # of its radius, which must be left of a point that stands alone


def touches(samples: Samples, reach: Floats, below: MeasuredLayer) -> bool:
    """Return True if the outlined marks would touch any point or label below."""
    points = _points(below)
    gaps = _gaps(points.position, samples, reach)
    return bool((gaps < points.radius).any()) or _meets_label(samples, reach, below)


def connects(samples: Samples, below: MeasuredLayer) -> bool:
    """Return True if a line runs through nearly all the points below."""
    points = _points(below)
    if not len(points):
        return False
    on_line = _gaps(points.position, samples, samples.radius) < _ON_LINE
    return bool(on_line.mean() >= _NEARLY_ALL)


def repeats(samples: Samples, others: Samples) -> tuple[Flags, Flags]:
    """Flag the samples that are on the same point, line, edge or label as `others`.

    The second flags are for those of them that have the same colour, and are no
    smaller.
    """
    gap, nearest = KDTree(as_xy(others.position)).query(as_xy(samples.position))
    other = others[nearest]
    stretch = np.where(np.isin(other.part, (POINT, TEXT)), 0, other.weight / 2)
    is_text = (samples.part == TEXT) | (other.part == TEXT)
    mismatch = np.where(is_text, np.abs(samples.corner - other.corner), 0)
    is_same = np.maximum(gap - stretch, mismatch) <= _SAME_PLACE
    is_as_large = (samples.radius >= other.radius) & (samples.part == other.part)
    has_its_ink = (samples.own_ink == other.own_ink).all(axis=1)
    return is_same, is_same & is_as_large & has_its_ink


def spoils(samples: Samples, reach: Floats, below: MeasuredLayer) -> bool:
    """Return True if the outline would cut a label, hide a point or slice many."""
    if _meets_label(samples, reach, below):
        return True
    points = _points(below)
    if not len(points):
        return False
    gaps = _gaps(points.position, samples, reach)
    if (samples.part != POINT).any() and (gaps < 0).mean() > _FEW_POINTS:
        return True

    # A point that is drawn twice, or that lies in a crowd, was not to be seen alone.
    depth = (1 - _SLIVER) * points.radius
    covered = (gaps < -depth) & (
        _gaps(points.position, samples, samples.radius) >= -depth
    )
    neighbours = KDTree(as_xy(points.position)).query(
        as_xy(points.position[covered]), [2]
    )[0]
    return bool((neighbours[:, 0] > 2 * points.radius[covered]).any())


def _points(measured: MeasuredLayer) -> Samples:
    return measured.samples[measured.samples.part == POINT]


def _gaps(positions: Points, samples: Samples, reach: Floats) -> Floats:
    """Return how far each position is outside the nearest mark; negative if inside."""
    if not len(positions):
        return np.empty(0)
    distances, nearest = KDTree(as_xy(samples.position)).query(as_xy(positions))
    return np.asarray(distances - reach[nearest])


def _meets_label(samples: Samples, reach: Floats, below: MeasuredLayer) -> bool:
    for label in below.labels:
        low, high = as_xy(np.array(label.box))
        xy = as_xy(samples.position)
        if (np.abs(xy - xy.clip(low, high)).max(axis=1) < reach).any():
            return True
    return False
