"""Filled outlines, ready to paint."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._arrays import Flags, Floats, Ints, Points
from ..ragged import expand

LEFT, RIGHT, FILL, CORE = range(4)


@dataclass(frozen=True)
class Rings:
    """Closed rings. All run clockwise, so those that overlap fill as one."""

    points: Points
    control: Flags
    """Per point: it is a control point of a cubic Bézier."""
    size: Ints
    """Per ring, like the rest: its number of points."""
    path: Ints
    coat: Ints
    tone: Ints
    style: Ints
    line: Floats
    """0, or for an open curve that is stroked instead, its width."""

    @cached_property
    def start(self) -> Ints:
        """Where each ring begins in `points`."""
        return np.cumsum(self.size) - self.size

    def __len__(self) -> int:
        return len(self.size)

    def __getitem__(self, rings: NDArray[Any] | slice) -> Rings:
        size = self.size[rings]
        ring, rank = expand(size)
        index = self.start[rings][ring] + rank
        rest = (getattr(self, field.name)[rings] for field in fields(self)[3:])
        return Rings(self.points[index], self.control[index], size, *rest)


def in_paint_order(parts: Sequence[Rings]) -> Rings:
    """Put shapes together: by path, then coat, then tone."""
    merged = Rings(
        *(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(Rings))
    )
    return merged[np.lexsort((merged.line, merged.tone, merged.coat, merged.path))]
