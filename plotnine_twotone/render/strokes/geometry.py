"""From centre lines on the page to the shapes of dual strokes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._arrays import Flags, Floats, Ints
from ..ragged import as_points, firsts, lasts, run_ids, sum_before
from .arrows import Heads, fit_heads, head_subpaths
from .curves import flatten_curves
from .dashes import dash
from .head_design import head_reach
from .inputs import Lines, Pen, Styles
from .jitter import smooth_jitter
from .joins import Joins, assign_passes, find_joins, on_clear_loop
from .outline import core, halves, rims
from .segments import Segments, clip, connect, steps
from .simplify import simplify
from .subpaths import Subpaths, in_paint_order

_FARTHEST = 1e100  # points; squares of these still fit a float
# A path that turns less than this in all cannot come back to touch itself.
_CAN_TOUCH_ITSELF = np.radians(100)

# Above this many segments, jitter of a fraction of the width costs much and shows
# little, so it is smoothed away.
_DENSE_PATH = 2000
_DENSE_TOLERANCE = 0.3  # half widths

# The trend pass stays within the data's outline: it strays less than a half width
# from the centre line, and is a little narrower than the stroke.
_TREND_TOLERANCE = 0.8  # half widths
_TREND_WIDTH = 0.95  # of the stroke's
_TREND_STEPS = 8  # fewer are a shape, such as a thin box, and have no trend
_TREND_SEGMENTS = 0.85  # of a path's; if more remain, it did not jitter to speak of


def centre_segments(
    lines: Lines, width: Floats, view: Floats, tolerance: float
) -> Segments:
    """Turn centre lines into straight segments: simplified, flattened and clipped.

    Parameters
    ----------
    lines
        In points on the page.
    width : (styles,) array
        The width of each style. Steps that have none are left out.
    view : (4,) array
        The box to clip to, as (x0, y0, x1, y1) in points.
    tolerance
        The points by which the segments may stray from the lines.
    """
    xy = np.where(np.isfinite(lines.xy), lines.xy.clip(-_FARTHEST, _FARTHEST), np.nan)
    points, path, style = as_points(xy), lines.path, lines.style
    if lines.bend is None:
        points, source = simplify(points, path, style, tolerance)
        path, style = path[source], style[source]

    # A step of no width is hidden, and breaks its path as a missing value does.
    start, piece = steps(points, path)
    shown = width[style[start]] > 0
    start, piece = start[shown], (piece + np.cumsum(~shown))[shown]

    a, b = points[start], points[start + 1]
    if lines.bend is not None:
        a, b, chord = flatten_curves(a, b, lines.bend[start], tolerance / 2)
        start, piece = start[chord], piece[chord]
    return clip(connect(a, b, style[start], path[start], piece), view)


def stroke_shapes(
    lines: Lines,
    styles: Styles,
    pen: Pen,
    view: Floats,
    tolerance: float,
    always_composite: bool = False,
) -> tuple[Subpaths | None, Flags]:
    """Return the polygons of dual strokes, and flag the paths to composite.

    Subpaths overlap, and the later ones are meant to hide the earlier. A translucent
    path that may touch itself must therefore be composited as a whole. Other
    translucent paths get shapes that only abut, unless `always_composite`.

    Parameters
    ----------
    lines, styles, pen
        What to draw, in points on the page.
    view, tolerance
        As for `centre_segments`.

    Returns
    -------
    shapes
        In paint order, or None if nothing is in view.
    composited : (paths,) array
        True for the paths that need `compositing`.
    """
    padded_view = _padded(view, styles, pen)
    segments = centre_segments(lines, styles.width, padded_view, tolerance)
    if not len(segments):
        return None, np.zeros(lines.path_count, bool)

    is_rimmed = styles.core.any()
    line_width = styles.core if is_rimmed else styles.width
    joins = find_joins(segments, line_width)

    # These flags are per path.
    translucent = _translucent_paths(lines, styles)
    restyled = _restyled_paths(lines)
    composited = translucent
    if translucent.any() and not always_composite:
        outer_joins = find_joins(segments, styles.width) if is_rimmed else joins
        composited = translucent & _may_overlap(segments, outer_joins, pen, restyled)
    overlapped = ~translucent | composited

    heads: list[Heads] = []
    if pen.arrow:
        segments, heads = fit_heads(segments, styles, pen.arrow, overlapped)
        joins = find_joins(segments, line_width)

    dense = np.bincount(segments.path)[segments.path] > _DENSE_PATH
    if dense.any():
        segments = smooth_jitter(segments, joins, _DENSE_TOLERANCE, dense)
        joins = find_joins(segments, line_width)

    if is_rimmed:
        parts = _rimmed(segments, styles, pen, overlapped)
    else:
        parts = _split(segments, joins, styles, pen, overlapped, restyled)
    if pen.arrow:
        top = _top_passes(parts, lines.path_count)
        for above, head in enumerate(heads, start=1):
            paint_pass = np.where(overlapped, top + above, 0)[head.path]
            parts += head_subpaths(
                head, styles, pen.arrow, paint_pass, overlapped[head.path]
            )
    return (in_paint_order(parts) if parts else None), composited


def _padded(view: Floats, styles: Styles, pen: Pen) -> Floats:
    """Grow a box so far that the cut ends of strokes, and their heads, lie outside."""
    half = styles.width.max() / 2
    half_widths = pen.miter_limit if pen.join == "miter" else 2
    margin = 1 + half * half_widths
    if pen.arrow:
        margin += head_reach(pen.arrow, half)
    return np.asarray(view + margin * np.array([-1, -1, 1, 1]))


def _translucent_paths(lines: Lines, styles: Styles) -> Flags:
    translucent_steps = styles.alphas.min(axis=1)[lines.style] < 1
    return np.bincount(lines.path, translucent_steps) > 0


def _restyled_paths(lines: Lines) -> Flags:
    """Flag the paths whose style changes along the way."""
    changes = lasts(lines.style) & ~lasts(lines.path)
    return np.bincount(lines.path, changes) > 0


def _may_overlap(segments: Segments, joins: Joins, pen: Pen, restyled: Flags) -> Flags:
    """Flag the paths that cannot be drawn from shapes that only abut."""
    count = len(restyled)
    if pen.branches or pen.fills_heads:
        return np.ones(count, bool)
    turning = np.bincount(segments.path, np.abs(joins.turn), count)
    winding = turning > _CAN_TOUCH_ITSELF
    if pen.arrow:  # a head that differs in colour from its shaft is painted over it
        return winding | restyled
    is_clear = np.bincount(segments.path, on_clear_loop(segments, joins), count) > 0
    return np.asarray(winding & ~(is_clear & ~restyled))


def _split(
    segments: Segments,
    joins: Joins,
    styles: Styles,
    pen: Pen,
    overlapped: Flags,
    restyled: Flags,
) -> list[Subpaths]:
    """Return the two halves of each path, and then any trend pass."""
    has_passes = (overlapped | restyled)[segments.path]
    segments = replace(
        segments, paint_pass=np.where(has_passes, assign_passes(segments, joins), 0)
    )

    dashed = dash(segments, styles, pen.cap)
    dashed_joins = joins if dashed is segments else find_joins(dashed, styles.width)
    parts = halves(dashed, dashed_joins, pen, overlapped[dashed.path])

    next_pass = _top_passes(parts, len(overlapped)) + 1
    return parts + _trend_pass(segments, joins, styles, pen, overlapped, next_pass)


def _trend_pass(
    segments: Segments,
    joins: Joins,
    styles: Styles,
    pen: Pen,
    overlapped: Flags,
    first_pass: Ints,
) -> list[Subpaths]:
    """Return a last pass for jittery paths, along their trend.

    Jitter swings the two sides about and mottles the stroke. This pass parts
    the tones cleanly again, while the outline stays that of the data.
    """
    count = len(overlapped)
    dashed = np.bincount(segments.path, ~styles.solid[segments.style], count) > 0
    before = np.bincount(segments.path, minlength=count)
    eligible = (overlapped & ~dashed & (before >= _TREND_STEPS))[segments.path]
    trend = smooth_jitter(segments, joins, _TREND_TOLERANCE, eligible)
    if trend is segments:
        return []

    after = np.bincount(trend.path, minlength=count)
    jittery = after < _TREND_SEGMENTS * before
    trend = trend[jittery[trend.path]]

    joins = find_joins(trend, styles.width * _TREND_WIDTH)
    trend = replace(
        trend, paint_pass=first_pass[trend.path] + assign_passes(trend, joins)
    )
    return halves(trend, joins, pen, overlapped[trend.path])


def _rimmed(
    segments: Segments, styles: Styles, pen: Pen, overlapped: Flags
) -> list[Subpaths]:
    """Return all the rims of each path, and then its core, which they never cut."""
    count = len(overlapped)
    outside = replace(segments, style=_rim_styles(styles)[segments.style])
    has_passes = overlapped | (
        np.bincount(segments.path, outside.restyles(), count) > 0
    )
    paint_pass = assign_passes(outside, find_joins(outside, styles.width))
    outside = replace(
        outside, paint_pass=np.where(has_passes[segments.path], paint_pass, 0)
    )
    outside = dash(outside, styles, pen.cap)
    parts = rims(outside, styles, pen, overlapped[outside.path])

    changes = segments.restyles()
    changes_so_far = sum_before(changes, segments.path) + changes
    paint_pass = _top_passes(parts, count)[segments.path] + changes_so_far
    inside = dash(replace(segments, paint_pass=paint_pass), styles, pen.cap)
    return parts + core(inside, styles, pen, overlapped[inside.path])


def _rim_styles(styles: Styles) -> Ints:
    """Give one index to each run of styles that differ only in the core's colour."""
    rim_channels = styles.colors[:, :2].reshape(-1, 8).T
    keys = (*rim_channels, styles.width, styles.core, styles.dash)
    return np.flatnonzero(firsts(*keys))[run_ids(*keys)]


def _top_passes(parts: list[Subpaths], count: int) -> Ints:
    """Return the number of the last pass so far, for each of `count` paths."""
    top = np.zeros(count, np.intp)
    for part in parts:
        np.maximum.at(top, part.path, part.paint_pass)
    return top
