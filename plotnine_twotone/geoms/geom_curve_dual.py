from __future__ import annotations

import pandas as pd

from .._arrays import Floats
from .geom_segment_dual import geom_segment_dual
from .parts.base.docstrings import documented
from .parts.strokes.curve_aes import BEND_AES, bends_of
from .parts.strokes.dual import DUAL_AES, DUAL_PARAMS


@documented
class geom_curve_dual(geom_segment_dual):
    """Curved two-tone lines from `x`, `y` to `xend`, `yend`.

    The curve is a quadratic Bézier, measured on the page. Its control point is
    the middle of the chord, moved by `curvature` times the chord's length. A
    curve that would leave the panel is straightened, unless the coord has limits.

    Parameters
    ----------
    {data}
    curvature : float, default 0.3
        How far the curve bows, from -100 to 100. Positive is to the left of
        travel, the opposite of ggplot2's `geom_curve`. It can be mapped.
    angle : float, default 90
        The direction of that move, in degrees anticlockwise from the chord. It
        can be mapped.
    ncp : int, optional
        The number of points on the curve, from 2 to 1,000. By default there are
        enough to look smooth. It can be mapped.
    {stroke}
    {layer}

    See Also
    --------
    geom_segment_dual : The same ends, joined by a straight line.

    Examples
    --------
    >>> from plotnine import aes, arrow, ggplot, theme_dark
    >>> from plotnine_twotone import geom_curve_dual
    >>> plot = ggplot() + geom_curve_dual(
    ...     aes(x=0, y=0, xend=1, yend=1), curvature=-0.4, arrow=arrow()
    ... )
    >>> plot += theme_dark()
    """

    DEFAULT_AES = DUAL_AES | BEND_AES
    DEFAULT_PARAMS = DUAL_PARAMS | {"lineend": "round"}

    def bends(self, data: pd.DataFrame) -> Floats:
        return bends_of(data, self.DEFAULT_AES)
