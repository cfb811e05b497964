from plotnine import geom_map

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_map_pattern(Patterned, geom_map):
    """The regions of a GeoDataFrame, with patterns. In all else it is `geom_map`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_polygon_pattern : Shapes given by their corners.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> import geopandas
    >>> from plotnine import ggplot
    >>> from plotnine_twotone import geom_map_pattern
    >>> shapes = geopandas.GeoSeries.from_xy([0, 3], [0, 0]).buffer(1)
    >>> plot = ggplot(geopandas.GeoDataFrame(geometry=shapes)) + geom_map_pattern()
    """
