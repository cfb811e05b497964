from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import arrow

from .._arguments import number, whole_number
from .._compat import Shared
from .._errors import errors_of, warn
from .._lengths import Length, read_unit
from ..render.canvas import order
from .geom_segment_dual import geom_segment_dual
from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.lengths.calibration import read_data_unit, ruler_of
from .parts.lengths.captions import caption
from .parts.lengths.maps import systems_in
from .parts.lengths.ruler import Ruler
from .parts.strokes.dual import DUAL_AES, DUAL_PARAMS

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from plotnine import aes, ggplot
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.iapi import panel_view
    from plotnine.layer import layer as Layer
    from plotnine.typing import DataLike


@documented
class geom_measure_dual(geom_segment_dual):
    """Dimension lines from `x`, `y` to `xend`, `yend`, labelled with their lengths.

    The lengths come from the calibration of an earlier `annotation_image`, from the
    CRS of a map, or from `data_unit`. On a map they are geodesics, though the lines
    are drawn straight. The ends are flat, unless `arrow` says otherwise.

    Parameters
    ----------
    {data}
    data_unit : str, optional
        What one unit of the axes is, such as `"m"`, `"10 m"` or `"px"`.
    unit : str, optional
        The unit of the labels. By default each has the one that reads best.
    digits : int, default 3
        The number of significant digits. Trailing zeros are left out.
    label : str, callable or False, optional
        Text in which `{}` or `{length}` stands for the length, as in `"bill: {}"`;
        `{value}` and `{unit}` are its parts. It can be mapped. A function gets the
        length as text.
    text_size : float, default 11
        The font size, in points.
    {stroke}
    {layer}

    See Also
    --------
    annotation_scalebar : A round length in a corner.

    Examples
    --------
    >>> import numpy as np
    >>> from plotnine import aes, coord_fixed, ggplot
    >>> from plotnine_twotone import annotation_image, geom_measure_dual
    >>> y, x = np.mgrid[-150:150, -200:200]
    >>> image = annotation_image(np.hypot(x, y) < 100, pixel_size="0.425 µm")
    >>> across = geom_measure_dual(aes(x=100, y=150, xend=300, yend=150))
    >>> plot = ggplot() + image + across + coord_fixed()
    """

    DEFAULT_AES = DUAL_AES | {"label": None}
    DEFAULT_PARAMS = DUAL_PARAMS | {
        "arrow": arrow(angle=90, length=0.07, ends="both"),
        "data_unit": None,
        "unit": None,
        "digits": 3,
        "text_size": 11,
    }

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        self._write = kwargs.pop("label") if callable(kwargs.get("label")) else None
        super().__init__(mapping, data, **kwargs)
        with errors_of(self):
            self._data_unit = read_data_unit(self.params["data_unit"])
            self._unit = read_unit("unit", self.params["unit"])
            self._digits = whole_number("digits", self.params["digits"], 1, 12)
            number("text_size", self.params["text_size"], 1, 1000)

    def before_stat(self, layer: Layer, plot: ggplot) -> None:
        self._systems = Shared(systems_in(plot))

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
        if not len(data):
            return
        super().draw_layer(data, layout, coord)
        doubts = set()
        with errors_of(self):
            for number_, rows in data.groupby("PANEL", observed=True):
                panel = number_ - 1
                ruler = ruler_of(
                    layout,
                    coord,
                    panel,
                    systems=self._systems.value,
                    data_unit=self._data_unit,
                    unit=self._unit,
                )
                self._label(
                    rows, ruler, layout.panel_params[panel], coord, layout.axs[panel]
                )
                doubts |= {ruler.doubt} - {""}
        for doubt in doubts:
            warn(self, f"the lengths may be wrong: {doubt}.")

    def _label(
        self,
        data: pd.DataFrame,
        ruler: Ruler,
        panel: panel_view,
        coord: Coord,
        ax: Axes,
    ) -> None:
        from ..render.labels.inker import add_plain_labels
        from ..render.measures.dimension import Dimensions

        if np.isinf([floats(data, c) for c in ("x", "y", "xend", "yend")]).any():
            raise ValueError(
                "an infinite end has no length. Give finite x, y, xend and yend."
            )
        styles, style, _ = self._styles(data)
        half = styles.width[style] / 2
        data, half = data[half > 0], half[half > 0]
        points = self.axes_lines(data, panel, coord)
        ends = np.column_stack([points.x, points.y]).reshape(-1, 2, 2)
        sizes = ruler.lengths(ends[:, 0], ends[:, 1])
        ruler.check_known(sizes, "the end of a line")
        if ruler.goes_round(ends[:, 0], ends[:, 1]):
            warn(
                self,
                "a length is that of the short way, which crosses 180° or the edge of "
                "the map, but its line is drawn the long way round. Write -179° as "
                "181°, or use a map that is centred on the line.",
            )

        texts = []
        for size, label in zip(sizes.tolist(), data["label"], strict=True):
            length = Length(size, ruler.unit)
            length = (
                length.to(self._unit) if self._unit else length.readable(self._digits)
            )
            label = self._write or (None if pd.isna(label) else label)
            texts.append(caption(label, length, self._digits))
        params, head = self.params, self._pen.arrow
        labels = add_plain_labels(
            ax,
            texts,
            self.stroke_alpha(data),
            params["text_size"],
            params["zorder"],
            params["raster"],
        )
        barbs = head.length * np.sin(np.radians(head.angle)) if head else 0
        ax.add_artist(Dimensions(labels, ends, half, barbs)).set_zorder(
            params["zorder"] + order.ARRANGER
        )
