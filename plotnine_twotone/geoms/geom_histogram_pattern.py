from plotnine import geom_histogram

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_histogram_pattern(Patterned, geom_histogram):
    """A histogram, with patterns. In all else it is `geom_histogram`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_density_pattern : A smooth estimate.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import faithful
    >>> from plotnine_twotone import geom_histogram_pattern
    >>> plot = ggplot(faithful, aes("waiting", pattern="eruptions > 3"))
    >>> plot += geom_histogram_pattern(bins=12)
    """
