"""A panel's own coordinates: `x + 1j * y`, in points from its lower left corner."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.transforms import Bbox

from ..._arrays import Bytes, Flags, Floats, Points
from ..canvas.page import on_pages
from ..canvas.renderers import pixels_of
from ..ragged import as_points, as_xy


@dataclass(frozen=True)
class Panel:
    """Converts between pixels, data, and points from a panel's lower left corner."""

    ax: Axes
    canvas: RendererAgg

    @property
    def point(self) -> float:
        """Pixels per point."""
        return float(self.canvas.dpi / 72)

    @property
    def origin(self) -> complex:
        """The panel's lower left whole pixel on the canvas."""
        return complex(*np.ceil(self.ax.bbox.min).clip(0))

    @property
    def size(self) -> complex:
        """Its `width + 1j * height`, in points."""
        return (complex(*self.ax.bbox.max) - self.origin) / self.point

    def from_pixels(self, pixels: Floats) -> Points:
        """Convert (n, 2) pixels of the canvas to points in the panel."""
        return (as_points(pixels) - self.origin) / self.point

    def from_data(self, xy: Floats) -> Points:
        """Convert (n, 2) data coordinates to points in the panel."""
        return self.from_pixels(self.ax.transData.transform(xy))

    def to_pixels(self, points: Points) -> Floats:
        """Convert points to (n, 2) pixels of the canvas."""
        return as_xy(points * self.point + self.origin)

    def to_data(self, points: Points) -> Floats:
        """Convert points to (n, 2) data coordinates."""
        return self.ax.transData.inverted().transform(self.to_pixels(points))

    def box(self, extent: Bbox) -> tuple[complex, complex]:
        """Convert a box in pixels to its centre and half size, in points."""
        low, high = self.from_pixels(extent.get_points()).tolist()
        return (low + high) / 2, (high - low) / 2

    def holds(self, points: Points, margin: Floats | float = 0.75) -> Flags:
        """Flag the points that are in it, or within `margin` points of it."""
        x, y, size = points.real, points.imag, self.size
        is_across = (x > -margin) & (x < size.real + margin)
        return np.asarray(is_across & (y > -margin) & (y < size.imag + margin))

    def pixels(self) -> Bytes:
        """Return its RGB, as (pages, height, width, 3) with the bottom row first."""
        left, bottom = int(self.origin.real), int(self.origin.imag)
        right, top = np.maximum(self.ax.bbox.max, 0).astype(int)
        return on_pages(pixels_of(self.canvas)[bottom:top, left:right], self.ax)
