from plotnine import geom_density

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_density_pattern(Patterned, geom_density):
    """Density estimates, with patterns. In all else it is `geom_density`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_histogram_pattern : Counts in bins.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_density_pattern
    >>> plot = ggplot(mpg, aes("hwy", pattern="drv"))
    >>> plot += geom_density_pattern()
    """
