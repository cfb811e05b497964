"""Nudges that may differ by row, and that remember the point they start from."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import pandas as pd
import plotnine as p9
from plotnine.positions.position import position as Position

if TYPE_CHECKING:
    from plotnine.facets.layout import Layout

NUDGES = ("nudge_x", "nudge_y")
POINT_COLUMNS = {"x": "_point_x", "y": "_point_y"}


class PositionThenNudge(Position):
    """Applies a position, notes where that leaves each row, and then nudges it."""

    def __init__(self, first: Position) -> None:
        self.first, self.params = first, {}

    def setup_params(self, data: pd.DataFrame) -> dict[str, Any]:
        # plotnine calls `compute_layer` on the instance, but declares it for the class.
        return {"first": self.first}

    @classmethod
    def compute_layer(
        cls, data: pd.DataFrame, params: dict[str, Any], layout: Layout
    ) -> pd.DataFrame:
        first = params["first"]
        is_nudge = isinstance(first, p9.position_nudge)  # it moves labels, not points
        if is_nudge:
            data = _with_points(data)
        own_params = first.setup_params(data)
        data = first.compute_layer(
            first.setup_data(data, own_params), own_params, layout
        )
        if not is_nudge:
            data = _with_points(data)

        for axis, nudge in zip("xy", NUDGES, strict=True):
            if axis in data and nudge in data and data[nudge].any():
                data[axis] = data[axis] + data[nudge]
        return data


def _with_points(data: pd.DataFrame) -> pd.DataFrame:
    return data.assign(**{POINT_COLUMNS[a]: data[a] for a in "xy" if a in data})


def position_of(given: object) -> Position | None:
    """Return a position however it is given, or None for plotnine to refuse it."""
    if isinstance(given, str):
        given = getattr(p9, "position_" + given.removeprefix("position_"), None)
    if isinstance(given, type) and issubclass(given, Position):
        given = given()
    return given if isinstance(given, Position) else None
