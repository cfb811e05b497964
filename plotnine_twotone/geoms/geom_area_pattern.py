from plotnine import geom_area

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_area_pattern(Patterned, geom_area):
    """Stacked areas, with patterns. In all else it is `geom_area`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_ribbon_pattern : Bands between two values.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import economics_long
    >>> from plotnine_twotone import geom_area_pattern
    >>> plot = ggplot(economics_long, aes("date", "value01", pattern="variable"))
    >>> plot += geom_area_pattern()
    """
