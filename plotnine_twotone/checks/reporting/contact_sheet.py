"""A figure of titled images, which pyplot does not know about."""

from __future__ import annotations

import math
from io import BytesIO

from matplotlib import rc_context
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from ..._arrays import Bytes

_WIDTH, _TITLE, _GAP = 4.0, 0.35, 0.1  # inches


class NotebookFigure(Figure):
    """A figure that pyplot does not track, so that a notebook shows it only once."""

    def __init__(self, size: tuple[float, float], dpi: float) -> None:
        super().__init__(figsize=size, dpi=dpi, facecolor="white")
        self.set_layout_engine("none")
        FigureCanvasAgg(self)

    def _repr_png_(self) -> bytes:
        png = BytesIO()
        with rc_context({"savefig.bbox": None}):
            self.savefig(png, format="png", dpi=self.dpi, transparent=False)
        return png.getvalue()


def contact_sheet(views: list[tuple[str, Bytes]], pages: int = 1) -> Figure:
    """Lay out titled RGB images of one size, pixel for pixel.

    A row has one for each of several `pages`, or else up to three.
    """
    rows = math.ceil(len(views) / (pages if pages > 1 else 3))
    columns = math.ceil(len(views) / rows)
    tall, wide = views[0][1].shape[:2]
    height = _WIDTH * tall / wide
    size = columns * (_WIDTH + _GAP), rows * (height + _TITLE)
    figure = NotebookFigure(size, wide / _WIDTH)
    for i, (title, rgb) in enumerate(views):
        row, column = divmod(i, columns)
        left = column * (_WIDTH + _GAP) + _GAP / 2
        bottom = (rows - 1 - row) * (height + _TITLE)
        ax = figure.add_axes(
            (left / size[0], bottom / size[1], _WIDTH / size[0], height / size[1])
        )
        ax.imshow(rgb, origin="upper", aspect="equal")
        ax.set_title(title, fontsize=12, color="black")
        ax.set_axis_off()
    return figure
