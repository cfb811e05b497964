"""The candidate positions for a label along its line, and what each costs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._arrays import Flags, Floats, Points
from ..canvas.boxes import upright
from ..labels.wrapping import Block
from ..ragged import as_xy
from ..repel.geometry import clip, gap
from ..table import Table
from .line_map import TEST_STEP, LineMap, lattice

_CANDIDATES = 48  # positions along a line
_MOST_SAMPLES = 2500  # of a line's cells, from which its shape is judged
_GAP = 2.0  # points between a label and its line
CONTOUR_GAP = 2.0
"""Points between a contour's value and the cut ends of its line."""
_SHORTEST = 1.5  # ems; a shorter label takes its slope from a stretch twice as long
_BAND = 2.5  # ems to each side, beyond which the line is on another stretch
_CALM, _CALM_CONTOUR = 1.3, 0.75  # ems by which a line may stray from a straight one
_SPANNED = 0.8  # of a label's length, which its line must run beside
_NEIGHBOURHOOD = 14.0  # points round a label in which other lines matter
# Another line must be so many times as far as the label's own, and so many points more.
_RATIO, _MARGIN = 1.5, 4.0
_BESIDE_CONTOUR = 2.5  # points between a value and the next contour
# Costs, in the points by which a line strays.
_STEEP, _CROWDED, _BELOW, _OFF_CENTRE, _NEAR_EDGE = 8.0, 0.7, 1.5, 3.0, 12.0
_BEST_SHARE = 0.7  # of the way along a line, where a reader looks first


@dataclass
class Candidates(Table):
    """Positions for one label."""

    centre: Points
    """The middle of the label's capitals."""
    rotation: Points
    """The direction of the text, which never points left."""
    cost: Floats
    is_clear: Flags
    """True if its line is fairly straight and clearly the nearest there."""
    is_misleading: Flags
    """True if another line strikes it, or is nearer than its own."""


@dataclass(frozen=True)
class Stretches:
    """Straight axes that are fitted to a line, each as long as its label."""

    middle: Points
    rotation: Points
    across: Floats
    """(stretches, samples): the line's offset to the left, or NaN past the ends."""
    is_spanned: Flags
    """True if the line runs along the whole label."""


def candidates(
    line_map: LineMap,
    line: int,
    block: Block,
    em: float,
    on_line: bool,
    at: complex | None = None,
) -> Candidates:
    """Return the candidates for a line's label: clear ones first, and then by cost.

    Parameters
    ----------
    line_map, line
        The panel, and the index of the line, some of which must be in view.
    block, em
        The label's extent in ems, and its font size in points.
    on_line
        True if the label stands in a gap of its line, as a contour's value does.
    at
        The only point of the line to make candidates at, if given.
    """
    samples = line_map.samples[line]
    shares = np.linspace(0, 1, _CANDIDATES) if at is None else np.zeros(1)
    points = samples[(shares * (len(samples) - 1)).astype(int)] if at is None else [at]
    half = block.size * em / 2
    found = _stretches(_thinned(samples), np.asarray(points), half, em)

    is_near = np.abs(found.across) < (em if on_line else _BAND * em)
    top, bottom = (
        extreme.reduce(found.across, axis=1, initial=0, where=is_near)
        for extreme in (np.maximum, np.minimum)
    )
    stray = top - bottom
    cost = stray + _STEEP * found.rotation.imag**2
    if on_line:  # the edge of the panel is likely to be that of a heatmap
        outwards = np.abs(
            2 * as_xy(found.middle) / as_xy(np.array([line_map.size])) - 1
        )
        cost += _NEAR_EDGE * outwards.max(axis=1) ** 4
    else:
        cost += _OFF_CENTRE * np.abs(shares - _BEST_SHARE)
    is_calm = found.is_spanned & (stray < (_CALM_CONTOUR if on_line else _CALM) * em)

    lift = _GAP + line_map.half_width(line)
    offsets = [top + lift + block.below * em, bottom - lift - block.above * em]
    sides = []
    for side, offset in enumerate([(top + bottom) / 2] if on_line else offsets):
        centre = found.middle + 1j * found.rotation * offset
        others, anything = _clearances(line_map, line, centre, found.rotation, half)
        # Another stretch of its own line may run through it.
        is_struck = np.abs(found.across - offset[:, None]) < half.imag + _GAP / 2
        is_struck = (is_struck & ~is_near).any(axis=1)
        needed = _BESIDE_CONTOUR if on_line else _RATIO * (lift + stray / 2) + _MARGIN
        is_clear = is_calm & ~is_struck & (others >= needed)
        total = cost + _CROWDED * (_NEIGHBOURHOOD - anything) + _BELOW * side
        is_misleading = others <= (_BESIDE_CONTOUR if on_line else lift)
        sides.append(Candidates(centre, found.rotation, total, is_clear, is_misleading))
    both = Candidates.join(sides)
    if at is not None:
        reach = upright(half, both.rotation) + (1 + 1j)
        both.centre = clip(both.centre, reach, line_map.size - reach)
    return both[np.lexsort((both.cost.round(6), ~both.is_clear, both.is_misleading))]


def _thinned(samples: Points) -> Points:
    """Keep one sample in each cell, so that a tangle weighs no more than its area."""
    _, first = np.unique(np.floor(samples.real) * 1e5 + np.floor(samples.imag), True)
    kept = samples[first]
    return kept[:: len(kept) // _MOST_SAMPLES + 1]


def _stretches(samples: Points, points: Points, half: complex, em: float) -> Stretches:
    """Fit a straight axis to the line round each point, by its principal component."""
    ways = samples - points[:, None]
    is_in = ways.real**2 + ways.imag**2 <= max(half.real, _SHORTEST * em) ** 2
    count = np.maximum(is_in.sum(axis=1), 1)
    ways *= is_in
    mean = ways.sum(axis=1) / count
    # Squaring doubles angles, so that opposite ways agree. The root points right.
    spread = (ways * ways).sum(axis=1) / count - mean**2
    rotation = np.exp(0.5j * np.angle(spread))
    rotation[rotation.imag < -0.9999] = 1j  # an upright label reads upwards

    middle = points + 1j * rotation * (mean / rotation).imag
    seen = (samples - middle[:, None]) * rotation.conj()[:, None]
    is_by = np.abs(seen.real) <= half.real + _GAP
    is_near = is_by & (np.abs(seen.imag) < _BAND * em)
    ahead = np.max(seen.real, axis=1, initial=0, where=is_near)
    behind = np.min(seen.real, axis=1, initial=0, where=is_near)
    is_spanned = np.minimum(ahead, -behind) >= _SPANNED * half.real
    return Stretches(middle, rotation, np.where(is_by, seen.imag, np.nan), is_spanned)


def _clearances(
    line_map: LineMap, line: int, centre: Points, rotation: Points, half: complex
) -> tuple[Floats, Floats]:
    """Return each box's distance from other lines, and from any other mark.

    Both are in points, and at most `_NEIGHBOURHOOD`.
    """
    offsets = lattice(half + _NEIGHBOURHOOD * (1 + 1j), TEST_STEP)
    # A line is a cell wider on the map than its middle.
    away = (gap(offsets, half) + 1).clip(0, _NEIGHBOURHOOD)
    on_line, on_mark = line_map.obstacles(
        line, centre[:, None] + offsets * rotation[:, None]
    )
    to_lines = np.where(on_line, away, _NEIGHBOURHOOD).min(axis=1)
    return to_lines, np.where(on_line | on_mark, away, _NEIGHBOURHOOD).min(axis=1)
