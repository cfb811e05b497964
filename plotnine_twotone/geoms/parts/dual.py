"""What all dual geoms share: arguments, styles, the artist and the legend key."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ..._arguments import choice, number
from ..._arrays import Floats
from ..._compat import IS_0_15, LAYER_PARAMS, grouping_layer
from ..._errors import errors_of, warn
from ...contrast.parse import parse_color
from ...contrast.threshold import threshold
from ...render.ragged import firsts
from ...render.strokes.inputs import Arrow, Lines, Pen, Styles
from ...scales.linewidth import add_linewidth_legend
from .centre_lines import Vertices, to_axes
from .colors import stroke_tones
from .columns import check_range, decode, factorize, floats
from .linetypes import dashes
from .literals import LiteralAesthetics
from .text_aes import POINTS_PER_MM

if TYPE_CHECKING:
    from matplotlib.axes import Axes

POINTS_PER_SIZE = np.sqrt(np.pi)
POINTS_PER_LINEWIDTH = POINTS_PER_MM * 72 / 96

DUAL_AES: dict[str, Any] = {
    "color": None,
    "color1": None,
    "color2": None,
    "base_color": None,
    "background": None,
    "alpha": 1,
    "size": 1.5,
    "linewidth": None,
    "linetype": "solid",
}
DUAL_PARAMS: dict[str, Any] = LAYER_PARAMS | {
    "contrast": None,
    "method_contrast": "auto",
    "min_contrast": 3.0,
    "lineend": "butt",
    "linejoin": "round",
    "linemitre": 10,
    "arrow": None,
    "arrow_fill": None,
}


class DualGeom(LiteralAesthetics):
    """Draws the centre lines of a stock geom as dual strokes.

    List this class before the stock geom, and implement `centre_lines`.
    """

    DEFAULT_AES = DUAL_AES
    DEFAULT_PARAMS = DUAL_PARAMS

    FOLLOWS_COORD = False
    """Lines bend with a non-linear coordinate system, as stock paths do."""
    BASE_COLOR: str | None = None
    """The base colour when none is given; white and black if None."""
    KEY_LINE: tuple[tuple[float, float], ...] = ((0, 0.5), (1, 0.5))
    """The stroke in a legend key, in shares of the key."""

    def __init__(self, mapping: Any = None, data: Any = None, **kwargs: Any) -> None:
        super().__init__(mapping, data, **kwargs)
        with errors_of(self):
            self._level = threshold(
                self.params["contrast"],
                self.params["method_contrast"],
                ("contrast", "method_contrast"),
            )
            number("min_contrast", self.params["min_contrast"], 1)
            self._pen = _pen(self.params)
            self._styles(self.fixed())
            self.bends(self.fixed())
            widths = {"size", "linewidth"} & {*self.aes_params, *self.mapping}
            if len(widths) == 2:
                raise ValueError(
                    "size and linewidth are both given. Keep one: linewidth=1 "
                    "(ggplot2's unit) is as wide as size=1.204."
                )
        # Either one overrides the other where that is inherited.
        if widths == {"size"}:
            self.aes_params["linewidth"] = np.nan
        elif widths:
            self.aes_params["size"] = self.DEFAULT_AES["size"]

    def __radd__(self, other: Any) -> Any:
        other = super().__radd__(other)
        inherits = other.layers[-1].inherit_aes and "linewidth" not in self.aes_params
        mapping = self.mapping.inherit(other.mapping) if inherits else self.mapping
        add_linewidth_legend(other, mapping.get("linewidth"))
        return other

    if IS_0_15:
        to_layer = grouping_layer

    def centre_lines(self, data: pd.DataFrame, panel: Any, coord: Any) -> Vertices:
        """Return the lines of one panel, before the coordinate system is applied."""
        raise NotImplementedError

    def bends(self, data: pd.DataFrame) -> Floats | None:
        """Return each row's curvature, angle and point count, if steps are curved."""
        return None

    def stroke_alpha(self, data: pd.DataFrame) -> Floats:
        """Return the opacity of each row's stroke."""
        return floats(data, "alpha", 1)

    def draw_under(self, data: pd.DataFrame, panel: Any, coord: Any, ax: Axes) -> None:
        """Draw whatever lies under the strokes of one panel."""

    def axes_lines(self, data: pd.DataFrame, panel: Any, coord: Any) -> Vertices:
        """Return the lines of one panel in the coordinates of its axes."""
        points = self.centre_lines(data, panel, coord)
        return to_axes(points, panel, coord, self.FOLLOWS_COORD)

    def draw_layer(self, data: pd.DataFrame, layout: Any, coord: Any) -> None:
        if not len(data):
            return
        with errors_of(self):
            styles, style, problem = self._styles(data)
            if problem:
                warn(self, problem)
            for number_, rows in data.groupby("PANEL", observed=True).indices.items():
                panel, ax = layout.panel_params[number_ - 1], layout.axs[number_ - 1]
                self._draw(data.iloc[rows], styles, style[rows], panel, coord, ax)

    def draw_panel(
        self, data: pd.DataFrame, panel_params: Any, coord: Any, ax: Axes
    ) -> None:
        styles, style, _ = self._styles(data)
        self._draw(data, styles, style, panel_params, coord, ax)

    @staticmethod
    def draw_legend(data: Any, da: Any, lyr: Any) -> Any:
        from ...render.strokes.dual_strokes import DualStrokes

        dual: DualGeom = lyr.geom
        xy = np.array(dual.KEY_LINE) * (da.width, da.height)
        zeros = np.zeros(len(xy), np.intp)
        styles, _, _ = dual._styles(data.to_frame().T)
        da.add_artist(DualStrokes(Lines(xy, zeros, zeros), styles, Pen(join="miter")))
        return da

    @staticmethod
    def legend_key_size(data: Any, min_size: Any, lyr: Any) -> tuple[Any, Any]:
        width = float(_widths(data.to_frame().T)[0])
        wide, high = (max(side, width + side / 2) for side in min_size)
        return wide, high

    def _draw(
        self,
        data: pd.DataFrame,
        styles: Styles,
        style: np.ndarray,
        panel: Any,
        coord: Any,
        ax: Axes,
    ) -> None:
        from ...render.strokes.dual_strokes import DualStrokes

        self.draw_under(data, panel, coord, ax)
        points = self.axes_lines(data, panel, coord)
        bends = self.bends(data)
        lines = Lines(
            np.column_stack([points.x, points.y]),
            points.path,
            style[points.row],
            None if bends is None else bends[points.row],
        )
        strokes = DualStrokes(lines, styles, self._pen)
        strokes.set(zorder=self.params["zorder"], rasterized=self.params["raster"])
        ax.add_artist(strokes)

    def _styles(self, data: pd.DataFrame) -> tuple[Styles, np.ndarray, str]:
        """Return a table of styles, each row's place in it, and a warning or ''."""
        alpha = self.stroke_alpha(data)
        columns = [factorize(data[name])[0] for name in DUAL_AES if name in data]
        new = firsts(alpha, *columns)
        rows = data[new]
        if ((alpha < 0) | (alpha > 1)).any():
            number("alpha", float(alpha[np.argmax(np.abs(alpha - 0.5))]), 0, 1)

        first, second, problem = stroke_tones(
            rows, self._level, self.params["min_contrast"], self.BASE_COLOR
        )
        arrow = self._pen.arrow
        fill = first if arrow is None or arrow.fill is None else arrow.fill
        colors = np.stack(np.broadcast_arrays(first, second, fill), axis=1) / 255
        colors[..., 3] *= alpha[new, None]

        dash, patterns = decode(rows, "linetype", dashes)
        blank = np.array([pattern is None for pattern in patterns] + [False])[dash]
        table = tuple(pattern or (0, ()) for pattern in [*patterns, None])
        styles = Styles(colors, _widths(rows) * ~blank, dash % len(table), table)
        return styles, np.cumsum(new) - 1, problem


