"""Real strokes in place of rings, which keep a jagged line small in a vector file.

A ring takes several points at each sharp turn, and a stroke one or two. A stroke has
neither an exact inner edge nor our caps, so it serves only where a later tone hides
that edge, and never at the ends of a path.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._arrays import Flags, Floats
from .edges import Edge, Stretches
from .rings import Rings

_STRAY = 0.1  # points


def as_ribbons(
    rings: Rings, stretches: Stretches, jagged: Flags, left: Floats, right: Floats
) -> list[Rings]:
    """Swap the rings of `jagged` segments for strokes between two leftward offsets."""
    first, joins = stretches.first, stretches.joins
    usable = (
        jagged[first]
        & (stretches.before[first] >= 0)
        & stretches.joined[stretches.last]
    )
    if not usable.any():
        return [rings]
    edge, offset = Edge(stretches.ring), (left + right) / 2
    before, after = (
        1j * joins.heading * offset,
        1j * joins.heading[joins.after] * offset,
    )
    sharp = np.abs(offset) * (1 - np.cos(joins.turn / 2)) > _STRAY
    # On the inside of a sharp turn it keeps back, to leave the tip to the other tone.
    inner = sharp & (joins.turn * offset > 0)
    back = joins.cut * joins.half * inner
    edge.add(
        first, (stretches.a + before + joins.heading * back[stretches.before])[first]
    )
    rows = np.flatnonzero(sharp)
    edge.add(rows, (stretches.b + before - joins.heading * back)[rows])
    rows = np.flatnonzero(~inner)
    edge.add(rows, (stretches.b + before * np.exp(0.5j * joins.turn))[rows])
    rows = np.flatnonzero(sharp & ~stretches.last)
    edge.add(rows, (stretches.b + after + joins.heading[joins.after] * back)[rows])
    # It runs on under the next coat, which makes it turn the corner.
    rows = np.flatnonzero(stretches.last)
    tongue = back + np.minimum(joins.length, joins.half)[joins.after] / 2
    edge.add(rows, (stretches.b + after + joins.heading[joins.after] * tongue)[rows])
    chain = edge.chain()
    strokes = replace(
        rings,
        points=chain.points,
        control=chain.control,
        size=chain.size,
        line=(left - right)[first],
    )
    return [rings[~usable], strokes[usable]]
