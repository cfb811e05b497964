from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import geom_ribbon, geom_smooth

from .._arrays import Floats
from .parts.base.colors import hex_colors
from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.strokes.centre_lines import Vertices, of_groups
from .parts.strokes.dual import DUAL_AES, DUAL_PARAMS, DualGeom

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view


@documented
class geom_smooth_dual(DualGeom, geom_smooth):
    """A smoothed two-tone line with its confidence band, as `geom_smooth` fits it.

    Parameters
    ----------
    {data}
    method, se, formula, span, level, n, fullrange, method_args
        As for `plotnine.stat_smooth`.
    fill : colour, default "#999999"
        The colour of the band.
    legend_fill_ratio : float, default 0.5
        The share of a legend key's height that the band takes.
    {stroke}
    {layer}

    See Also
    --------
    geom_lm_dual : A linear model with no band by default, as in ggtwotone.

    Examples
    --------
    >>> from plotnine import aes, ggplot, theme_dark
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_smooth_dual
    >>> plot = ggplot(mtcars, aes("wt", "mpg")) + geom_smooth_dual(method="lm")
    >>> plot += theme_dark()
    """

    DEFAULT_AES = DUAL_AES | {
        "alpha": 0.4,
        "fill": "#999999",
        "ymin": None,
        "ymax": None,
    }
    DEFAULT_PARAMS = DUAL_PARAMS | {"stat": "smooth", "legend_fill_ratio": 0.5}
    FOLLOWS_COORD = True
    ALPHA_DOC = "The opacity of the band, by default 0.4. The line is opaque."

    def centre_lines(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord
    ) -> Vertices:
        return of_groups(data)

    def stroke_alpha(self, data: pd.DataFrame) -> Floats:
        return np.ones(len(data))

    def draw_under(
        self, data: pd.DataFrame, panel: panel_view, coord: Coord, ax: Axes
    ) -> None:
        if "ymin" not in data or "ymax" not in data:
            return
        bands = data[["x", "y", "ymin", "ymax", "group"]].assign(
            **_band_style(data), color="none", linetype="solid", size=0
        )
        params = self.params | {"outline_type": "full"}
        for _, band in bands.groupby("group"):
            geom_ribbon.draw_group(
                band.reset_index(drop=True), panel, coord, ax, params
            )

    @staticmethod
    def draw_legend(data: pd.Series, da: DrawingArea, lyr: Any) -> DrawingArea:
        from matplotlib.patches import Rectangle

        if lyr.stat.params.get("se"):
            height = da.height * lyr.geom.params["legend_fill_ratio"]
            style = _band_style(data.to_frame().T)
            band = Rectangle((0, (da.height - height) / 2), da.width, height)
            band.set(facecolor=style["fill"][0], alpha=style["alpha"][0], linewidth=0)
            da.add_artist(band)
        return DualGeom.draw_legend(data, da, lyr)


def _band_style(data: pd.DataFrame) -> dict[str, Any]:
    return {"fill": hex_colors(data, "fill"), "alpha": floats(data, "alpha", 0.4)}
