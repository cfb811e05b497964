from plotnine import geom_col

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_col_pattern(Patterned, geom_col):
    """Bars of given heights, with patterns. In all else it is `geom_col`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_bar_pattern : Bars of counts.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_col_pattern
    >>> plot = ggplot(mtcars, aes("factor(gear)", "mpg", pattern="factor(am)"))
    >>> plot += geom_col_pattern()
    """
