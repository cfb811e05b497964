from plotnine import geom_violin

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_violin_pattern(Patterned, geom_violin):
    """Violins, with patterns. In all else it is `geom_violin`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_boxplot_pattern : Medians and quartiles.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_violin_pattern
    >>> plot = ggplot(mpg, aes("factor(year)", "hwy", pattern="drv"))
    >>> plot += geom_violin_pattern()
    """
