from plotnine import geom_bar

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_bar_pattern(Patterned, geom_bar):
    """Bars of counts, with patterns. In all else it is `geom_bar`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_col_pattern : Bars of given heights.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_bar_pattern
    >>> plot = ggplot(mpg, aes("class", fill="drv", pattern="drv"))
    >>> plot += geom_bar_pattern()
    """
