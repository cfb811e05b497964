"""The table that measuring gives to judging: inks and backgrounds, sample by sample."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..._arrays import Bytes, Flags, Floats, Ints, Points
from ...render.ragged import as_points, as_xy
from ...render.table import Table

LINE, POINT, BORDER, TEXT, AREA = range(5)
"""What a sample can be part of.

A `BORDER` is the outline of a filled shape, judged as a line. An `AREA` is the shape as
a whole, whose samples lie along its edge.
"""

FIRST, OWN, SECOND, EDGE = range(4)
"""The bands of ink across a mark, as indices into `inks` and `widths`.

`FIRST` and `SECOND` are `color1` and `color2`. `OWN` is a line's or a label's own
colour, or the face of a point or an area, and `EDGE` is the outline of that face.
"""

AMPLE = 100.0
"""A width in points that fills a pixel at any dpi."""

UNCOVERED = -1
"""The `cover` of a sample that has none."""

# A sunflower: each of its seeds stands for the same share of a disc of radius 1.
_SEEDS = np.arange(12)
_DISC = np.sqrt((_SEEDS + 0.5) / len(_SEEDS)) * np.exp(
    1j * np.pi * (3 - 5**0.5) * _SEEDS
)
_INTO_AREA = 6.0  # points


@dataclass(frozen=True)
class Samples(Table):
    """Positions on a layer's marks, with the inks there and the colours behind them.

    Each field has a row for each of n samples. Lengths are in points, and colours are
    8-bit.

    What is behind a sample is given for two sides, of which the better counts: the two
    sides of a border, the darker and the lighter half of a point's surroundings, or a
    label's background without and with its halo.
    """

    position: Points
    """`x + 1j * y` on the page."""
    panel: Ints
    part: Ints
    """`LINE`, `POINT`, `BORDER`, `TEXT` or `AREA`."""
    mark: Ints
    """The number of its line, point, label or shape. A line's samples are in order."""
    weight: Floats
    """The length of line, or the area of a label's letters, that it stands for."""
    radius: Floats
    """Half the width of its line or point, with any rims."""
    corner: Points
    """From its position to the upper right corner of its box, or of its label's."""
    on_mark: Flags
    """Which of its `probes` are on its own mark: (n, 12)."""
    inks: Bytes
    """RGBA of each band: (n, 4, 4)."""
    widths: Floats
    """The width of each band, or 0 if there is none: (n, 4)."""
    two_tone: Flags
    """True in a dual stroke, whose bands lie side by side and can share pixels."""
    largeness: Floats
    """A text's size over that which WCAG calls large: 18 pt, or 14 pt if it is bold."""
    on_page: Flags
    """True if nothing but the page of a transparent figure is behind it."""
    fill: Bytes
    """RGBA of the shape whose border it is, or along whose edge it runs."""
    under: Bytes
    """RGB of all that is drawn behind it: (n, 2, 3)."""
    background: Bytes
    """The same as `under`, without other layers' lines, points and labels."""
    around: Bytes
    """The median RGB of a wider area, which ignores a lone point: (n, 3)."""
    bare: Bytes
    """The background without the layer's own fills or translucent bands: (n, 3)."""
    visible: Floats
    """The share of it that nothing opaque covers, or NaN if it has no ink."""
    cover: Ints
    """The number of what is drawn over it, as in `covers`."""
    cover_ink: Bytes
    """The RGB of that: (n, 3)."""
    under_fill: Flags
    """True if that is a fill or an image, and not a line, a point or a label."""
    veil: Bytes
    """The RGBA of the later translucent fills that it is seen through."""

    @property
    def is_filled_border(self) -> Flags:
        """Flag the outlines of shapes that have a fill."""
        return np.asarray((self.part == BORDER) & (self.fill[:, 3] > 0))

    @property
    def own_ink(self) -> Bytes:
        """The RGBA that a reader takes for the mark's colour, as (n, 4)."""
        has_own = self.widths[:, OWN] > 0
        has_edge = self.widths[:, EDGE] > 0
        band = np.select([has_own, has_edge], [OWN, EDGE], FIRST)
        return self.inks[np.arange(len(self)), band]

    def boxes(self) -> Points:
        """Return the lower left and upper right corner of each sample, as (n, 2)."""
        return np.column_stack(
            [self.position - self.corner, self.position + self.corner]
        )

    def mark_boxes(self) -> Points:
        """Return the lower left and upper right corner of each mark, as (marks, 2).

        Rows go by `mark`, so those of numbers that have no samples are infinite.
        """
        shape = self.mark.max(initial=-1) + 1, 2
        low, high = np.full(shape, np.inf), np.full(shape, -np.inf)
        xy, reach = as_xy(self.position), as_xy(self.corner)
        np.minimum.at(low, self.mark, xy - reach)
        np.maximum.at(high, self.mark, xy + reach)
        return np.column_stack([as_points(low), as_points(high)])

    def probes(self) -> Points:
        """Return (n, 12) positions all over each sample, and round those of areas."""
        reach = np.where(self.part == AREA, _INTO_AREA, self.radius)
        return np.asarray(self.position[:, None] + reach[:, None] * _DISC)

    def share(self, values: Floats | Flags, group: Ints | None = None) -> Floats:
        """Return for each sample the mean of values over its mark, or its `group`.

        Samples count by their weight, and those whose value is NaN not at all.
        """
        group = self.mark if group is None else group
        weight = np.where(np.isnan(values), 0, self.weight)
        with np.errstate(invalid="ignore"):
            means = np.bincount(group, weight * np.nan_to_num(values)) / np.bincount(
                group, weight
            )
        return np.asarray(means[group])

    def with_alpha(self, alpha: float) -> Samples:
        """Return the same samples, with this opacity for all their inks."""
        inks = self.inks.copy()
        inks[..., 3] = np.where(inks[..., 3] > 0, round(255 * alpha), 0)
        return replace(self, inks=inks)


