"""What is drawn over a layer: the later layers, legends, insets and watermarks.

A *cover* has a number: its index if it is a layer, and else one of `OVERLAYS`.
"""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import plotnine as p9
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.image import AxesImage, FigureImage
from matplotlib.offsetbox import OffsetBox
from matplotlib.text import Text
from scipy import ndimage

from ..._arrays import Bytes, Ints, Points
from ...render._internals import draw_order
from ...render.canvas.overlays import overlays
from ...render.canvas.renderers import blank_like, pixels_of
from ...render.ragged import as_xy
from ...themes.page_element import pages_in
from .samples import UNCOVERED
from .sampling import is_area

# Above the index of any layer, as they are drawn above them all.
LEGEND, INSET, WATERMARK = range(30_000, 30_003)
OVERLAYS = {LEGEND: "the legend", INSET: "an inset", WATERMARK: "a watermark"}

OPAQUE = 242
"""Of 255. Under a fill with less opacity, a mark is judged by its contrast."""
_SOLID = 160  # of 255, the opacity from which a part of a legend or an inset covers
_GAPS = 13  # points; a mark in a narrower gap between keys and texts is lost in them


@dataclass(frozen=True)
class Picture:
    """Some artists, drawn alone when they are first looked at.

    Both of its parts are (height, width, 4) RGBA, bottom row first.
    """

    artists: Sequence[Artist]
    canvas: RendererAgg
    """Gives the size and the dpi."""

    @cached_property
    def fills(self) -> Bytes:
        """Their images and the insides of their shapes, with no anti-aliasing."""
        images = [a for a in self.artists if isinstance(a, AxesImage | FigureImage)]
        shapes = filter(is_area, self.artists)
        return self._drawn(
            images + [_with(a, edgecolor="none", antialiased=False) for a in shapes]
        )

    @cached_property
    def marks(self) -> Bytes:
        """All else: their lines, borders, points and texts."""
        others = [a for a in self.artists if not isinstance(a, AxesImage | FigureImage)]
        return self._drawn(
            [_with(a, facecolor="none") if is_area(a) else a for a in others]
        )

    def _drawn(self, artists: Sequence[Artist]) -> Bytes:
        alone = blank_like(self.canvas)
        for artist in sorted(artists, key=Artist.get_zorder):
            artist.draw(alone)
        return pixels_of(alone)


def _with(artist: Artist, **settings: object) -> Artist:
    changed = copy(artist)
    changed.set(**settings)
    return changed


class Covers:
    """All that lies over some layer, gathered from the top down.

    It starts with the figure's watermarks. `fills` and `marks` are as in a `Picture`,
    and `number` has the strongest cover of each pixel.
    """

    def __init__(self, plot: p9.ggplot, canvas: RendererAgg) -> None:
        self.canvas = canvas
        self.fills = self.marks = pixels_of(blank_like(canvas))
        self.number = np.full(self.fills.shape[:2], UNCOVERED, np.intp)
        self._strength = np.zeros(self.number.shape, np.uint8)
        order = draw_order(plot.figure)
        above = order[order.index(plot.axs[0]) :]
        watermarks = Picture([a for a in above if isinstance(a, FigureImage)], canvas)
        if watermarks.artists:
            self.add_under(WATERMARK, watermarks.fills, watermarks.marks)

    @property
    def has_solid_fills(self) -> bool:
        """True if any of its fills would hide what is under it."""
        return bool((self.fills[..., 3] >= OPAQUE).any())

    def pixels_at(self, positions: Points) -> tuple[Ints, Ints]:
        """Return the rows and the columns of the pixels at some positions in points."""
        pixels = (as_xy(positions) * self.canvas.dpi / 72).astype(int)
        columns, rows = pixels.clip(0, np.array(self.number.shape[::-1]) - 1).T
        return rows, columns

    def add_overlays(self, plot: p9.ggplot) -> None:
        """Add the legends and insets that lie over the panels of a saved plot."""
        found: dict[int, list[Artist]] = {}
        for artist in overlays(plot.axs, self.canvas):
            if not isinstance(artist, Text | FigureImage):
                number = LEGEND if isinstance(artist, OffsetBox) else INSET
                found.setdefault(number, []).append(artist)

        for number, artists in found.items():
            picture = Picture(artists, self.canvas)
            size = round(_GAPS * self.canvas.dpi / 72) | 1
            picture.marks[
                ndimage.grey_closing(picture.marks[..., 3], size) >= _SOLID, 3
            ] = 255
            # `theme_page` has taken its background, so marks in it look like its keys.
            for legend in artists if number == LEGEND and pages_in(plot.theme) else ():
                box = legend.get_window_extent(self.canvas)
                left, bottom, right, top = np.array(box.extents, int).clip(0)
                picture.marks[bottom:top, left:right, 3] = 255
            self.add_under(number, picture.fills, picture.marks)

    def add_under(self, number: int, fills: Bytes, marks: Bytes) -> None:
        """Add the two parts of a `Picture`, under all that has been added so far."""
        strength = np.maximum(fills[..., 3], marks[..., 3])
        self.number[strength > self._strength] = number
        self._strength = np.maximum(strength, self._strength)
        self.fills = self._composited(fills, self.fills)
        self.marks = self._composited(marks, self.marks)

    def _composited(self, below: Bytes, above: Bytes) -> Bytes:
        if not below[..., 3].any():
            return above
        both = blank_like(self.canvas)
        pixels_of(both)[:] = below
        both.draw_image(both.new_gc(), 0, 0, above)
        return pixels_of(both)
