"""Fitting labels into their bars and tiles, on the page as it is laid out.

Lengths are in points, and a size or a room is `width + 1j * height`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import RendererAgg

from .._internals import line_spacing
from ..canvas.backdrop import FigureArranger
from ..canvas.boxes import upright
from ..canvas.renderers import axes_of
from ..labels.label import Label
from ..labels.wrapping import Ruler, wrappings
from ..repel.obstacles import taken_in
from ..repel.occupancy import DISC_CELL, SummedAreaTable
from ..surroundings.panel import Panel
from .cells import Cell, Fit, Kind
from .entry import Entry
from .regions import fit_regions

_MARGIN = 0.16 + 0.1j  # ems at the sides of the letters, and above and below them
_END_GAP = 0.2  # ems more, between a label and the end of its bar
_BOX_HEIGHT = 0.28  # ems that matplotlib's box of a text has beyond its capitals
# Bars' labels shrink to go inside, but not below this share of their size outside.
_WORTH_INSIDE = 0.75
_ANY = 1e9


@dataclass(frozen=True)
class _Frame:
    """A cell's size on the page."""

    size: complex
    outside: complex
    """The room beyond the end of a bar, as far as the edge of the panel."""
    middle: complex
    """From the lower left corner of the panel."""


class Fitter(FigureArranger):
    """Fits the labels of a layer, and tells `report` how many are too large."""

    def __init__(self, options: Fit, report: Callable[[int], None]) -> None:
        super().__init__()
        self._options, self._report = options, report
        self._entries: list[Entry] = []
        self._rulers: dict[tuple[int, object, bool], Ruler] = {}

    def add(self, label: Label, cell: Cell) -> None:
        """Take charge of a label that is on its axes."""
        key = hash(label.get_fontproperties()), line_spacing(label), label.get_usetex()
        if key not in self._rulers:
            self._rulers[key] = Ruler(label)
        ruler, size = self._rulers[key], float(label.get_fontsize())
        shapes = {
            string: _extent(label, ruler.block(string).size, cell)
            for string in wrappings(label.get_text(), ruler.width)
        }
        least = min(self._options.min_size, size)
        self._entries.append(Entry(label, cell, ruler, size, least, shapes))

    def arrange(self, canvas: RendererAgg) -> None:
        entries = [entry for entry in self._entries if entry.label.figure]
        in_regions = [entry for entry in entries if entry.cell.kind is Kind.REGION]
        fit_regions(in_regions, canvas, self._options.hides_overflow)

        pairs = [
            (entry, _anchored_frame(entry, canvas))
            for entry in entries
            if entry.cell.kind is not Kind.REGION
        ]
        tiles = [pair for pair in pairs if pair[0].cell.kind is Kind.TILE]
        bars = [pair for pair in pairs if pair[0].cell.is_bar]
        of_tiles = _shared(
            ((entry, frame.size) for entry, frame in tiles),
            skips_overflow=self._options.hides_overflow,
        )
        of_bars = _share_of_bars(bars)

        @cache
        def taken(ax: Axes) -> SummedAreaTable:
            return SummedAreaTable(
                taken_in(Panel(ax, canvas), entries[0].label.zorder), DISC_CELL
            )

        for entry, frame in pairs:
            share = of_bars if entry.cell.is_bar else of_tiles
            fits = _place(entry, frame, share * entry.full_size, taken)
            entry.label.is_unclear = not fits
            if self._options.hides_overflow:
                entry.label.set_visible(fits)
        self._report(sum(entry.label.is_unclear for entry in entries))


def _extent(label: Label, letters: complex, cell: Cell) -> complex:
    """Return the axis-aligned size, in ems, of a label with its box and margins."""
    if (box := label.get_bbox_patch()) is not None:
        style: Any = box.get_boxstyle()
        outline = style(0, 0, letters.real, letters.imag + _BOX_HEIGHT, 1)
        letters = complex(*outline.get_extents().size)
    size = upright(letters + 2 * _MARGIN, label.direction)
    if cell.is_bar:
        size += _END_GAP * _unsigned(cell.heading)
    return size


def _anchored_frame(entry: Entry, canvas: RendererAgg) -> _Frame:
    """Anchor a label in the middle of its cell, and measure that cell."""
    ax, cell, point = axes_of(entry.label), entry.cell, canvas.dpi / 72
    middle = sum(cell.corners) / 2
    entry.label.set_position((middle.real, middle.imag))
    corners = ax.transData.transform([(c.real, c.imag) for c in cell.corners])
    size = complex(*np.ptp(corners, axis=0)) / point

    def reach(xy: Iterable[Iterable[float]]) -> float:
        return max((complex(*corner) / cell.heading).real for corner in xy)

    beyond = (reach(ax.bbox.get_points()) - reach(corners)) / point
    return _Frame(
        size,
        _with_length(cell.lane * size, cell.heading, beyond),
        Panel(ax, canvas).from_pixels(corners).mean(),
    )


