"""The outlines of the regions in a label image."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from contourpy import contour_generator
from matplotlib.backend_bases import RendererBase
from numpy.typing import NDArray
from scipy import ndimage

from ..._arrays import Floats, Ints, Points
from ..canvas.renderers import pixels_per_point
from ..ragged import as_points, expand, firsts, lasts
from ..strokes.dual_strokes import DualStrokes
from ..strokes.inputs import Lines, Pen, Styles
from ..strokes.jitter import douglas_peucker
from .borders import without_shared_steps

_SQUARE = 3.0  # points; larger pixels are outlined with their corners
_TOLERANCE = 0.15  # points by which an outline may stray, unseen, to save vertices
_STAIRS = 0.6  # pixels, by which their steps stray from a smooth outline
_MOST_SHARE = 0.25  # of a region's thickness, which its outline may be wide
_THINNEST = 0.25  # points: the usual least width of a printed line


@dataclass(frozen=True)
class Contours:
    """Closed lines through the middles of pixel edges, with their region on the left.

    Vertices are (column, row), with pixel corners at whole numbers.
    """

    xy: Floats
    contour: Ints
    thickness: Floats
    """Per contour: 4 * area / perimeter in pixels, which for a disc is its diameter."""
    shape: tuple[int, ...]


def trace(labels: NDArray[Any]) -> Contours:
    """Outline each region of equal, non-zero values."""
    labels = _as_small_numbers(labels)
    traced = []
    for value, box in enumerate(ndimage.find_objects(labels), start=1):
        if box is not None:
            inside = np.pad(labels[box] == value, 1).astype(float)
            lines = contour_generator(z=inside, line_type="Separate").lines(0.5)
            corner = box[1].start - 0.5, box[0].start - 0.5
            traced += [np.add(line, corner) for line in lines]  # type: ignore[arg-type]
    xy = np.concatenate([np.empty((0, 2)), *traced])
    contour = np.repeat(np.arange(len(traced)), [len(line) for line in traced])

    points = as_points(xy)
    steps = np.where(lasts(contour), 0, np.roll(points, -1) - points)
    area = np.abs(np.bincount(contour, (points.conj() * steps).imag) / 2)
    perimeter = np.bincount(contour, np.abs(steps))
    thickness = 4 * area / perimeter
    return Contours(xy=xy, contour=contour, thickness=thickness, shape=labels.shape)


def _as_small_numbers(labels: NDArray[Any]) -> NDArray[Any]:
    """Renumber regions if need be: `find_objects` has an entry for every number."""
    if labels.dtype == bool:
        return labels.view(np.uint8)
    if labels.dtype.kind in "ui" and labels.min() >= 0 and labels.max() <= labels.size:
        return labels
    numbers = np.unique(labels, return_inverse=True)[1].reshape(labels.shape)
    return np.where(labels == 0, 0, numbers + 1)


class MaskOutlines(DualStrokes):
    """Strokes along contours, which `matrix` takes to the axes' coordinates.

    With `shrinks`, those of small regions are narrower than `styles` says.
    """

    def __init__(
        self,
        contours: Contours,
        matrix: Floats,
        styles: Styles,
        pen: Pen,
        shrinks: bool,
    ) -> None:
        zeros = np.zeros(0, np.intp)
        super().__init__(Lines(np.empty((0, 2)), zeros, zeros), styles, pen)
        self._contours, self._matrix = contours, matrix
        self._full, self._shrinks = styles, shrinks

    def on_page(self, renderer: RendererBase) -> tuple[Lines, Floats]:
        across, down = self._pixel_sides(renderer)
        shorter, longer = sorted([abs(across), abs(down)])

        # The first tone goes outside, also where the page mirrors the array.
        contours = self._contours
        xy, contour, thickness = contours.xy, contours.contour, contours.thickness
        if (across.conjugate() * down).imag > 0:
            xy, thickness = xy[::-1], thickness[::-1]
            contour = contour[-1] - contour[::-1]

        self.styles = self._styles_for(thickness * shorter)
        xy, source = without_shared_steps(xy, contour, self.styles, contour)
        contour = contour[source]
        if shorter >= _SQUARE:
            xy, contour = _with_corners(xy, contour)
        xy, contour = _simplified(xy, contour, min(_TOLERANCE / longer, _STAIRS))

        self.lines = Lines(self._to_axes(xy), path=contour, style=contour)
        return super().on_page(renderer)

    def _to_axes(self, xy: Floats) -> Floats:
        return np.asarray(xy @ self._matrix[:, :2].T + self._matrix[:, 2])

    def _pixel_sides(self, renderer: RendererBase) -> Points:
        """Return the step to the next column and to the next row, in points."""
        corners = self._to_axes(np.array([[0, 0], [1, 0], [0, 1]]))
        on_page = as_points(self.get_transform().transform(corners))
        return np.asarray((on_page[1:] - on_page[0]) / pixels_per_point(renderer))

    def _styles_for(self, thickness: Floats) -> Styles:
        """Return a style for each contour, whose region is so many points thick."""
        full = self._full
        share = np.ones(len(thickness))
        if self._shrinks and full.width[0]:
            width = np.maximum(thickness * _MOST_SHARE, _THINNEST)
            share = np.minimum(width / full.width[0], 1)

        rows = np.zeros(len(share), np.intp)
        return Styles(
            colors=full.colors[rows],
            width=share * full.width[0],
            core=share * full.core[0],
            dash_unit=share * full.dash_unit[0],
            dash=full.dash[rows],
            patterns=full.patterns,
        )


def _with_corners(xy: Floats, contour: Ints) -> tuple[Floats, Ints]:
    """Put a pixel's corner into each step that cuts across one."""
    following = np.roll(xy, -1, axis=0)
    cuts = (np.abs(following - xy) == 0.5).all(axis=1) & ~lasts(contour)
    source, rank = expand(1 + cuts)
    corners = np.where(xy % 1 == 0, xy, following)
    return np.where(rank[:, None] > 0, corners[source], xy[source]), contour[source]


def _simplified(xy: Floats, contour: Ints, tolerance: float) -> tuple[Floats, Ints]:
    """Drop the vertices that lie within `tolerance` of a straighter line."""
    points = as_points(xy)
    gap = np.isnan(points)
    ends = firsts(contour, gap) | lasts(contour, gap)
    # A closed contour needs two more vertices than its ends, however small it is.
    starts, stops = np.flatnonzero(firsts(contour)), np.flatnonzero(lasts(contour))
    ends[(2 * starts + stops) // 3] = ends[(starts + 2 * stops) // 3] = True
    points = np.nan_to_num(points)
    keep = douglas_peucker(
        np.roll(points, 1), points, ends, np.full(len(xy), tolerance)
    )
    return xy[keep], contour[keep]
