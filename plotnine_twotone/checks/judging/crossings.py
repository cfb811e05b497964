"""Telling a mark that is lost among other marks from one that only crosses them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..._arrays import Bytes, Flags
from ...contrast.metrics import WCAG
from ...contrast.parse import over
from ...render.ragged import firsts, lasts, run_ids
from ..measuring.spots import POINT, Spots
from ..measuring.survey import Measured
from .judge import Judge, distinct_looks
from .occlusion import connects

# On other marks, less will do than on a background, and so will hue: red on grey, say.
_TOLD_BY_LIGHTNESS = 2.0  # WCAG ratio
_TOLD_BY_HUE = 20  # CIEDE2000
# The eye bridges a gap of a few points in a line. It loses a line that is hidden for
# most of a stretch this long.
_STRETCH = 36.0  # points
_MOST_OF_STRETCH = 0.8
_WHOLLY = 0.9
# Some points of any scatter plot lie on others.
_MANY_POINTS = 0.25


def lost_among_marks(
    spots: Spots, on_marks: Flags, below: Sequence[Measured], judge: Judge
) -> Flags:
    """Flag those of the spots that fail `on_marks` where a reader loses the mark."""
    hidden = on_marks.copy()
    hidden[on_marks] = _merges(spots[on_marks], spots.under[on_marks], judge)
    if not hidden.any():
        return hidden

    lost = _short_and_hidden(spots, hidden)
    in_cloud = _in_cloud(spots, hidden, judge)
    if in_cloud.any() and not any(connects(spots, points) for points in below):
        lost |= in_cloud

    is_point = spots.part == POINT
    if is_point.any():
        lost[is_point] = hidden[is_point].mean() >= _MANY_POINTS
    return lost & hidden


def _merges(spots: Spots, marks: Bytes, judge: Judge) -> Flags:
    """Flag the spots that no ink sets off from any of their RGB `marks`: (n, k, 3)."""
    rows, case = distinct_looks(spots, marks)
    inks, marks = spots.inks[rows, None], marks[rows, :, None]
    is_alike = WCAG.between(over(inks, marks), marks) < _TOLD_BY_LIGHTNESS
    is_alike &= judge.difference(inks, marks) < _TOLD_BY_HUE
    is_absent = spots.widths[rows, None] == 0
    return np.asarray((is_alike | is_absent).all(axis=(1, 2))[case])


def _short_and_hidden(spots: Spots, hidden: Flags) -> Flags:
    """Flag the spots of short marks of which next to nothing shows."""
    length = np.bincount(spots.mark, spots.weight)
    hidden_length = np.bincount(spots.mark, np.where(hidden, spots.weight, 0))
    is_lost = (length < _STRETCH) & (hidden_length >= _WHOLLY * length)
    return np.asarray(is_lost[spots.mark])


def _in_cloud(spots: Spots, hidden: Flags, judge: Judge) -> Flags:
    """Flag the middles of stretches that are mostly hidden, in a wide area of marks.

    A line along a row of points is hidden too, but the row shows where it runs.
    """
    in_cloud = hidden.copy()
    in_cloud[hidden] = _merges(spots[hidden], spots.around[hidden, None], judge)

    # Sum the hidden length within half a stretch of each spot, on its own mark.
    along = np.cumsum(spots.weight)
    mark = run_ids(spots.mark)
    first = np.flatnonzero(firsts(mark))[mark]
    last = np.flatnonzero(lasts(mark))[mark]
    start = np.searchsorted(along, along - _STRETCH / 2).clip(first, last)
    stop = np.searchsorted(along, along + _STRETCH / 2).clip(first, last)
    hidden_so_far = np.append(0, np.cumsum(np.where(in_cloud, spots.weight, 0)))
    hidden_length = hidden_so_far[stop + 1] - hidden_so_far[start]
    return np.asarray(hidden_length >= _MOST_OF_STRETCH * _STRETCH)
