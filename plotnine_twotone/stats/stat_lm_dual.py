from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import stat_smooth

from .._arguments import number, whole_number
from .._errors import LayerError, errors_of
from ._formulas import Formula, is_straight
from ._models import MODELS, fit_line

if TYPE_CHECKING:
    from plotnine import aes
    from plotnine.iapi import pos_scales
    from plotnine.typing import DataLike

_ONE_TERM = r"[\w.` ]+~[\w.` ]+"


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

    columns: dict[str, Any] = {}
    """What is mapped to x and y; the geom fills this in."""

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        super().__init__(mapping, data, **kwargs)
        params = self.params
        with errors_of("geom_lm_dual"):
            params["n"] = whole_number("n", params["n"], 2, 100_000)
            number("level", params["level"], 0, 1)
            _check_method(params["method"], params["formula"])
        self._formula = params["formula"]
        params["formula"] = None
        params["method_args"] = dict(params["method_args"] or {})

    def compute_group(self, data: pd.DataFrame, scales: pos_scales) -> pd.DataFrame:
        # With integers, stat_smooth would predict at the data only and ignore `n`.
        data = data.astype({"x": float, "y": float})
        if "weight" in data:
            data = data.dropna(subset="weight")
        params = self.params
        if params["method"] not in MODELS and not is_straight(
            self._formula, self.columns
        ):
            problem = _no_formula(self._formula, params["method"])
            raise LayerError(f"geom_lm_dual: {problem}")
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
            formula = Formula(self._formula, self.columns, scales, self.environment)
            return fit_line(data, x, formula, params)


def _check_method(method: Any, formula: Any) -> None:
    known = (*MODELS, "auto", "lowess", "loess", "mavg", "gpr")
    if not callable(method) and method not in known:
        raise ValueError(f"method={method!r} is not valid. Use one of {known}.")
    if formula is not None and not isinstance(formula, str):
        raise ValueError(f"formula={formula!r} is not text. Write it as 'y ~ x'.")
    if method not in MODELS and formula and not re.fullmatch(_ONE_TERM, formula):
        raise ValueError(_no_formula(formula, method))


def _no_formula(formula: str, method: Any) -> str:
    return (
        f"formula={formula!r} does not work with method={method!r}. Leave it out, "
        f"or use one of {tuple(MODELS)}."
    )
