"""A dark and a light ring round markers of any shape."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, IdentityTransform

from ..._arrays import Floats, Ints
from .._internals import STAMP_OFFSET
from ..canvas.artists import BareArtist
from ..canvas.renderers import clipped_context, is_raster, pixels_per_point
from ..ragged import firsts
from ..strokes.fills import fill
from .markers import Markers
from .ring_lines import ring_lines

OUTER, INNER = 0, 1
_MANY_MARKERS = 500  # from here on, stamping rings in a bitmap beats stroking each
_PHASES = 4  # offsets within a pixel, in each direction, that a stamp can have
_UNDER_OUTLINE = 0.3  # points; enough to close the seam, and less than any outline

Batch: TypeAlias = tuple[Floats, Floats]
"""The sub-pixel shift of a stamp, and the (n, 2) positions that take it."""


class PointRings(BareArtist):
    """Rings, each `rim` points wide, to go under markers in the artist's transform.

    `tones` are the RGBA of each marker's outer and inner ring: (n, 2, 4). They take
    its opacity, and leave its inside clear.
    """

    layer_zorder: float | None = None
    """The zorder of its layer, where that is not its own."""

    def __init__(self, markers: Markers, tones: Floats, rim: float) -> None:
        super().__init__()
        self.markers, self.rim = markers, rim
        self.tones = tones.copy()
        self.tones[..., 3] *= markers.opacity[:, None]

    def _draw(self, renderer: RendererBase) -> None:
        if not self.rim:
            return
        xy = self.get_transform().transform(self.markers.xy)
        rows = self._shown(xy, pixels_per_point(renderer))
        if not len(rows):
            return

        # All outer rings come first, so that none cuts a neighbour's inner ring.
        renderer.open_group("point_rings", self.get_gid())
        for side in (OUTER, INNER):
            self._draw_side(renderer, side, rows, xy[rows])
        renderer.close_group("point_rings")

    def _shown(self, xy: Floats, point: float) -> Ints:
        """Return the markers whose rings have a colour and may reach into view."""
        markers = self.markers
        box = self.get_clip_box() or self.figure.bbox
        reach = ((markers.scale + markers.edge + 2 * self.rim) * point)[:, None]
        in_view = ((xy > box.min - reach) & (xy < box.max + reach)).all(axis=1)
        return np.flatnonzero(in_view & self.tones[..., 3].any(axis=1))

    def _band(self, side: int, rows: Ints) -> tuple[Floats, Floats]:
        """Return how far outside each marker a ring starts and stops, in points."""
        # An opaque ring runs on under what is inside it, so that no seam shows.
        opaque = self.tones[rows, :, 3].min(axis=1) == 1
        if side == OUTER:
            start = np.where(opaque, self.rim / 2, self.rim)
            return start, np.full(len(rows), 2 * self.rim)
        under = np.minimum(self.markers.edge[rows] / 2, _UNDER_OUTLINE)
        return np.where(opaque, -under, 0), np.full(len(rows), self.rim)

    def _draw_side(
        self, renderer: RendererBase, side: int, rows: Ints, xy: Floats
    ) -> None:
        markers, colors = self.markers, self.tones[rows, side]
        scale, edge = markers.scale[rows], markers.edge[rows]
        start, stop = self._band(side, rows)
        lines = ring_lines(markers.shape, scale, edge, gap=(start + stop) / 2)
        widths = (stop - start).round(2)
        point = pixels_per_point(renderer)

        # Rings that are all alike are stamped, as the markers are.
        restyled = firsts(widths, *colors.T)
        is_uniform = not (restyled | firsts(scale, edge))[1:].any()
        batches = self._stamps(renderer, xy) if is_uniform else []
        if batches:
            model = lines.models[0]
            ring = Path(np.multiply(model.vertices, lines.radius[0]), model.codes)
            self._stamp(renderer, ring, widths[0], batches, colors[0])
            return

        # In a vector file, a run of opaque rings of one style is one path.
        opens = restyled | (colors[:, 3] < 1) | is_raster(renderer)
        paths = lines.placed(xy / point, opens)
        to_pixels = Affine2D().scale(point)
        fill(renderer, paths, colors[opens], to_pixels, self, lines=widths[opens])

    def _stamps(self, renderer: RendererBase, xy: Floats) -> list[Batch]:
        """Return batches for stamping equal rings, or none if that would be slower."""
        # matplotlib snaps a lone marker to a pixel, as it does any stamp.
        if not is_raster(renderer) or len(self.markers.xy) == 1:
            return [(np.zeros(2), xy.round(2))]
        return _by_subpixel(xy) if len(xy) >= _MANY_MARKERS else []

    def _stamp(
        self,
        renderer: RendererBase,
        ring: Path,
        width: float,
        batches: list[Batch],
        color: Floats,
    ) -> None:
        """Stroke a ring as a marker."""
        context = clipped_context(renderer, self)
        context.set_linewidth(width)
        context.set_joinstyle("round")
        context.set_snap(False)
        context.set_foreground(tuple(color), isRGBA=True)
        to_pixels = Affine2D().scale(pixels_per_point(renderer))
        for shift, positions in batches:
            moved = to_pixels + Affine2D().translate(*shift)
            renderer.draw_markers(
                context, ring, moved, Path(positions), IdentityTransform()
            )
        context.restore()


def _by_subpixel(xy: Floats) -> list[Batch]:
    """Group positions by their offset within a pixel, which a stamp cannot vary."""
    whole, part = np.divmod(np.floor(xy * _PHASES).astype(int), _PHASES)
    phases = part @ [_PHASES, 1]
    batches = []
    for phase in np.unique(phases).tolist():
        offset = (np.array(divmod(phase, _PHASES)) + 0.5) / _PHASES
        batches.append((offset - STAMP_OFFSET, whole[phases == phase].astype(float)))
    return batches
