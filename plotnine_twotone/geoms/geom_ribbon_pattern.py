from plotnine import geom_ribbon

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_ribbon_pattern(Patterned, geom_ribbon):
    """Bands between `ymin` and `ymax`, with patterns. In all else it is `geom_ribbon`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_area_pattern : Areas that are stacked.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import huron
    >>> from plotnine_twotone import geom_ribbon_pattern
    >>> plot = ggplot(huron, aes("year", ymin="level - 1", ymax="level + 1"))
    >>> plot += geom_ribbon_pattern()
    """
