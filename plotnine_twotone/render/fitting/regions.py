"""The room in the visible part of a region or a band, on a grid of 1 pt cells.

Positions are `x + 1j * y`, in points from the lower left corner of the panel.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import cycle, product

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.collections import LineCollection
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from scipy import ndimage

from ..._arrays import Flags, Ints
from ..canvas.renderers import axes_of, offscreen, pixels_of
from ..marks.markers import is_scatter
from ..repel.obstacles import taken_in
from ..repel.occupancy import cells_in
from ..surroundings.panel import Panel
from .cells import Shapes
from .entry import Entry

_DIGITS = 256 ** np.arange(3)  # a shape's number is painted as the digits of a colour
_LEAST = 1 + 1j


class RegionMap:
    """Which of a layer's shapes shows in each cell of a panel.

    `zorder` is that of the labels, which keep off earlier texts and all lines and
    points.
    """

    def __init__(self, panel: Panel, shapes: Shapes, zorder: float) -> None:
        self._panel, self.taken = panel, taken_in(panel, zorder)
        numbered = [(number + 1, path) for number, path in shapes.paths.items()]
        covers = [(0, path) for path in _later_fills(panel, shapes.zorder)]
        self._shows = self._painted(numbered + covers)
        if shapes.is_translucent:  # then what is under a shape tints it too
            self._shows *= self._shows == self._painted(numbered[::-1])
        self._boxes = dict(enumerate(ndimage.find_objects(self._shows)))
        self._pieces: dict[int, Flags] = {}

    def area(self, shape: int) -> int:
        """Return the square points of the largest visible piece of a shape."""
        if shape not in self._pieces and self._boxes.get(shape):
            pieces, _ = ndimage.label(self._shows[self._boxes[shape]] == shape + 1)
            self._pieces[shape] = pieces == np.bincount(pieces[pieces > 0]).argmax()
        return int(np.sum(self._pieces.get(shape, 0)))

    def roomiest(
        self,
        shape: int,
        size: complex = _LEAST,
        is_clear: bool = False,
        near: complex | None = None,
    ) -> complex | None:
        """Return where a box has most room in that piece, or None if it does not fit.

        Parameters
        ----------
        size
            The box's `width + 1j * height`, in points.
        is_clear
            Whether it must keep off what is `taken`.
        near
            Take the place that is nearest to this one, and not the roomiest.
        """
        if self.area(shape) < size.real * size.imag:
            return None
        rows, columns = box = self._boxes[shape]
        room = (
            self._pieces[shape] & ~self.taken[box] if is_clear else self._pieces[shape]
        )
        cells = math.ceil(size.imag) | 1, math.ceil(size.real) | 1
        fits = ndimage.minimum_filter(room, cells, mode="constant")
        if not fits.any():
            return None

        if near is None:
            margin = ndimage.distance_transform_edt(np.pad(fits, 1))[1:-1, 1:-1]
            fits &= margin >= margin.max() - 0.5
        y, x = np.nonzero(fits)
        places = x + columns.start + 0.5 + 1j * (y + rows.start + 0.5)
        return complex(places[np.argmin(np.abs(places - (near or places.mean())))])

    def _painted(self, numbered: Iterable[tuple[int, Path]]) -> Ints:
        """Return the number of the last path that fills each cell, or 0."""
        panel, (height, width) = self._panel, self.taken.shape
        canvas = offscreen(width, height)
        context = canvas.new_gc()
        context.set_antialiased(False)
        context.set_snap(False)
        context.set_linewidth(0)
        to_cells = (
            Affine2D()
            .translate(-panel.origin.real, -panel.origin.imag)
            .scale(1 / panel.point)
        )
        for number, path in numbered:
            in_pixels = panel.ax.transData.transform_path(path)
            canvas.draw_path(
                context, in_pixels, to_cells, tuple(number // _DIGITS % 256 / 255)
            )
        pixels = pixels_of(canvas)
        return np.asarray(pixels[..., :3] @ _DIGITS * (pixels[..., 3] > 0))


def _later_fills(panel: Panel, zorder: float) -> list[Path]:
    """Return the opaque shapes of the layers above a zorder, such as lakes on a map."""
    return [
        path
        for found in panel.ax.collections
        if found.get_zorder() > zorder + 0.5
        and not (is_scatter(found) or isinstance(found, LineCollection))
        for path, face in zip(
            found.get_paths(), cycle(np.asarray(found.get_facecolor())), strict=False
        )
        if face[3] > 0.5
    ]


def fit_regions(
    entries: Sequence[Entry], canvas: RendererAgg, hides_overflow: bool
) -> None:
    """Put each label where its region has most room, and flag those that are too large.

    Such a label is still centred in its region, but is hidden if it would meet another.
    """
    by_shapes: dict[Shapes, list[Entry]] = {}
    for entry in entries:
        assert entry.cell.shapes is not None
        by_shapes.setdefault(entry.cell.shapes, []).append(entry)

    for shapes, of_shapes in by_shapes.items():
        label = of_shapes[0].label
        panel = Panel(axes_of(label), canvas)
        regions = RegionMap(panel, shapes, label.zorder)
        places = [
            (entry, *_best_place(entry, regions))
            for entry in _largest_pieces(of_shapes, regions)
        ]
        written = np.zeros_like(regions.taken)
        for entry, centre, string, size, fits in sorted(
            places, key=lambda place: not place[-1]
        ):
            path = shapes.paths.get(entry.cell.shape)
            entry.label.is_unclear = (
                not fits and path is not None and path.intersects_bbox(panel.ax.viewLim)
            )
            if centre is None:
                continue
            box = cells_in(centre, entry.shapes[string] * size / 2)
            if fits or not (hides_overflow or written[box].any()):
                written[box] = True
                entry.label.set(
                    position=tuple(panel.to_data(np.array([centre]))[0]), visible=True
                )
                entry.write(string, size)


def _largest_pieces(entries: list[Entry], regions: RegionMap) -> list[Entry]:
    """Hide all labels, and return those to place, for the largest regions first.

    Of polygons that are pieces of one region, only the largest is named.
    """
    for entry in entries:
        entry.label.set_visible(False)
        entry.label.is_unclear = False
    largest: dict[object, Entry] = {}
    for entry in sorted(entries, key=lambda entry: -regions.area(entry.cell.shape)):
        largest.setdefault(entry.cell.whole, entry)
    return list(largest.values())


def _best_place(
    entry: Entry, regions: RegionMap
) -> tuple[complex | None, str, float, bool]:
    """Return the centre, the text and the font size of a label, and whether it fits."""
    shape = entry.cell.shape
    for is_clear in (True, False):
        # The least size tells at once which wrappings can fit at all.
        strings = [
            s
            for s, extent in entry.shapes.items()
            if regions.roomiest(shape, extent * entry.least_size, is_clear, near=1)
        ]
        for size, string in product(entry.sizes(), strings):
            if centre := regions.roomiest(shape, entry.shapes[string] * size, is_clear):
                return centre, string, size, True
    squarest = min(entry.shapes, key=lambda string: abs(entry.shapes[string]))
    return regions.roomiest(shape), squarest, entry.least_size, False
