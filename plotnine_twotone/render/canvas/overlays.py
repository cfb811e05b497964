"""What a figure draws over its panels: legends, insets and the like."""

from __future__ import annotations

from collections.abc import Sequence

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgba
from matplotlib.patches import Patch
from matplotlib.transforms import Bbox

from .._internals import draw_order
from .renderers import figure_of


def overlays(panels: Sequence[Axes], renderer: RendererBase) -> dict[Artist, Bbox]:
    """Return the figure's artists that are drawn over any of some panels.

    Each comes with its bounding box in the renderer's pixels. Unfilled frames are left
    out.
    """
    artists = draw_order(figure_of(panels[0]))
    found = {}
    for artist in artists[max(map(artists.index, panels)) + 1 :]:
        if artist.get_visible() and not _is_frame(artist):
            box = artist.get_window_extent(renderer)
            if any(box.padded(-1).fully_overlaps(ax.bbox) for ax in panels):
                # That of an inset's axes includes its tick labels.
                found[artist] = artist.get_tightbbox(renderer) or box
    return found


def _is_frame(artist: Artist) -> bool:
    """Return True for an outline with no fill, such as the border of a panel."""
    return isinstance(artist, Patch) and not to_rgba(artist.get_facecolor())[3]
