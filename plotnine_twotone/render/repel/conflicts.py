"""Conflicts between two labels, and what each costs.

Labels conflict if they overlap, run on or lack their padding, if a leader strikes a
label, or if two leaders cross.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import as_xy
from .geometry import Where, crossings, cuts, meet
from .scene import Boxes, Candidates

_PER_POINT_OF_PADDING = 1.5  # what the user's `box_padding` lacks
_RUN_ON = 0.75  # em, under which labels on one line read as one
_WORD_GAP = 0.8  # em that they keep, for other fonts and outputs
_LEADING = 1.2  # points that the box of a text has above and below its letters
_GRAZE = 0.4 + 0.4j  # points from a box, within which a leader touches it
_NO_SPACE = 1e-6 + 1e-6j  # boxes that only share an edge do not overlap


@dataclass(frozen=True)
class CostWeights:
    """The cost of each kind of conflict. The solver's first sweep has lower ones."""

    run_on: float
    struck: float

    @property
    def overlap(self) -> float:
        """The cost of an overlap, which includes that of running on."""
        return 3 * self.run_on

    @property
    def crossing(self) -> float:
        """The cost of leaders that cross: untidy, but they can still be followed."""
        return 0.4 * self.struck


FULL = CostWeights(run_on=1300, struck=200)


def least_room(boxes: Boxes) -> Points:
    """Return the margin at each label's ends that keeps it from running on."""
    along_text = np.abs(boxes.rotation.real) + 1j * np.abs(boxes.rotation.imag)
    return np.asarray(_WORD_GAP / 2 * boxes.em * along_text.round(6))


def asked_room(box_padding: float) -> complex:
    """Return the margin, as `x + 1j * y`, that `box_padding` asks for round a label."""
    return complex(box_padding, max(box_padding - _LEADING, 0))


def costs(
    own: Candidates, others: Candidates, asked: complex, weights: CostWeights = FULL
) -> Floats:
    """Return the cost of the conflicts between one label and others.

    Parameters
    ----------
    own
        n candidates of one label.
    others
        The present positions of m other labels.
    asked
        The margin from `asked_room`.
    weights
        The cost of each kind of conflict.

    Returns
    -------
    (n, m) array
    """
    half = others.half + own.half[0] - _NO_SPACE
    across = np.abs(own.centre.real[:, None] - others.centre.real) - half.real
    up = np.abs(own.centre.imag[:, None] - others.centre.imag) - half.imag

    # Few pairs are near each other, so only those are worked out.
    total = np.zeros(across.shape)
    room = others.room + own.room[0]
    is_near = across < np.maximum(room.real, 2 * asked.real)
    is_near &= up < np.maximum(room.imag, 2 * asked.imag)
    near = np.nonzero(is_near)
    across, up, room = across[near], up[near], room[near[1]]
    runs_on = weights.run_on * ((across < room.real) & (up < room.imag))
    lacking = np.minimum(2 * asked.real - across, 2 * asked.imag - up).clip(0)
    total[near] = np.where(np.maximum(across, up) < 0, weights.overlap, runs_on)
    total[near] += _PER_POINT_OF_PADDING * lacking

    rows, columns = np.flatnonzero(own.has_leader), np.flatnonzero(others.has_leader)
    own_leaders = own.start[rows], own.end[rows]
    other_leaders = others.start[columns], others.end[columns]
    if len(rows):
        total[rows] += weights.struck * cuts(
            *own_leaders, others.centre, others.letters + _GRAZE
        )
    if len(columns):
        is_struck = cuts(*other_leaders, own.centre, own.letters + _GRAZE)
        total[:, columns] += weights.struck * is_struck.T
    if len(rows) and len(columns):
        total[rows[:, None], columns] += weights.crossing * crossings(
            *own_leaders, *other_leaders
        )
    return total


def overlap_counts(centres: Points, half: complex, others: Candidates) -> Ints:
    """Count the `others` that a box of `half` size overlaps, at each of its centres.

    The solver spends much of its time here, so this works in single precision.
    """
    x, y = centres.real.astype(np.float32), centres.imag.astype(np.float32)
    low, high = complex(x.min(), y.min()), complex(x.max(), y.max())
    both = others.half + half - (0.01 + 0.01j)
    is_near = meet(others.centre - (low + high) / 2, both + (high - low) / 2)

    other_x, other_y = as_xy(others.centre[is_near]).astype(np.float32).T[..., None]
    across, up = as_xy(both[is_near]).astype(np.float32).T[..., None]
    overlaps = (x > other_x - across) & (x < other_x + across)
    overlaps &= (y > other_y - up) & (y < other_y + up)
    return np.asarray(overlaps.view(np.uint8).sum(axis=0, dtype=np.uint16), np.intp)


def overlapping(candidates: Candidates) -> Flags:
    """Flag the labels whose letters overlap another's, or run on into them."""
    half = candidates.letters + _RUN_ON / _WORD_GAP * candidates.room - (0.01 + 0.01j)
    counts = [
        np.count_nonzero(meet(candidates.centre - centre, half + own))
        for centre, own in zip(candidates.centre, half, strict=True)
    ]
    return np.array(counts) > 1


def struck(chosen: Candidates, centres: Points, halves: Points) -> Flags:
    """Flag the labels through whose box another's leader runs.

    `centres` and `halves` are (n,), a box for each row of `chosen`.
    """
    led = np.flatnonzero(chosen.has_leader)
    is_cut = cuts(chosen.start[led], chosen.end[led], centres, halves)
    is_cut[np.arange(len(led)), led] = False
    return np.asarray(is_cut.any(axis=0))


def within_reach(own: Candidates, others: Candidates, margin: Where) -> Flags:
    """Flag the m `others` that may conflict with any of one label's `own` candidates.

    This is a quick test of bounding boxes round labels and their leaders, widened by a
    `margin` of `x + 1j * y` points. Returns an (m,) array.
    """
    reach = own.half[0] + own.room[0] + margin
    x = np.concatenate([own.centre.real, own.start.real])
    y = np.concatenate([own.centre.imag, own.start.imag])
    low, high = complex(x.min(), y.min()) - reach, complex(x.max(), y.max()) + reach

    # The box round both a label's centre and its point, widened by the label.
    span = (others.centre - others.start) / 2
    half = np.abs(span.real) + 1j * np.abs(span.imag) + others.half + others.room
    return meet(others.start + span - (low + high) / 2, half + (high - low) / 2)
