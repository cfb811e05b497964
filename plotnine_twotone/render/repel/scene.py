"""The tables that label placement works from, and the one that it yields."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..._arrays import Flags, Floats, Points
from ..surroundings.marks import Dots
from ..table import Table
from .options import Repel

if TYPE_CHECKING:
    from .occupancy import Occupancy


@dataclass
class Boxes(Table):
    """Labels before they move. Each size is `width + 1j * height`, halved."""

    home: Points
    """The centre of each, where it would be without `repel`."""
    half: Points
    """The size of its axis-aligned bounding box."""
    rotation: Points
    """The direction of the text. The next three are along and across that."""
    outer: Points
    """The size of the text, with the leading above and below its letters."""
    ink: Points
    """The size of the letters alone."""
    ink_offset: Points
    """The centre of the letters, from `home`."""
    slack: Floats
    """The points by which hinting can pull its ends in, in another output."""
    em: Floats
    """The font size."""
    is_number: Flags
    is_boxed: Flags


@dataclass
class Targets(Table):
    """The point that each label names. Lengths are in points."""

    point: Points
    rim: Floats
    """The distance from the point at which a leader starts."""
    clearance: Floats
    """The distance that labels must keep: the padding, or more for a big marker."""
    padding: Floats
    """The user's `point_padding`."""
    is_point: Flags
    """False if the label may cover it, as with the middle of a bar's slice."""
    is_nudged: Flags


@dataclass
class Candidates(Table):
    """Positions of labels, each with its leader and its cost.

    A table holds either many candidates of one label, or the chosen one of each label.
    """

    centre: Points
    half: Points
    """The half size of the label's axis-aligned box."""
    letters: Points
    """The same without the leading above and below the letters."""
    room: Points
    """The margin that keeps it from running on into another label."""
    start: Points
    end: Points
    has_leader: Flags
    """True if a leader runs from `start`, at the point, to `end`, at the text."""
    cost: Floats
    """Its cost apart from conflicts with this layer's other labels."""
    misleads: Flags
    """True if it is unclear, or covers a labelled point or a fixed box."""

    @classmethod
    def fixed(cls, centre: Points, half: Points, room: Points) -> Candidates:
        """Return rows for boxes that do not move, and have no leaders."""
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
    """All that placement needs to know of one layer in one panel."""

    boxes: Boxes
    targets: Targets
    dots: Dots
    fixed: Candidates
    """The boxes of earlier layers' labels, of legends and of insets."""
    occupancy: Occupancy
    low: complex
    high: complex
    """The corners of the area that labels stay in."""
    options: Repel
