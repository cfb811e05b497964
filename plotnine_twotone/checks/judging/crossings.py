"""Telling a mark that is lost among other marks from one that only crosses them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..._arrays import Bytes, Flags
from ...contrast.metrics import WCAG
from ...contrast.parse import over
from ...render.ragged import firsts, lasts, run_ids
from ..measuring.layers import MeasuredLayer
from ..measuring.samples import POINT, Samples
from .judge import Judge, deduplicate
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
    samples: Samples, on_marks: Flags, below: Sequence[MeasuredLayer], judge: Judge
) -> Flags:
    """Flag the samples at which a reader loses a mark among those of other layers.

    That is a short line which is wholly hidden, a long stretch of line in a cloud, or a
    large share of a layer's points. Any other failure on marks is a harmless crossing.

    Parameters
    ----------
    samples
        All the samples of one layer.
    on_marks : (n,) array
        True where a sample fails and has other marks under it.
    below
        The layers that are drawn before this one.
    judge
        The standards, of which the first vision is used.
    """
    hidden = on_marks.copy()
    hidden[on_marks] = _merges(samples[on_marks], samples.under[on_marks], judge)
    if not hidden.any():
        return hidden

    lost = _short_and_hidden(samples, hidden)
    lost |= lost_in_cloud(samples, hidden, below, judge)

    is_point = samples.part == POINT
    if is_point.any():
        lost[is_point] = hidden[is_point].mean() >= _MANY_POINTS
    return lost & hidden


def _merges(samples: Samples, marks: Bytes, judge: Judge) -> Flags:
    """Flag the samples whose inks all look like the (n, k, 3) RGB of `marks`."""
    rows, inverse = deduplicate(samples, marks)
    inks, marks = samples.inks[rows, None], marks[rows, :, None]
    is_alike = WCAG.between(over(inks, marks), marks) < _TOLD_BY_LIGHTNESS
    is_alike &= judge.difference(inks, marks) < _TOLD_BY_HUE
    is_absent = samples.widths[rows, None] == 0
    return np.asarray((is_alike | is_absent).all(axis=(1, 2))[inverse])


def _short_and_hidden(samples: Samples, hidden: Flags) -> Flags:
    """Flag the samples of short marks that are almost wholly hidden."""
    length = np.bincount(samples.mark, samples.weight)[samples.mark]
    return np.asarray((length < _STRETCH) & (samples.share(hidden) >= _WHOLLY))


def lost_in_cloud(
    samples: Samples, hidden: Flags, others: Sequence[MeasuredLayer], judge: Judge
) -> Flags:
    """Flag the `hidden` samples in long stretches of line in a like-coloured cloud.

    A line along one row of points is hidden too, but is not flagged: the row shows
    where it runs. Nor is one that joins the points of any of the `others`.
    """
    if not hidden.any() or any(connects(samples, points) for points in others):
        return np.zeros_like(hidden)
    in_cloud = hidden.copy()
    in_cloud[hidden] = _merges(samples[hidden], samples.around[hidden, None], judge)

    # Sum the hidden length within half a stretch of each sample, on its own mark.
    along = np.cumsum(samples.weight)
    mark = run_ids(samples.mark)
    first = np.flatnonzero(firsts(mark))[mark]
    last = np.flatnonzero(lasts(mark))[mark]
    start = np.searchsorted(along, along - _STRETCH / 2).clip(first, last)
    stop = np.searchsorted(along, along + _STRETCH / 2).clip(first, last)
    hidden_so_far = np.append(0, np.cumsum(np.where(in_cloud, samples.weight, 0)))
    hidden_length = hidden_so_far[stop + 1] - hidden_so_far[start]
    return np.asarray(hidden & (hidden_length >= _MOST_OF_STRETCH * _STRETCH))
