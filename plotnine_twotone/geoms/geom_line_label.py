from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import plotnine as p9

from .._arguments import choice, number
from .._arrays import Floats
from .._compat import LAYER_PARAMS, Shared, stat_name
from .._errors import errors_of
from ..contrast.parse import is_one_color, parse_color
from ..contrast.spaces import is_neutral
from ..render.canvas import order
from ..render.ragged import run_bounds
from ..render.repel.options import Anchors, LeaderStyle, Repel
from .parts.centre_lines import as_steps, keeps_rectangles, of_groups, to_axes
from .parts.docstrings import documented
from .parts.hook import SeesPlot, layers_before
from .parts.inked_text import INK_PARAMS, InkedText
from .parts.line_names import LineNames, contour_values
from .parts.linetypes import dashes
from .parts.literals import HIDDEN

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

_CONTOURS = ("stat_density_2d", "stat_contour")
_FONT_AES = ("family", "fontweight", "fontstyle", "fontvariant", "lineheight")
_END_PADDING = 1.5  # points from the end of a line to its leader
_LEADER_WIDTH = 0.9  # points


@documented
class geom_line_label(SeesPlot, InkedText):
    """One label for each group's line, in place of a legend.

    Needs `x` and `y`, and the `stat` of its lines. The text is `label` if that is
    given, else the group's level as its legend would print it, or the value of a
    contour. It takes its line's colour, in a tone that reads.

    Parameters
    ----------
    {data}
    at : {"auto", "end", "start"} or float, default "auto"
        `"auto"` puts each label beside a calm stretch of its line, or else at its end.
        `"end"` and `"start"` give a column, and make room for it unless the plot has
        limits on x. A number from 0 to 1 is a position along the line.
        A `label` that varies along it goes to the nearest row, whose value it shows.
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

    _names: Shared[LineNames] | None = None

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
        if not len(layer.data):
            return
        self._is_contour = stat_name(layer.stat) in _CONTOURS
        if self._is_contour and self._at in ("start", "end"):
            with errors_of(self):
                raise ValueError(
                    f"at={self._at!r} does not suit contours, which have no ends. Use "
                    "'auto', or a number from 0 to 1."
                )
        self._names = Shared(LineNames(layer, plot))
        self._label = layer.mapping.get("label", self.aes_params.get("label"))
        self._replaces_legend = not self._is_contour and layer.show_legend is not True

        inherited = [n for n in ("size", "alpha") if n not in self.mapping]
        layer.data = layer.data.drop(columns=inherited, errors="ignore")
        layer.mapping = p9.aes(
            **{k: v for k, v in layer.mapping.items() if k not in inherited}
        )
        self._follow([earlier.geom for earlier in layers_before(layer, plot)])

    def _follow(self, earlier: list[Any]) -> None:
        """Note how the nearest layer of lines joins its points, and its one colour."""
        lines = [g for g in earlier if isinstance(g, p9.geom_path | p9.geom_smooth)]
        drawn = lines[0] if lines else p9.geom_line()
        in_x_order = p9.geom_line | p9.geom_step | p9.geom_smooth
        self._by_x = isinstance(drawn, in_x_order) and not self._is_contour
        is_step = isinstance(drawn, p9.geom_step)
        self._steps = drawn.params["direction"] if is_step else None

        # Black or white reads better than a tone of a grey.
        color = drawn.aes_params.get("color")
        is_set = isinstance(color, str) and is_one_color(color)
        has_hue = is_set and not is_neutral(parse_color(color, "color")[:3])
        self._line_color = color if has_hue else None

    def defaults(self) -> dict[str, Any]:
        return {"color": getattr(self, "_line_color", None)}

    def use_defaults(
        self, data: pd.DataFrame, aes_modifiers: dict[str, Any]
    ) -> pd.DataFrame:
        # The scales are trained by now, and the guides are not yet made.
        if "PANEL" in data and self._names and self._replaces_legend:
            self._names.value.replace_legends(self._label)
        return super().use_defaults(data, aes_modifiers)

    def handle_na(self, data: pd.DataFrame) -> pd.DataFrame:
        """Keep missing points, which are gaps in their lines."""
        return data

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
        from ..render.canvas.renderers import figure_of
        from ..render.line_labels.namer import Namer

        self.start_drawing()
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

    def _align(self, label: Label, row: dict[str, Any]) -> None:
        """Leave that until the label is placed."""

    def _with_texts(self, data: pd.DataFrame) -> pd.DataFrame:
        """Give each row the text that it would have, and each contour a group."""
        if self._names is None:
            raise ValueError(
                "it needs a layer of its own. Write geom_line_label(stat=...), and not "
                "a stat or an annotation with this geom."
            )
        texts = data["label"]
        if self._is_contour:
            pieces = data.groupby(["group", "piece"], observed=True).ngroup()
            data = data.assign(group=pieces)
        if self._is_contour and self._label is None:
            texts = data["level"]
            if not self.params["format_string"]:
                texts = texts.map(contour_values(texts))
        elif self._label is None:
            if not (names := self._names.value.of_groups()):
                raise ValueError(
                    "the lines have no names. Map color, linetype or group in "
                    "ggplot() or in this layer, or give a label."
                )
            texts = data["group"].map(names)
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
            on_line=self._is_contour,
            forward=1j if isinstance(coord, p9.coord_flip) else 1,
            by_x=self._by_x and is_plain,
            may_widen=is_plain and all(limit is None for limit in limits),
            keeps_aspect=keeps_aspect,
        )

    def _named_lines(
        self, rows: pd.DataFrame, view: panel_view, coord: Coord, axs: list[Axes]
    ) -> NamedLines | None:
        """Add the labels of a panel. Its axes are the first of those that share x."""
        from ..render.line_labels.named_lines import NamedLines
        from ..render.repel.arranger import Repeller

        points = of_groups(rows, self._by_x)
        if self._steps:
            points = as_steps(points, self._steps)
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
        return NamedLines(
            ax, axs, lines, labels, xy[chosen], np.array(varies), repeller
        )

    def _labelled_vertex(self, xy: Floats, view: panel_view, coord: Coord) -> int:
        """Return which of a line's (n, 2) vertices gives its label a text and style."""
        if isinstance(self._at, str):
            return 0 if self._at == "start" else -1
        if self._by_x:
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
