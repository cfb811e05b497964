"""The candidate positions of a label, and what each costs apart from conflicts."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from scipy.spatial import KDTree

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import as_xy
from ..surroundings.marks import Dots
from . import conflicts
from .geometry import clip, gap
from .scene import Candidates, Scene

ZONES = (
    (0, 1.5, 3, 5, 7.5, 10.5, 14),
    (18, 23, 29, 36, 44, 53, 63),
    (76, 92, 110, 132, 158, 190, 230, 280, 340, 400),
)
"""Distances in points at which candidates are made, in groups from near to far.

The solver asks for a further zone only if that might hold a cheaper candidate. A zone
costs about the same time whatever its size, so there are few.
"""

# Costs, in the points that a label would rather move.
_NEVER = 1e6
_BARRED, _ON_MARKER, _BUSY = 2500.0, 200.0, 60.0
_HIDES_MARKER = 2600.0  # a boxed label hides a marker; bare letters only touch it
_UNCLEAR, _UNCLEAR_BY_CHOICE = 2500.0, 40.0  # the second if leaders are turned off
_NO_LEADER = 25.0  # a leader is needed, but would be too short to see
# A reader stops at the first point that a leader runs through, which is worse than
# several struck labels. In a cloud every leader does, and then each point that it
# touches adds a little.
_THROUGH_POINT, _TOUCHES_POINT = 1200.0, 30.0
_OTHER_SLICE = 25.0  # a label with no point leaves the colour that it started on
# Beside a number, a leader with a sine under `_LEVEL` and fewer ems than `_DASH` reads
# as a minus sign.
_LIKE_MINUS, _LEVEL, _DASH = 80.0, 0.5, 2.5
_LEADER = 3.0  # a label that is clear without one is tidier
_LESSER = 0.15  # the weight of the distance that matters less
_ABOVE = 6j  # where a label would rather be, if it is not nudged

# A label is unclear if another point is nearer than `_RATIO` times its own distance
# and `_MARGIN`. That has half a point in hand for other fonts and outputs.
_RATIO, _MARGIN = 1.25, 1.5
# The eye follows the text, so a point in line with it seems this much nearer than a
# label's own point above or below.
_IN_LINE = 0.35
_SAME_POINT = 1.9  # points
_SHORTEST_LEADER, _SHORT_OF_TEXT = 4.0, 1.0  # points
_TOUCH = 0.7  # points between a leader's middle and a marker
_CORNER = 4.0  # points from a corner of the text, within which no leader ends
_USUAL_RIM = 3.0  # points from the centre of an ordinary marker
_MOST_NEIGHBOURS = 1024  # the nearest points, which are all that a leader looks out for
_BEYOND_CLEARANCE = 0.05  # points, so that rounding cannot put a label on its point


class CostModel:
    """Makes candidates for the labels of a scene, and works out their costs.

    A cost grows with the distance from the label's point, and with what the label and
    its leader would cover. `low` and `high` bound each label's centre.
    """

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self._tree = KDTree(as_xy(scene.dots.point))
        self.room = conflicts.least_room(scene.boxes)
        self.asked = conflicts.asked_room(scene.options.box_padding)

        boxes = scene.boxes
        leading = boxes.outer.imag - boxes.ink.imag - np.abs(boxes.ink_offset)
        across_text = np.abs(boxes.rotation.imag) + 1j * np.abs(boxes.rotation.real)
        self._letters = boxes.half - leading.clip(0) * across_text

        # Text is up to 4% wider at some dpis, and the panel's edge would crop it.
        half = scene.boxes.half
        edge = (
            half + (0.5 + 0.5j) + 0.08 * np.abs(scene.boxes.rotation.real) * half.real
        )
        self.low, self.high = scene.low + edge, scene.high - edge
        spare = self.high - self.low
        self.is_too_large: Flags = (spare.real < 0) | (spare.imag < 0)
        shortfall = clip(spare, -_NEVER * (1 + 1j), 0j) / 2
        self.low, self.high = self.low + shortfall, self.high - shortfall

    def in_zone(self, label: int, zone: int) -> Candidates:
        """Return a label's candidates in the zone with this index in `ZONES`."""
        box, target = self.scene.boxes[label], self.scene.targets[label]
        if target.is_nudged or not target.is_point:
            centres = box.home + _offsets_round_home(zone)
        else:
            distances = np.array(ZONES[zone]) + target.clearance + _BEYOND_CLEARANCE
            limit = max(self.scene.options.max_distance - 0.5, 0)
            sides, outwards, step = _offsets_round_point(zone)
            on_box = sides.real * box.outer.real + 1j * sides.imag * box.outer.imag
            offsets = on_box + outwards * np.minimum(distances, limit)[step]
            centres = target.point + offsets * box.rotation
        return self.evaluate(label, clip(centres, self.low[label], self.high[label]))

    def least_cost(self, zone: int) -> float:
        """Return about the least cost in a zone, or `inf` if it is out of reach."""
        scene = self.scene
        if zone >= len(ZONES):
            return math.inf
        inner_edge = ZONES[zone - 1][-1] if zone else 0
        return math.inf if inner_edge > abs(scene.high - scene.low) else ZONES[zone][0]

    def evaluate(self, label: int, centres: Points) -> Candidates:
        """Return a label's candidates at some centres, with their leaders and costs.

        Parameters
        ----------
        label
            An index into the scene's boxes and targets.
        centres : (n,) array
            Positions for the centre of its box, in points.
        """
        scene, count = self.scene, len(centres)
        box, target = scene.boxes[label], scene.targets[label]
        to_point = (target.point - centres) * np.conj(box.rotation) - box.ink_offset
        distance = gap(to_point, box.ink)

        # The distance from its point, or from where the user has put it.
        moved = np.abs(centres - box.home)
        if target.is_nudged or not target.is_point:
            cost = moved + _LESSER * distance
        elif scene.options.direction == "both":
            cost = distance + _LESSER * np.abs(centres - box.home - _ABOVE)
        else:
            cost = distance + _LESSER * moved
        cost += _NEVER * (distance > scene.options.max_distance)

        # The leader that it would have.
        across_text = "y" if abs(box.rotation.real) > 0.7 else "x"
        in_column = scene.options.direction == across_text
        tip = _leader_ends(to_point, complex(box.ink), in_column) + box.ink_offset
        end = centres + tip * box.rotation
        length = np.maximum(np.abs(end - target.point), 1e-9)
        heading = (end - target.point) / length
        shortest = _SHORTEST_LEADER + scene.options.head_room
        is_visible = (length - target.rim >= shortest) & (distance > target.rim)

        # Whether it gets that leader, and how clear it then is.
        is_unclear = self._unclear(label, centres, distance)
        if math.isinf(scene.options.min_segment_length):
            has_leader = np.zeros(count, bool)
            cost += _UNCLEAR_BY_CHOICE * is_unclear
            is_unclear = has_leader
        else:
            is_wanted = is_unclear | self._is_far(label, distance)
            has_leader, is_unclear = is_wanted & is_visible, is_unclear & ~is_visible
            no_leader = _NO_LEADER + scene.options.head_room
            cost += _UNCLEAR * is_unclear + no_leader * (is_wanted & ~is_visible)
            touched, is_through = self._points_met(
                label, heading[has_leader], length[has_leader]
            )
            cost[has_leader] += _LEADER + _TOUCHES_POINT * np.sqrt(touched)
            cost[has_leader] += _THROUGH_POINT * is_through
            is_unclear[has_leader] = is_through
            if box.is_number and not in_column:
                is_level = np.abs((heading / box.rotation).imag) < _LEVEL
                is_short = length - target.rim < _DASH * box.em
                cost[has_leader & is_level & is_short] += _LIKE_MINUS

        # What it would lie on.
        covering, hides_point = self._covering(label, centres)
        if not target.is_point:
            # It belongs on whatever is drawn there, and else in the same slice.
            is_at_home = scene.occupancy.has_color_of(centres, complex(box.home))
            covering = np.where(is_at_home, 0, covering + _OTHER_SLICE)
        candidates = Candidates(
            centre=centres,
            half=np.full(count, box.half),
            letters=np.full(count, self._letters[label]),
            room=np.full(count, self.room[label]),
            start=target.point + heading * target.rim,
            end=end,
            has_leader=has_leader,
            cost=cost + covering,
            misleads=is_unclear | hides_point | (cost >= _NEVER),
        )
        self._add_fixed_conflicts(candidates)
        return candidates

    def _is_far(self, label: int, distance: Floats) -> Flags:
        """Flag the distances that need a leader even with no other point near."""
        target = self.scene.targets[label]
        if not target.is_point:
            return distance > 0
        # A large marker brings its label no nearer to needing one.
        beyond_marker = distance - max(float(target.rim) - _USUAL_RIM, 0)
        return np.asarray(beyond_marker > self.scene.options.min_segment_length)

    def _neighbours(self, label: int, reach: float) -> Dots:
        """Return the markers within reach of a label's point, measured from it."""
        point = self.scene.targets.point[label]
        near = self.scene.dots
        if len(near) > _MOST_NEIGHBOURS:
            near = near[self._tree.query([point.real, point.imag], _MOST_NEIGHBOURS)[1]]
        away = np.abs(near.point - point)
        near = near[(away > _SAME_POINT) & (away < reach)]
        return Dots(near.point - point, near.radius)

    def _unclear(self, label: int, centres: Points, distance: Floats) -> Flags:
        """Flag the centres at which a label with no leader could name another point."""
        box, target = self.scene.boxes[label], self.scene.targets[label]
        if not target.is_point:
            return distance > 0
        unclear = np.zeros(len(centres), bool)
        rows = np.flatnonzero(~self._is_far(label, distance))
        if not len(rows):
            return unclear

        needed = _RATIO * (distance[rows] + box.slack) + _MARGIN
        furthest = np.abs(centres[rows] - target.point).max()
        reach = furthest + abs(box.half) + needed.max() / _IN_LINE
        near = self._tree.query_ball_point(
            [target.point.real, target.point.imag], reach
        )
        dots = self.scene.dots[np.array(near[:: len(near) // 400 + 1], int)]
        dots = dots[np.abs(dots.point - target.point) > _SAME_POINT]

        offsets = (dots.point - centres[rows, None]) * np.conj(box.rotation)
        # The rim of a larger marker is nearer than its centre.
        gaps = gap(offsets, box.outer) - np.maximum(dots.radius - target.rim, 0)
        own = (target.point - centres[rows, None]) * np.conj(box.rotation)
        is_own_in_line = np.abs(own.imag) < box.outer.imag
        is_in_line = np.abs(offsets.imag) < box.outer.imag / 2
        gaps[is_in_line & ~is_own_in_line] *= _IN_LINE
        unclear[rows] = gaps.min(axis=1, initial=np.inf) < needed
        return unclear

    def _points_met(
        self, label: int, heading: Points, length: Floats
    ) -> tuple[Ints, Flags]:
        """Count the markers that each leader touches, and flag those that cross one."""
        dots = self._neighbours(label, length.max(initial=0) + _USUAL_RIM)
        # Few markers are near a leader's line, so only those are placed along it.
        aside = np.abs(as_xy(1j * heading) @ as_xy(dots.point).T)
        leader, dot = np.divmod(
            np.flatnonzero(aside < dots.radius + _TOUCH), len(dots) or 1
        )
        along = (dots.point[dot] * heading[leader].conj()).real
        is_passed = (along > 0) & (along < length[leader])
        is_crossed = is_passed & (aside[leader, dot] < dots.radius[dot])
        touched, crossed = (
            np.bincount(leader[flags], minlength=len(heading))
            for flags in (is_passed, is_crossed)
        )
        return touched, crossed > 0

    def _covering(self, label: int, centres: Points) -> tuple[Floats, Flags]:
        """Return the cost of what a label would cover, and flag where it is barred."""
        box, occupancy = self.scene.boxes[label], self.scene.occupancy
        offsets, half = _upright_pieces(complex(box.outer), complex(box.rotation))
        pieces = centres[:, None] + offsets
        busy, markers, barred = (
            grid.share(pieces, half).sum(axis=1) / len(offsets)
            for grid in (occupancy.busy, occupancy.markers, occupancy.barred)
        )
        cost = _BUSY * np.sqrt(busy)
        on_marker = _HIDES_MARKER if box.is_boxed else _ON_MARKER
        for share, full in ((markers, on_marker), (barred, _BARRED)):
            cost += full * (share > 0) * (1 + share) / 2
        return cost, barred > 0

    def _add_fixed_conflicts(self, candidates: Candidates) -> None:
        """Add the cost of conflicts with legends and earlier labels, in place."""
        fixed = self.scene.fixed
        if len(fixed):
            near = fixed[conflicts.within_reach(candidates, fixed, 2 * self.asked)]
            costs = conflicts.costs(candidates, near, self.asked)
            candidates.cost += costs.sum(axis=1)
            candidates.misleads |= (costs >= conflicts.FULL.overlap).any(axis=1)


def _leader_ends(to_point: Points, half: complex, in_column: bool) -> Points:
    """Return where leaders meet a box: at the middle of an end, or on a long side.

    One that ended at a corner would point between this label and the next. Both
    `to_point` and the result are from the box's centre, along and across the text.
    """
    x, y = to_point.real, to_point.imag
    beside, beyond = np.abs(x) - half.real, np.abs(y) - half.imag
    at_end = (beside > 0) & (in_column | (beside > beyond / 2)) | (beyond <= 0)

    inset = max(half.real - min(half.imag, _CORNER), 0)
    on_side = x.clip(-inset, inset) + 1j * np.copysign(half.imag + _SHORT_OF_TEXT, y)
    return np.where(at_end, np.copysign(half.real + _SHORT_OF_TEXT, x), on_side)


def _upright_pieces(half: complex, rotation: complex) -> tuple[Points, complex]:
    """Cover a rotated box with upright ones. Returns their centres and half size."""
    cos, sin = abs(rotation.real), abs(rotation.imag)
    is_upright = min(cos, sin) < 1e-6
    count = 1 if is_upright else min(math.ceil(2 * half.real / half.imag), 20)
    length = half.real / count
    offsets = (2 * np.arange(count) + 1 - count) * length * rotation
    return offsets, complex(
        length * cos + half.imag * sin, length * sin + half.imag * cos
    )


@lru_cache
def _offsets_round_point(zone: int) -> tuple[Points, Points, Ints]:
    """Return the pattern of a zone's candidates round a point, for a label of any size.

    A candidate's centre is the point, plus `side` times the label's half size in x and
    in y, plus `outward` times the distance.

    Returns
    -------
    side : (n,) array
        From -1 to 1 in x and in y.
    outward : (n,) array
        Unit vectors.
    step : (n,) array
        Indices into the zone's distances.
    """
    rows = []
    for step, distance in enumerate(ZONES[zone]):
        # Stagger the rings, so that more directions are tried.
        shift = (step * 0.382) % 1
        slides = np.linspace(-1, 1, 9 if distance < 50 else 5)
        turns = min(2 + int(distance / 7), 14)
        for sign in (1, -1):
            rows += [(slide + 1j * sign, 1j * sign, step) for slide in slides]
            rows += [(sign + 1j * slide, sign, step) for slide in (-0.6, 0, 0.6)]
        for corner in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j):
            angles = (np.arange(turns) + 0.25 + shift / 2) / turns * np.pi / 2
            offsets = corner.real * np.cos(angles) + 1j * corner.imag * np.sin(angles)
            rows += [(corner, offset, step) for offset in offsets]
    sides, outwards, steps = np.array(rows).T
    return sides, outwards, steps.real.astype(int)


@lru_cache
def _offsets_round_home(zone: int) -> Points:
    """Return offsets on circles, one for each distance of a zone.

    They serve a label that is nudged or names no point, and so starts from its own
    position.
    """
    offsets = []
    for distance in ZONES[zone]:
        count = 4 * min(2 + int(distance / 2), 16) if distance else 1
        offsets.append(distance * np.exp(2j * np.pi * np.arange(count) / count))
    return np.concatenate(offsets)
