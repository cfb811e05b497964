"""Set operations on polygons with whole-number corners, done by Clipper."""

from __future__ import annotations

from contextlib import suppress
from typing import TypeAlias

import pyclipper

Polygon: TypeAlias = list[list[int]]

UNION, INTERSECTION = pyclipper.CT_UNION, pyclipper.CT_INTERSECTION
DIFFERENCE = pyclipper.CT_DIFFERENCE


def combine(
    subject: list[Polygon], operation: int, clip: list[Polygon]
) -> list[Polygon]:
    """Return the `UNION`, `INTERSECTION` or `DIFFERENCE` of two sets of polygons.

    Outlines in the result run anticlockwise, and holes clockwise.
    """
    clipper = pyclipper.Pyclipper()
    try:
        clipper.AddPaths(subject, pyclipper.PT_SUBJECT)
    except pyclipper.ClipperException:  # it has no area
        return []
    with suppress(pyclipper.ClipperException):
        clipper.AddPaths(clip, pyclipper.PT_CLIP)
    return list(
        clipper.Execute(operation, pyclipper.PFT_NONZERO, pyclipper.PFT_NONZERO)
    )


def grown(polygons: list[Polygon], distance: float) -> list[Polygon]:
    """Move the edges of polygons outwards, or inwards if `distance` is negative.

    `distance` is in the polygons' own units. Corners stay sharp.
    """
    offset = pyclipper.PyclipperOffset()
    offset.AddPaths(polygons, pyclipper.JT_MITER, pyclipper.ET_CLOSEDPOLYGON)
    return list(offset.Execute(distance))
