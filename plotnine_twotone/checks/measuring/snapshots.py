"""The pixels of each panel just before its layers are drawn, and just after."""

from __future__ import annotations

import numpy as np
import plotnine as p9
from matplotlib.backends.backend_agg import RendererAgg

from ..._arrays import Bytes
from ..._compat import built, highest_zorder, is_stripes, lowest_zorder
from ...contrast.parse import WHITE, over
from ...render.canvas import order
from ...render.canvas.backdrop import Reader
from ...render.canvas.renderers import axes_of, pixels_of


class Snapshot(Reader):
    """An invisible artist that keeps the RGB of its panel, as (n, 3)."""

    READS_ONCE = True

    def __init__(self, page: Bytes | None) -> None:
        super().__init__()
        self._page = WHITE if page is None else page
        self.rgb = np.empty((0, 3), np.uint8)

    def read(self, canvas: RendererAgg) -> None:
        left, bottom, right, top = (
            np.round(axes_of(self).bbox.extents).astype(int).clip(0)
        )
        rgba = pixels_of(canvas)[bottom:top, left:right]
        self.rgb = over(rgba, self._page).reshape(-1, 3).copy()


def add_snapshots(
    plot: p9.ggplot, page: Bytes | None
) -> list[tuple[Snapshot, Snapshot]]:
    """Put a snapshot under and over the layers of each panel, other than stripes."""
    layers = [layer for layer in built(plot).layers if not is_stripes(layer.geom)]
    pairs = [(Snapshot(page), Snapshot(page)) for _ in plot.axs if layers]
    for ax, (before, after) in zip(plot.axs, pairs, strict=False):
        before.add_to(ax, lowest_zorder(layers[0]) + 2 * order.RIMS)
        after.add_to(ax, highest_zorder(layers[-1]))
    return pairs


def changed_pixels(pairs: list[tuple[Snapshot, Snapshot]]) -> Bytes:
    """Return the (n, 2, 3) RGB, before and after, of the pixels that differ."""
    changed = [np.empty((0, 2, 3), np.uint8)]
    for before, after in pairs:
        # Counting over so short an axis is slow, so the channels are taken in turn.
        red, green, blue = (before.rgb != after.rgb).T
        rows = np.flatnonzero(red | green | blue)
        changed.append(np.stack([before.rgb[rows], after.rgb[rows]], axis=1))
    return np.concatenate(changed)
