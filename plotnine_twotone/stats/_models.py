"""Fitting the statsmodels models that take a formula."""

from __future__ import annotations

import inspect
from typing import Any

import numpy as np
import pandas as pd

from .._arguments import choice
from .._arrays import Floats
from .._errors import warn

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


def is_straight(formula: str) -> bool:
    """Tell the default formula, however it is spaced."""
    return "".join(formula.split()) == "y~x"


def fit_line(
    data: pd.DataFrame,
    x: Floats,
    formula: str | None,
    params: dict[str, Any],
    environment: Any,
) -> pd.DataFrame:
    """Fit one group, and predict at `x`, with a band if `params["se"]`."""
    rows, design, new_design = _design(data, x, formula, environment)
    # Columns of very different size would be taken for a singular design.
    size = np.abs(design).max(axis=0)
    size[size == 0] = 1
    design, new_design = design / size, new_design / size
    with np.errstate(all="ignore"):
        fit = _fit(rows, design, params["method"], dict(params["method_args"]))
        line = pd.DataFrame({"x": x, "y": fit.predict(new_design)})
        if params["se"] and fit.df_resid > 0:
            if hasattr(fit, "get_prediction"):
                prediction = fit.get_prediction(new_design)
                line["se"] = prediction.se_mean
                band = prediction.conf_int(alpha=1 - params["level"])
                line["ymin"], line["ymax"] = band.T
            else:
                warn("geom_lm_dual", f"method={params['method']!r} gives no band.")
    return line


def _design(
    data: pd.DataFrame, x: Floats, formula: str | None, environment: Any
) -> tuple[pd.DataFrame, Floats, Floats]:
    """Return the rows that can be used, and the design at those and at `x`."""
    import patsy

    r_names = {"np": np, "log": np.log, "log10": np.log10, "log2": np.log2}
    r_names |= {"exp": np.exp, "sqrt": np.sqrt, "sin": np.sin, "cos": np.cos}
    poly = {"poly": patsy.stateful_transform(_Poly)}
    scope = patsy.EvalEnvironment([r_names, *environment.namespaces, poly])
    written = "y ~ x" if formula is None else formula
    python = "y ~ center(x)" if is_straight(written) else written
    data = data.reset_index(drop=True)
    try:
        with np.errstate(all="ignore"):
            response, design = patsy.dmatrices(
                python.replace("^", "**"), data, scope, return_type="dataframe"
            )
            keep_all = patsy.NAAction(NA_types=[])
            (new,) = patsy.build_design_matrices(
                [design.design_info], {"x": x}, keep_all
            )
    except patsy.PatsyError as error:
        raise ValueError(
            f"formula={written!r} cannot be used: {error.message}. Write it in x and "
            "y, such as 'y ~ poly(x, 2)'."
        ) from error
    finite = np.isfinite(design).all(axis=1) & np.isfinite(response.iloc[:, 0])
    if not finite.any():
        raise ValueError(f"formula={written!r} is undefined for all rows. Change it.")
    rows = data.loc[design.index].assign(y=response.iloc[:, 0])[finite]
    return rows, design[finite].to_numpy(), np.where(np.isfinite(new), new, np.nan)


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


class _Poly:
    """R's `poly` for patsy. Any basis fits alike; a centred one stays precise."""

    def memorize_chunk(self, x: Any, degree: int = 1, raw: bool = False) -> None:
        self.centre, self.spread = np.mean(x), np.std(x) or 1

    def memorize_finish(self) -> None:
        pass

    def transform(self, x: Any, degree: int = 1, raw: bool = False) -> Floats:
        scaled = np.asarray(x) if raw else (np.asarray(x) - self.centre) / self.spread
        return np.power.outer(scaled, np.arange(1, degree + 1))
