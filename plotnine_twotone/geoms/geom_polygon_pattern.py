from plotnine import geom_polygon

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_polygon_pattern(Patterned, geom_polygon):
    """Polygons, with patterns. In all else it is `geom_polygon`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_map_pattern : The regions of a GeoDataFrame.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine_twotone import geom_polygon_pattern
    >>> plot = ggplot() + geom_polygon_pattern(aes(x=[0, 2, 1], y=[0, 0, 2]))
    """