def _widths(data: pd.DataFrame) -> Floats:
    """Return stroke widths in points."""
    size, linewidth = floats(data, "size", 0), floats(data, "linewidth")
    check_range("size", size, 0, 1000)
    check_range("linewidth", linewidth, 0, 1000)
    return np.where(
        np.isnan(linewidth), size * POINTS_PER_SIZE, linewidth * POINTS_PER_LINEWIDTH
    )


def _pen(params: dict[str, Any]) -> Pen:
    cap = choice(
        "lineend", params["lineend"], ("butt", "round", "square", "projecting")
    )
    join = choice("linejoin", params["linejoin"], ("round", "mitre", "miter", "bevel"))
    fill = params["arrow_fill"]
    return Pen(
        "square" if cap == "projecting" else cap,
        "miter" if join == "mitre" else join,
        number("linemitre", params["linemitre"], 1, 1000),
        _arrow(
            params["arrow"], None if fill is None else parse_color(fill, "arrow_fill")
        ),
    )


def _arrow(arrow: Any, fill: Any) -> Arrow | None:
    if arrow is None or arrow is False:
        return None
    if not all(hasattr(arrow, name) for name in ("angle", "length", "ends", "type")):
        raise ValueError(
            f"arrow={arrow!r} is not an arrow. Use plotnine's arrow(), such as "
            "arrow(length=0.15, type='closed')."
        )
    ends = choice("arrow ends", arrow.ends, ("last", "first", "both"))
    return Arrow(
        number("arrow angle", arrow.angle, 1, 179),
        number("arrow length", arrow.length, 0, 100) * 72,
        first=ends != "last",
        last=ends != "first",
        closed=choice("arrow type", arrow.type, ("open", "closed")) == "closed",
        fill=fill,
    )
