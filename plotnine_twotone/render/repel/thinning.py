"""Dropping the most crowded labels, for a user who asks for that."""

from __future__ import annotations

import numpy as np

from ..._arrays import Flags
from .geometry import meet
from .scene import Boxes


def uncrowded(boxes: Boxes, max_overlaps: float) -> Flags:
    """Flag the labels to keep, so that none overlaps over `max_overlaps` others.

    Overlaps are counted before any label moves. The most crowded label is dropped
    first, and of equals the last, so that the data's order counts.
    """
    kept = np.ones(len(boxes), bool)
    if max_overlaps >= len(boxes):
        return kept

    def overlapping(label: int) -> Flags:
        return meet(boxes.home - boxes.home[label], boxes.half + boxes.half[label])

    counts = np.array([overlapping(label).sum() - 1 for label in range(len(boxes))])
    while counts.max() > max_overlaps:
        worst = int(np.flatnonzero(counts == counts.max())[-1])
        counts -= overlapping(worst)
        kept[worst], counts[worst] = False, -1
    return kept
