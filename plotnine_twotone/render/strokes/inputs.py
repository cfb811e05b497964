"""What to draw: centre lines, their styles, and the options of a layer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from ..._arrays import Bytes, Floats, Ints

Dashes: TypeAlias = tuple[float, tuple[float, ...]]
"""An offset and on/off lengths, in stroke widths. No lengths means solid."""


@dataclass(frozen=True)
class Styles:
    """A table of stroke styles."""

    colors: Floats
    """RGBA from 0 to 1 of the left half, right half and arrow fill: (n, 3, 4)."""
    width: Floats
    """The width of both halves together, in points."""
    dash: Ints
    """An index into `patterns`."""
    patterns: tuple[Dashes, ...]


@dataclass(frozen=True)
class Arrow:
    """Arrowheads: `angle` from the shaft in degrees, `length` in points."""

    angle: float
    length: float
    first: bool
    last: bool
    closed: bool
    fill: Bytes | None = None


@dataclass(frozen=True)
class Pen:
    """How the ends and corners of all strokes of a layer look."""

    cap: str = "butt"
    join: str = "round"
    miter_limit: float = 10
    arrow: Arrow | None = None


@dataclass(frozen=True)
class Lines:
    """Centre lines, one entry per vertex. A non-finite vertex breaks its line."""

    xy: Floats
    path: Ints
    """Which line the vertex is on, ascending from 0."""
    style: Ints
    """The row in `Styles` of the step that starts here."""
    bend: Floats | None = None
    """Curvature, angle and point count (NaN to choose) of that step: (n, 3)."""