def make_samples(
    position: Points,
    part: int,
    mark: Ints,
    weight: Floats,
    radius: Floats,
    inks: Bytes,
    widths: Floats,
) -> Samples:
    """Return uncovered samples whose backgrounds and `fill` are still zero.

    The parameters are the fields of `Samples`, but that one `part` serves all. A band
    whose ink is transparent gets a width of 0.
    """
    count = len(position)
    return Samples(
        position=position,
        panel=np.zeros(count, np.intp),
        part=np.full(count, part),
        mark=mark,
        weight=weight,
        radius=radius,
        corner=radius.astype(complex) * (1 + 1j),
        on_mark=np.ones((count, len(_DISC)), bool),
        inks=inks,
        widths=np.where(inks[..., 3] > 0, widths, 0),
        two_tone=np.zeros(count, bool),
        largeness=np.zeros(count),
        on_page=np.zeros(count, bool),
        fill=np.zeros((count, 4), np.uint8),
        under=np.zeros((count, 2, 3), np.uint8),
        background=np.zeros((count, 2, 3), np.uint8),
        around=np.zeros((count, 3), np.uint8),
        bare=np.zeros((count, 3), np.uint8),
        visible=np.ones(count),
        cover=np.full(count, UNCOVERED),
        cover_ink=np.zeros((count, 3), np.uint8),
        under_fill=np.zeros(count, bool),
        veil=np.zeros((count, 4), np.uint8),
    )


def joined(tables: Sequence[Samples]) -> Samples:
    """Concatenate tables, renumbering their marks so that they stay distinct."""
    renumbered, next_mark = [], 0
    for table in tables:
        renumbered.append(replace(table, mark=table.mark + next_mark))
        next_mark += int(table.mark.max(initial=-1)) + 1
    return Samples.join(renumbered)
