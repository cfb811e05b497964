"""The markers of a scatter plot, as matplotlib draws them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.collections import PathCollection
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from ..._arrays import Floats


@dataclass(frozen=True)
class Markers:
    """Markers of one shape."""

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
        area = np.resize(points.get_sizes(), count)
        # matplotlib can keep the widths in a masked array, of which numpy would warn.
        edge = np.resize(np.asarray(points.get_linewidth()), count)
        return cls(points.get_paths()[0], xy, np.sqrt(area), edge, np.stack(colors, 1))

    @property
    def opacity(self) -> Floats:
        """The opacity of each marker's strongest part; 0 if it draws nothing."""
        lines = flattened(self.shape, 1)
        has_face = any(len(line) > 2 for line in lines)
        face = self.colors[:, 0, 3] if has_face else 0
        outline = np.where(self.edge > 0, self.colors[:, 1, 3], 0)
        return np.where((self.scale > 0) & bool(lines), np.maximum(face, outline), 0)


def is_scatter(artist: Artist) -> bool:
    """Return True for a collection of markers, and False for other paths."""
    return isinstance(artist, PathCollection) and len(artist.get_sizes()) > 0


def flattened(shape: Path, scale: float) -> list[Floats]:
    """Return a marker's outlines as (n, 2) arrays, enlarged by `scale`.

    Curves are replaced by short straight steps.
    """
    # matplotlib's steps suit pixels, so they are taken from a larger copy.
    enlarged = Affine2D().scale(scale * 20)
    return [np.asarray(line) / 20 for line in shape.to_polygons(enlarged, 0, 0, False)]