def _shared(rooms: Iterable[tuple[Entry, complex]], skips_overflow: bool) -> float:
    """Return the factor on their full font sizes at which all labels fit."""
    share = 1.0
    for entry, room in rooms:
        size = entry.largest(room)
        if size >= entry.least_size or not skips_overflow:
            share = min(share, size / entry.full_size)
    return share


def _share_of_bars(bars: list[tuple[Entry, _Frame]]) -> float:
    """Return the factor on their full font sizes that the bars' width allows."""
    inside, outside = [], []
    for entry, frame in bars:
        heading = entry.cell.heading
        if entry.cell.kind is Kind.TOTAL:
            outside.append((entry, frame.outside))
        else:
            inside.append((entry, _with_length(frame.size, heading, _ANY)))
            outside.append((entry, _with_length(frame.outside, heading, _ANY)))
    in_lanes = _shared(outside, skips_overflow=True)
    in_bars = min(_shared(inside, skips_overflow=True), in_lanes)
    return in_bars if in_bars >= _WORTH_INSIDE * in_lanes else in_lanes


def _place(
    entry: Entry, frame: _Frame, size: float, taken: Callable[[Axes], SummedAreaTable]
) -> bool:
    """Wrap, size and position a label. Returns False if it still does not fit.

    `taken` gives what a label has to keep off in a panel.
    """
    label, kind, heading = entry.label, entry.cell.kind, entry.cell.heading
    size = max(size, entry.least_size)
    inside, outside = (
        entry.rounded(min(entry.largest(room), size))
        for room in (frame.size, frame.outside)
    )
    is_outside = kind is Kind.TOTAL or (kind is Kind.BAR and outside > inside)
    room, size = (frame.outside, outside) if is_outside else (frame.size, inside)

    fits, size = size >= entry.least_size, max(size, entry.least_size)
    string = entry.wrapped(room, size)
    extent = entry.shapes[string] * size

    # Places are from the middle of the cell, with the real axis along the heading.
    place, to_end = 0j, _length(frame.size, heading) / 2
    if entry.cell.is_bar:
        # The gap that the shape includes lies wholly on the side of the bar's end.
        from_end = (_length(extent, heading) + _END_GAP * size) / 2
        place += to_end + from_end if is_outside else to_end - from_end
    if fits and kind is not Kind.TILE:
        clear = _nearest_clear(entry, frame, extent, place.real, taken(axes_of(label)))
        fits = clear is not None or not entry.cell.is_bar
        place = place if clear is None else clear

    label.is_outside = place.real > to_end
    entry.write(string, size, place * heading)
    return fits


def _nearest_clear(
    entry: Entry, frame: _Frame, extent: complex, wanted: float, taken: SummedAreaTable
) -> complex | None:
    """Return the place nearest to `wanted` at which a label is clear, or None.

    It stays in its cell or, for a bar, beyond the end: under a whisker, or else over
    it. Only failing that does it leave the middle line, to stand beside the whisker.
    """
    heading = entry.cell.heading
    half, to_end = _length(extent, heading) / 2, _length(frame.size, heading) / 2
    inside = np.arange(half - to_end, to_end - half if wanted < to_end else -to_end)
    beyond = _length(frame.outside, heading) if entry.cell.is_bar else 0
    outside = np.arange(to_end + half, to_end + beyond - half)
    slack = _length(frame.size - extent, 1j * heading) / 2
    for places in (
        np.array([wanted]),
        np.append(inside, outside),
        (inside[::2, None] + 1j * np.arange(-slack, slack, 2)).ravel(),
    ):
        clear = places[taken.share(frame.middle + places * heading, extent / 2) == 0]
        if len(clear):
            return complex(clear[np.argmin(np.abs(clear - wanted))])
    return None


def _unsigned(heading: complex) -> complex:
    return complex(abs(heading.real), abs(heading.imag))


def _length(size: complex, heading: complex) -> float:
    """Return the side of a box that runs along a heading."""
    return size.real if heading.real else size.imag


def _with_length(size: complex, heading: complex, length: float) -> complex:
    return size + (length - _length(size, heading)) * _unsigned(heading)
