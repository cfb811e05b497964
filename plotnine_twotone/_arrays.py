"""The array types that every part of the package uses."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Bytes: TypeAlias = NDArray[np.uint8]
Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]
Points: TypeAlias = NDArray[np.complex128]
"""Positions on the page, as x + iy. Multiplying by `1j` turns left."""
Rgba: TypeAlias = tuple[float, float, float, float]
"""A colour as matplotlib takes it, from 0 to 1."""
Extent: TypeAlias = tuple[float, float, float, float]
"""Left, right, bottom and top."""
