from __future__ import annotations

import warnings
from collections.abc import Mapping
from io import BytesIO
from typing import Any

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine.scales.scale_continuous import scale_continuous

from .._arguments import choice
from .._compat import built, undrawn_copy
from ..contrast.threshold import Threshold, threshold
from ..contrast.vision import vision_name
from ..geoms.parts.dual import DualGeom
from ..render.canvas import order

_LINE_GEOMS = (
    DualGeom,
    p9.geom_abline,
    p9.geom_errorbar,
    p9.geom_errorbarh,
    p9.geom_hline,
    p9.geom_linerange,
    p9.geom_path,
    p9.geom_rug,
    p9.geom_segment,
    p9.geom_smooth,
    p9.geom_vline,
)
_DEFAULTS = {"line": 3.0, "text": 4.5}
_COLUMNS = {
    "layer": int,
    "geom": object,
    "panel": int,
    "min_contrast": float,
    "median_contrast": float,
    "share_passing": float,
    "required": float,
    "passes": bool,
    "x": None,
    "y": None,
}


def check_contrast(
    plot: p9.ggplot,
    *,
    method: str = "WCAG",
    vision: str = "normal",
    required: float | Mapping[str, float] | None = None,
) -> pd.DataFrame:
    """Measure how well the lines and labels of a plot show on what is under them.

    Stock layers are measured too. A dual stroke counts with its better tone, and
    opacity and halos count. Points, areas, bars, boxes and images cannot be
    judged and get no row; neither does a layer with nothing in view.

    Parameters
    ----------
    plot : ggplot
        It is measured at its own size and dpi, and left unchanged.
    method : {"WCAG", "APCA", "auto"}, default "WCAG"
        The scale. APCA values are unsigned.
    vision : str, default "normal"
        Or "greyscale", "deuteranopia", "protanopia" or "tritanopia".
    required : float or dict, optional
        The contrast that passes: one number, or `{"line": 3, "text": 4.5}`, which
        is the default. Under APCA the default is 45 and 60.

    Returns
    -------
    pandas.DataFrame
        A row for each line or text layer and panel, with the columns

        - `layer`, `geom`, `panel`: the index in `plot.layers`, the geom's name,
          and the panel, counted from 1;
        - `min_contrast`, `median_contrast`, `share_passing`: over the length of
          the lines, or over the labels;
        - `required`, `passes`: the threshold, and whether the minimum reaches it;
        - `x`, `y`: the worst spot in data units; on a discrete axis, the position
          counted from 1.

    See Also
    --------
    preview_vision : Pictures of the same views.

    Examples
    --------
    >>> from plotnine import geom_hline, ggplot
    >>> from plotnine_twotone import annotation_image, check_contrast, geom_hline_dual
    >>> plot = ggplot() + annotation_image([[0.0, 1.0]])
    >>> plot += [geom_hline(yintercept=0.3), geom_hline_dual(yintercept=0.7)]
    >>> check_contrast(plot)[["geom", "passes"]]
                  geom  passes
    0       geom_hline   False
    1  geom_hline_dual    True
    """
    from matplotlib import rc_context

    from .probe import Judge, Probe

    if not isinstance(plot, p9.ggplot):
        raise TypeError(
            f"plot is a {type(plot).__name__}. Pass one ggplot; check the plots of a "
            "composition one by one."
        )
    vision = vision_name("vision", vision)
    levels = _levels(required, method)
    plot = undrawn_copy(plot)
    figure = plot.draw()

    probes = []
    for panel, ax in enumerate(plot.axs[: len(built(plot).layout.panel_params)]):
        for index, layer in enumerate(built(plot).layers):
            kind = _kind(layer.geom)
            if kind:
                artists = (
                    [*ax.texts]
                    if kind == "text"
                    else [*ax.lines, *ax.collections, *ax.artists]
                )
                own = [a for a in artists if a.get_zorder() == layer.zorder]
                probe = Probe(
                    own, Judge(levels[kind].metric, vision, levels[kind].value)
                )
                probe.add_to(ax, layer.zorder + order.PROBE)
                probes.append((index, panel, layer.geom, levels[kind].value, probe))
    with rc_context(plot.theme.rcParams):
        figure.savefig(BytesIO(), format="rgba")

    rows = []
    for index, panel, geom, level, probe in sorted(probes, key=lambda p: p[:2]):
        if len(probe.contrast):
            summary = _summary(probe.contrast, probe.weight, level)
            spot = _in_data_units(plot, panel, probe.spots[_worst(probe.contrast)])
            rows.append((index, type(geom).__name__, panel + 1, *summary, *spot))
    if not rows:
        warnings.warn(
            "check_contrast found no line or text in view, so nothing was checked.",
            stacklevel=2,
        )
    table = pd.DataFrame(rows, columns=list(_COLUMNS))
    return table.astype({name: kind for name, kind in _COLUMNS.items() if kind})


def _kind(geom: Any) -> str | None:
    if isinstance(geom, p9.geom_text):
        return "text"
    return "line" if isinstance(geom, _LINE_GEOMS) else None


def _levels(required: Any, method: str) -> dict[str, Threshold]:
    given = (
        required
        if isinstance(required, Mapping)
        else dict.fromkeys(_DEFAULTS, required)
    )
    given = {
        choice("required", kind, _DEFAULTS): value for kind, value in given.items()
    }
    names = ("required", "method")
    stated = [
        threshold(v, method, names, quiet=True) for v in given.values() if v is not None
    ]
    method = stated[0].metric.name if stated else method
    return {
        kind: threshold(given.get(kind), method, names, default=default)
        for kind, default in _DEFAULTS.items()
    }


def _summary(contrast: Any, weight: Any, level: float) -> tuple[Any, ...]:
    ranked = np.argsort(contrast)
    middle = ranked[np.searchsorted(np.cumsum(weight[ranked]), weight.sum() / 2)]
    share = np.average(contrast >= level, weights=weight)
    return contrast.min(), contrast[middle], share, level, contrast.min() >= level


def _worst(contrast: Any) -> int:
    """Return the middle of the first stretch that has the least contrast."""
    first = int(np.argmin(contrast))
    tied = np.append(contrast[first:] == contrast[first], False)
    return first + (int(np.argmin(tied)) - 1) // 2


def _in_data_units(plot: p9.ggplot, panel: int, spot: Any) -> list[Any]:
    """Undo the coordinate system and then the scales."""
    layout, coord = built(plot).layout, plot.coordinates
    view: Any = layout.panel_params[panel]
    if isinstance(coord, p9.coord_trans):
        x, y = coord.trans_x.inverse(spot[:1])[0], coord.trans_y.inverse(spot[1:])[0]
    else:
        # The others are affine, flipped and polar ones too, so three points tell.
        ranges = coord.backtransform_range(view)
        (x0, x1), (y0, y1) = ranges.x, ranges.y
        corners = pd.DataFrame({"x": [x0, x1, x0], "y": [y0, y0, y1]}, dtype=float)
        origin, *ends = coord.transform(corners, view)[["x", "y"]].to_numpy()
        if not coord.is_linear:  # an angle
            start = min(view.x.range)
            spot = np.array([start + (spot[0] - start) % (2 * np.pi), spot[1]])
        across, up = np.linalg.solve(
            np.transpose(np.array(ends) - origin), spot - origin
        )
        x, y = x0 + across * (x1 - x0), y0 + up * (y1 - y0)
    return [
        scale.inverse(np.array([value]))[0]
        if isinstance(scale, scale_continuous)
        else value
        for scale, value in (
            (layout.panel_scales_x[0], x),
            (layout.panel_scales_y[0], y),
        )
    ]
