from plotnine import geom_rect

from .parts.base.docstrings import documented
from .parts.patterned import Patterned


@documented
class geom_rect_pattern(Patterned, geom_rect):
    """Boxes from `xmin` to `ymax`, with patterns. In all else it is `geom_rect`.

    Parameters
    ----------
    {data}
    {pattern}
    {layer}

    See Also
    --------
    geom_tile_pattern : Boxes by their centres.
    scale_pattern_manual : Choose the pattern of each level.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine_twotone import geom_rect_pattern
    >>> plot = ggplot() + geom_rect_pattern(aes(xmin=1, xmax=3, ymin=2, ymax=5))
    """
