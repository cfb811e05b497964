"""The outlines of the regions in a label image."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from contourpy import contour_generator
from numpy.typing import NDArray
from scipy import ndimage

from ..._arrays import Floats, Ints
from ..canvas.renderers import pixels_per_point
from ..ragged import as_points, expand, firsts, lasts
from ..strokes.dual_strokes import DualStrokes
from ..strokes.inputs import Lines, Pen, Styles
from ..strokes.jitter import douglas_peucker
from .borders import without_shared_steps

_SQUARE = 3.0  # points; larger pixels are outlined with their corners
_TOLERANCE = 0.15  # points
_STAIRS = 0.6  # pixels, by which their steps stray from a smooth outline
_MOST_SHARE = 0.25  # of a region's thickness, which its outline may be wide
_THINNEST = 0.25  # points


@dataclass(frozen=True)
class Contours:
    """Closed lines through the middles of pixel edges, with their region on the left.

    Vertices are (column, row), with pixel corners at whole numbers.
    """

    xy: Floats
    contour: Ints
    thickness: Floats
    """Per contour: the diameter in pixels of a disc that is as plump."""
    shape: tuple[int, ...]


def trace(labels: NDArray[Any]) -> Contours:
    """Outline each region of equal, non-zero values."""
    if labels.dtype.kind not in "bui" or labels.min() < 0 or labels.max() > labels.size:
        numbers = np.unique(labels, return_inverse=True)[1]
        labels = (numbers.reshape(labels.shape) + 1) * (labels != 0)
    labels = labels.view(np.uint8) if labels.dtype == bool else labels
    traced = []
    for value, box in enumerate(ndimage.find_objects(labels), start=1):
        if box is not None:
            inside = np.pad(labels[box] == value, 1).astype(float)
            lines: Any = contour_generator(z=inside, line_type="Separate").lines(0.5)
            corner = box[1].start - 0.5, box[0].start - 0.5
            traced += [line + corner for line in lines]
    xy = np.concatenate([np.empty((0, 2)), *traced])
    contour = np.repeat(np.arange(len(traced)), [len(line) for line in traced])
    points = as_points(xy)
    steps = (np.roll(points, -1) - points) * ~lasts(contour)
    area = np.bincount(contour, (points.conj() * steps).imag) / 2
    thickness = 4 * np.abs(area) / np.bincount(contour, np.abs(steps))
    return Contours(xy, contour, thickness, labels.shape)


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

    def on_page(self, renderer: Any) -> tuple[Lines, Floats]:
        contours, matrix = self._contours, self._matrix
        square = np.array([[0, 0], [1, 0], [0, 1]]) @ matrix[:, :2].T + matrix[:, 2]
        origin, *others = as_points(self.get_transform().transform(square))
        across, down = (np.array(others) - origin) / pixels_per_point(renderer)
        pixel = min(abs(across), abs(down))

        xy, contour = contours.xy, contours.contour
        if (across.conjugate() * down).imag > 0:  # the first tone goes outside
            xy, contour = xy[::-1], contour[-1] - contour[::-1]
        thickness = contours.thickness[:: 1 if xy is contours.xy else -1] * pixel
        xy, source = without_shared_steps(xy, contour)
        contour = contour[source]
        if pixel >= _SQUARE:
            xy, contour = _with_corners(xy, contour)
        tolerance = min(_TOLERANCE / max(abs(across), abs(down)), _STAIRS)
        xy, contour = _fewer(xy, contour, tolerance)

        full = self._full
        share = np.ones(len(thickness))
        if self._shrinks and full.width[0]:
            width = np.maximum(thickness * _MOST_SHARE, _THINNEST)
            share = np.minimum(width / full.width[0], 1)
        width, core, unit = (
            share * v[0] for v in (full.width, full.core, full.dash_unit)
        )
        rows = np.zeros(len(share), np.intp)
        self.styles = Styles(
            full.colors[rows], width, core, unit, full.dash[rows], full.patterns
        )
        self.lines = Lines(xy @ matrix[:, :2].T + matrix[:, 2], contour, contour)
        return super().on_page(renderer)


def _with_corners(xy: Floats, contour: Ints) -> tuple[Floats, Ints]:
    """Put a pixel's corner into each step that cuts across one."""
    following = np.roll(xy, -1, axis=0)
    cuts = (np.abs(following - xy) == 0.5).all(axis=1) & ~lasts(contour)
    source, rank = expand(1 + cuts)
    corners = np.where(xy % 1 == 0, xy, following)
    return np.where(rank[:, None] > 0, corners[source], xy[source]), contour[source]


def _fewer(xy: Floats, contour: Ints, tolerance: float) -> tuple[Floats, Ints]:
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
