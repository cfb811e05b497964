"""The legends and insets that are drawn over a plot's panels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import plotnine as p9
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.offsetbox import OffsetBox
from matplotlib.text import Text
from scipy import ndimage

from ..._arrays import Flags
from ...render.canvas.overlays import overlays
from ...render.canvas.renderers import blank_like, pixels_of

LEGEND, INSET = "the legend", "an inset"
_OPAQUE = 160  # of 255
_GAPS = 13  # points; a mark in a narrower gap between keys and texts is lost in them


@dataclass(frozen=True)
class Cover:
    """The legends, or the insets, that lie over the panels of one plot."""

    name: str
    mask: Flags
    """True where opaque, in cells of 1 pt over the page, bottom row first."""


def covers_of(plot: p9.ggplot, canvas: RendererAgg) -> Iterator[Cover]:
    """Yield one cover for a plot's legends and one for its insets, if it has any.

    The plot must have been saved, and `canvas` must have the size and dpi of that save.
    """
    found: dict[str, list[Artist]] = {}
    for artist in overlays(plot.axs, canvas):
        if not isinstance(artist, Text):
            name = LEGEND if isinstance(artist, OffsetBox) else INSET
            found.setdefault(name, []).append(artist)

    for name, above in found.items():
        alone = blank_like(canvas)
        for artist in above:
            artist.draw(alone)
        is_opaque = pixels_of(alone)[..., 3] >= _OPAQUE
        rows, columns = (
            np.arange(0, size, canvas.dpi / 72).astype(int) for size in is_opaque.shape
        )
        mask = is_opaque[np.ix_(rows, columns)]
        closed = ndimage.minimum_filter(ndimage.maximum_filter(mask, _GAPS), _GAPS)
        yield Cover(name, closed)
