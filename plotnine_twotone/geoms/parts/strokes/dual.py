"""What all dual geoms share: arguments, styles, the artist and the legend key."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ...._arguments import number
from ...._arrays import Floats, Ints
from ...._compat import LAYER_PARAMS
from ...._errors import errors_of, warn
from ....contrast.threshold import threshold
from ....render.strokes.inputs import Lines, Pen, Styles
from ....scales.linewidth import add_linewidth_legend
from ..base.columns import floats
from ..base.hook import SeesPlot
from ..base.literals import LiteralAesthetics
from .centre_lines import Vertices, to_axes
from .pen import pen_of
from .rim_under import check_rim_under, rim_zorder
from .styles import StyleOptions, check_one_width, stroke_styles, widths

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine import aes, ggplot
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.iapi import panel_view
    from plotnine.typing import DataLike

    from ....render.strokes.dual_strokes import DualStrokes

_KEY_UNITS = 17  # dash units in a legend key: a dash, a dot and a dash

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
    "style": "auto",
    "rim": 1.0,
    "rim_under": None,
    "contrast": None,
    "method_contrast": "auto",
    "min_contrast": 3.0,
    "lineend": "butt",
    "linejoin": "round",
    "linemitre": 10,
    "arrow": None,
    "arrow_fill": None,
}


class DualGeom(SeesPlot, LiteralAesthetics):
    """Draws the centre lines of a stock geom as dual strokes.

    List this class before the stock geom, and implement `centre_lines`.
    """

    DEFAULT_AES = DUAL_AES
    DEFAULT_PARAMS = DUAL_PARAMS

    SHARED = {"style": ("auto", "split", "rimmed")}

    FOLLOWS_COORD = False
    """Lines bend with a non-linear coordinate system, as stock paths do."""
    BRANCHES = False
    """The pieces of a path touch each other."""
    RIMMED_SIZE = 1.0
    """The default `size` of the line between rims."""
    KEY_LINE: tuple[tuple[float, float], ...] = ((0, 0.5), (1, 0.5))
    """The stroke in a legend key, in shares of the key."""

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        super().__init__(mapping, data, **kwargs)
        with errors_of(self):
            self.read_params()
            self._styles(self.fixed())
            self.bends(self.fixed())
            given = {*self.aes_params, *self.mapping}
            check_one_width("size" in given, "linewidth" in given)

        self._has_size = "size" in self.aes_params
        # Either one overrides the other where that is inherited.
        if "size" in given:
            self.aes_params["linewidth"] = np.nan
        elif "linewidth" in given:
            self.aes_params["size"] = self.DEFAULT_AES["size"]

    def read_params(self) -> None:
        self._level = threshold(
            self.params["contrast"],
            self.params["method_contrast"],
            ("contrast", "method_contrast"),
        )
        number("min_contrast", self.params["min_contrast"], 1)
        self.rim = number("rim", self.params["rim"], 0, 100)
        check_rim_under(self.params)
        self._pen = replace(pen_of(self.params), branches=self.BRANCHES)

    def __radd__(self, other: ggplot) -> ggplot:
        other = super().__radd__(other)
        inherits = other.layers[-1].inherit_aes and "linewidth" not in self.aes_params
        mapping = self.mapping.inherit(other.mapping) if inherits else self.mapping
        add_linewidth_legend(other, mapping.get("linewidth"))
        return other

    def defaults(self) -> dict[str, Any]:
        return {"size": self.RIMMED_SIZE} if self.is_rimmed else {}

    @property
    def is_rimmed(self) -> bool:
        """Whether the lines are rimmed, once the plot is built."""
        return self._style_options().rim is not None

    @property
    def sized(self) -> bool:
        """Whether the user has set or mapped `size`."""
        return self._has_size or "size" in self.mapped

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        """Return the lines of one panel, before the coordinate system is applied."""
        raise NotImplementedError

    def bends(self, data: pd.DataFrame) -> Floats | None:
        """Return each row's curvature, angle and point count, if steps are curved."""
        return None

    def stroke_alpha(self, data: pd.DataFrame) -> Floats:
        """Return the opacity of each row's stroke."""
        return floats(data, "alpha", 1)

    def draw_under(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord, ax: Axes
    ) -> None:
        """Draw whatever lies under the strokes of one panel."""

    def draw_over(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord, ax: Axes
    ) -> None:
        """Draw whatever lies over the strokes of one panel."""

    def axes_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        """Return the lines of one panel in the coordinates of its axes."""
        points = self.centre_lines(data, panel, coord)
        return to_axes(points, panel, coord, self.FOLLOWS_COORD)

    def uncovered(self, points: Vertices, styles: Styles, style: Ints) -> Vertices:
        """Leave out the steps that other paths cover, given each data row's style."""
        return points

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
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
        self, data: pd.DataFrame, panel_params: panel_view, coord: Coord, ax: Axes
    ) -> None:
        styles, style, _ = self._styles(data)
        self._draw(data, styles, style, panel_params, coord, ax)

    @staticmethod
    def draw_legend(data: pd.Series, da: DrawingArea, lyr: Any) -> DrawingArea:
        from ....render.strokes.dual_strokes import DualStrokes

        dual: DualGeom = lyr.geom
        xy = np.array(dual.KEY_LINE) * (da.width, da.height)
        zeros = np.zeros(len(xy), np.intp)
        styles, _, _ = dual._styles(data.to_frame().T)

        # The key of a wide line is too short for its pattern, so that is shrunk.
        lengths = styles.patterns[styles.dash[0]][1]
        units = max(_KEY_UNITS, sum(lengths) + sum(lengths[:1]))
        room = np.ptp(xy, axis=0).max() / units
        styles = replace(styles, dash_unit=styles.dash_unit.clip(None, room))

        da.add_artist(DualStrokes(Lines(xy, zeros, zeros), styles, Pen(join="miter")))
        return da

    @staticmethod
    def legend_key_size(
        data: pd.Series, min_size: tuple[int, int], lyr: Any
    ) -> tuple[Any, Any]:
        rims = 2 * lyr.geom.rim if lyr.geom.is_rimmed else 0
        width = float(widths(data.to_frame().T)[0]) + rims
        wide, high = (max(side, width + side / 2) for side in min_size)
        return wide, high

    def _draw(
        self,
        data: pd.DataFrame,
        styles: Styles,
        style: Ints,
        panel: panel_view,
        coord: Coord,
        ax: Axes,
    ) -> None:
        from ....render.strokes.dual_strokes import DualStrokes

        self.draw_under(data, panel, coord, ax)
        points = self.uncovered(self.axes_lines(data, panel, coord), styles, style)
        bends = self.bends(data)
        lines = Lines(
            xy=np.column_stack([points.x, points.y]),
            path=points.path,
            style=style[points.row],
            bend=None if bends is None else bends[points.row],
            keep_in_view=not _is_zoomed(coord),
        )
        self._add(DualStrokes(lines, styles, self._pen), ax)
        self.draw_over(data, panel, coord, ax)

    def _add(self, strokes: DualStrokes, ax: Axes) -> None:
        strokes.set(zorder=self.params["zorder"], rasterized=self.params["raster"])
        if self.params["rim_under"] is not None and self.is_rimmed:
            ax.add_artist(strokes.split_off_rims(rim_zorder(self.params)))
        ax.add_artist(strokes)

    def _styles(self, data: pd.DataFrame) -> tuple[Styles, Ints, str]:
        """Return a table of styles, each row's index into it, and a warning or ''."""
        return stroke_styles(data, self.stroke_alpha(data), self._style_options())

    def _style_options(self) -> StyleOptions:
        style = self.own["style"]
        if style == "auto":
            tones = {"color1", "color2", "base_color"}
            given = tones & {*self.mapped, *self.aes_params}
            style = "rimmed" if "color" in self.mapped and not given else "split"
        return StyleOptions(
            level=self._level,
            min_contrast=self.params["min_contrast"],
            base_color=self.BASE_COLOR,
            rim=self.rim if style == "rimmed" else None,
            arrow_fill=self._pen.arrow.fill if self._pen.arrow else None,
        )


def _is_zoomed(coord: Coord) -> bool:
    limits = getattr(coord, "limits", None)
    return any(getattr(limits, axis, None) is not None for axis in "xy")
