"""Cutting the centre line into dashes, so that both halves stay in step."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._arrays import Floats, Ints
from ..ragged import expand, firsts, run_ids
from .inputs import Styles
from .segments import SHORTEST, Segments

_THINNEST = 0.25  # points; the dashes of thinner strokes are no shorter
_MOST_DASHES = 2_000_000  # more cannot be told from a solid line on any page


def dash(segments: Segments, styles: Styles, cap: str) -> Segments:
    """Return the parts of segments that their dash patterns ink.

    Each dash is a piece of its own. Unless `cap` is "butt", dashes are shortened to
    leave room for their caps.
    """
    pattern = styles.dash[segments.style]
    if not any(lengths for _, lengths in styles.patterns):
        return segments
    stretch = run_ids(segments.path, pattern)
    unit = styles.dash_unit[segments.style][firsts(stretch)].clip(_THINNEST)[stretch]
    length = segments.length

    found: list[tuple[Ints, Floats, Floats, Floats]] = []
    for index, (offset, lengths) in enumerate(styles.patterns):
        rows = np.flatnonzero(pattern == index)
        scale, loop = unit[rows], segments.loop[rows]
        if not lengths or (length[rows] / scale).sum() > _MOST_DASHES * sum(lengths):
            zeros = np.zeros(len(rows))
            # Each segment is inked from 0 to 1, as part of no dash.
            found.append((rows, zeros, zeros + 1, zeros - 1))
            continue

        # A closed path holds a whole number of periods, which hides its start.
        periods = np.maximum(np.round(loop / (scale * sum(lengths))), 1)
        scale = np.where(loop > 0, loop / (periods * sum(lengths)), scale)
        start = segments.along[rows] / scale + offset % sum(lengths)
        span, capped = length[rows] / scale, cap != "butt"
        row, begin, end, number = _inked(start, span, lengths, capped)
        found.append((rows[row], begin, end, number))

    row, begin, end, number = map(np.concatenate, zip(*found, strict=True))
    order = np.lexsort((begin, row))
    order = order[((end - begin) * length[row])[order] > SHORTEST]
    cut = segments[row[order]]
    step = cut.b - cut.a
    return replace(
        cut,
        a=cut.a + step * begin[order],
        b=cut.a + step * end[order],
        piece=run_ids(cut.piece, number[order]),
    )


def _inked(
    start: Floats, span: Floats, lengths: tuple[float, ...], capped: bool
) -> tuple[Ints, Floats, Floats, Floats]:
    """Return each dash's segment, its ends as shares of that, and its number."""
    period = sum(lengths)
    ons = np.array(lengths[::2])
    begins = np.cumsum([0, *lengths])[:-1:2]
    if capped:  # the caps make up one stroke width of each dash
        ons = np.maximum(ons - 1, 0.01)

    # Try every dash of every period that a segment touches; those outside it come out
    # with no length.
    first = np.floor(start / period)
    row, rank = expand((np.floor((start + span) / period) - first + 1) * len(ons))
    cycle, slot = np.divmod(rank, len(ons))
    cycle = cycle + first[row]
    begin = cycle * period + begins[slot] - start[row]
    return (
        row,
        np.maximum(begin / span[row], 0),
        np.minimum((begin + ons[slot]) / span[row], 1),
        cycle * len(ons) + slot,
    )
