"""Smoothing away jitter that is finer than a stroke is wide."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._arrays import Flags, Floats, Points
from ..ragged import expand, firsts, lasts
from .joins import Joins
from .segments import SHORTEST, Segments

_SHARP = np.radians(30)  # the steps of a smooth curve turn less
# Moving the end of a long segment would skew all of it, so that moves less.
_LONG, _LONG_TOLERANCE = 3, 0.25  # in half widths
_LONGEST_SPAN = 64  # vertices, which bounds the number of rounds


def smooth_jitter(
    segments: Segments, joins: Joins, tolerance: float, where: Flags
) -> Segments:
    """Straighten jitter, moving no point by more than `tolerance` half widths.

    Only cramped, sharp turns and their neighbours can go, so smooth stretches
    stay smooth. Segments that are not flagged in `where` are left alone.
    """
    cramped = np.minimum(joins.length, joins.length[joins.after]) < 2 * joins.half
    rough = cramped & ~joins.mitred & (np.abs(joins.turn) > _SHARP)
    removable = where & (rough | np.roll(rough, 1) | np.roll(rough, -1))
    removable &= ~lasts(segments.piece, segments.style)
    removable[::_LONGEST_SPAN] = False
    if not removable.any():
        return segments

    long = np.maximum(joins.length, joins.length[joins.after]) > _LONG * joins.half
    allowed = np.where(long, min(tolerance, _LONG_TOLERANCE), tolerance) * joins.half
    keep = douglas_peucker(segments.a, segments.b, ~removable, allowed)
    merged = replace(segments[np.roll(keep, 1)], b=segments.b[keep])
    return merged[merged.length > SHORTEST]


def douglas_peucker(a: Points, b: Points, keep: Flags, tolerance: Floats) -> Flags:
    """Simplify polylines by the Douglas-Peucker method, all spans at once.

    Parameters
    ----------
    a, b : (n,) arrays
        The start and the end of each segment.
    keep : (n,) array
        True for the ends `b` that must stay, the last among them. It is updated.
    tolerance : (n,) array
        How far each end may be from the simplified line.

    Returns
    -------
    (n,) array
        `keep`, with the further ends that are needed.
    """
    stop = np.flatnonzero(keep)
    start = np.concatenate([[0], stop[:-1] + 1])
    while (open_ := start < stop).any():
        start, stop = start[open_], stop[open_]

        # Measure each point's distance from the chord of its span, in tolerances.
        span, rank = expand(stop - start)
        origin = a[start]
        chord = b[stop] - origin
        inverse = chord.conj() / (chord.real**2 + chord.imag**2 + 1e-12)
        point = b[start[span] + rank] - origin[span]
        off = np.abs(point - chord[span] * (point * inverse[span]).real.clip(0, 1))
        off /= tolerance[start[span] + rank]

        # Split each span at its farthest point, if that is too far.
        worst = np.maximum.reduceat(off, np.flatnonzero(rank == 0))
        peaks = np.flatnonzero(off == worst[span])
        split = start + rank[peaks[firsts(span[peaks])]]
        far = worst > 1
        keep[split[far]] = True
        start = np.concatenate([start[far], split[far] + 1])
        stop = np.concatenate([split[far], stop[far]])
    return keep
