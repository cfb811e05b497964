from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
from plotnine import stat_smooth

from .._arguments import number, whole_number
from .._errors import errors_of
from ._models import MODELS, fit_line, is_straight


class stat_lm_dual(stat_smooth):
    """`stat_smooth` with ggtwotone's defaults, R's formulas, and weights."""

    DEFAULT_PARAMS = stat_smooth.DEFAULT_PARAMS | {
        "geom": "lm_dual",
        "position": "identity",
        "na_rm": False,
        "method": "lm",
        "se": False,
    }
    DROPPED_AES = ["weight"]

    def __init__(self, mapping: Any = None, data: Any = None, **kwargs: Any) -> None:
        super().__init__(mapping, data, **kwargs)
        params = self.params
        with errors_of("geom_lm_dual"):
            params["n"] = whole_number("n", params["n"], 2, 100_000)
            number("level", params["level"], 0, 1)
            _check_method(params["method"], params["formula"])
        self._formula = params["formula"]
        params["formula"] = None
        params["method_args"] = dict(params["method_args"] or {})

    def compute_group(self, data: pd.DataFrame, scales: Any) -> pd.DataFrame:
        # With integers, stat_smooth would predict at the data only and ignore `n`.
        data = data.astype({"x": float, "y": float})
        if "weight" in data:
            data = data.dropna(subset="weight")
        params = self.params
        if params["method"] not in MODELS or data["x"].nunique() < 2:
            return super().compute_group(data, scales)
        ends = (
            scales.x.dimension()
            if params["fullrange"]
            else data["x"].agg(["min", "max"])
        )
        low, high = ends
        with errors_of("geom_lm_dual"):
            x = np.linspace(low, high, params["n"])
            return fit_line(data, x, self._formula, params, self.environment)


def _check_method(method: Any, formula: Any) -> None:
    known = (*MODELS, "auto", "lowess", "loess", "mavg", "gpr")
    if not callable(method) and method not in known:
        raise ValueError(f"method={method!r} is not valid. Use one of {known}.")
    if formula is not None and not isinstance(formula, str):
        raise ValueError(f"formula={formula!r} is not text. Write it as 'y ~ x'.")
    if method not in MODELS and formula and not is_straight(formula):
        raise ValueError(
            f"formula={formula!r} does not work with method={method!r}. Leave it out, "
            f"or use one of {tuple(MODELS)}."
        )
