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
    """The look of a layer's leaders. What is None follows the label or background."""

    color: Bytes | None
    width: float | None
    """In points."""
    alpha: float | None
    dashes: Dashes | None
    """None for no line at all."""
    arrow: Arrow | None


@dataclass(frozen=True)
class Anchors:
    """The rows of a panel in data coordinates: those with a label, then the others."""

    xy: Floats
    padding: Floats
    """The room round each, in points. NaN marks a place that is no point."""
    limits: Floats | None
    """Two opposite corners of the area for labels, if that is not the panel."""
