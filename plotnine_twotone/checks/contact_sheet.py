"""A figure of titled images, which pyplot does not know about."""

from __future__ import annotations

import math
from io import BytesIO

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from .._arrays import Bytes

_WIDTH, _TITLE, _GAP = 4.0, 0.35, 0.1  # inches


class _Sheet(Figure):
    """Shows in a notebook as a cell's value only, so never twice."""

    def _repr_png_(self) -> bytes:
        png = BytesIO()
        self.savefig(png, format="png")
        return png.getvalue()


def contact_sheet(views: list[tuple[str, Bytes]]) -> Figure:
    """Lay out RGB images of one size, up to three in a row, pixel for pixel."""
    rows = math.ceil(len(views) / 3)
    columns = math.ceil(len(views) / rows)
    tall, wide = views[0][1].shape[:2]
    height = _WIDTH * tall / wide
    size = columns * (_WIDTH + _GAP), rows * (height + _TITLE)
    figure = _Sheet(figsize=size, dpi=wide / _WIDTH, facecolor="white")
    figure.set_layout_engine("none")
    FigureCanvasAgg(figure)
    for i, (title, rgb) in enumerate(views):
        row, column = divmod(i, columns)
        left = column * (_WIDTH + _GAP) + _GAP / 2
        bottom = (rows - 1 - row) * (height + _TITLE)
        ax = figure.add_axes(
            (left / size[0], bottom / size[1], _WIDTH / size[0], height / size[1])
        )
        ax.imshow(rgb)
        ax.set_title(title, fontsize=12, color="black")
        ax.set_axis_off()
    return figure
