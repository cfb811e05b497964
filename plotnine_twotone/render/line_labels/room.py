"""Widening a panel's limits, so that labels fit beyond the ends of its lines."""

from __future__ import annotations

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import Collection

from ..._arrays import Flags, Floats
from ..canvas.boxes import view_that_holds
from ..marks.markers import is_scatter
from ..ragged import along
from ..strokes.dual_strokes import DualStrokes
from .named_lines import Naming

_MOST = 0.4  # of a panel, which the labels at one side may take
_ROOMS: WeakKeyDictionary[Axes, Room] = WeakKeyDictionary()

Demand = tuple[complex, complex, float]
"""A point in the data, a direction on the page, and the points needed that way."""


class Room:
    """A panel's limits without labels, and the room that each layer asks for."""

    def __init__(self, ax: Axes) -> None:
        self._own = self._given = _limits(ax)
        self._demands: dict[int, Sequence[Demand]] = {}
        self._pinned: dict[int, tuple[Floats, Floats, Flags]] = {}

    @classmethod
    def of(cls, ax: Axes) -> Room:
        """Return the room that all layers of a panel share."""
        return _ROOMS.setdefault(ax, cls(ax))

    def ask(
        self, ax: Axes, layer: object, demands: Sequence[Demand], naming: Naming
    ) -> None:
        """Replace a layer's demands, and set the limits that meet those of all."""
        # plotnine 0.15 sets its own limits again for each save of a composition.
        if not any(
            np.array_equal(_limits(ax), known) for known in (self._given, self._own)
        ):
            return  # the user has set limits on the axes since
        self._demands[id(layer)] = demands
        everything = [demand for of in self._demands.values() for demand in of]
        spans = np.array([self._span(ax, everything, axis) for axis in (0, 1)])
        if naming.keeps_aspect:
            lacking = np.ptp(spans, axis=1).max() - np.ptp(spans, axis=1)
            spans += lacking[:, None] * [-0.5, 0.5]

        limits = self._own[:, :1] + spans * np.diff(self._own)
        self._given = np.where(spans == [0, 1], self._own, limits)
        ax.set_xlim(*self._given[0])
        ax.set_ylim(*self._given[1])
        self._move_with_edges(ax, naming)

    def _move_with_edges(self, ax: Axes, naming: Naming) -> None:
        """Move what plotnine has drawn at the panel's own edges to the new ones."""
        for artist in (*ax.collections, *ax.artists):
            zorder = round(artist.zorder)
            for xy in (
                _vertices(artist) if zorder in naming.unbounded | naming.rugs else ()
            ):
                at_edge = np.isclose(xy[..., None], self._own, rtol=1e-12)
                if zorder in naming.rugs:  # a tick stands on one edge, and moves whole
                    at_edge[:] = at_edge.sum(axis=0) == 1
                _, own, at_edge = self._pinned.setdefault(
                    id(xy), (xy, xy.copy(), at_edge)
                )
                xy[:] = own + (at_edge * (self._given - self._own)).sum(axis=2)

    def _span(self, ax: Axes, demands: list[Demand], axis: int) -> Floats:
        """Return the new view along an axis, where the panel's own is 0 to 1."""
        start, stop = self._own[axis]
        length = ax.bbox.size[axis] * 72 / ax.figure.dpi
        points, sides, needed = np.reshape(demands, (-1, 3)).T
        positions = (along(axis, points) - start) / (stop - start)
        shares = along(axis, sides) * np.minimum(needed.real / length, _MOST)
        return view_that_holds(positions[shares != 0], shares[shares != 0])


def _limits(ax: Axes) -> Floats:
    return np.array([ax.get_xlim(), ax.get_ylim()])


def _vertices(artist: Artist) -> list[Floats]:
    """Return the (n, 2) arrays of an artist's lines or polygons, to change in place."""
    if isinstance(artist, Collection) and not is_scatter(artist):
        return [np.asarray(path.vertices) for path in artist.get_paths()]
    return [artist.lines.xy] if isinstance(artist, DualStrokes) else []
