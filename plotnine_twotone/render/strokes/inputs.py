"""What to draw: centre lines, their styles, and the options of a layer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from ..._arrays import Flags, Floats, Ints
from .subpaths import CORE, LEFT, RIGHT

Dashes: TypeAlias = tuple[float, tuple[float, ...]]
"""An offset and on/off lengths, in dash units. No lengths means solid."""


@dataclass(frozen=True)
class Styles:
    """A table of stroke styles."""

    colors: Floats
    """RGBA from 0 to 1 of the left, right, arrow fill and core: (n, 4, 4)."""
    width: Floats
    """The width of the whole stroke, in points."""
    core: Floats
    """The width of the core between its rims, in points; 0 for a split stroke."""
    dash_unit: Floats
    """The points in one unit of the dash pattern."""
    dash: Ints
    """An index into `patterns`."""
    patterns: tuple[Dashes, ...]

    @property
    def alphas(self) -> Floats:
        """The opacity of the left, right and core: (n, 3)."""
        return self.colors[:, [LEFT, RIGHT, CORE], 3]

    @property
    def solid(self) -> Flags:
        """Flag the styles that have no dashes."""
        return np.array([not lengths for _, lengths in self.patterns])[self.dash]


@dataclass(frozen=True)
class Arrow:
    """Arrowheads: `angle` from the shaft, 0 to 180 degrees; `length` in points."""

    angle: float
    length: float
    first: bool
    last: bool
    closed: bool
    fill: tuple[int, ...] | None = None
    """8-bit RGBA."""


@dataclass(frozen=True)
class Pen:
    """How the ends and corners of all strokes of a layer look."""

    cap: str = "butt"
    join: str = "round"
    miter_limit: float = 10
    arrow: Arrow | None = None
    branches: bool = False
    """True if the pieces of a path touch each other, as an error bar's do."""
    compact: bool = False
    """True for SVG and PDF, where a smaller file is worth an error of 0.1 pt."""

    @property
    def join_tolerance(self) -> float:
        """The points by which a round join may stray, to save vertices."""
        return 0.1 if self.compact else 0.02

    @property
    def fills_heads(self) -> bool:
        """True if the arrowheads have a colour of their own."""
        return self.arrow is not None and self.arrow.fill is not None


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
    keep_in_view: bool = False
    """Straighten curves whose ends are in view until all of them is."""

    @property
    def path_count(self) -> int:
        """The number of lines, with those that show nothing."""
        return int(self.path[-1]) + 1 if len(self.path) else 0
