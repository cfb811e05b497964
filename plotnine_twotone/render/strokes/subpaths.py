"""The pieces of compound paths that strokes are made of, ready to paint."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import expand

LEFT, RIGHT, FILL, CORE = range(4)
"""The tones of a stroke, in paint order. `FILL` is that of a closed arrowhead."""


@dataclass(frozen=True, kw_only=True)
class Subpaths:
    """Closed outlines. All run clockwise, so those that overlap fill as one."""

    points: Points
    control: Flags
    """Per point: it is a control point of a cubic Bézier."""
    size: Ints
    """Per subpath, like the rest: its number of points."""
    path: Ints
    paint_pass: Ints
    tone: Ints
    style: Ints
    line: Floats
    """0, or for an open curve that is stroked instead, its width."""

    @cached_property
    def start(self) -> Ints:
        """Where each subpath begins in `points`."""
        return np.cumsum(self.size) - self.size

    def __len__(self) -> int:
        return len(self.size)

    def __getitem__(self, rows: Ints | Flags | slice) -> Subpaths:
        subpath, rank = expand(self.size[rows])
        point_rows = self.start[rows][subpath] + rank
        return Subpaths(
            points=self.points[point_rows],
            control=self.control[point_rows],
            size=self.size[rows],
            path=self.path[rows],
            paint_pass=self.paint_pass[rows],
            tone=self.tone[rows],
            style=self.style[rows],
            line=self.line[rows],
        )


def in_paint_order(parts: Sequence[Subpaths]) -> Subpaths:
    """Put subpaths together: by path, then pass, then tone."""
    columns = {
        field.name: np.concatenate([getattr(part, field.name) for part in parts])
        for field in fields(Subpaths)
    }
    merged = Subpaths(**columns)
    return merged[
        np.lexsort((merged.line, merged.tone, merged.paint_pass, merged.path))
    ]
