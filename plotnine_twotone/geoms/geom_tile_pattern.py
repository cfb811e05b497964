from plotnine import geom_tile

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_tile_pattern(Patterned, geom_tile):
    """Tiles, with patterns. In all else it is `geom_tile`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_rect_pattern : Boxes by their sides.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_tile_pattern
    >>> plot = ggplot(mtcars, aes("gear", "cyl", pattern="factor(cyl)"))
    >>> plot += geom_tile_pattern()
    """
