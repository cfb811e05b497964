"""Grouping boxes that touch, or nearly do."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from ..._arrays import Ints, Points
from ...render.ragged import as_xy
from ..measuring.drawn_text import Box, bounds

_GAP = 8.0  # points, which two frames need between them
_MOST_PILES = 8


def clusters(boxes: Points, gap: float) -> Ints:
    """Number, from 0, the groups of boxes that are within about `gap` points.

    `boxes` is (n, 2): the lower left and upper right corners, in points on the page.
    """
    corners = np.stack([as_xy(boxes[:, 0]) - gap / 2, as_xy(boxes[:, 1]) + gap / 2 + 1])
    (left, bottom), (right, top) = (
        (corners - corners.min(axis=(0, 1))).astype(int).swapaxes(1, 2)
    )

    # Summing the corners' signs along both axes counts the boxes over each 1 pt cell.
    signs = np.zeros((right.max() + 1, top.max() + 1), int)
    for x, y, sign in (
        (left, bottom, 1),
        (right, top, 1),
        (left, top, -1),
        (right, bottom, -1),
    ):
        np.add.at(signs, (x, y), sign)
    labels, _ = ndimage.label(signs.cumsum(axis=0).cumsum(axis=1) > 0)
    return np.asarray(labels[left, bottom] - 1)


def piles(boxes: Sequence[Box]) -> list[Box]:
    """Return a box round each cluster of some boxes, the fullest first.

    Clusters are merged until there are only a few.
    """
    corners, gap, counts = np.array(boxes), _GAP, np.ones(len(boxes), np.intp)
    while True:
        cluster = clusters(corners, gap)
        # The box round one cluster may reach another, so this goes on until none do.
        if cluster.max() + 1 == len(corners) <= _MOST_PILES:
            break
        counts = np.bincount(cluster, counts)
        corners = np.array([bounds(corners[cluster == i]) for i in range(len(counts))])
        gap = 1.5 * gap if len(counts) > _MOST_PILES else _GAP
    return [(low, high) for low, high in corners[np.argsort(-counts, kind="stable")]]
