"""What the user may set about repelled labels."""

from __future__ import annotations

from dataclasses import dataclass

from ..._arrays import Bytes, Floats
from ..strokes.inputs import Arrow, Dashes

MOST_LABELS = 5000


@dataclass(frozen=True)
class Repel:
    """The parameters of the same names in `geom_text_contrast`. No limit is `inf`."""

    box_padding: float
    direction: str
    max_distance: float
    min_segment_length: float
    max_overlaps: float
    head_room: float
    """The length, in points, that a leader needs for its arrowheads."""


@dataclass(frozen=True)
class LeaderStyle:
    """The style of a layer's leaders. A field that is None is chosen for each."""

    color: Bytes | None
    width: float | None
    """In points."""
    alpha: float | None
    dashes: Dashes | None
    """None for no line at all."""
    arrow: Arrow | None


@dataclass(frozen=True)
class Anchors:
    """The rows of a panel: first those with a label, then those without."""

    xy: Floats
    """Their points, as (n, 2) data coordinates of the axes."""
    padding: Floats
    """The `point_padding` of each, in points. NaN lets a label cover it."""
    limits: Floats | None
    """Two opposite corners of `xlim` and `ylim`, as (2, 2), or None."""
