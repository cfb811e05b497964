"""The marks that labels are fitted into, and what the user may set."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.path import Path


class Kind(IntEnum):
    """What a cell is, which decides where its label goes."""

    TILE = 1
    """Centred, in the size that all the layer's tiles share."""
    BOX = 2
    """Centred, in a size of its own: a rectangle, or a slice of a stack."""
    BAR = 3
    """Just inside the end, or else just outside."""
    TOTAL = 4
    """Just outside the end of a stack, since inside it would name the last slice."""
    REGION = 5
    """Where a polygon has most room, in a size of its own."""


@dataclass(frozen=True, eq=False)
class Shapes:
    """The regions or the bands that one layer has drawn in a panel."""

    paths: dict[int, Path]
    """By their numbers, in the order of drawing, in the axes' data coordinates."""
    zorder: float
    is_translucent: bool


@dataclass(frozen=True)
class Cell:
    """The part in view of a bar, tile or rectangle; or a region."""

    kind: Kind
    corners: tuple[complex, complex] = 0j, 0j
    """Two opposite corners, as `x + 1j * y` in the axes' data coordinates."""
    heading: complex = 1j
    """The unit vector on the page from a bar's base to its end."""
    lane: float = 1
    """The distance between neighbouring bars, divided by their width."""
    shapes: Shapes | None = None
    shape: int = 0
    """Which of those `shapes` a region is."""
    whole: object = None
    """What it has in common with the other pieces of its region, and with no others."""

    @property
    def is_bar(self) -> bool:
        """True if its label goes at its end, and not in its middle."""
        return self.kind in (Kind.BAR, Kind.TOTAL)


@dataclass(frozen=True)
class Fit:
    """The parameters of `fit=True`."""

    min_size: float
    hides_overflow: bool
