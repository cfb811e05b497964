"""Fitting labels into their bars and tiles, on the page as it is laid out.

Lengths are in points, and a size or a room is `width + 1j * height`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg

from .._internals import line_spacing
from ..canvas.backdrop import FigureArranger
from ..canvas.boxes import upright
from ..canvas.renderers import axes_of
from .cells import Cell, Fit, Kind
from .label import Label
from .wrapping import Ruler, centre_on_anchor, wrappings

_MARGIN = 0.16 + 0.1j  # ems at the sides of the letters, and above and below them
_END_GAP = 0.2  # ems more, between a label and the end of its bar
_BOX_HEIGHT = 0.28  # ems that matplotlib's box of a text has beyond its capitals
_SIZE_STEP = 0.5  # points, so that slightly different layouts give the same size
# Bars' labels shrink to go inside, but not below this share of their size outside.
_WORTH_INSIDE = 0.75
_ANY = 1e9


@dataclass(frozen=True)
class _Entry:
    """A label with its cell, and its font size and extents before fitting."""

    label: Label
    cell: Cell
    ruler: Ruler
    full_size: float
    least_size: float
    shapes: dict[str, complex]
    """The upright extent in ems of each wrapping, from the fewest lines on."""

    def largest(self, room: complex) -> float:
        """Return the largest font size that fits a room, up to the full size."""
        best = max(_scale(shape, room) for shape in self.shapes.values())
        return min(best, self.full_size)

    def rounded(self, size: float) -> float:
        """Round a size down to a step, or to the full or the least size."""
        size += 1e-9
        stops = self.full_size, self.least_size, size // _SIZE_STEP * _SIZE_STEP
        return max(stop for stop in stops if stop <= size)

    def wrapped(self, room: complex, size: float) -> str:
        """Return the fewest lines that fit at a size, or else the nearest to that."""
        return max(self.shapes, key=lambda s: min(_scale(self.shapes[s], room), size))


@dataclass(frozen=True)
class _Frame:
    """A cell's size on the page."""

    size: complex
    outside: complex
    """The room beyond the end of a bar, as far as the edge of the panel."""


class Fitter(FigureArranger):
    """Fits the labels of a layer, and tells `report` how many are too large."""

    def __init__(self, options: Fit, report: Callable[[int], None]) -> None:
        super().__init__()
        self._options, self._report = options, report
        self._entries: list[_Entry] = []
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
        self._entries.append(_Entry(label, cell, ruler, size, least, shapes))

    def arrange(self, canvas: RendererAgg) -> None:
        entries = [entry for entry in self._entries if entry.label.figure]
        frames = [_anchored_frame(entry, canvas.dpi / 72) for entry in entries]
        pairs = list(zip(entries, frames, strict=True))
        tiles = [pair for pair in pairs if pair[0].cell.kind is Kind.TILE]
        bars = [pair for pair in pairs if pair[0].cell.is_bar]
        of_tiles = _shared(
            ((entry, frame.size) for entry, frame in tiles),
            skips_overflow=self._options.hides_overflow,
        )
        of_bars = _share_of_bars(bars)

        overflowing = 0
        for entry, frame in pairs:
            share = of_bars if entry.cell.is_bar else of_tiles
            fits = _place(entry, frame, share * entry.full_size)
            entry.label.is_unclear = not fits
            overflowing += not fits
            if self._options.hides_overflow:
                entry.label.set_visible(fits)
        self._report(overflowing)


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


def _anchored_frame(entry: _Entry, point: float) -> _Frame:
    """Anchor a label in the middle of its cell, and measure that cell."""
    ax, cell = axes_of(entry.label), entry.cell
    middle = sum(cell.corners) / 2
    entry.label.set_position((middle.real, middle.imag))
    corners = ax.transData.transform([(c.real, c.imag) for c in cell.corners])
    size = complex(*np.ptp(corners, axis=0)) / point

    def reach(xy: Iterable[Iterable[float]]) -> float:
        return max((complex(*corner) / cell.heading).real for corner in xy)

    beyond = (reach(ax.bbox.get_points()) - reach(corners)) / point
    return _Frame(size, _with_length(cell.lane * size, cell.heading, beyond))


def _shared(rooms: Iterable[tuple[_Entry, complex]], skips_overflow: bool) -> float:
    """Return the factor on their full font sizes at which all labels fit."""
    share = 1.0
    for entry, room in rooms:
        size = entry.largest(room)
        if size >= entry.least_size or not skips_overflow:
            share = min(share, size / entry.full_size)
    return share


def _share_of_bars(bars: list[tuple[_Entry, _Frame]]) -> float:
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


def _place(entry: _Entry, frame: _Frame, size: float) -> bool:
    """Wrap, size and position a label. Returns False if it still does not fit."""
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
    label.set_text(string)
    label.set_fontsize(size)
    label.is_outside = is_outside

    shift = 0j
    if entry.cell.is_bar:
        # The gap that the shape includes lies wholly on the side of the bar's end.
        from_end = (_length(entry.shapes[string], heading) + _END_GAP) * size / 2
        to_end = _length(frame.size, heading) / 2
        shift = heading * (to_end + from_end if is_outside else to_end - from_end)
    centre_on_anchor(label, entry.ruler, label.get_rotation(), shift)
    return fits


def _scale(shape: complex, room: complex) -> float:
    return min(room.real / shape.real, room.imag / shape.imag)


def _unsigned(heading: complex) -> complex:
    return complex(abs(heading.real), abs(heading.imag))


def _length(size: complex, heading: complex) -> float:
    """Return the side of a box that runs along a heading."""
    return size.real if heading.real else size.imag


def _with_length(size: complex, heading: complex, length: float) -> complex:
    return size + (length - _length(size, heading)) * _unsigned(heading)
