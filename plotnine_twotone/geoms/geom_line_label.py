from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import plotnine as p9

from .._arguments import choice, number
from .._arrays import Floats
from .._compat import LAYER_PARAMS, Shared, own_data
from .._errors import errors_of
from ..contrast.parse import is_one_color, parse_color
from ..contrast.spaces import is_neutral
from ..render.canvas import order
from ..render.ragged import run_bounds
from ..render.repel.options import Anchors, LeaderStyle, Repel
from .parts.base.docstrings import documented
from .parts.base.hook import SeesPlot
from .parts.base.linetypes import dashes
from .parts.base.literals import HIDDEN
from .parts.strokes.centre_lines import as_steps, keeps_rectangles, of_groups, to_axes
from .parts.text.inked_text import INK_PARAMS, InkedText
from .parts.text.naming.line_names import contour_values
from .parts.text.naming.lines import DrawnLines
from .parts.text.naming.outlines import shapes_in
from .parts.text.naming.vertices import LINE

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.iapi import panel_view
    from plotnine.layer import layer as Layer

    from ..render.labels.label import Label
    from ..render.line_labels.named_lines import NamedLines, Naming
    from ..render.repel.arranger import Tally

_FONT_AES = ("family", "fontweight", "fontstyle", "fontvariant", "lineheight")
_END_PADDING = 1.5  # points from the end of a line to its leader
_LEADER_WIDTH = 0.9  # points


