from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from .._arrays import Floats
from ..stats.stat_lm_dual import stat_lm_dual
from .geom_smooth_dual import geom_smooth_dual
from .parts.base.columns import floats
from .parts.base.docstrings import documented

if TYPE_CHECKING:
    from plotnine import aes, ggplot
    from plotnine.layer import layer as Layer
    from plotnine.typing import DataLike


@documented
class geom_lm_dual(geom_smooth_dual):
    """A two-tone regression line, fitted by statsmodels to each group and panel.

    With no colour given, the tones come from the base colour `#777777`. Map
    `weight` for weighted least squares.

    Parameters
    ----------
    {data}
    method : str or callable, default "lm"
        Any method of `plotnine.stat_smooth`, such as "rlm", "glm" or "lowess".
    formula : str, default "y ~ x"
        A patsy formula in `x` and `y`, which are on their scales, or in the
        columns mapped to them, which are not. R's `poly(x, 2)`, `I(x^2)`, `log`,
        `exp` and `sqrt` work too.
    se : bool, default False
        Draw a confidence band, in the colour `fill`.
    level : float, default 0.95
        The confidence level of the band.
    n : int, default 80
        The number of points on the line, from 2 to 100,000.
    fullrange, span, method_args
        As for `plotnine.stat_smooth`.
    {stroke}
    {layer}

    See Also
    --------
    geom_smooth_dual : The defaults of `geom_smooth`.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot, theme_dark
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_lm_dual
    >>> points = ggplot(mtcars, aes("wt", "mpg")) + geom_point()
    >>> plot = points + geom_lm_dual(formula="y ~ poly(x, 2)", se=True)
    >>> plot += theme_dark()
    """

    DEFAULT_AES = geom_smooth_dual.DEFAULT_AES | {"alpha": None}
    DEFAULT_PARAMS = geom_smooth_dual.DEFAULT_PARAMS | {"stat": stat_lm_dual}
    BASE_COLOR = "#777777"
    ALPHA_DOC = "The opacity of the line (1), or with `se=True` of the band (0.4)."

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        self._has_band = bool(kwargs.get("se"))
        super().__init__(mapping, data, **kwargs)

    def before_stat(self, layer: Layer, plot: ggplot) -> None:
        layer.stat.columns = {name: layer.mapping.get(name) for name in "xy"}

    def stroke_alpha(self, data: pd.DataFrame) -> Floats:
        return np.ones(len(data)) if self._has_band else floats(data, "alpha", 1)
