from __future__ import annotations

from plotnine import geom_spoke

from .geom_segment_dual import geom_segment_dual
from .parts.base.docstrings import documented
from .parts.strokes.dual import DUAL_PARAMS


@documented
class geom_spoke_dual(geom_segment_dual, geom_spoke):
    """Two-tone lines from `x`, `y`, given by their `angle` in radians and `radius`.

    Parameters
    ----------
    {data}
    {stroke}
    {layer}

    See Also
    --------
    geom_segment_dual : The same, given by their ends.

    Examples
    --------
    >>> import numpy as np
    >>> from plotnine import aes, arrow, ggplot, theme_dark
    >>> from plotnine.data import seals
    >>> from plotnine_twotone import geom_spoke_dual
    >>> patch = seals.query("lat > 44 and long > -130")
    >>> plot = ggplot(patch, aes("long", "lat")) + geom_spoke_dual(
    ...     aes(angle="np.arctan2(delta_lat, delta_long)"),
    ...     radius=0.8,
    ...     arrow=arrow(length=0.1, type="closed"),
    ... )
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS
    REQUIRED_AES = geom_spoke.REQUIRED_AES
