"""From centre lines on the page to the shapes of dual strokes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._arrays import Flags, Floats, Ints
from ..ragged import as_points, firsts, lasts, run_ids, sum_before
from .arrows import Heads, fit_heads, head_rings
from .curves import bend
from .dashes import dash
from .head_design import head_reach
from .inputs import Lines, Pen, Styles
from .jitter import calm
from .joins import Joins, coats, find_joins
from .outline import core, halves, rims
from .rings import Rings, in_paint_order
from .segments import Segments, clip, connect, steps
from .simplify import simplify

_FARTHEST = 1e100  # points; squares of these still fit a float
_CAN_TOUCH_ITSELF = np.radians(100)
_MANY, _JAGGED, _THIN = 30, np.radians(20), 6  # steps, their mean turn, and points
_SCRIBBLE = 2000  # segments, from which a path gives up its finest jitter
_SCRIBBLE_GRAIN = 0.3  # in half widths
_TREND_GRAIN = 0.8  # in half widths
_TREND_WIDTH = 0.95  # of the stroke's


def centre_segments(
    lines: Lines, width: Floats, view: Floats, tolerance: float
) -> Segments:
    """Return the segments of `lines`, in points, that lie in the box `view`."""
    xy = np.where(np.isfinite(lines.xy), lines.xy.clip(-_FARTHEST, _FARTHEST), np.nan)
    points, path, style = as_points(xy), lines.path, lines.style
    if lines.bend is None:
        points, source = simplify(points, path, style, tolerance)
        path, style = path[source], style[source]
    start, piece = steps(points, path)
    inked = width[style[start]] > 0
    start, piece = start[inked], (piece + np.cumsum(~inked))[inked]
    a, b = points[start], points[start + 1]
    if lines.bend is not None:
        a, b, chord = bend(a, b, lines.bend[start], tolerance / 2)
        start, piece = start[chord], piece[chord]
    return clip(connect(a, b, style[start], path[start], piece), view)


def stroke_shapes(
    lines: Lines,
    styles: Styles,
    pen: Pen,
    view: Floats,
    tolerance: float,
    always_flatten: bool = False,
) -> tuple[Rings | None, Flags]:
    """Return the shapes to paint, and which paths must be flattened first.

    Rings overlap, and the later ones are meant to hide the earlier. A
    translucent path that may touch itself therefore needs flattening; other
    translucent paths get shapes that only abut, unless `always_flatten`.
    """
    half = styles.width.max() / 2
    margin = 1 + half * (pen.miter_limit if pen.join == "miter" else 2)
    margin += head_reach(pen.arrow, half) if pen.arrow else 0
    padded = view + margin * np.array([-1, -1, 1, 1])
    segments = centre_segments(lines, styles.width, padded, tolerance)
    count = lines.path[-1] + 1
    if not len(segments):
        return None, np.zeros(count, bool)

    rimmed = styles.core.any()
    line_width = styles.core if rimmed else styles.width
    joins = find_joins(segments, line_width)
    sheer = styles.alphas.min(axis=1)[lines.style] < 1
    translucent = np.bincount(lines.path, sheer) > 0
    winding = np.bincount(segments.path, np.abs(joins.turn), count) > _CAN_TOUCH_ITSELF
    restyled = np.bincount(lines.path, ~lasts(lines.path) & lasts(lines.style)) > 0
    # A head that differs in colour from the shaft must be painted on its own.
    odd_head = (restyled | (pen.arrow.fill is not None)) if pen.arrow else False
    flatten = translucent & (winding | odd_head | pen.branches | always_flatten)
    lapped = ~translucent | flatten

    heads: list[Heads] = []
    if pen.arrow:
        segments, heads = fit_heads(segments, styles, pen.arrow, lapped)
        joins = find_joins(segments, line_width)
    scribble = np.bincount(segments.path)[segments.path] > _SCRIBBLE
    if scribble.any():
        segments = calm(segments, joins, _SCRIBBLE_GRAIN, scribble)
        joins = find_joins(segments, line_width)

    if pen.thrifty and pen.join == "round" and lines.bend is None:
        jagged = _jagged(segments, joins, styles) & (lapped & ~restyled)[segments.path]
        segments = replace(
            segments, jagged=jagged & (pen.arrow is None or pen.arrow.fill is None)
        )
    if rimmed:
        parts = _rimmed(segments, styles, pen, lapped)
    else:
        coat = np.where((lapped | restyled)[segments.path], coats(segments, joins), 0)
        segments = replace(segments, coat=coat)
        dashed = dash(segments, styles, pen.cap)
        dashed_joins = joins if dashed is segments else find_joins(dashed, styles.width)
        parts = halves(dashed, dashed_joins, pen, lapped[dashed.path])
        last_coat = _top_coats(parts, count) + 1
        parts += _finish(segments, joins, styles, pen, lapped, last_coat)

    top = _top_coats(parts, count)
    for above, head in enumerate(heads, start=1):
        assert pen.arrow
        head_coat = np.where(lapped, top + above, 0)[head.path]
        parts += head_rings(head, styles, pen.arrow, head_coat, lapped[head.path])
    return (in_paint_order(parts) if parts else None), flatten


def _jagged(segments: Segments, joins: Joins, styles: Styles) -> Flags:
    """Flag the segments of thin, solid paths of one opacity that turn a lot."""
    steps = np.bincount(segments.path)[segments.path]
    turns = np.bincount(segments.path, np.abs(joins.turn))[segments.path]
    even = np.ptp(styles.alphas, axis=1) == 0
    plain = styles.solid & even & (styles.width <= _THIN)
    return np.asarray(
        (steps >= _MANY) & (turns > _JAGGED * steps) & plain[segments.style]
    )


def _rimmed(segments: Segments, styles: Styles, pen: Pen, lapped: Flags) -> list[Rings]:
    """Return all the rims of each path, and then its core, which they never cut."""
    # Rims take no notice of a change in the core's colour.
    looks = (*styles.colors[:, :2].reshape(-1, 8).T, styles.width, styles.core)
    alike = np.flatnonzero(firsts(*looks, styles.dash))[run_ids(*looks, styles.dash)]
    outside = replace(segments, style=alike[segments.style])
    layered = lapped | (np.bincount(segments.path, outside.restyles(), len(lapped)) > 0)
    coat = coats(outside, find_joins(outside, styles.width)) * layered[segments.path]
    outside = dash(replace(outside, coat=coat), styles, pen.cap)
    parts = rims(outside, styles, pen, lapped[outside.path])

    # The steps at the ends of a jagged core get coats of their own, for their caps.
    ends = np.roll(firsts(segments.piece), 1) | lasts(segments.piece)
    changes = segments.restyles() | (ends & segments.jagged & ~firsts(segments.path))
    coat = _top_coats(parts, len(lapped))[segments.path] + changes
    coat += sum_before(changes, segments.path)
    inside = dash(replace(segments, coat=coat), styles, pen.cap)
    return parts + core(inside, styles, pen, lapped[inside.path])


def _finish(
    segments: Segments,
    joins: Joins,
    styles: Styles,
    pen: Pen,
    lapped: Flags,
    first_coat: Ints,
) -> list[Rings]:
    """Return a last coat for jittery paths, along their trend.

    Jitter swings the two sides about and mottles the stroke. This coat parts
    the tones cleanly again, while the outline stays that of the data.
    """
    dashed = np.bincount(segments.path, ~styles.solid[segments.style], len(lapped)) > 0
    trend = calm(segments, joins, _TREND_GRAIN, (lapped & ~dashed)[segments.path])
    if trend is segments:
        return []
    before, after = (
        np.bincount(s.path, minlength=len(lapped)) for s in (segments, trend)
    )
    trend = trend[(after < 0.85 * before)[trend.path]]
    joins = find_joins(trend, styles.width * _TREND_WIDTH)
    trend = replace(trend, coat=first_coat[trend.path] + coats(trend, joins))
    return halves(trend, joins, pen, lapped[trend.path])


def _top_coats(parts: list[Rings], count: int) -> Ints:
    top = np.zeros(count, np.intp)
    for part in parts:
        np.maximum.at(top, part.path, part.coat)
    return top
