"""What the user may set about repelled labels."""

from __future__ import annotations

from dataclasses import dataclass

MOST_LABELS = 5000


@dataclass(frozen=True)
class Repel:
    """The parameters of the same names in `geom_text_contrast`."""

    box_padding: float
    point_padding: float
    direction: str
    max_distance: float
    min_segment_length: float
    nudged: bool
    """Labels should stay near where they start, and not just near their points."""
