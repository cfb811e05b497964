"""What a placement works from, and what it yields."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..._arrays import Flags, Floats, Points
from ..table import Table
from .options import Repel

if TYPE_CHECKING:
    from .occupancy import Occupancy


@dataclass
class Boxes(Table):
    """Labels before they move. Sizes are halves, from the centre."""

    home: Points
    """The centre of each."""
    half: Points
    """The upright box round the label."""
    rotation: Points
    """The direction of the text. The next three are along and across it."""
    outer: Points
    """The label with the room above and below its letters."""
    ink: Points
    """The letters alone."""
    ink_offset: Points
    slack: Floats
    """How much shorter its half can be in another output, since hinting varies."""
    em: Floats
    is_number: Flags
    is_boxed: Flags


@dataclass
class Targets(Table):
    """What each label names."""

    point: Points
    rim: Floats
    """How far from there a leader starts."""
    clearance: Floats
    """The room that it needs."""
    padding: Floats
    """The room that the user gave it."""
    is_point: Flags
    """If not, it is the middle of a slice, say, and the label may cover it."""
    is_nudged: Flags


@dataclass
class Dots(Table):
    """Markers, and labelled points whether they are drawn or not."""

    point: Points
    radius: Floats


@dataclass
class Candidates(Table):
    """Labels in places, with their leaders."""

    centre: Points
    half: Points
    letters: Points
    """The half of the box without the room above and below its letters."""
    room: Points
    """What is wanted between the label and another, halved."""
    start: Points
    end: Points
    has_leader: Flags
    """It has a leader, from `start` at the point to `end` at the text."""
    cost: Floats
    """Of what is wrong with the place whatever the other labels do."""
    misleads: Flags
    """It hides a point or what is fixed, or it is unclear."""

    @classmethod
    def fixed(cls, centre: Points, half: Points, room: Points) -> Candidates:
        """Describe boxes that do not move, and have no leaders."""
        no = np.zeros(len(centre), bool)
        return cls(
            centre=centre,
            half=half,
            letters=half,
            room=room,
            start=centre,
            end=centre,
            has_leader=no,
            cost=np.zeros(len(centre)),
            misleads=no,
        )


@dataclass(frozen=True)
class Scene:
    """One panel of one layer."""

    boxes: Boxes
    targets: Targets
    dots: Dots
    fixed: Candidates
    """Other layers' labels, and legends."""
    occupancy: Occupancy
    low: complex
    high: complex
    """The corners of the area that labels stay in."""
    options: Repel
