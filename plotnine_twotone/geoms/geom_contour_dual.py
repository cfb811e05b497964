from __future__ import annotations

from typing import TYPE_CHECKING, Any

import plotnine

from .._errors import LayerError
from .geom_path_dual import geom_path_dual
from .parts.base.docstrings import documented
from .parts.strokes.dual import DUAL_PARAMS

if TYPE_CHECKING:
    from plotnine import aes
    from plotnine.typing import DataLike

_STOCK: Any = getattr(plotnine, "geom_contour", plotnine.geom_path)


@documented
class geom_contour_dual(geom_path_dual, _STOCK):
    """Two-tone contours of `z` on a grid of `x` and `y`. It needs plotnine 0.16.

    Parameters
    ----------
    {data}
    bins, binwidth, breaks
        As for `plotnine.stat_contour`.
    {stroke}
    {layer}

    See Also
    --------
    geom_density_2d_dual : Contours of the density of points.

    Examples
    --------
    >>> import plotnine as p9
    >>> from plotnine.data import faithfuld
    >>> from plotnine_twotone import geom_contour_dual
    >>> plot = p9.ggplot(faithfuld, p9.aes("waiting", "eruptions"))
    >>> plot += p9.geom_raster(p9.aes(fill="density"))
    >>> if hasattr(p9, "geom_contour"):
    ...     plot += geom_contour_dual(p9.aes(z="density"), bins=5)
    """

    DEFAULT_PARAMS = DUAL_PARAMS | {"stat": "contour"}

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        if not hasattr(plotnine, "geom_contour"):
            raise LayerError(
                f"geom_contour_dual: plotnine {plotnine.__version__} has no contours. "
                "Upgrade it to 0.16, or pass contour lines to geom_path_dual."
            )
        super().__init__(mapping, data, **kwargs)
