from __future__ import annotations

from plotnine import geom_line

from .geom_path_dual import geom_path_dual
from .parts.base.docstrings import documented
from .parts.strokes.dual import DUAL_PARAMS


@documented
class geom_line_dual(geom_path_dual, geom_line):
    """A two-tone line through `x`, `y` in the order of `x`, for each group.

    Parameters
    ----------
    {data}
    {stroke}
    {layer}

    See Also
    --------
    geom_path_dual : The same, in the order of the rows.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine.data import economics
    >>> from plotnine_twotone import geom_line_dual
    >>> plot = ggplot(economics, aes("date", "psavert")) + geom_line_dual()
    >>> plot += theme_dark()
    """

    DEFAULT_PARAMS = DUAL_PARAMS
