from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import geom_text

from .._compat import LAYER_PARAMS, adjust_text
from .._errors import errors_of, warn
from .parts.base.docstrings import documented
from .parts.base.literals import HIDDEN
from .parts.text.fitting import FIT_PARAMS
from .parts.text.inked_text import INK_PARAMS
from .parts.text.label_placement import PlacedLabels
from .parts.text.nudging import points_of
from .parts.text.repelling import REPEL_PARAMS
from .parts.text.text_aes import (
    FONT_AES,
    font,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.iapi import panel_view

    from ..render.labels.label import Label


@documented
class geom_text_contrast(PlacedLabels, geom_text):
    """Text in a colour that reads on whatever is drawn under it.

    Needs `x`, `y` and `label`, and takes all that `geom_text` takes. Labels are
    black or white unless they are given a hue. Prices such as `$5 to $10` stay
    as typed, and `$\\\\mu$m` is maths.

    Parameters
    ----------
    {data}
    background : colour, optional
        The background colour to assume: one colour, one for each row, a mapped
        column or `after_scale("fill")`. Where it is missing or transparent, the label
        reads the pixels under it.
    base_color : colour, optional
        Use this colour's light or dark tone, moved further if need be.
    color : colour, optional
        Use this colour where it reads, and else the nearest tone of its hue that
        does. A mapped `color` goes through its scale.
    recolor : bool or "swap", default True
        If False, `color` is kept exactly, so that it matches its legend, and a label
        that does not read gets a halo instead. With `"swap"`, it turns black or white.
    contrast : float, optional
        The threshold: 4.5 by default under WCAG, 60 under APCA.
    method, method_contrast : {"auto", "WCAG", "APCA"}, default "auto"
        `"auto"` reads a threshold up to 21 as a WCAG ratio, a higher one as Lc.
        Any other `method` is the stat's.
    halo : "auto" or bool, default "auto"
        Outline labels in the opposite tone. `"auto"` does so only where the
        label's colour would not read on something that a letter touches.
    fit : bool, default False
        Put each label in the bar, tile, rectangle or region that an earlier layer drew
        for it, wrapped and shrunk if need be. It then needs no `x` or `y`. That of a
        short bar goes outside its end.
    min_size : float, default 6
        The smallest size of a fitted label, in points.
    overflow : {"show", "hide"}, default "show"
        Draw labels that do not fit at `min_size`, with a warning, or leave them out.
    repel : bool, default False
        Move each label, of up to 5,000, to where it is plain which point it names:
        off other labels and points, and with a leader line if need be.
    nudge_x, nudge_y : float, default 0
        A shift in data units: one, one for each row, or a mapped column. With `repel`
        it follows `position`, and says where a label would rather be.
    box_padding : float, default 1.5
        The room round each repelled label that it keeps from others, in points.
    point_padding : float or None, default 3
        The room round each labelled point, in points: one, one for each row, or a
        mapped column. None, the default with stack and fill positions, says that
        there is no point: a label stays centred until it has to move.
    direction : {"both", "x", "y"}, default "both"
        The way that repelled labels may move. Along one axis they keep the order of
        their points.
    xlim, ylim : pair, optional
        Where in the panel repelled labels may go, in data units. None is an open side.
    max_distance : float, optional
        How far from its point a repelled label may go, in points.
    max_overlaps : int, optional
        Drop the most crowded labels, until none overlaps more than so many others
        before it moves. A warning counts them.
    min_segment_length : float, default 8
        The distance in points from which a repelled label always gets a leader.
        `float("inf")` turns leaders off.
    segment_color : colour, optional
        The colour of leaders. By default each has its label's, with a second tone
        where its background needs one.
    segment_size, segment_alpha, segment_linetype : optional
        Their `size`, `alpha` and `linetype`, as for `geom_segment`.
    arrow : plotnine.arrow, optional
        Arrowheads, at the points' end of the leaders.
    size : float, default 11 pt
        The font size, in `size_unit`.
    size_unit : {"pt", "mm"}, default "pt"
        `"mm"` is R's unit, in which 3.88 is 11 pt.
    hjust, vjust : float or str, optional
        R's justification, in place of `ha` and `va`: 0 is left or bottom, 1 is
        right or top, and any other number works too. `vjust` runs from the
        baseline to the top of the capitals.
    fontface : {"plain", "bold", "italic", "bold.italic"}, optional
        R's name for `fontweight` and `fontstyle` together.
    {layer}

    Examples
    --------
    >>> from plotnine import aes, geom_tile, ggplot
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_text_contrast
    >>> counts = mtcars.value_counts(["cyl", "gear"]).reset_index()
    >>> plot = (
    ...     ggplot(counts, aes("cyl", "gear", fill="count", label="count"))
    ...     + geom_tile()
    ...     + geom_text_contrast()
    ... )
    """

    DEFAULT_AES = geom_text.DEFAULT_AES | dict.fromkeys(
        ["color", "base_color", "background", "hjust", "vjust", "fontface"]
    )
    DEFAULT_PARAMS = (
        LAYER_PARAMS | geom_text.DEFAULT_PARAMS | INK_PARAMS | FIT_PARAMS | REPEL_PARAMS
    )

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
        self.start_drawing()
        if not len(data):
            return
        with errors_of(self):
            data = data[~data[HIDDEN]].assign(label=lambda d: self._strings(d["label"]))
            data = self.without_repeats(data)
            self.start_layer(data[data["label"] != ""], layout)
            super().draw_layer(data, layout, coord)

    def draw_panel(
        self, data: pd.DataFrame, panel_params: panel_view, coord: Coord, ax: Axes
    ) -> None:
        # Rows with no text come last.
        rows = data.iloc[np.lexsort((data["group"], data["label"] == ""))]
        written = self.centred_in_cells(rows[rows["label"] != ""], coord)
        data = coord.transform(written.copy(), panel_params)
        requests = self.add_labels(data, ax)
        labels = [request.label for request in requests]
        points = coord.transform(points_of(rows[: len(data)]), panel_params)
        for label, xy in zip(labels, points[["x", "y"]].to_numpy(), strict=True):
            label.names = xy
        if self.params["adjust_text"] is not None and labels:
            self._adjust(labels, ax)
        self.fit_labels(labels, written, panel_params, coord, ax)
        self.repel_labels(requests, rows, panel_params, coord, ax)

    @staticmethod
    def draw_legend(data: pd.Series, da: DrawingArea, lyr: Any) -> DrawingArea:
        from matplotlib.patches import Rectangle

        from ..render.labels.inker import LabelInker, Request
        from ..render.labels.label import Label

        (inks,), (alpha,) = lyr.geom._inks(data.to_frame().T)
        key = Label(da.width / 2, da.height / 2, "a", ha="center", va="center")
        key.set(
            size=_key_points(data, lyr), family=data["family"], rotation=data["angle"]
        )
        # A halo would erase the dot or the line that another layer has put in the key.
        is_shared = not all(isinstance(a, Rectangle) for a in da.get_children())
        request = Request(key, inks, alpha, is_key=True)
        inker = LabelInker([request], halo=False if is_shared else None)
        for artist in () if data[HIDDEN] else (inker, inker.halos, key):
            da.add_artist(artist)
        return da

    @staticmethod
    def legend_key_size(
        data: pd.Series, min_size: tuple[int, int], lyr: Any
    ) -> tuple[Any, Any]:
        wide, high = (max(side, _key_points(data, lyr)) for side in min_size)
        return wide, high

    def _adjust(self, labels: list[Label], ax: Axes) -> None:
        zorder = self.params["zorder"]
        if zorder == 1:
            warn(
                self,
                "For better results with adjust_text, it should not be the first "
                "layer or the only layer.",
            )
        size = float(np.mean([float(label.get_fontsize()) for label in labels]))
        # Mid-grey arrows reach 4.5:1 on black and on white.
        adjust_text(labels, ax, self.params["adjust_text"], "#767676", size, zorder)


def _key_points(data: pd.Series, lyr: Any) -> float:
    row = dict.fromkeys(FONT_AES) | {"size": data["size"]}
    return font(row, lyr.geom._points_per_size).get_size_in_points()
