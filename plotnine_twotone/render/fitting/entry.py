"""A label that is to be fitted, with the sizes and the wrappings that it can take."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..labels.label import Label
from ..labels.wrapping import Ruler, centre_on_anchor
from .cells import Cell

_SIZE_STEP = 0.5  # points, so that slightly different layouts give the same size


@dataclass(frozen=True)
class Entry:
    """A label with its cell, and its font size and extents before fitting."""

    label: Label
    cell: Cell
    ruler: Ruler
    full_size: float
    least_size: float
    shapes: dict[str, complex]
    """The upright extent in ems of each wrapping, from the fewest lines on."""

    def largest(self, room: complex) -> float:
        """Return the largest font size that fits a room, up to the full size."""
        best = max(_scale(shape, room) for shape in self.shapes.values())
        return min(best, self.full_size)

    def rounded(self, size: float) -> float:
        """Round a size down to a step, or to the full or the least size."""
        size += 1e-9
        stops = self.full_size, self.least_size, size // _SIZE_STEP * _SIZE_STEP
        return max(stop for stop in stops if stop <= size)

    def wrapped(self, room: complex, size: float) -> str:
        """Return the fewest lines that fit at a size, or else the nearest to that."""
        return max(self.shapes, key=lambda s: min(_scale(self.shapes[s], room), size))

    def sizes(self) -> list[float]:
        """Return the font sizes that it may have, the largest first."""
        steps = np.arange(self.full_size, self.least_size, -_SIZE_STEP)
        return [*dict.fromkeys(map(self.rounded, steps)), self.least_size]

    def write(self, string: str, size: float, shift: complex = 0j) -> None:
        """Set its label's text and size, centred `shift` points from its anchor."""
        self.label.set_text(string)
        self.label.set_fontsize(size)
        centre_on_anchor(self.label, self.ruler, self.label.get_rotation(), shift)


def _scale(shape: complex, room: complex) -> float:
    return min(room.real / shape.real, room.imag / shape.imag)
