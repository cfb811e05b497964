from plotnine import geom_boxplot

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_boxplot_pattern(Patterned, geom_boxplot):
    """Box plots, with patterns. In all else it is `geom_boxplot`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_violin_pattern : The whole distribution.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_boxplot_pattern
    >>> plot = ggplot(mpg, aes("factor(year)", "hwy", pattern="drv"))
    >>> plot += geom_boxplot_pattern()
    """
