"""A remedy for filled shapes that keeps their fill: an outline in a grey that shows."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...contrast.parse import to_hex
from ..measuring.paint import mapped_aesthetics
from ..measuring.spots import EDGE
from .case import Case
from .changes import Restyle

# The quietest first. An outline is a line, and has to pass as one.
_GREYS = (0x73, 0x4D, 0xB3, 0xE6, 0x00, 0xFF)


def edged(case: Case) -> Iterator[Restyle]:
    """Yield a `color` for shapes whose outline carries no data."""
    layer, judge = case.measured.layer, case.rules.judge
    has_outline = case.measured.spots.widths[:, EDGE].any()
    if "color" in mapped_aesthetics(layer) or (has_outline and not case.rules.recolor):
        return
    needed = max(judge.line.value, judge.area.value)
    for grey in _GREYS:
        rgba = np.array([grey, grey, grey, 255], np.uint8)
        behind = np.vstack([case.looks.bare, case.looks.background[:, 0]])
        if (judge.between(rgba, behind) >= needed).all():
            yield Restyle(case.place, {"color": to_hex(rgba)})
            return
