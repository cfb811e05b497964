"""Marks that lie so close together that a reader sees the shape which they form."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..._arrays import Flags
from ..measuring.samples import LINE, POINT, Samples
from .faint import BAND

_GAP = 3.0  # points between two marks, which is the room for two outlines


def merged(samples: Samples) -> Flags:
    """Flag the samples of lines and points that fill a region at least a `BAND` wide.

    This is a morphological closing and then an opening, on a grid of 1 pt cells.
    """
    result = np.isin(samples.part, (LINE, POINT))
    samples = samples[result]
    if not len(samples):
        return result

    # Samples on very long lines are far apart, and each stands for a stretch.
    stretch = np.where(samples.part == LINE, samples.weight / 2, 0)
    reach = np.hypot(samples.radius + _GAP / 2, stretch)
    xy = np.array([samples.position.real, samples.position.imag])
    margin = int(reach.max()) + 2
    cells = tuple((xy - xy.min(axis=1, keepdims=True)).round().astype(int) + margin)
    reaches = np.zeros([index.max() + margin + 1 for index in cells])
    np.maximum.at(reaches, cells, reach)

    # Close the gaps between marks.
    distance, nearest = ndimage.distance_transform_edt(
        reaches == 0, return_indices=True
    )
    reaches = reaches[tuple(nearest)]
    covered = distance <= reaches

    # The inside of a shape lies deeper in it than any one mark reaches.
    inside = ndimage.distance_transform_edt(covered) >= reaches + BAND / 2
    if not inside.any():
        return np.zeros_like(result)
    # The rim of the shape belongs to it, as far as its corners.
    from_inside = ndimage.distance_transform_edt(~inside)[cells]
    result[result] = from_inside <= np.sqrt(2) * (reach + BAND / 2)
    return result