@documented
class geom_line_label(SeesPlot, InkedText):
    """One label for each line or band of an earlier layer, in place of a legend.

    It follows what that layer has drawn, whatever its stat and position, and needs no
    mapping of its own. The text is `label` if that is given, else the group's level as
    its legend would print it, or the value of a contour. It takes its line's colour, in
    a tone that reads. The name of an area, a ribbon or a filled density goes inside it.

    Parameters
    ----------
    {data}
    at : {"auto", "end", "start"} or float, default "auto"
        `"auto"` puts each label beside a calm stretch of its line, or where its band
        has most room, or else at its end. `"end"` and `"start"` give a column, and make
        room for it unless the plot has limits on x. A number from 0 to 1 is a position
        along the line. A `label` that varies along it goes to the nearest row, whose
        value it shows.
    size : float, default 9 pt
        The font size, in `size_unit`. The plot's mappings of `size` and `alpha` are
        for its lines, and do not apply.
    format_string : str, optional
        A template for `label` or for a contour's value, such as `"{:.1f} m"`.
    show_legend : bool, optional
        True keeps the legend that the labels would replace.
    color, base_color, recolor, background, contrast, method, method_contrast, halo
        As for `geom_text_contrast`.
    size_unit, family, fontweight, fontstyle, fontface, lineheight, parse, path_effects
        Likewise.
    {layer}

    See Also
    --------
    geom_text_contrast : A label for each row.

    Examples
    --------
    >>> from plotnine import aes, geom_line, ggplot
    >>> from plotnine.data import economics_long
    >>> from plotnine_twotone import geom_line_label
    >>> plot = (
    ...     ggplot(economics_long, aes("date", "value01", color="variable"))
    ...     + geom_line()
    ...     + geom_line_label()
    ... )
    """

    REQUIRED_AES = {"x", "y"}
    DEFAULT_AES = (
        {"size": 9, "alpha": 1}
        | {name: p9.geom_text.DEFAULT_AES[name] for name in _FONT_AES}
        | dict.fromkeys(["label", "color", "base_color", "background", "fontface"])
    )
    DEFAULT_PARAMS = (
        LAYER_PARAMS
        | INK_PARAMS
        | {"at": "auto", "format_string": None, "parse": False, "path_effects": None}
    )

    NAMES_MARKS = True
    _lines: Shared[DrawnLines] | None = None

    def read_params(self) -> None:
        super().read_params()
        at = self.params["at"]
        try:
            is_word = isinstance(at, str)
            words = ("auto", "end", "start")
            self._at = choice("at", at, words) if is_word else number("at", at, 0, 1)
        except ValueError:
            raise ValueError(
                f"at={at!r} is not valid. Use 'auto', 'end', 'start', or a number from "
                "0 to 1."
            ) from None

    def before_stat(self, layer: Layer, plot: p9.ggplot) -> None:
        self._lines = None
        if own_data(layer) is not None and not len(layer.data):
            return
        lines = DrawnLines(layer, plot)
        if lines.is_contour and self._at in ("start", "end"):
            with errors_of(self):
                raise ValueError(
                    f"at={self._at!r} does not suit contours, which have no ends. Use "
                    "'auto', or a number from 0 to 1."
                )
        self._lines, self._layers = Shared(lines), Shared(list(plot.layers))
        self._replaces_legend = not lines.is_contour and layer.show_legend is not True

        inherited = [n for n in ("size", "alpha") if n not in self.mapping]
        layer.data = layer.data.drop(columns=inherited, errors="ignore")
        layer.mapping = p9.aes(
            **{k: v for k, v in layer.mapping.items() if k not in inherited}
        )

    def setup_data(self, data: pd.DataFrame) -> pd.DataFrame:
        if self._lines and self._lines.value.layer:  # which has the positions
            return data.assign(**{axis: np.nan for axis in "xy" if axis not in data})
        return data

    def after_position(self, data: pd.DataFrame) -> pd.DataFrame:
        """Take over the vertices of the lines that have been drawn."""
        return self._lines.value.rows(data) if self._lines else data

    def defaults(self) -> dict[str, Any]:
        """Give the names the one colour of their lines, unless that is a grey."""
        lines = self._lines and self._lines.value
        color = (
            lines.layer.geom.aes_params.get("color")
            if lines and lines.layer and not lines.are_bands
            else None
        )
        is_set = isinstance(color, str) and is_one_color(color)
        has_hue = is_set and not is_neutral(parse_color(color, "color")[:3])
        return {"color": color if has_hue else None}

    def use_defaults(
        self, data: pd.DataFrame, aes_modifiers: dict[str, Any]
    ) -> pd.DataFrame:
        # The scales are trained by now, and the guides are not yet made.
        lines = self._lines and self._lines.value
        if LINE in data and lines and self._replaces_legend and not lines.lost:
            lines.names.replace_legends(lines.label, data[LINE].unique())
        return super().use_defaults(data, aes_modifiers)

    def handle_na(self, data: pd.DataFrame) -> pd.DataFrame:
        """Keep missing points, which are gaps in their lines."""
        return data

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
        from ..render.canvas.renderers import figure_of
        from ..render.line_labels.namer import Namer

        self.start_drawing()
        if self._lines and (lost := self._lines.value.lost):
            self.warn_once(
                f"{lost} of the names have no line or band that is plainly theirs, so "
                "the legend stays. Add this layer after each that draws them, and "
                "give its data the columns which that one maps or groups by.",
                "unmatched",
            )
        if not len(data):
            return
        with errors_of(self):
            data = self._with_texts(data[~data[HIDDEN]])
            namer = Namer(self._naming(layout, coord), self._report_unclear)
            shares_x = layout.layout.set_index("PANEL")["SCALE_X"]
            for panel, rows in data.groupby("PANEL", observed=True):
                index = int(panel) - 1
                siblings = shares_x.index[shares_x == shares_x[panel]]
                axs = [layout.axs[int(i) - 1] for i in (panel, *siblings)]
                view = layout.panel_params[index]
                if named := self._named_lines(rows, view, coord, axs):
                    namer.panels.append(named)
        at_ends = self._at in ("start", "end")
        step = order.LINE_ENDS if at_ends else order.ALONG_LINES
        namer.add_to(figure_of(layout.axs[0]), step)

    @staticmethod
    def draw_legend(data: pd.Series, da: DrawingArea, lyr: Any) -> DrawingArea:
        return da

    @property
    def _drawn(self) -> DrawnLines:
        if self._lines is None:
            raise ValueError(
                "it needs a layer of its own. Write geom_line_label(), and not a stat "
                "or an annotation with this geom."
            )
        return self._lines.value

    def _align(self, label: Label, row: dict[str, Any]) -> None:
        """Leave that until the label is placed."""

    def _with_texts(self, data: pd.DataFrame) -> pd.DataFrame:
        """Give each row the text that it would have, and each contour a group."""
        texts = data["label"]
        if self._drawn.is_contour:
            pieces = data.groupby(["group", "piece"], observed=True).ngroup()
            data = data.assign(group=pieces)
        if self._drawn.is_contour and self._drawn.label is None:
            texts = data["level"]
            if not self.params["format_string"]:
                texts = texts.map(contour_values(texts))
        elif self._drawn.label is None:
            if not (names := self._drawn.names.of_groups()):
                raise ValueError(
                    "the lines have no names. Map color, linetype or group in "
                    "ggplot() or in this layer, or give a label."
                )
            texts = data[LINE].map(names)
        return data.assign(label=self._strings(texts.dropna()))

    def _naming(self, layout: Layout, coord: Coord) -> Naming:
        from ..render.line_labels.named_lines import Naming

        is_plain = keeps_rectangles(coord)
        keeps_aspect = isinstance(coord, p9.coord_fixed)
        limits = [
            limit
            for axis in ("xy" if keeps_aspect else "x")
            for limit in (
                getattr(layout, f"panel_scales_{axis}")[0].limits,
                getattr(getattr(coord, "limits", None), axis, None),
            )
        ]
        return Naming(
            at=self._at,
            on_line=self._drawn.is_contour,
            forward=1j if isinstance(coord, p9.coord_flip) else 1,
            by_x=self._drawn.by_x and is_plain,
            may_widen=is_plain and all(limit is None for limit in limits),
            keeps_aspect=keeps_aspect,
            unbounded={
                layer.zorder
                for layer in self._layers.value
                if layer.data.filter(regex="^[xy]")
                .isin([np.inf, -np.inf])
                .any(axis=None)
            },
            rugs={
                layer.zorder
                for layer in self._layers.value
                if isinstance(layer.geom, p9.geom_rug)
            },
        )

    def _named_lines(
        self, rows: pd.DataFrame, view: panel_view, coord: Coord, axs: list[Axes]
    ) -> NamedLines | None:
        """Add the labels of a panel. Its axes are the first of those that share x."""
        from ..render.line_labels.named_lines import Bands, NamedLines
        from ..render.repel.arranger import Repeller

        points = of_groups(rows, self._drawn.by_x)
        layer = self._drawn.layer
        if layer and isinstance(layer.geom, p9.geom_step):
            points = as_steps(points, layer.geom.params["direction"])
        points = to_axes(points, view, coord, munch=True)
        xy = np.column_stack([points.x, points.y])
        texts = rows["label"].fillna("").to_numpy(object)[points.row]

        has_text = np.isfinite(xy).all(axis=1) & (texts != "")

        lines, chosen, varies = [], [], []
        for start, stop in zip(*run_bounds(points.path), strict=True):
            written = start + np.flatnonzero(has_text[start:stop])
            if len(written):
                lines.append(xy[start:stop])
                chosen.append(written[self._labelled_vertex(xy[written], view, coord)])
                varies.append(len(set(texts[written])) > 1)
        if not lines:
            return None

        ax = axs[0]
        data = rows.iloc[points.row[chosen]].assign(x=xy[chosen, 0], y=xy[chosen, 1])
        requests = self.add_labels(data, ax)
        anchors = Anchors(xy[chosen], np.full(len(lines), _END_PADDING), None)
        options = Repel(
            box_padding=1,
            direction="x" if isinstance(coord, p9.coord_flip) else "y",
            max_distance=math.inf,
            min_segment_length=8,
            max_overlaps=math.inf,
            head_room=0,
        )
        # A solid leader would read as one more step of its line.
        dots = LeaderStyle(None, _LEADER_WIDTH, None, dashes("dotted"), None)
        repeller = Repeller(requests, anchors, options, dots, self._report_column)
        repeller.add_to(ax, self.params["zorder"])
        repeller.leaders.strokes.set_rasterized(self.params["raster"])
        labels = [request.label for request in requests]
        named = NamedLines(
            ax, axs, lines, labels, xy[chosen], np.array(varies), repeller
        )
        if layer and self._drawn.are_bands:
            shapes = shapes_in(layer, rows["PANEL"].iloc[0], view, coord)
            is_stack = isinstance(layer.position, p9.position_stack)
            named.bands = Bands(shapes, data["_shape"].tolist(), is_stack)
        return named

    def _labelled_vertex(self, xy: Floats, view: panel_view, coord: Coord) -> int:
        """Return which of a line's (n, 2) vertices gives its label a text and style."""
        if isinstance(self._at, str):
            return 0 if self._at == "start" else -1
        if self._drawn.by_x:
            along = xy[:, 1 if isinstance(coord, p9.coord_flip) else 0]
        else:
            in_panel = xy / [np.ptp(view.x.range), np.ptp(view.y.range)]
            steps = np.diff(in_panel, axis=0, prepend=in_panel[:1])
            along = np.linalg.norm(steps, axis=1).cumsum()
        wanted = along[0] + self._at * (along[-1] - along[0])
        return int(np.argmin(np.abs(along - wanted)))

    def _report_column(self, tally: Tally) -> None:
        self._report_unclear(tally.stuck)

    def _report_unclear(self, count: int) -> None:
        if count:
            self.warn_once(
                f"{count} of the lines have no clear place for their names. Use a "
                "smaller size, a larger figure, another at, or no limits on x.",
                "unclear",
            )
