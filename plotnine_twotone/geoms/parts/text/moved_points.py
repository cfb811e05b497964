"""Labels that are left behind when a position, such as jitter, moves their points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import plotnine as p9

from .nudging import points_of

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

_HAS_POINT = "_has_point"
_PLACE = ["PANEL", "x", "y"]
_SAME_PLACE = 0.003  # of the points' range, which is about a point on the page


def noting_points(labels: pd.DataFrame, layers: Sequence[Layer]) -> pd.DataFrame:
    """Flag the labels that are at a point, before any position has been applied."""
    points = _point_layers(layers)
    if all(isinstance(layer.position, p9.position_identity) for layer in points):
        return labels
    places = pd.MultiIndex.from_frame(_places(points))
    has_point = pd.MultiIndex.from_frame(labels[_PLACE]).isin(places)
    return labels.assign(**{_HAS_POINT: has_point})


def count_left_behind(labels: pd.DataFrame, layers: Sequence[Layer]) -> int:
    """Count the labels that `noting_points` has flagged, and that are now at none."""
    if _HAS_POINT not in labels:
        return 0
    labels, count = labels[labels[_HAS_POINT]], 0
    points = _places(_point_layers(layers))
    xy = points[["x", "y"]].to_numpy(float)
    tolerance = _SAME_PLACE * np.ptp(xy, axis=0) if len(xy) else 0
    for panel, rows in labels.groupby("PANEL", observed=True):
        in_panel = xy[(points["PANEL"] == panel).to_numpy()]
        for anchor in points_of(rows).to_numpy():
            count += (
                not np.isclose(in_panel, anchor, 1e-12, tolerance).all(axis=1).any()
            )
    return count


def _point_layers(layers: Sequence[Layer]) -> list[Layer]:
    return [x for x in layers if isinstance(x.geom, p9.geom_point) and len(x.data)]


def _places(layers: Sequence[Layer]) -> pd.DataFrame:
    """Return the panel, x and y of the layers' rows that have a finite place."""
    places = pd.concat([layer.data[_PLACE] for layer in layers])
    return places[np.isfinite(places[["x", "y"]].to_numpy(float)).all(axis=1)]
