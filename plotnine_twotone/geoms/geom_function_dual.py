from __future__ import annotations

from copy import copy
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import aes
from plotnine.iapi import labels_view

from .._arrays import Floats
from .._errors import LayerError, errors_of
from ..stats.stat_function_dual import stat_function_dual
from .geom_path_dual import geom_path_dual
from .parts.base.docstrings import documented
from .parts.strokes.curve_aes import BEND_AES, bends_of
from .parts.strokes.dual import DUAL_AES

if TYPE_CHECKING:
    from plotnine import ggplot
    from plotnine.layer import layer as Layer


@documented
class geom_function_dual(geom_path_dual):
    """The graph of a function as a two-tone line. It needs no data.

    The line breaks where the function is undefined and at poles. Of the plot's
    mappings it uses only `x`, for its range, so there is one line per panel.

    Parameters
    ----------
    fun : callable
        A function of one number, or of an array of them.
    mapping : aes, optional
        Mappings of its own, such as `aes(color='"sine"')` for a legend.
    data : DataFrame or callable, optional
        Data for those mappings, or to choose the panels.
    xlim : (float, float), optional
        The range of x, in data units. By default it is the plot's x range, or
        (-3, 3) if there is none. As in R, it and `n` may follow `fun` unnamed.
    n : int, default 701
        The number of points, from 2 to 1,000,000.
    args : dict or tuple, optional
        Further keyword or positional arguments for `fun`.
    smooth : bool, default True
        If False, each step between points is a curve of its own.
    curvature, angle, ncp : float, default 0, 90 and enough to look smooth
        The shape of those curves, as for `geom_curve_dual`.
    {stroke}
    {layer}

    See Also
    --------
    geom_lm_dual : A line fitted to data.

    Examples
    --------
    >>> from plotnine import ggplot, theme_dark
    >>> from plotnine_twotone import geom_function_dual
    >>> from scipy.stats import t
    >>> plot = ggplot() + geom_function_dual(t.pdf, args={"df": 3}, xlim=(-4, 4))
    >>> plot += theme_dark()
    """

    POSITIONAL = ("fun", "xlim", "n")
    DEFAULT_AES = DUAL_AES | BEND_AES | {"curvature": 0}
    DEFAULT_PARAMS = geom_path_dual.DEFAULT_PARAMS | {
        "stat": stat_function_dual,
        "inherit_aes": False,
        "smooth": True,
    }

    def __init__(self, *arguments: Any, **kwargs: Any) -> None:
        # After the function, R has xlim and n; plotnine has the mapping and data.
        positional = list(arguments)
        if "fun" not in kwargs and positional:
            kwargs["fun"] = positional.pop(0)
        for value in positional:
            if value is not None:
                name = _name_of(value)
                if kwargs.get(name) is not None:
                    raise LayerError(
                        f"geom_function_dual: {name} is given twice, once as "
                        f"{value!r}. Name the arguments after the function."
                    )
                kwargs[name] = value
        mapping, data = kwargs.pop("mapping", None), kwargs.pop("data", None)
        self._inherits_x = kwargs.pop("inherit_aes", True) and data is None
        if kwargs.get("stat") == "identity":  # annotate() sets it, and empty data
            del kwargs["stat"]
            data = None
        with errors_of(self):
            stat_function_dual.check(kwargs)
        self._xlim = kwargs.get("xlim")
        super().__init__(mapping, _some_rows if data is None else data, **kwargs)

    def __radd__(self, other: ggplot) -> ggplot:
        span = aes()  # what trains the x scale before the stat reads it
        if self._inherits_x and other.data is not None and "x" in other.mapping:
            span["x"] = other.mapping["x"]
        if self._xlim is not None:
            span["xmin"], span["xmax"] = self._xlim
        layer = copy(self)
        layer.mapping = aes(**{**span, **self.mapping})
        return geom_path_dual.__radd__(layer, other)

    def before_stat(self, layer: Layer, plot: ggplot) -> None:
        # These count only if no other layer has titles.
        plot.labels.add_defaults(labels_view(x="x", y="y"))

    def bends(self, data: pd.DataFrame) -> Floats | None:
        shapes = bends_of(data, self.DEFAULT_AES)
        return None if self.params["smooth"] else shapes


def _name_of(value: Any) -> str:
    """Return the name of the argument that a positional value must be, by its type."""
    if isinstance(value, dict):
        return "mapping" if isinstance(value, aes) else "args"
    if callable(value) or hasattr(value, "columns"):
        return "data"
    return "xlim" if np.iterable(value) else "n"


def _some_rows(data: pd.DataFrame) -> pd.DataFrame:
    """Return the plot's data, or one row, since plotnine skips a layer with none."""
    return data.copy() if len(data.columns) else pd.DataFrame({"_": [0]})
