"""The artist that draws one pattern on shapes of one fill, in an ink that shows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.collections import Collection
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox, Transform, TransformedPath

from ..._arrays import Bytes, Points
from ...contrast.ink import Inks
from ...contrast.parse import over
from ...contrast.threshold import threshold
from ..canvas.artists import BareArtist
from ..canvas.renderers import figure_of, is_raster, pixels_per_point
from ..labels.typesetter import Typesetter
from ..ragged import as_points, as_xy
from . import lattice
from .motifs import SPACING, WIDTH, Motif

# Antialiasing dilutes a thin line, so its ink has more than the 3:1 that it must show.
_CONTRAST = threshold(4.5, "WCAG")
_MOST_INK = 0.2  # the share of a shape that one family of lines covers by default
_CLEARANCE = 2.0  # points round the letters of a label
_LEAST_REPEATS = 0.9  # of its spacing, which a shape needs across to show its pattern


@dataclass(frozen=True)
class Look:
    """All that decides how a pattern is drawn. Lengths are in points."""

    name: str
    motifs: tuple[Motif, ...]
    ink: tuple[int, ...] | None = None
    """Its RGBA, or None for a tone of the fill."""
    spacing: float = SPACING
    width: float | None = None


class Hatching(BareArtist):
    """Draws a pattern inside some shapes, which have just been filled.

    It keeps clear of the letters of texts that are drawn later in its axes.

    Parameters
    ----------
    look, fill
        The pattern, and the 8-bit RGBA under it.
    shapes, transform
        Their outlines, and the transform that takes those to the display.
    clear_of
        Later artists, such as the median of a box, from which it also keeps a gap.
    """

    def __init__(
        self,
        look: Look,
        fill: tuple[int, ...],
        shapes: Sequence[Path],
        transform: Transform,
        clear_of: Sequence[Collection] = (),
    ) -> None:
        super().__init__()
        self.set_transform(transform)
        self.look, self.fill = look, fill
        self._shapes, self._clear_of = shapes, clear_of
        self._outline = Path.make_compound_path(*shapes)
        self.seen_fill = over(np.array([fill], np.uint8))
        """The (pages, 3) RGB of the fill on its backdrop. A reader may correct it."""

    @property
    def ink(self) -> Bytes:
        """Its RGBA: the one that is set, or the nearest tone of its fill that shows."""
        if self.look.ink is not None:
            return np.array(self.look.ink, np.uint8)
        tone = Inks(_CONTRAST, self.seen_fill[0], as_pair=False).on_each(self.seen_fill)
        return np.append(tone, np.uint8(255))

    def extent(self) -> Bbox:
        """Return the part of its shapes' box that is in view, in display units."""
        corners = self.get_transform().transform(self._outline.vertices)
        corners = corners[np.isfinite(corners).all(axis=1)]
        view = self.get_clip_box() or figure_of(self).bbox
        low = corners.min(axis=0, initial=np.inf).clip(view.min, view.max)
        return Bbox([low, corners.max(axis=0, initial=-np.inf).clip(low, view.max)])

    def inside(self, xy: Points) -> Points:
        """Return those of some points of the display that lie in its shapes."""
        return xy[self._outline.contains_points(as_xy(xy), self.get_transform())]

    def areas(self) -> tuple[float, float]:
        """Return the area of its shapes that can show the pattern, and that of all."""
        least = (
            _LEAST_REPEATS
            * self.look.spacing
            * min(m.spacing for m in self.look.motifs)
        )
        showing = total = 0.0
        for shape in self._shapes:
            for ring in shape.to_polygons(self.get_transform()):
                xy = np.asarray(ring) * 72 / figure_of(self).dpi
                points = as_points(xy)
                area = abs((points[:-1].conj() * points[1:]).imag.sum()) / 2
                # Its area over its length is its mean thickness. A median takes some.
                gaps = 2 * _CLEARANCE * np.ptp(xy, axis=0).min() * len(self._clear_of)
                showing += area * (area - gaps >= least * np.ptp(xy, axis=0).max())
                total += area
        return showing, total

    def _draw(self, renderer: RendererBase) -> None:
        point, extent = pixels_per_point(renderer), self.extent()
        box = as_points(extent.get_points()) / point
        holes = self._holes(renderer, extent)
        context, ink = renderer.new_gc(), tuple(self.ink / 255)
        context.set_clip_rectangle(self.get_clip_box())
        context.set_clip_path(self._clip(renderer))
        context.set_foreground(ink, isRGBA=True)
        context.set_snap(False)

        to_display = Affine2D().scale(point)
        for symbol, share in self.look.motifs:
            spacing = share * self.look.spacing
            width = self.look.width or min(WIDTH, _MOST_INK * spacing)
            context.set_linewidth(width)
            if symbol not in lattice.RADII:
                path = lattice.lines(symbol, spacing, box, holes)
                if len(path):
                    renderer.draw_path(context, path, to_display)
                continue

            radius, is_filled = lattice.RADII[symbol] * spacing, symbol in ".*"
            centres = lattice.dots(spacing, radius + width / 2, box, holes)
            marker = Path.unit_regular_star(5) if symbol == "*" else Path.unit_circle()
            if is_filled:
                context.set_linewidth(0)
                radius *= width / min(WIDTH, _MOST_INK * spacing)
            if len(centres):
                size = Affine2D().scale(radius * point)
                face = ink if is_filled else None
                path = Path(as_xy(centres))
                renderer.draw_markers(context, marker, size, path, to_display, face)
        context.restore()

    def _clip(self, renderer: RendererBase) -> TransformedPath:
        """Return its shapes as a clip path."""
        # Agg knows its last clip by address, which a short-lived path might reuse.
        if is_raster(renderer):
            return TransformedPath(self._outline, self.get_transform())
        # Vector files repeat every corner for the clip, and need not have all digits.
        corners = self.get_transform().transform(self._outline.vertices).round(2)
        return TransformedPath(Path(corners, self._outline.codes), Affine2D())

    def _holes(self, renderer: RendererBase, extent: Bbox) -> Points:
        """Return the (n, 2) corners, in points, of the boxes that it keeps clear."""
        point = pixels_per_point(renderer)
        outlines = [
            as_points(lines.get_transform().transform(path.vertices))
            for lines in self._clear_of
            for path in lines.get_paths()
        ]
        for text in self.axes.texts if self.axes else ():
            if text.get_zorder() > self.get_zorder():
                typeset = Typesetter.of(renderer).lines(text)
                outlines += [np.array(line.corners()) for line in typeset]

        boxes = [Bbox([xy.min(axis=0), xy.max(axis=0)]) for xy in map(as_xy, outlines)]
        near = [box.padded(_CLEARANCE * point) for box in boxes if box.overlaps(extent)]
        return (
            np.reshape([as_points(box.get_points()) for box in near], (-1, 2)) / point
        )
