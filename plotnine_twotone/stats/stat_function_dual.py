from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine.scales.scale_continuous import scale_continuous
from plotnine.stats.stat import stat

from .._arguments import whole_number
from .._arrays import Floats
from .._errors import errors_of
from ._sampling import evaluate, find_poles

if TYPE_CHECKING:
    from plotnine.facets.layout import Layout
    from plotnine.iapi import pos_scales


class stat_function_dual(stat):
    """Samples a function evenly along the x axis, with a gap at each pole."""

    DEFAULT_PARAMS = {
        "geom": "path_dual",
        "position": "identity",
        "na_rm": False,
        "fun": None,
        "n": 701,
        "args": None,
        "xlim": None,
    }
    CREATES = {"fx"}

    @classmethod
    def check(cls, given: dict[str, Any]) -> None:
        """Raise `ValueError` for parameters that cannot work."""
        params = cls.DEFAULT_PARAMS | given
        if not callable(params["fun"]):
            raise ValueError(
                f"fun={params['fun']!r} is not a function. Pass one first, as in "
                "geom_function_dual(np.sin)."
            )
        whole_number("n", params["n"], 2, 1_000_000)
        xlim = params["xlim"]
        if xlim is not None and (np.shape(xlim) != (2,) or len(set(xlim)) < 2):
            raise ValueError(
                f"xlim={xlim!r} is not a range. Give two different values."
            )

    def compute_layer(self, data: pd.DataFrame, layout: Layout) -> pd.DataFrame:
        self._zoom = getattr(getattr(layout.coord, "limits", None), "x", None)
        return super().compute_layer(
            data.drop(columns=["x", "xmin", "xmax"], errors="ignore"), layout
        )

    def compute_group(self, data: pd.DataFrame, scales: pos_scales) -> pd.DataFrame:
        def f(x: Floats, strict: bool = False) -> Floats:
            continuous = isinstance(scales.x, scale_continuous)
            values = np.asarray(scales.x.inverse(x)) if continuous else x
            return evaluate(self.params["fun"], self.params["args"], values, strict)

        with errors_of("geom_function_dual"):
            low, high = self._range(scales.x)
            x, step = np.linspace(low, high, int(self.params["n"]), retstep=True)
            fx = f(x, strict=True)
        poles = find_poles(f, x, fx)
        # A sample that all but hits a pole would stretch the y axis without end.
        nearest = np.round((poles - low) / step).astype(int)
        fx[nearest[np.abs(x[nearest] - poles) < step / 4]] = np.nan
        at = np.searchsorted(x, poles)
        x, fx = np.insert(x, at, poles), np.insert(fx, at, np.nan)

        y = _transformed(scales.y, fx)
        y[~np.isfinite(y)] = np.nan
        drawn = np.flatnonzero(~np.isnan(y))
        rows = slice(drawn[0], drawn[-1] + 1) if len(drawn) else slice(None)
        return pd.DataFrame({"x": x[rows], "y": y[rows], "fx": fx[rows]})

    def _range(self, scale: Any) -> tuple[float, float]:
        """Return the range of x on its scale."""
        xlim = self.params["xlim"]
        if xlim is not None:
            ends = _transformed(scale, list(xlim))
            if not np.isfinite(ends).all():
                raise ValueError(
                    f"xlim={xlim!r} is off the x scale. Give finite values, which must "
                    "be positive on a log scale."
                )
            return ends.min(), ends.max()
        for ends in self._default_ranges(scale):
            if np.isfinite(ends).all() and np.ptp(ends):
                return ends.min(), ends.max()
        raise ValueError("the plot has no x range. Give xlim.")

    def _default_ranges(self, scale: Any) -> Iterator[Floats]:
        if not scale.is_empty():
            yield np.array(scale.dimension(), float)
        for limits in (self._zoom, (-3, 3), (0.1, 10)):  # the last is for log scales
            if limits is not None:
                yield _transformed(scale, list(limits))


def _transformed(scale: Any, values: Any) -> Floats:
    with np.errstate(all="ignore"):
        return np.array(scale.transform(pd.Series(values)), float)
