"""Measuring the axis lines, ticks and frames of panels, on a transparent figure."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import plotnine as p9
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..._arrays import Bytes
from ..._compat import panel_fills, themed_artists
from ...contrast.parse import seen_through
from .drawn_text import in_points, rgba_of
from .samples import AMPLE, LINE, OWN, Samples, joined, make_samples
from .subjects import Element
from .theme_texts import ThemeText

_SIDES = {"x": ("bottom", "top"), "y": ("left", "right")}


def axis_lines(
    plots: list[p9.ggplot], canvas: RendererAgg, page: Bytes
) -> dict[Element, ThemeText]:
    """Return a sample for each line of the axes, by its theme element.

    `canvas` is that of the saved plots, and `page` the RGB behind them.
    """
    found = defaultdict(list)
    for index, plot in enumerate(plots):
        margin = seen_through(panel_fills(plot.theme, ["plot"]), page)
        panel = seen_through(panel_fills(plot.theme), page)
        for name, artist in _artists(plot):
            is_tick = isinstance(artist, Line2D)
            sides = np.array([margin, margin if is_tick else panel])
            if sample := _sample(artist, sides, canvas):
                found[Element(index, name)].append(sample)
    return {element: ThemeText(joined(of), {}) for element, of in found.items()}


def _artists(plot: p9.ggplot) -> Iterator[tuple[str, Artist]]:
    """Yield the name of its element and the artist, for each line, tick and frame."""
    yield from (pair for pair in themed_artists(plot) if pair[0] == "panel_border")
    for ax in plot.axs:
        for name, axis in (("x", ax.xaxis), ("y", ax.yaxis)):
            for side in ax.spines.keys() & _SIDES[name]:
                yield f"axis_line_{name}", ax.spines[side]
            for tick in axis.get_major_ticks():
                yield f"axis_ticks_major_{name}", tick.tick1line
                yield f"axis_ticks_major_{name}", tick.tick2line


def _sample(artist: Artist, sides: Bytes, canvas: RendererAgg) -> Samples | None:
    """Sample a line between two RGB backgrounds, or return None if it is not drawn."""
    if isinstance(artist, Patch):
        ink, size = rgba_of(artist.get_edgecolor()), artist.get_linewidth()
    else:
        assert isinstance(artist, Line2D)
        ink = rgba_of(artist.get_markeredgecolor(), artist.get_alpha())
        size = artist.get_markersize() * artist.get_markeredgewidth()
    if not (artist.get_visible() and ink[3] and size):
        return None

    low, high = in_points(artist.get_window_extent(canvas), canvas.dpi)
    inks, widths = np.zeros((1, 4, 4), np.uint8), np.zeros((1, 4))
    inks[:, OWN], widths[:, OWN] = ink, AMPLE  # a hairline is in order here
    centre, mark = np.array([(low + high) / 2]), np.zeros(1, np.intp)
    return replace(
        make_samples(centre, LINE, mark, np.ones(1), np.zeros(1), inks, widths),
        corner=np.array([(high - low) / 2]),
        under=sides[None],
        background=sides[None],
    )
