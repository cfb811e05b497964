"""How neighbouring segments meet, and which parts of a path cover which."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import firsts, lasts, run_ids, sum_before
from .segments import Segments

_LONGEST_TAPER = 4  # half widths; a longer cut would thin both legs of a hairpin
_TIGHT_TURN = np.radians(120)  # of cramped turns in sum, when a stroke covers itself
_HAIRPIN = np.radians(90.01)  # not a right angle, whatever its rounding error
_LEAST_PASSES = 6  # so that stretches which share a pass are too far apart to touch


@dataclass(frozen=True)
class Joins:
    """Each segment, and the join at its end."""

    heading: Points
    length: Floats
    half: Floats
    after: Ints
    """The next segment, or -1."""
    turn: Floats
    """Radians to the left; 0 at an open end."""
    cut: Floats
    """How far the inner edges stop short of the join, in half widths."""
    mitred: Flags
    """True if the inner edges meet in one point."""


def find_joins(segments: Segments, width: Floats, share: Floats | float = 1) -> Joins:
    """Measure the joins of segments whose styles have a `share` of these widths.

    Inner edges are cut back to where they cross. Where the segments are too
    short or the turn too sharp for that, they are cut only as far as the
    neighbour covers the loss, so the stroke has neither loops nor notches.
    """
    length = segments.length
    heading = (segments.b - segments.a) / length
    half = width[segments.style] * share / 2
    after = segments.following()
    rotation = np.where(after < 0, 1, heading[after] * heading.conj())
    turn = np.angle(rotation)

    # All of these are in half widths.
    crossing = np.tan(np.abs(turn) / 2)
    room = np.minimum(length, length[after]) / np.maximum(half, half[after])
    most = np.minimum(room / 2, _LONGEST_TAPER)
    mitred = crossing <= most
    covered = (room - np.abs(rotation.imag)) / (np.abs(rotation.real) + 1e-9)
    taper = np.minimum(np.minimum(0.8 * crossing, most), np.maximum(covered, 0))
    cut = np.where(mitred, crossing, taper)
    return Joins(
        heading=heading,
        length=length,
        half=half,
        after=after,
        turn=turn,
        cut=cut,
        mitred=mitred,
    )


def on_clear_loop(segments: Segments, joins: Joins) -> Flags:
    """Flag the segments of closed paths that cannot touch themselves, like most boxes.

    Those turn only one full circle, and so are convex, and have room for each inner
    corner.
    """
    is_cramped = (joins.after < 0) | ~joins.mitred
    is_roomy = np.bincount(segments.path, is_cramped) == 0
    is_convex = np.bincount(segments.path, np.abs(joins.turn)) < 2 * np.pi + 1e-3
    return np.asarray((is_roomy & is_convex)[segments.path])


def assign_passes(segments: Segments, joins: Joins) -> Ints:
    """Return the pass in which each segment is painted.

    Painting a whole path in one tone and then the other would hide the first wherever
    the path doubles back. So a new pass starts where it reverses. Stretches far apart
    share a pass, which keeps the number of shapes small.
    """
    turn = np.abs(joins.turn)
    shortest = np.minimum(joins.length, joins.length[joins.after])
    tight = np.where(~joins.mitred | (shortest < 3 * joins.half), turn, 0)
    restyled = segments.restyles()
    curled = firsts(np.floor(sum_before(tight, segments.path) / _TIGHT_TURN))
    reverses_in_x = firsts(joins.heading.real < -1e-6)
    after_hairpin = np.roll(~joins.mitred & (turn > _HAIRPIN), 1)
    doubles_back = curled | reverses_in_x | after_hairpin
    doubles_back &= ~on_clear_loop(segments, joins)
    fresh = (restyled | doubles_back) & ~firsts(segments.path)
    stretch = sum_before(fresh, segments.path) + fresh

    # A pass has one colour, so only a path of one style can use its passes again.
    path = run_ids(segments.path)
    count = stretch[lasts(path)] + 1
    one_style = np.bincount(path, restyled) == 0
    fewer = np.maximum(np.sqrt(count).astype(int), _LEAST_PASSES)
    return np.asarray(stretch % np.where(one_style, fewer, count)[path])
