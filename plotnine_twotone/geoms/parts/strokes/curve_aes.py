"""The aesthetics that shape a curve."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from ...._arguments import whole_number
from ...._arrays import Floats
from ..base.columns import check_range, floats

BEND_AES: dict[str, Any] = {"curvature": 0.3, "angle": 90, "ncp": None}


def bends_of(data: pd.DataFrame, defaults: dict[str, Any]) -> Floats:
    """Return (n, 3): each row's curvature, angle in degrees, and `ncp` or NaN."""
    curvature, angle = (floats(data, c, defaults[c]) for c in ("curvature", "angle"))
    ncp = floats(data, "ncp")
    check_range("curvature", curvature, -100, 100)
    check_range("angle", angle)
    for value in np.unique(ncp[~np.isnan(ncp)]).tolist():
        whole_number("ncp", int(value) if value.is_integer() else value, 2, 1000)
    return np.column_stack([curvature, angle, ncp])
