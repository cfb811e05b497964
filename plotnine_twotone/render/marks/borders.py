"""Outlines of shapes that touch."""

from __future__ import annotations

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import as_points, expand, firsts, lasts, run_ids
from ..strokes.inputs import Styles


def without_shared_steps(
    xy: Floats, path: Ints, styles: Styles, style: Ints
) -> tuple[Floats, Ints]:
    """Break paths wherever a later one takes the same step, and covers it.

    A border that is drawn twice would differ from the rest in its dashes and its
    opacity. A step is covered by one that looks the same, or by a solid, opaque one
    that is at least as wide. `style` is each vertex's row in `styles`. Returns the new
    vertices, and for each the old one that it stands for.
    """
    points = as_points(xy)
    steps, border = _by_border(points, path)

    # A line that ends on another does not cover the join that the other has there.
    covers = ~_ends_a_line(points, path)[steps]
    steps, border = steps[covers], border[covers]
    style_id = _style_ids(styles)[style[steps]]
    order = np.lexsort((style_id, border))
    covered = _is_under_opaque(border, path[steps], styles, style[steps])
    covered[order] |= _is_repeated(
        run_ids(border[order], style_id[order]), path[steps][order]
    )

    # A missing vertex after the start of such a step breaks its path there.
    copies = np.ones(len(points), int)
    copies[steps[covered]] = 2
    source, rank = expand(copies)
    return np.where(rank[:, None] > 0, np.nan, xy[source]), source


def _by_border(points: Points, path: Ints) -> tuple[Ints, Ints]:
    """Sort steps by their two ends, then by paint order; number the equal ones."""
    steps = np.flatnonzero(~lasts(path))
    steps = steps[points[steps] != points[steps + 1]]
    ends = np.sort([points[steps], points[steps + 1]], axis=0)
    order = np.lexsort((*ends.real, *ends.imag))
    return steps[order], run_ids(*ends[:, order])


def _ends_a_line(points: Points, path: Ints) -> Flags:
    """Flag the first and the last step of each path that is not closed."""
    first, last = firsts(path), lasts(path)
    is_open = (points[first] != points[last])[run_ids(path)]
    return np.asarray(is_open & (first | np.roll(last, -1)))


def _style_ids(styles: Styles) -> Ints:
    """Give one number to all the styles that are equal."""
    colors = styles.colors.reshape(-1, 16)
    table = np.column_stack([colors, styles.width, styles.core, styles.dash])
    return np.unique(table, axis=0, return_inverse=True)[1].ravel()


def _is_repeated(key: Ints, path: Ints) -> Flags:
    """Flag the steps whose run of equal keys goes on with another path."""
    return ~lasts(key) & lasts(path)


def _is_under_opaque(border: Ints, path: Ints, styles: Styles, style: Ints) -> Flags:
    """Flag the steps that a later path hides with a solid, opaque stroke."""
    rank = np.unique(styles.width, return_inverse=True)[1] + 1
    hides = np.where(styles.solid & (styles.alphas == 1).all(axis=1), rank, 0)

    # A running maximum from the end, which the offset restarts at each border.
    offset = border * (len(rank) + 1)
    widest = np.maximum.accumulate((hides[style] - offset)[::-1])[::-1] + offset
    return _is_repeated(border, path) & (np.roll(widest, -1) >= rank[style])
