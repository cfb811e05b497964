"""Real strokes in place of outlines, which keep a jagged line small in a vector file.

An outline takes several points at each sharp turn, and a stroke one or two. A stroke
has neither an exact inner edge nor our caps, so it serves only where a later tone hides
that edge, and never at the ends of a path.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._arrays import Flags, Floats
from .edges import Chain, Edge, Stretches
from .subpaths import Subpaths

_TOLERANCE = 0.1  # points by which one vertex may cut a corner, as round joins may


def as_ribbons(
    subpaths: Subpaths, stretches: Stretches, jagged: Flags, left: Floats, right: Floats
) -> list[Subpaths]:
    """Swap the outlines of `jagged` segments for strokes between two offsets.

    `left` and `right` are both measured to the left of the centre line.
    """
    first = stretches.first
    has_no_cap = (stretches.before[first] >= 0) & stretches.joined[stretches.last]
    usable = jagged[first] & has_no_cap
    if not usable.any():
        return [subpaths]

    chain = _offset_line(stretches, (left + right) / 2)
    strokes = replace(
        subpaths,
        points=chain.points,
        control=chain.control,
        size=chain.size,
        line=(left - right)[first],
    )
    return [subpaths[~usable], strokes[usable]]


def _offset_line(stretches: Stretches, offset: Floats) -> Chain:
    """Trace a line that runs `offset` to the left of each stretch."""
    joins, edge = stretches.joins, Edge(stretches.subpath)
    heading, next_heading = joins.heading, joins.heading[joins.after]
    before, after = 1j * heading * offset, 1j * next_heading * offset
    sharp = np.abs(offset) * (1 - np.cos(joins.turn / 2)) > _TOLERANCE
    # On the inside of a sharp turn it keeps back, to leave the tip to the other tone.
    inner = sharp & (joins.turn * offset > 0)
    back = np.where(inner, joins.cut * joins.half, 0)

    starts = stretches.a + before + heading * back[stretches.before]
    edge.add(stretches.first, starts[stretches.first])

    # A slight turn takes only the middle one of these three points.
    rows = np.flatnonzero(sharp)
    edge.add(rows, (stretches.b + before - heading * back)[rows])
    rows = np.flatnonzero(~inner)
    edge.add(rows, (stretches.b + before * np.exp(0.5j * joins.turn))[rows])
    rows = np.flatnonzero(sharp & ~stretches.last)
    edge.add(rows, (stretches.b + after + next_heading * back)[rows])

    # It runs on under the next coat, which makes it turn the corner.
    rows = np.flatnonzero(stretches.last)
    tongue = back + np.minimum(joins.length, joins.half)[joins.after] / 2
    edge.add(rows, (stretches.b + after + next_heading * tongue)[rows])
    return edge.chain()
