"""The halos of a panel's labels, drawn as outlines under the real text."""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.artist import Artist, allow_rasterization
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from .._internals import is_layout_pass
from ..canvas.renderers import clipped_context, is_raster
from .label import Label
from .typesetter import Typesetter

_REACH = 0.085  # beyond the glyphs, in font sizes
_LEAST_REACH = 0.75  # points


class Halos(Artist):
    """Draws the halo of each label that has one. It must come just before them."""

    def __init__(self, labels: list[Label]) -> None:
        super().__init__()
        self.set_in_layout(False)
        self._labels = labels

    @allow_rasterization
    def draw(self, renderer: Any) -> None:
        if is_layout_pass(renderer):
            return
        typesetter = Typesetter(renderer)
        alike = defaultdict(list)
        for label in self._labels:
            if label.halo is not None and label.get_visible():
                alike[label.halo, float(label.get_fontsize())].append(label)
        for (color, size), labels in alike.items():
            outlines = []
            for label in labels:
                setter, lines = label.prepared or (typesetter, typesetter.lines(label))
                if isinstance(renderer, RendererAgg):
                    label.prepared = setter, lines
                outlines += [setter.outline(line) for line in lines]
            context = clipped_context(renderer, labels[0])
            context.set_snap(False)
            context.set_joinstyle("round")
            context.set_capstyle("round")
            context.set_foreground(color, isRGBA=True)
            context.set_linewidth(2 * max(_REACH * size, _LEAST_REACH))
            if is_raster(renderer) or color[3] < 1:
                for outline in outlines:
                    renderer.draw_path(context, *outline)
            else:
                _stamp_contours(renderer, context, outlines)
            context.restore()


def _stamp_contours(
    renderer: Any, context: Any, outlines: list[tuple[Path, Affine2D]]
) -> None:
    """Stroke equal contours as one marker, which a vector file stores once."""
    stamps: dict[bytes, tuple[Path, list[Any]]] = {}
    for path, transform in outlines:
        codes, points = np.asarray(path.codes), transform.transform(path.vertices)
        for start, stop in pairwise(
            [*np.flatnonzero(codes == Path.MOVETO), len(codes)]
        ):
            origin = points[start]
            contour = (points[start:stop] - origin).round(2) + 0.0
            contour[codes[start:stop] == Path.CLOSEPOLY] = 0
            if (key := contour.tobytes()) not in stamps:
                stamps[key] = Path(contour, codes[start:stop]), []
            stamps[key][1].append(origin.round(2))
    for contour_path, places in stamps.values():
        renderer.draw_markers(
            context, contour_path, Affine2D(), Path(places), Affine2D()
        )
