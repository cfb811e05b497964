"""A picture of a figure, with numbered frames round its faults."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from scipy import ndimage

from ..._arrays import Bytes, Flags, Floats
from ...contrast.metrics import WCAG
from ...contrast.spaces import lightness
from ...render.ragged import as_xy
from ...render.strokes.dual_strokes import DualStrokes
from ...render.strokes.inputs import Lines, Pen, Styles
from ..measuring.drawn_text import Box
from .contact_sheet import NotebookFigure

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# In points.
_STROKE, _PADDING = 2.6, 4.0
_BADGE = 7.5  # the radius of a number's disc
_FONT_SIZE = 9
_EDGE = 9  # units of lightness between two pixels; faint grid lines have fewer
_HUE_EDGE = 60  # of 255, in one channel
_INK_COSTS = 150  # points that a number would rather move than hide a mark


def marked_figure(
    rgb: Bytes, dpi: float, boxes: Sequence[Sequence[Box]]
) -> NotebookFigure:
    """Return a figure of an image, with a two-tone frame round each box.

    Parameters
    ----------
    rgb : (height, width, 3) array
        Top row first.
    boxes
        Those of each fault, in points. The faults are numbered from 1.
    """
    size = np.array([rgb.shape[1], rgb.shape[0]]) * 72 / dpi
    figure = NotebookFigure((size[0] / 72, size[1] / 72), dpi)
    ax = figure.add_axes((0, 0, 1, 1))
    extent = 0, size[0], 0, size[1]
    ax.imshow(rgb, extent=extent, origin="upper", aspect="auto", interpolation="none")
    ax.set_axis_off()

    padding = _PADDING * np.array([-1 - 1j, 1 + 1j])
    low = _STROKE / 2
    high = size - _STROKE / 2
    frames = [
        (number, as_xy(box + padding).clip(low, high))
        for number, of_fault in enumerate(boxes, 1)
        for box in of_fault
    ]

    taken = _marks_in(rgb, dpi)
    y, x = np.indices(taken.shape)
    cells = np.stack([x, y], axis=-1).astype(float)
    outlines = [_nearest_on(frame, cells) for _, frame in frames]
    for nearest in outlines:
        taken |= np.linalg.norm(nearest - cells, axis=-1) < _STROKE / 2

    for (number, frame), nearest in zip(frames, outlines, strict=True):
        (left, bottom), (right, top) = frame
        corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
        _stroke(ax, np.array([*corners, corners[0]]))

        # The number goes on the nearest blank place, with a leader if that is far.
        gap = np.linalg.norm(nearest - cells, axis=-1)
        covered = ndimage.uniform_filter(
            taken.astype(float), round(2 * _BADGE) + 1, mode="constant", cval=1
        )
        is_inside = ((cells > frame[0]) & (cells < frame[1])).all(axis=-1)
        from_corner = np.linalg.norm(cells - corners[0], axis=-1)
        cost = gap + from_corner / 20 + _BADGE * is_inside
        cost += _INK_COSTS * ((covered > 1e-6) + 10 * covered)
        best = np.unravel_index(np.argmin(cost), cost.shape)
        _stroke(ax, np.array([nearest[best], cells[best]]), _STROKE * 0.7)
        _badge(ax, number, cells[best])
        taken |= np.linalg.norm(cells - cells[best], axis=-1) <= _BADGE + 1
    return figure


def _marks_in(rgb: Bytes, dpi: float) -> Flags:
    """Flag where an image has edges: a cell for each point, bottom row first."""
    level = lightness(WCAG.luminance(rgb[::-1]))
    is_edge = ndimage.morphological_gradient(level, size=3) > _EDGE
    is_edge |= (
        ndimage.morphological_gradient(rgb[::-1], size=(3, 3, 1)) > _HUE_EDGE
    ).any(axis=2)
    is_edge = ndimage.maximum_filter(is_edge, max(round(dpi / 72), 1))
    rows, columns = (np.arange(0, n, dpi / 72).astype(int) for n in is_edge.shape)
    return np.asarray(is_edge[np.ix_(rows, columns)])


def _nearest_on(frame: Floats, positions: Floats) -> Floats:
    """Return the nearest point of a frame's outline to each of (..., 2) positions."""
    nearest = positions.clip(*frame)
    gaps = np.concatenate([nearest - frame[0], frame[1] - nearest], axis=-1)
    side = gaps.argmin(axis=-1)
    for index, value in enumerate(frame.ravel()):
        nearest[side == index, index % 2] = value
    return np.asarray(nearest)


def _stroke(ax: Axes, xy: Floats, width: float = _STROKE) -> None:
    white, black, none = (1, 1, 1, 1), (0, 0, 0, 1), (0, 0, 0, 0)
    styles = Styles(
        colors=np.array([[white, black, none, none]], float),
        width=np.array([width]),
        core=np.zeros(1),
        dash_unit=np.ones(1),
        dash=np.zeros(1, np.intp),
        patterns=((0, ()),),
    )
    zeros = np.zeros(len(xy), np.intp)
    strokes = DualStrokes(Lines(xy.astype(float), zeros, zeros), styles, Pen())
    strokes.set_transform(ax.transData)
    ax.add_artist(strokes).set_zorder(1)


def _badge(ax: Axes, number: int, xy: Floats) -> None:
    disc = {"boxstyle": "circle,pad=0.22", "fc": "black", "ec": "white", "lw": 1}
    ax.text(
        xy[0],
        xy[1],
        str(number),
        color="white",
        size=_FONT_SIZE,
        weight="bold",
        family="DejaVu Sans",
        ha="center",
        va="center",
        usetex=False,
        bbox=disc,
    )
