"""Converting between positions on the page and the data of a drawn plot."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine.scales.scale_continuous import scale_continuous

from ..._compat import built, panel_axes

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

_JOINED = (p9.geom_path, p9.geom_polygon, p9.geom_ribbon, p9.geom_smooth)
_ENDINGS = ("", "min", "max", "end", "intercept")


def panel_at(plot: p9.ggplot, position: complex) -> int:
    """Return the index of a drawn plot's panel that is nearest to a position.

    The position is `x + 1j * y`, in points from the lower left corner of the page.
    """
    pixel = np.array([position.real, position.imag]) * plot.figure.dpi / 72
    gaps = [pixel - pixel.clip(ax.bbox.min, ax.bbox.max) for ax in panel_axes(plot)]
    return int(np.argmin(np.linalg.norm(gaps, axis=1)))


def in_data_units(plot: p9.ggplot, panel: int, position: complex) -> list[Any]:
    """Return the x and y in the data of a position on the page.

    Parameters
    ----------
    plot
        A drawn plot.
    panel
        The index of the panel whose coordinates and scales are undone.
    position
        `x + 1j * y`, in points from the lower left corner of the page.

    Returns
    -------
    [x, y]
        Numbers or dates. On a discrete axis, the category's number, counted from 1.
    """
    pixel = np.array([position.real, position.imag]) * plot.figure.dpi / 72
    xy = plot.axs[panel].transData.inverted().transform(pixel)
    layout, coord = built(plot).layout, plot.coordinates
    view: Any = layout.panel_params[panel]
    if isinstance(coord, p9.coord_trans):
        x, y = coord.trans_x.inverse(xy[:1])[0], coord.trans_y.inverse(xy[1:])[0]
    else:
        # The others are affine, flipped and polar ones too, so three points tell.
        ranges = coord.backtransform_range(view)
        (x0, x1), (y0, y1) = ranges.x, ranges.y
        corners = pd.DataFrame({"x": [x0, x1, x0], "y": [y0, y0, y1]}, dtype=float)
        origin, *ends = coord.transform(corners, view)[["x", "y"]].to_numpy()
        if not coord.is_linear:  # an angle
            start = min(view.x.range)
            xy = np.array([start + (xy[0] - start) % (2 * np.pi), xy[1]])
        across, up = np.linalg.solve(np.transpose(np.array(ends) - origin), xy - origin)
        x, y = x0 + across * (x1 - x0), y0 + up * (y1 - y0)
        # Rounding leaves 1e-16 where 0 is meant.
        x, y = np.where(np.abs([x / (x1 - x0), y / (y1 - y0)]) < 1e-9, 0, [x, y])
    return [
        scale.inverse(np.array([value]))[0]
        if isinstance(scale, scale_continuous)
        else value
        for scale, value in (
            (layout.panel_scales_x[0], x),
            (layout.panel_scales_y[0], y),
        )
    ]


def rows_in_view(plot: p9.ggplot, layer: Layer) -> pd.DataFrame:
    """Return a built layer's data, without the marks outside the coord's limits.

    A path or a polygon is kept whole if any part of it may be in view.
    """
    data, coord = layer.data, plot.coordinates
    limits = getattr(coord, "limits", None)
    if not coord.is_linear or not limits or (limits.x is None and limits.y is None):
        return data

    views = list(map(coord.backtransform_range, built(plot).layout.panel_params))
    panel = data["PANEL"].to_numpy(int) - 1
    is_outside = np.zeros(len(data), bool)
    for axis in "xy":
        ends = data[data.columns.intersection([axis + end for end in _ENDINGS])]
        low, high = ends.astype(float).min(axis=1), ends.astype(float).max(axis=1)
        if isinstance(layer.geom, _JOINED):  # it may cross the view between two rows
            marks = [panel, data["group"]]
            low = low.groupby(marks).transform("min")
            high = high.groupby(marks).transform("max")
        start, stop = np.sort([getattr(view, axis) for view in views])[panel].T
        is_outside |= (high.to_numpy() < start) | (low.to_numpy() > stop)
    return data[~is_outside]
