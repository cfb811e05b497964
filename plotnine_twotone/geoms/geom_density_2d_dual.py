from __future__ import annotations

from plotnine import geom_density_2d

from .geom_path_dual import geom_path_dual
from .parts.base.docstrings import documented
from .parts.strokes.dual import DUAL_PARAMS


@documented
class geom_density_2d_dual(geom_path_dual, geom_density_2d):
    """Two-tone contours of the density of `x` and `y`.

    Parameters
    ----------
    {data}
    levels, n, package, kde_params
        As for `plotnine.stat_density_2d`.
    {stroke}
    {layer}

    See Also
    --------
    geom_path_dual : Any path.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine.data import faithful
    >>> from plotnine_twotone import geom_density_2d_dual
    >>> plot = ggplot(faithful, aes("waiting", "eruptions")) + geom_density_2d_dual()
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS | {"stat": "density_2d"}
