"""A dark and a light ring round markers of any shape."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyclipper
from matplotlib.artist import Artist, allow_rasterization
from matplotlib.collections import PathCollection
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, IdentityTransform

from ..._arrays import Floats
from .._internals import STAMP_OFFSET, is_layout_pass
from ..canvas.renderers import clipped_context, is_raster, pixels_per_point
from ..ragged import run_bounds
from ..strokes.polygons import DIFFERENCE, UNION, Polygon, combine

_GRID = 1000  # Clipper works in whole numbers: thousandths of a point
_GRAIN = 0.1  # points, to which the sizes of markers are rounded
_CROWD = 500  # markers, from which a bitmap stamps their rings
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

    def __init__(self, markers: Markers, tones: Floats, rim: float) -> None:
        super().__init__()
        self.set_in_layout(False)
        self.markers, self.rim = markers, rim
        self.tones = tones.copy()
        self.tones[..., 3] *= markers.colors[..., 3].max(axis=1, keepdims=True)

    @allow_rasterization
    def draw(self, renderer: Any) -> None:
        if not self.get_visible() or not self.rim or is_layout_pass(renderer):
            return
        markers, point = self.markers, pixels_per_point(renderer)
        xy = self.get_transform().transform(markers.xy)
        box = self.get_clip_box() or self.figure.bbox
        reach = ((markers.scale + markers.edge + 2 * self.rim) * point)[:, None]
        shown = ((xy > box.min - reach) & (xy < box.max + reach)).all(axis=1)
        rows = np.flatnonzero(shown & self.tones[..., 3].any(axis=1))
        opaque = self.tones[..., 3].min(axis=1) == 1
        scale, edge = (
            np.round(v / _GRAIN) * _GRAIN for v in (markers.scale, markers.edge)
        )
        rows = rows[np.lexsort((opaque[rows], edge[rows], scale[rows]))]
        groups = [
            rows[start:stop]
            for start, stop in zip(
                *run_bounds(scale[rows], edge[rows], opaque[rows]), strict=True
            )
        ]
        rings = [
            _rings(markers.shape, scale[g[0]], edge[g[0]], self.rim, opaque[g[0]])
            for g in groups
        ]
        # matplotlib snaps a lone marker to a pixel.
        lone = len(xy) == 1 and is_raster(renderer)
        renderer.open_group("point_rings", self.get_gid())
        for side in (0, 1):
            for group, pair in zip(groups, rings, strict=True):
                self._paint(
                    renderer, pair[side], xy[group], self.tones[group, side], lone
                )
        renderer.close_group("point_rings")

    def _paint(
        self, renderer: Any, ring: Path, xy: Floats, colors: Floats, snap: bool
    ) -> None:
        to_pixels = Affine2D().scale(pixels_per_point(renderer))
        alike = (colors == colors[0]).all()
        if not alike or (is_raster(renderer) and len(xy) < _CROWD and not snap):
            rings = PathCollection(
                [ring],
                offsets=xy,
                offset_transform=IdentityTransform(),
                transform=to_pixels,
                facecolors=colors,
                edgecolors="none",
                linewidths=0,
                snap=False,
                figure=self.figure,
            )
            if self.get_clip_on():
                rings.set(clip_box=self.get_clip_box(), clip_path=self.get_clip_path())
            rings.draw(renderer)
            return
        context = clipped_context(renderer, self)
        context.set_linewidth(0)
        context.set_snap(False)
        context.set_foreground(tuple(colors[0]), isRGBA=True)
        stamps = (
            _on_pixels(xy)
            if is_raster(renderer) and not snap
            else [((0, 0), xy.round(2))]
        )
        for shift, places in stamps:
            moved = to_pixels + Affine2D().translate(*shift)
            renderer.draw_markers(
                context,
                ring,
                moved,
                Path(places),
                IdentityTransform(),
                tuple(colors[0]),
            )
        context.restore()


def _on_pixels(xy: Floats) -> list[tuple[Any, Floats]]:
    """Sort places by their offset within a pixel, which a stamp must have built in."""
    whole, part = np.divmod(np.floor(xy * _PHASES).astype(int), _PHASES)
    phase = part @ [_PHASES, 1]
    return [
        (
            (np.array(divmod(k, _PHASES)) + 0.5) / _PHASES - STAMP_OFFSET,
            whole[phase == k] * 1.0,
        )
        for k in np.unique(phase).tolist()
    ]


def _rings(
    shape: Path, scale: float, edge: float, rim: float, lapped: bool
) -> list[Path]:
    """Return the outer and the inner ring of a marker, in points."""
    offset = pyclipper.PyclipperOffset(arc_tolerance=0.02 * _GRID)
    insides = []
    for line in shape.to_polygons(Affine2D().scale(scale * 20), closed_only=False):
        corners = np.round(np.asarray(line) * (_GRID / 20)).astype(np.int64).tolist()
        closed = len(corners) > 3 and corners[0] == corners[-1]
        insides += [corners] * closed
        end = pyclipper.ET_CLOSEDLINE if closed else pyclipper.ET_OPENBUTT
        offset.AddPath(corners, pyclipper.JT_ROUND, end)
    stroke = offset.Execute(max(edge / 2, 0.005) * _GRID)
    body = combine(stroke, UNION, insides)
    offset.Clear()
    offset.AddPaths(body, pyclipper.JT_ROUND, pyclipper.ET_CLOSEDPOLYGON)

    def band(start: float, stop: float) -> Path:
        outer, inner = (offset.Execute(distance * _GRID) for distance in (stop, start))
        return _path(combine(outer, DIFFERENCE, inner))

    # Each runs on under what is inside it, so that no seam shows.
    return [
        band(rim - rim / 2 * lapped, 2 * rim),
        band(-min(edge / 2, 0.3) * lapped, rim),
    ]


def _path(polygons: list[Polygon]) -> Path:
    cleaned = [p for p in pyclipper.CleanPolygons(polygons, 0.015 * _GRID) if p]
    parts = [Path(np.divide([*p, p[0]], _GRID).round(2), closed=True) for p in cleaned]
    return Path.make_compound_path(*parts)
