"""The aesthetics that shape a curve."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from .._arguments import number, whole_number
from ..contrast.parse import Floats
from ._columns import floats

BEND_AES: dict[str, Any] = {"curvature": 0.3, "angle": 90, "ncp": None}


def bends_of(data: pd.DataFrame, defaults: dict[str, Any]) -> Floats:
    """Return each row's curvature, angle, and number of points or NaN."""
    curvature, angle = (floats(data, c, defaults[c]) for c in ("curvature", "angle"))
    ncp = floats(data, "ncp")
    for value in curvature[np.abs(curvature) > 100][:1]:
        number("curvature", float(value), -100, 100)
    for value in angle[np.isinf(angle)][:1]:
        number("angle", float(value))
    for value in np.unique(ncp[~np.isnan(ncp)]).tolist():
        whole_number("ncp", int(value) if value.is_integer() else value, 2, 1000)
    return np.column_stack([curvature, angle, ncp])
