"""Samples on a layer's marks, each with its inks and the colours behind it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..._arrays import Bytes, Flags, Floats, Ints, Points
from ...render.table import Table

LINE, POINT, BORDER, TEXT, AREA = range(5)
"""The parts that a sample can be on. A border is the outline of a shape, as a line. An
area is the shape as a whole, whose samples lie along its edge.
"""

FIRST, OWN, SECOND, EDGE = range(4)
"""The bands of ink across a mark, as indices into `inks` and `widths`.

`FIRST` and `SECOND` are `color1` and `color2`. `OWN` is a line's or a label's own
colour, or the face of a point or an area, and `EDGE` is the outline of that face.
"""

AMPLE = 100.0
"""A width in points that fills a pixel at any dpi."""


@dataclass(frozen=True)
class Samples(Table):
    """A table with a row for each sample. Lengths are in points.

    What is behind a sample is given for two sides, of which the better counts: those of
    a border, the darker and the lighter half of a point's surroundings, or a label's
    background without and with its halo.
    """

    position: Points
    """Where it is on the page."""
    panel: Ints
    part: Ints
    mark: Ints
    """The line, point or label that it is on. Those of one mark are in order."""
    weight: Floats
    """The length of line, or the area of a label's letters, that it stands for."""
    radius: Floats
    """Half the width of its line or point, with any rims."""
    inks: Bytes
    """RGBA of each band: (n, 4, 4)."""
    widths: Floats
    """The width of each band, or 0 if there is none: (n, 4)."""
    two_tone: Flags
    """Its bands lie side by side in a stroke, so that they can share pixels."""
    fill: Bytes
    """RGBA of the shape whose border it is, or along whose edge it runs."""
    under: Bytes
    """RGB of all that is drawn behind it: (n, 2, 3)."""
    background: Bytes
    """The same without other layers' lines, points and labels."""
    around: Bytes
    """RGB of what is drawn in a wider area, of which a lone point is a small part."""
    bare: Bytes
    """RGB of the background without the layer's own fills, or translucent bands."""

    @property
    def own_ink(self) -> Bytes:
        """The RGBA that a reader takes for the mark's colour."""
        has_own = self.widths[:, OWN] > 0
        has_edge = self.widths[:, EDGE] > 0
        band = np.select([has_own, has_edge], [OWN, EDGE], FIRST)
        return self.inks[np.arange(len(self)), band]


def make_samples(
    position: Points,
    part: int,
    mark: Ints,
    weight: Floats,
    radius: Floats,
    inks: Bytes,
    widths: Floats,
) -> Samples:
    """Return samples whose backgrounds and `fill` are still zero."""
    count = len(position)
    return Samples(
        position=position,
        panel=np.zeros(count, np.intp),
        part=np.full(count, part),
        mark=mark,
        weight=weight,
        radius=radius,
        inks=inks,
        widths=np.where(inks[..., 3] > 0, widths, 0),
        two_tone=np.zeros(count, bool),
        fill=np.zeros((count, 4), np.uint8),
        under=np.zeros((count, 2, 3), np.uint8),
        background=np.zeros((count, 2, 3), np.uint8),
        around=np.zeros((count, 3), np.uint8),
        bare=np.zeros((count, 3), np.uint8),
    )


def joined(tables: Sequence[Samples]) -> Samples:
    """Put tables together, keeping their marks apart."""
    renumbered, next_mark = [], 0
    for table in tables:
        renumbered.append(replace(table, mark=table.mark + next_mark))
        next_mark += int(table.mark.max(initial=-1)) + 1
    return Samples.join(renumbered)
