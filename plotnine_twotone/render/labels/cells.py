"""The bars and tiles that labels are fitted into, and what the user may set."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum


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


@dataclass(frozen=True)
class Cell:
    """The part in view of a bar, tile or rectangle."""

    kind: Kind
    corners: tuple[complex, complex]
    """Two opposite corners, as `x + 1j * y` in the axes' data coordinates."""
    heading: complex
    """The unit vector on the page from a bar's base to its end."""
    lane: float
    """The distance between neighbouring bars, divided by their width."""

    @property
    def is_bar(self) -> bool:
        """True if its label goes at its end, and not in its middle."""
        return self.kind in (Kind.BAR, Kind.TOTAL)


@dataclass(frozen=True)
class Fit:
    """The parameters of `fit=True`."""

    min_size: float
    hides_overflow: bool
