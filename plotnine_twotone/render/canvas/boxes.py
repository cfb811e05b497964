"""The size of a turned box. A size is `width + 1j * height`."""

from __future__ import annotations

from typing import TypeVar

import numpy as np

from ..._arrays import Points

Rotation = TypeVar("Rotation", complex, Points)


def upright(size: complex, rotation: Rotation) -> Rotation:
    """Return the size of the upright box round one that is turned to a unit vector."""
    cos, sin = np.abs(rotation.real), np.abs(rotation.imag)
    result: Rotation = size.real * (cos + 1j * sin) + size.imag * (sin + 1j * cos)
    return result
