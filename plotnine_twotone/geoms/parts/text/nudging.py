"""Nudges that may differ by row, and that remember the point they start from."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine.positions.position import position as Position
from plotnine.scales.scale_continuous import scale_continuous

from ..base.columns import floats

if TYPE_CHECKING:
    from plotnine.facets.layout import Layout

NUDGES = ("nudge_x", "nudge_y")
SHIFT_COLUMNS = {"x": "_shift_x", "y": "_shift_y"}
"""How far each label is from its point. A stat may move both after the position."""


class PositionThenNudge(Position):
    """Applies a position and then a nudge, and notes how far that moves each label.

    With `stays_in_limits`, a label is nudged no further than the limits of its scale.
    """

    def __init__(self, first: Position, stays_in_limits: bool) -> None:
        self.first, self.params = first, {}
        self.stays_in_limits = stays_in_limits

    def setup_params(self, data: pd.DataFrame) -> dict[str, Any]:
        # plotnine calls `compute_layer` on the instance, but declares it for the class.
        return {"first": self.first, "stays_in_limits": self.stays_in_limits}

    @classmethod
    def compute_layer(
        cls, data: pd.DataFrame, params: dict[str, Any], layout: Layout
    ) -> pd.DataFrame:
        first = params["first"]
        own_shift = dict.fromkeys("xy", 0)
        if isinstance(first, p9.position_nudge):  # it moves labels, and not points
            own_shift = first.params
        else:
            own_params = first.setup_params(data)
            data = first.compute_layer(
                first.setup_data(data, own_params), own_params, layout
            )

        for axis, nudge in zip("xy", NUDGES, strict=True):
            shift = data.get(nudge, 0) + own_shift[axis]
            if axis in data and np.any(shift):
                wanted = data[axis] + shift
                if params["stays_in_limits"]:
                    scale = getattr(layout, f"panel_scales_{axis}")[0]
                    wanted = _within_limits(wanted, data[axis], scale)
                shift = np.asarray(wanted, float) - np.asarray(data[axis], float)
                data = data.assign(**{axis: wanted, SHIFT_COLUMNS[axis]: shift})
        return data


def _within_limits(wanted: pd.Series, points: pd.Series, scale: Any) -> pd.Series:
    """Hold back the labels that a scale would drop, unless it drops their points."""
    if not isinstance(scale, scale_continuous) or scale.limits is None:
        return wanted
    trained = scale.clone()  # an open side follows the labels
    trained.train(wanted)
    low, high = sorted(trained.final_limits)
    return wanted.clip(low, high).where(points.between(low, high), points)


def points_of(rows: pd.DataFrame) -> pd.DataFrame:
    """Return the x and y of the points that some labels name."""
    shifts = {axis: floats(rows, name, 0) for axis, name in SHIFT_COLUMNS.items()}
    return pd.DataFrame({axis: floats(rows, axis) - shifts[axis] for axis in "xy"})


def position_of(given: object) -> Position | None:
    """Return a position however it is given, or None for plotnine to refuse it."""
    if isinstance(given, str):
        given = getattr(p9, "position_" + given.removeprefix("position_"), None)
    if isinstance(given, type) and issubclass(given, Position):
        given = given()
    return given if isinstance(given, Position) else None
