"""The size of a turned box. A size is `width + 1j * height`."""

from __future__ import annotations

from typing import TypeVar

import numpy as np

from ..._arrays import Points

Turn = TypeVar("Turn", complex, Points)


def upright(size: complex, turn: Turn) -> Turn:
    """Return the size of the upright box round one that is turned to a unit vector."""
    cos, sin = np.abs(turn.real), np.abs(turn.imag)
    result: Turn = size.real * (cos + 1j * sin) + size.imag * (sin + 1j * cos)
    return result
