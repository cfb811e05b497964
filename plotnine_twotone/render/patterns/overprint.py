"""Putting hatchings over filled shapes that something else has drawn."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.collections import Collection
from matplotlib.offsetbox import DrawingArea
from matplotlib.patches import Rectangle
from matplotlib.path import Path
from matplotlib.transforms import BboxTransformTo

from ...contrast.metrics import WCAG
from ...contrast.parse import to_bytes
from ..canvas.artists import BareArtist
from ..canvas.backdrop import Reader
from ..canvas.page import on_pages
from ..canvas.renderers import axes_of, pixels_of
from .hatching import Hatching, Look


def pattern_shapes(
    shapes: Collection, looks: Sequence[Look], clear_of: Sequence[Collection]
) -> list[Artist]:
    """Add the patterns of a collection's shapes to its axes.

    Parameters
    ----------
    shapes
        Filled shapes that do not cover each other.
    looks
        The pattern of each, repeated as its face colours are.
    clear_of
        Lines in them, from which the patterns keep a gap.

    Returns
    -------
    list of Artist
        What was added. It is to be drawn in this order, straight after the shapes.
    """
    alike: dict[tuple[Look, tuple[int, ...]], list[Path]] = {}
    fills = map(tuple, to_bytes(np.array(shapes.get_facecolor())).tolist())
    for path, look, fill in zip(shapes.get_paths(), cycle(looks), cycle(fills)):
        if look.motifs:
            alike.setdefault((look, fill), []).append(path)

    added: list[Artist] = []
    for (look, fill), paths in alike.items():
        added += _with_reader(
            Hatching(look, fill, paths, shapes.get_transform(), clear_of)
        )
    if added and np.array(shapes.get_edgecolor())[:, 3].any():
        added.append(_Outlines(shapes))
    for artist in added:
        if isinstance(artist, Reader):
            artist.add_to(axes_of(shapes), shapes.get_zorder())
        else:
            axes_of(shapes).add_artist(artist).set_zorder(shapes.get_zorder())
            artist.set_rasterized(shapes.get_rasterized())
    return added


def pattern_key(key: DrawingArea, swatch: Rectangle, look: Look) -> None:
    """Add a pattern to a legend key, within the outline of its swatch."""
    inside = BboxTransformTo(swatch.get_bbox().padded(-swatch.get_linewidth() / 2))
    fill = tuple(to_bytes(np.array(swatch.get_facecolor())).tolist())
    shape = Path.unit_rectangle().transformed(inside)
    for artist in _with_reader(Hatching(look, fill, [shape], key.get_transform())):
        key.add_artist(artist)


def _with_reader(hatching: Hatching) -> list[Any]:
    """Return a hatching, after a reader if its ink depends on the backdrop."""
    is_open = hatching.fill[3] < 255 and hatching.look.ink is None
    return [_FillReader(hatching), hatching] if is_open else [hatching]


class _FillReader(Reader):
    """Tells a hatching what its translucent fill looks like over what is under it."""

    def __init__(self, hatching: Hatching) -> None:
        super().__init__()
        self._hatching = hatching

    def read(self, canvas: RendererAgg) -> None:
        left, bottom, right, top = self._hatching.extent().extents
        grid = np.linspace(left, right, 40) + 1j * np.linspace(bottom, top, 40)[:, None]
        probes = self._hatching.inside(grid[1:-1, 1:-1].ravel())
        if len(probes):
            rgba = pixels_of(canvas)[probes.imag.astype(int), probes.real.astype(int)]
            rgb = on_pages(rgba, self._hatching)
            median = np.argsort(WCAG.luminance(rgb[0]))[len(probes) // 2]
            self._hatching.seen_fill = rgb[:, median]


class _Outlines(BareArtist):
    """Draws the outlines of a collection again, over the patterns in it."""

    def __init__(self, collection: Collection) -> None:
        super().__init__()
        self._collection = collection

    def _draw(self, renderer: RendererBase) -> None:
        fills = self._collection.get_facecolor()
        self._collection.set_facecolor("none")
        try:
            self._collection.draw(renderer)
        finally:
            self._collection.set_facecolor(fills)  # type: ignore[arg-type]
