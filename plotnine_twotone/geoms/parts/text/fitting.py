"""The part of a text layer that fits its labels into bars, tiles and regions."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import plotnine as p9

from ...._arguments import choice, flag, number
from ...._compat import Shared
from ....render.canvas import order
from ....render.fitting.cells import Cell, Fit, Kind
from ..base.columns import floats
from ..base.hook import SeesPlot
from ..strokes.centre_lines import keeps_rectangles
from .inked_text import InkedText
from .naming.cells import CellFinder
from .naming.outlines import shapes_in
from .naming.places import EDGES

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view
    from plotnine.layer import layer as Layer

    from ....render.fitting.fitter import Fitter
    from ....render.labels.label import Label

FIT_PARAMS = {"fit": False, "min_size": 6, "overflow": "show"}
_CENTRED = {"ha": "center", "va": "center", "hjust": None, "vjust": None}


def fit_options(params: dict[str, Any]) -> Fit | None:
    """Return the checked parameters of a layer, or None if it does not fit labels."""
    options = Fit(
        min_size=number("min_size", params["min_size"], 1),
        hides_overflow=choice("overflow", params["overflow"], ("show", "hide"))
        == "hide",
    )
    if not flag("fit", params["fit"]):
        return None
    if params["repel"] or params["adjust_text"] is not None:
        other = "repel=True" if params["repel"] else "adjust_text"
        raise ValueError(
            f"fit=True and {other} both place the labels. Keep fit for bars and tiles, "
            "or the other for points."
        )
    return options


class FittedLabels(SeesPlot, InkedText):
    """A text geom whose labels can be fitted into the cells of earlier layers."""

    _finder: Shared[CellFinder] | None = None
    _layers: Shared[list[Layer]] = Shared([])

    def read_params(self) -> None:
        super().read_params()
        self._fit = fit_options(self.params)

    @property
    def needs_plot(self) -> bool:
        return self._fit is not None

    @property
    def NAMES_MARKS(self) -> bool:
        """True if earlier layers are to keep their rows, for it to find its cells."""
        return self._fit is not None

    def before_stat(self, layer: Layer, plot: p9.ggplot) -> None:
        self._layers = Shared(list(plot.layers))
        if self._fit:
            self._finder = Shared(CellFinder(layer, plot))

    def setup_data(self, data: pd.DataFrame) -> pd.DataFrame:
        if self._fit and self._finder is None:
            raise ValueError(
                "fit=True needs a layer of its own. Add geom_text_contrast(fit=True, "
                "stat=...) to the plot, and not a stat or an annotation with that geom."
            )
        return self._finder.value.match(data) if self._finder else data

    def after_position(self, data: pd.DataFrame) -> pd.DataFrame:
        """Give each row the edges of its cell."""
        return (
            self._finder.value.with_cells(data) if self._finder and len(data) else data
        )

    def start_drawing(self) -> None:
        super().start_drawing()
        self._fitter: Shared[Fitter | None] = Shared(None)
        if self._finder and (lost := self._finder.value.lost):
            self.warn_once(
                f"{lost} of the labels have no bar, tile or region that is plainly "
                "theirs. Those that would stand in another's are left out. Give their "
                "data the columns that the earlier layer maps or groups by.",
                "unmatched",
            )

    def centred_in_cells(self, rows: pd.DataFrame, coord: Coord) -> pd.DataFrame:
        """Drop the alignment of the labels that have a cell."""
        if "_kind" not in rows:
            return rows
        has_cell = rows["_kind"].notna()
        changes = {
            name: rows[name].astype(object).mask(has_cell, value)
            for name, value in _CENTRED.items()
        }
        if not keeps_rectangles(coord):  # a wedge only centres its label
            for axis, edges in (("x", EDGES[:2]), ("y", EDGES[2:])):
                changes[axis] = rows[axis].mask(has_cell, rows[edges].mean(axis=1))
        return rows.assign(**changes)

    def fit_labels(
        self,
        labels: list[Label],
        rows: pd.DataFrame,
        view: panel_view,
        coord: Coord,
        ax: Axes,
    ) -> None:
        """Have those labels fitted whose cells are in view, if the layer asks."""
        if self._fit is None or not labels:
            return
        from ....render.canvas.renderers import figure_of
        from ....render.fitting.fitter import Fitter

        if self._fitter.value is None:
            self._fitter.value = Fitter(self._fit, self._report_overflow)
            self._fitter.value.add_to(figure_of(ax), order.FITTING)
        is_region = (rows["_kind"] == Kind.REGION).to_numpy()
        cells: list[Cell | None] = (
            _cells_in(rows, view, coord)
            if keeps_rectangles(coord)
            else [None] * len(rows)
        )
        for layer in rows["_layer"][is_region].unique():
            drawn = self._layers.value[int(layer)]
            shapes = shapes_in(drawn, rows["PANEL"].iloc[0], view, coord)
            for row in np.flatnonzero(rows["_layer"] == layer):
                # Polygons of one name are pieces of one region. Equal numbers are
                # chance.
                text = labels[row].get_text()
                is_piece = isinstance(drawn.geom, p9.geom_polygon) and any(
                    map(str.isalpha, text)
                )
                cells[row] = Cell(
                    Kind.REGION,
                    shapes=shapes,
                    shape=int(rows["_shape"].iloc[row]),
                    whole=text if is_piece else row,
                )
        for label, cell in zip(labels, cells, strict=True):
            if cell is not None:
                label.names = None
                self._fitter.value.add(label, cell)

    def _report_overflow(self, count: int) -> None:
        if count and self._fit and not self._fit.hides_overflow:
            self.warn_once(
                f"{count} of the labels do not fit their bar, tile or region clear of "
                f"other marks, even at min_size={self.params['min_size']}. Those of "
                "regions are left out where they would pile up. Use a larger figure or "
                'shorter labels, or leave them out with overflow="hide".',
                "unclear",
            )


def _cells_in(rows: pd.DataFrame, view: panel_view, coord: Coord) -> list[Cell | None]:
    """Return what is in view of each row's cell, or None."""
    ranges = coord.backtransform_range(view)
    x_range, y_range = sorted(ranges.x), sorted(ranges.y)

    def drawn(x: Any, y: Any) -> Any:
        moved = coord.transform(pd.DataFrame({"x": x, "y": y}), view)
        return floats(moved, "x") + 1j * floats(moved, "y")

    left, right, base, end = rows[EDGES].to_numpy(float).T
    shows = (right > x_range[0]) & (left < x_range[1])
    shows &= (np.maximum(base, end) >= y_range[0]) & (
        np.minimum(base, end) <= y_range[1]
    )
    x = np.array([left, right]).clip(min(x_range), max(x_range))
    y = np.array([base, end]).clip(min(y_range), max(y_range))
    first, second = drawn(x[0], y[0]), drawn(x[1], y[1])

    # The sliver of a tile at the edge of a zoomed view must not shrink all labels.
    with np.errstate(invalid="ignore"):
        is_cut = np.ptp(x, axis=0) * np.ptp(y, axis=0) < 0.99 * (right - left) * (
            end - base
        )
    kinds = rows["_kind"].mask(is_cut & (rows["_kind"] == Kind.TILE), Kind.BOX)

    (up,) = np.diff(drawn(x_range[0], y_range))
    # A bar of no height faces as the others do, if they all hang.
    hangs = (end < base) | ((end == base) & (end <= base).all() & (end < base).any())
    headings = np.where(hangs, -1, 1) * up / abs(up)
    return [
        Cell(Kind(int(kind)), (a, b), heading, lane) if is_shown else None
        for is_shown, kind, a, b, heading, lane in zip(
            shows, kinds, first, second, headings, rows["_lane"], strict=True
        )
    ]
