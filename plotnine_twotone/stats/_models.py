"""Fitting the statsmodels models that take a formula."""

from __future__ import annotations

import inspect
from typing import Any

import numpy as np
import pandas as pd

from .._arguments import choice
from .._arrays import Floats
from .._errors import warn
from ._designs import orthonormal
from ._formulas import Formula

MODELS = {
    "lm": "WLS",
    "ols": "WLS",
    "wls": "WLS",
    "gls": "GLS",
    "rlm": "RLM",
    "glm": "GLM",
}
_FAMILIES = (
    "Binomial",
    "Gamma",
    "Gaussian",
    "InverseGaussian",
    "NegativeBinomial",
    "Poisson",
    "Tweedie",
)


def fit_line(
    data: pd.DataFrame, x: Floats, formula: Formula, params: dict[str, Any]
) -> pd.DataFrame:
    """Fit one group's rows, and predict at `x`.

    `params` are the stat's. The result has the columns `x` and `y`, and with
    `params["se"]` also `se`, `ymin` and `ymax`.
    """
    with np.errstate(all="ignore"):
        model = formula.design(data, x)
        design, new_design, determined = orthonormal(model)
        if not determined:
            warn(
                "geom_lm_dual",
                f"formula={formula.written!r} has more terms than the data can tell "
                "apart, so the line is one of many. Use fewer terms, or centre x.",
            )
        fit = _fit(model.rows, design, params["method"], dict(params["method_args"]))
        line = pd.DataFrame({"x": model.x, "y": fit.predict(new_design)})
        if params["se"] and fit.df_resid > 0:
            if hasattr(fit, "get_prediction"):
                prediction = fit.get_prediction(new_design)
                line["se"] = prediction.se_mean
                band = prediction.conf_int(alpha=1 - params["level"])
                line["ymin"], line["ymax"] = band.T
            else:
                warn("geom_lm_dual", f"method={params['method']!r} gives no band.")
        return formula.on_y_scale(line)


def _fit(
    rows: pd.DataFrame, design: Floats, method: str, options: dict[str, Any]
) -> Any:
    import statsmodels.api as sm

    model = getattr(sm, MODELS[method])
    if isinstance(options.get("family"), str):
        family = choice("family", options["family"], _FAMILIES)
        options["family"] = getattr(sm.families, family)()
    if "weight" in rows:
        weight = rows["weight"].to_numpy(float)
        if (weight < 0).any():
            raise ValueError(f"weight={weight.min():g} is negative. Use 0 or more.")
        if model is sm.RLM:
            raise ValueError("method='rlm' takes no weight. Use method='lm' or 'glm'.")
        if model is sm.GLS:
            options["sigma"] = 1 / weight
        else:
            options["weights" if model is sm.WLS else "var_weights"] = weight
    for_model = inspect.signature(model.__init__).parameters.keys() & options.keys()
    unknown = (
        options.keys() - for_model - inspect.signature(model.fit).parameters.keys()
    )
    if unknown:
        raise ValueError(
            f"method_args has {sorted(unknown)}, which statsmodels' {model.__name__} "
            "does not take. Leave them out."
        )
    made = model(rows["y"].to_numpy(), design, **{k: options.pop(k) for k in for_model})
    return made.fit(**options)
