"""Reading a model formula as `geom_smooth` does, and as R does where that fails."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from .._arrays import Floats
from .._errors import warn
from ._designs import Design

if TYPE_CHECKING:
    from plotnine.iapi import pos_scales

_FUNCTIONS = ("log", "log10", "log2", "log1p", "exp", "sqrt", "sin", "cos", "tan")
_CONSTANTS = {"np": np, "TRUE": True, "FALSE": False, "T": True, "F": False}
_QUOTED = r"""("[^"]*"|'[^']*')"""
# Between two comparisons, ^ is Python's "exclusive or".
_POWER = re.compile(rf"{_QUOTED}|(\)\s*\^\s*\((?=[^()]*[<>=]))|\^")
_RAW = "twotone_column_"


def is_straight(formula: str | None, columns: dict[str, Any]) -> bool:
    """Return True for `y ~ x`, or the same in the `columns` mapped to x and y."""
    sides = [side.strip(" `") for side in (formula or "y ~ x").split("~")]
    names = [(axis, columns.get(axis)) for axis in "yx"]
    return len(sides) == 2 and all(s in n for s, n in zip(sides, names, strict=True))


class Formula:
    """A formula, ready to be evaluated on the rows of one panel.

    `x` and `y` are on their scales. The `columns` that are mapped to them have
    the values that they have in the data.
    """

    def __init__(
        self,
        written: str | None,
        columns: dict[str, Any],
        scales: pos_scales,
        environment: Any,
    ) -> None:
        import patsy

        self.written, self._scales = written or "y ~ x", scales
        names = environment.namespace
        code = self.written
        for axis, column in sorted(columns.items(), key=lambda c: -len(str(c[1]))):
            # Beside x, a name is the user's variable if there is one.
            taken = isinstance(column, str) and column in names
            shadowed = taken and re.search(r"\bx\b", self.written)
            if isinstance(column, str) and column not in ("x", "y") and not shadowed:
                code = _renamed(code, column, _RAW + axis)
        self._code = _POWER.sub(lambda match: match[1] or match[2] or "**", code)
        self._response = self._code.partition("~")[0].strip()

        ours: dict[str, Any] = {name: getattr(np, name) for name in _FUNCTIONS}
        ours["poly"] = patsy.stateful_transform(_Poly)
        # The user's names come first, unless they cannot be the function meant.
        meant = {
            name: function
            for name, function in ours.items()
            if re.search(rf"\b{name}\s*\(", code)
            and (not callable(names.get(name)) or names[name] is vars(math).get(name))
        }
        spaces = [meant, *environment.namespaces, ours | _CONSTANTS]
        self._scope = patsy.EvalEnvironment(spaces)

    def design(self, data: pd.DataFrame, x: Floats) -> Design:
        """Evaluate the formula on a group's rows, and at `x` if it can be."""
        import patsy

        data = data.sort_values("x", kind="stable").reset_index(drop=True)
        try:
            try:
                return self._design(data, x)
            except patsy.PatsyError:
                # Terms such as C(x) exist only at the whole numbers in the data.
                if (data["x"] % 1).any():
                    raise
                whole = data.astype({"x": int})
                return self._design(whole, whole["x"].unique())
        except (patsy.PatsyError, SyntaxError) as error:
            reason = getattr(error, "message", error)
            raise ValueError(
                f"formula={self.written!r} cannot be used: {reason}. Write it in x and "
                "y or in the columns mapped to them, such as 'y ~ poly(x, 2)'."
            ) from error

    def on_y_scale(self, line: pd.DataFrame) -> pd.DataFrame:
        """Put predictions of the mapped column on the y scale."""
        if _RAW + "y" not in self._response:
            return line
        if self._response != _RAW + "y":
            warn(
                "geom_lm_dual",
                f"formula={self.written!r} predicts another quantity than the y axis "
                "shows. Map that quantity to y, or transform the y scale.",
            )
        if _raw(self._scales.y, line["y"]) is not None:
            for name in {"y", "ymin", "ymax"} & set(line):
                line[name] = self._scales.y.transform(line[name])
        return line

    def _design(self, data: pd.DataFrame, x: Floats) -> Design:
        import patsy

        response, terms = patsy.dmatrices(
            self._code, self._with_columns(data), self._scope, return_type="dataframe"
        )

        def terms_at(at: Floats) -> Floats:
            frame = self._with_columns(pd.DataFrame({"x": at}))
            keep_all = patsy.NAAction(NA_types=[])
            (new,) = patsy.build_design_matrices([terms.design_info], frame, keep_all)
            return np.where(np.isfinite(new), new, np.nan)

        def terms_or_nan(at: Floats) -> Floats:
            try:
                return terms_at(at)
            except patsy.PatsyError:  # a spline, outside its knots
                return np.full((1, 1), np.nan)

        finite = np.isfinite(terms).all(axis=1) & np.isfinite(response.iloc[:, 0])
        if not finite.any() or not terms.shape[1]:
            raise ValueError(
                f"formula={self.written!r} is undefined for all rows. Change it."
            )
        rows = data.loc[terms.index].assign(y=response.iloc[:, 0])[finite]
        return Design(rows, x, terms[finite].to_numpy(), terms_at(x), terms_or_nan)

    def _with_columns(self, data: pd.DataFrame) -> pd.DataFrame:
        for axis in "xy":
            if _RAW + axis in self._code and axis in data:
                raw = _raw(getattr(self._scales, axis), data[axis])
                data = data.assign(**{_RAW + axis: data[axis] if raw is None else raw})
        return data


def _raw(scale: Any, values: pd.Series) -> Floats | None:
    """Undo a scale, unless that gives dates or categories."""
    raw = np.asarray(scale.inverse(values)) if hasattr(scale, "trans") else None
    return raw if raw is not None and raw.dtype.kind in "fi" else None


def _renamed(code: str, column: str, name: str) -> str:
    """Put a name in place of a column: bare, in R's backticks or in patsy's Q()."""
    text = re.escape(column)
    bare = rf"(?<![\w.]){text}(?!\w|\.\w+\b(?!\()|\s*\(|\s*=[^=])"
    pattern = rf"""Q\(["']{text}["']\)|`{text}`|{_QUOTED}|{bare}"""
    return re.sub(pattern, lambda match: match[1] or name, code)


class _Poly:
    """R's `poly` for patsy: powers that are orthogonal to a constant, or raw ones."""

    def memorize_chunk(self, x: Any, degree: int = 1, raw: bool = False) -> None:
        self.centre = 0.0 if raw else float(np.mean(x))
        self.spread = 1.0 if raw else float(np.std(x)) or 1.0
        self.means: Any = 0
        if not raw:
            self.means = self.transform(x, degree).mean(axis=0)

    def memorize_finish(self) -> None:
        pass

    def transform(self, x: Any, degree: int = 1, raw: bool = False) -> Floats:
        scaled = (np.asarray(x, float) - self.centre) / self.spread
        return np.power.outer(scaled, np.arange(1, degree + 1)) - self.means
