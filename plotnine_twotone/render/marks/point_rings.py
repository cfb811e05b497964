"""A dark and a light ring round markers of any shape."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyclipper
from matplotlib.artist import Artist, allow_rasterization
from matplotlib.backend_bases import RendererBase
from matplotlib.collections import PathCollection
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, IdentityTransform

from ..._arrays import Floats, Ints
from .._internals import STAMP_OFFSET, is_layout_pass
from ..canvas.renderers import clipped_context, is_raster, pixels_per_point
from ..ragged import run_bounds
from ..strokes.polygons import DIFFERENCE, UNION, Polygon, combine

_GRID = 1000  # Clipper works in whole numbers: thousandths of a point
_SIZE_STEP = 0.1  # points, to which sizes are rounded so that markers share rings
_MANY_MARKERS = 500  # from here on, stamping rings in a bitmap beats filling each
_PHASES = 4  # places within a pixel, in each direction, that a stamp can have


@dataclass(frozen=True)
class Markers:
    """Markers of one shape, as matplotlib draws them."""

    shape: Path
    xy: Floats
    scale: Floats
    """The points in one unit of `shape`."""
    edge: Floats
    """The width of the outline, in points."""
    colors: Floats
    """RGBA of the face and of the outline: (n, 2, 4)."""

    @classmethod
    def of(cls, points: Any) -> Markers:
        """Describe what a scatter plot's collection draws."""
        xy = np.ma.filled(points.get_offsets(), np.nan)
        count = len(xy)
        colors = [
            np.resize(c if len(c) else np.zeros(4), (count, 4))
            for c in (points.get_facecolor(), points.get_edgecolor())
        ]
        scale, edge = (
            np.resize(v, count) for v in (points.get_sizes(), points.get_linewidth())
        )
        return cls(points.get_paths()[0], xy, np.sqrt(scale), edge, np.stack(colors, 1))


class PointRings(Artist):
    """Rings, each `rim` points wide, to go under markers in the artist's transform.

    `tones` are the RGBA of each marker's outer and inner ring: (n, 2, 4). They take
    its opacity, and leave its inside clear.
    """

    layer_zorder: float | None = None
    """The zorder of its layer, where that is not its own."""

    def __init__(self, markers: Markers, tones: Floats, rim: float) -> None:
        super().__init__()
        self.set_in_layout(False)
        self.markers, self.rim = markers, rim
        self.tones = tones.copy()
        self.tones[..., 3] *= markers.colors[..., 3].max(axis=1, keepdims=True)

    @allow_rasterization
    def draw(self, renderer: RendererBase) -> None:
        if not self.get_visible() or not self.rim or is_layout_pass(renderer):
            return
        xy = self.get_transform().transform(self.markers.xy)
        groups = self._alike(self._shown(xy, pixels_per_point(renderer)))
        # matplotlib snaps a lone marker to a pixel.
        snap = len(xy) == 1 and is_raster(renderer)

        # All outer rings come first, so that none cuts a neighbour's inner ring.
        renderer.open_group("point_rings", self.get_gid())
        for side in (0, 1):
            for rows, rings in groups:
                colors = self.tones[rows, side]
                self._paint(renderer, rings[side], xy[rows], colors, snap)
        renderer.close_group("point_rings")

    def _shown(self, xy: Floats, point: float) -> Ints:
        """Return the markers whose rings have a colour and may reach into view."""
        markers = self.markers
        box = self.get_clip_box() or self.figure.bbox
        reach = ((markers.scale + markers.edge + 2 * self.rim) * point)[:, None]
        in_view = ((xy > box.min - reach) & (xy < box.max + reach)).all(axis=1)
        return np.flatnonzero(in_view & self.tones[..., 3].any(axis=1))

    def _alike(self, rows: Ints) -> list[tuple[Ints, list[Path]]]:
        """Group markers that have the same two rings; return each group with those."""
        opaque = self.tones[..., 3].min(axis=1) == 1
        scale = np.round(self.markers.scale / _SIZE_STEP) * _SIZE_STEP
        edge = np.round(self.markers.edge / _SIZE_STEP) * _SIZE_STEP
        rows = rows[np.lexsort((opaque[rows], edge[rows], scale[rows]))]

        groups = []
        starts, stops = run_bounds(scale[rows], edge[rows], opaque[rows])
        for start, stop in zip(starts, stops, strict=True):
            i = rows[start]
            rings = _rings(self.markers.shape, scale[i], edge[i], self.rim, opaque[i])
            groups.append((rows[start:stop], rings))
        return groups

    def _paint(
        self, renderer: RendererBase, ring: Path, xy: Floats, colors: Floats, snap: bool
    ) -> None:
        one_color = (colors == colors[0]).all()
        on_subpixels = is_raster(renderer) and not snap
        if not one_color or (on_subpixels and len(xy) < _MANY_MARKERS):
            self._fill_each(renderer, ring, xy, colors)
        elif on_subpixels:
            self._stamp(renderer, ring, _by_subpixel(xy), colors[0])
        else:
            self._stamp(renderer, ring, [(np.zeros(2), xy.round(2))], colors[0])

    def _fill_each(
        self, renderer: RendererBase, ring: Path, xy: Floats, colors: Floats
    ) -> None:
        rings = PathCollection(
            [ring],
            offsets=xy,
            offset_transform=IdentityTransform(),
            transform=Affine2D().scale(pixels_per_point(renderer)),
            facecolors=colors,
            edgecolors="none",
            linewidths=0,
            snap=False,
            figure=self.figure,
        )
        if self.get_clip_on():
            rings.set(clip_box=self.get_clip_box(), clip_path=self.get_clip_path())
        rings.draw(renderer)

    def _stamp(
        self,
        renderer: RendererBase,
        ring: Path,
        batches: list[tuple[Floats, Floats]],
        color: Floats,
    ) -> None:
        """Draw a ring as a marker. Each batch is a shift of it, and its places."""
        context = clipped_context(renderer, self)
        context.set_linewidth(0)
        context.set_snap(False)
        context.set_foreground(tuple(color), isRGBA=True)
        to_pixels = Affine2D().scale(pixels_per_point(renderer))
        for shift, places in batches:
            moved = to_pixels + Affine2D().translate(*shift)
            renderer.draw_markers(
                context, ring, moved, Path(places), IdentityTransform(), tuple(color)
            )
        context.restore()


