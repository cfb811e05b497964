"""What the rims, rings or halos of one layer would cover of the marks below it.

In each function, `samples` are those of the upper layer, and `below` is one earlier
layer. `reach` is (n,): how far the outlined mark would extend from each sample, in
points.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from ..._arrays import Floats, Points
from ...render.ragged import as_xy
from ..measuring.drawn_text import DrawnText
from ..measuring.measurement import MeasuredLayer
from ..measuring.samples import POINT, Samples

# A fit through a cloud runs over a few of its points. A line that runs over more than
# this share of a layer's points is drawn to them, and would slice them.
_FEW_POINTS = 0.1
_ON_LINE = 0.5  # points from its edge
_NEARLY_ALL = 0.9  # of a layer's points
_SLIVER = 0.25  # of its radius, which must be left of a point that stands alone
_HALO_REACH = 1.0  # points, for text of ordinary sizes
_HIDDEN_SHARE = {"point": 0.35, "label": 0.1}  # of its box, under a haloed label's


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


def halos_hide(labels: Sequence[DrawnText], below: MeasuredLayer) -> bool:
    """Return True if the halo of any of `labels` hides a point or a label below."""
    points = _points(below)
    corner = points.radius * (1 + 1j)
    low, high = np.reshape([label.box for label in below.labels], (-1, 2)).T
    boxes = {
        "point": (points.position - corner, points.position + corner),
        "label": (low, high),
    }
    margin = _HALO_REACH * (1 + 1j)
    for label in labels:
        if label.has_halo:
            for kind, (low, high) in boxes.items():
                share = _covered_share(
                    low, high, label.box[0] - margin, label.box[1] + margin
                )
                if (share > _HIDDEN_SHARE[kind]).any():
                    return True
    return False


def _points(measured: MeasuredLayer) -> Samples:
    return measured.samples[measured.samples.part == POINT]


def _gaps(positions: Points, samples: Samples, reach: Floats) -> Floats:
    """Return how far each position is outside the nearest mark; negative if inside."""
    if not len(positions):
        return np.empty(0)
    distances, nearest = KDTree(as_xy(samples.position)).query(as_xy(positions))
    return np.asarray(distances - reach[nearest])


def _meets_label(samples: Samples, reach: Floats, below: MeasuredLayer) -> bool:
    corner = reach * (1 + 1j)
    low, high = samples.position - corner, samples.position + corner
    return any(_covered_share(low, high, *label.box).any() for label in below.labels)


def _covered_share(low: Points, high: Points, start: complex, stop: complex) -> Floats:
    """Return the share of each box that lies in the one from `start` to `stop`."""
    across = np.minimum(high.real, stop.real) - np.maximum(low.real, start.real)
    up = np.minimum(high.imag, stop.imag) - np.maximum(low.imag, start.imag)
    area = np.maximum((high - low).real * (high - low).imag, 1e-9)
    return np.asarray(across.clip(0) * up.clip(0) / area)
