"""The parameters of repelled labels."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..._arguments import choice, flag, number
from ...render.repel.options import Repel

REPEL_PARAMS = {
    "repel": False,
    "box_padding": 1.5,
    "point_padding": 3.0,
    "direction": "both",
    "max_distance": None,
    "min_segment_length": 8.0,
}


def repel_options(params: dict[str, Any]) -> Repel | None:
    """Return the checked parameters of a layer, or None if it does not repel."""
    if flag("repel", params["repel"]) and params["adjust_text"] is not None:
        raise ValueError("repel=True and adjust_text both move the labels. Keep one.")

    def limit(name: str) -> float:
        return (
            math.inf
            if params[name] in (None, math.inf)
            else number(name, params[name], 0)
        )

    options = Repel(
        number("box_padding", params["box_padding"], 0, 100),
        number("point_padding", params["point_padding"], 0, 100),
        choice("direction", params["direction"], ("both", "x", "y")),
        limit("max_distance"),
        limit("min_segment_length"),
        nudged=bool(np.any(params["nudge_x"]) or np.any(params["nudge_y"])),
    )
    return options if params["repel"] else None