def _by_subpixel(xy: Floats) -> list[tuple[Floats, Floats]]:
    """Sort places by their offset within a pixel, which a stamp must have built in."""
    whole, part = np.divmod(np.floor(xy * _PHASES).astype(int), _PHASES)
    phases = part @ [_PHASES, 1]
    batches = []
    for phase in np.unique(phases).tolist():
        offset = (np.array(divmod(phase, _PHASES)) + 0.5) / _PHASES
        batches.append((offset - STAMP_OFFSET, whole[phases == phase].astype(float)))
    return batches


def _rings(
    shape: Path, scale: float, edge: float, rim: float, lapped: bool
) -> list[Path]:
    """Return the outer and the inner ring of a marker, in points."""
    offset = pyclipper.PyclipperOffset(arc_tolerance=0.02 * _GRID)
    insides = []
    # The marker's body is its stroked outline and what that encloses. Curves are
    # flattened at 20 times their size, which makes the steps fine.
    for line in shape.to_polygons(Affine2D().scale(scale * 20), closed_only=False):
        corners = np.round(np.asarray(line) * (_GRID / 20)).astype(np.int64).tolist()
        closed = len(corners) > 3 and corners[0] == corners[-1]
        if closed:
            insides.append(corners)
        end = pyclipper.ET_CLOSEDLINE if closed else pyclipper.ET_OPENBUTT
        offset.AddPath(corners, pyclipper.JT_ROUND, end)
    stroke = offset.Execute(max(edge / 2, 0.005) * _GRID)
    body = combine(stroke, UNION, insides)

    offset.Clear()
    offset.AddPaths(body, pyclipper.JT_ROUND, pyclipper.ET_CLOSEDPOLYGON)

    def band(start: float, stop: float) -> Path:
        outer, inner = (offset.Execute(distance * _GRID) for distance in (stop, start))
        return _path(combine(outer, DIFFERENCE, inner))

    if not lapped:
        return [band(rim, 2 * rim), band(0, rim)]
    # Each runs on under what is inside it, so that no seam shows.
    return [band(rim / 2, 2 * rim), band(-min(edge / 2, 0.3), rim)]


def _path(polygons: list[Polygon]) -> Path:
    cleaned = [p for p in pyclipper.CleanPolygons(polygons, 0.015 * _GRID) if p]
    parts = [Path(np.divide([*p, p[0]], _GRID).round(2), closed=True) for p in cleaned]
    return Path.make_compound_path(*parts)
