from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import plotnine as p9

from .._compat import built, own_data, plots_in, replace_geom, undrawn_copy
from .._warnings import warn_user
from ..contrast.parse import parse_color
from ..contrast.threshold import named_method
from ..geoms.geom_point_dual import geom_point_dual
from ..geoms.geom_text_contrast import geom_text_contrast
from ..geoms.parts.dual import DualGeom
from ..geoms.parts.styles import POINTS_PER_LINEWIDTH, POINTS_PER_SIZE
from .audit import Audit, Finding, audit
from .remedies import advice, needed_points, twin_of

_ROUNDS = 5  # each change can alter what lies under later layers
_OF_THE_LAYER = {"stat", "position", "nudge_x", "nudge_y"}


def improve_contrast(
    plot: Any,
    *,
    method: str = "WCAG",
    vision: str = "normal",
    required: float | Mapping[str, float] | None = None,
    quiet: bool = False,
    method_contrast: str | None = None,
) -> Any:
    """Return a copy of a plot in which the layers that are hard to see are mended.

    Each layer that fails `check_contrast(plot, marks=True)` becomes its dual, or
    `geom_text_contrast`. It keeps its data, mapping, stat, position and colours, and
    is widened only as far as the plot's dpi needs. The changes are printed, and a
    warning names what could not be mended.

    Parameters
    ----------
    plot : ggplot or composition
        It is left unchanged.
    method, method_contrast, vision, required
        As for `check_contrast`.
    quiet : bool, default False
        Do not print the changes.

    Returns
    -------
    ggplot or composition

    See Also
    --------
    check_contrast : The measurements behind it.

    Examples
    --------
    >>> from plotnine import aes, geom_point, geom_raster, ggplot
    >>> from plotnine.data import faithful, faithfuld
    >>> from plotnine_twotone import improve_contrast
    >>> before = (
    ...     ggplot(faithfuld, aes("waiting", "eruptions"))
    ...     + geom_raster(aes(fill="density"))
    ...     + geom_point(data=faithful[::4])
    ... )
    >>> plot = improve_contrast(before)
    improve_contrast: layer 1 (geom_point) is now geom_point_dual.
    improve_contrast: layer 0 (geom_raster) cannot be judged.
    """
    named = named_method("method", method, "WCAG", method_contrast)
    first = found = audit(plot, named, vision, required, marks=True)
    plot = undrawn_copy(plot)
    changes: dict[tuple[int, int], str] = {}
    for _ in range(_ROUNDS):
        made = {}
        for place, finding in found.failing.items():
            layer = plots_in(plot)[place[0]].layers[place[1]]
            drawn = built(found.plots[place[0]]).layers[place[1]]
            if change := _mend(layer, drawn, finding, found):
                made[place] = changes.get(place, change)
        if not made:
            break
        changes |= made
        found = audit(plot, named, vision, required, marks=True)

    if not quiet:
        for place, change in sorted(changes.items()):
            print(f"improve_contrast: {first.name(*place)} is {change}.")
        if first.unjudged:
            print(f"improve_contrast: {first.unjudged_names()} cannot be judged.")
    left = found.failing
    for place, finding in left.items():
        warn_user(
            f"improve_contrast could not mend {found.name(*place)}, which has a "
            f"contrast of {finding.probe.contrast.min():.2f}. "
            f"{advice(finding, found.dpi)}"
        )
    if not (quiet or changes or left):
        print("improve_contrast: nothing that can be judged needed a change.")
    return plot


def _mend(layer: Any, drawn: Any, finding: Finding, found: Audit) -> str:
    """Change a layer, given its `drawn` copy. Returns what it is now, or nothing."""
    width = needed_points(finding, found.dpi)
    if twin := twin_of(layer.geom):
        replace_geom(layer, _twin(twin, layer, drawn, width, found))
        return f"now {twin.__name__}"
    if finding.probe.thin.any() and _widen(layer.geom, drawn, width):
        return f"now wide enough for {found.dpi:g} dpi"
    return ""


def _twin(twin: Any, layer: Any, drawn: Any, width: float, found: Audit) -> Any:
    """Return our geom with the arguments and the defaults of a layer's stock one."""
    stock = layer.geom
    names = stock.DEFAULT_PARAMS.keys() | getattr(stock, "default_params", {}).keys()
    names &= twin.DEFAULT_PARAMS.keys() - _OF_THE_LAYER
    options = {name: stock.params[name] for name in names} | stock.aes_params
    if twin is geom_text_contrast:
        level = found.levels["text"]
        options |= {
            "method": level.metric.name,
            "contrast": level.value if level.stated else None,
        }
        return twin(layer.mapping, own_data(layer), **options)
    if twin is geom_point_dual:
        return twin(layer.mapping, own_data(layer), **options, rim=0.8 * width / 2)

    mapped = {*drawn.mapping, *drawn.stat.DEFAULT_AES} - options.keys()
    defaults = {k: v for k, v in stock.DEFAULT_AES.items() if k in ("fill", "size")}
    options = {k: v for k, v in defaults.items() if k not in mapped} | options
    color = options.pop("color", stock.DEFAULT_AES["color"])
    if (
        isinstance(stock, p9.geom_polygon)
        and "fill" not in mapped
        and options["fill"] in (None, "none", "")
    ):
        options.pop("alpha", None)  # which was the fill's alone
    # Two halves would lose a colour, and a least width would lose mapped ones.
    if mapped & {"color", "size"} or not _is_plain(color) or np.ndim(options["size"]):
        options |= {"style": "rimmed", "rim": width / 2}
        options |= {} if "color" in mapped else {"color": color}
    geom = twin(layer.mapping, own_data(layer), **options)
    if not geom.is_rimmed:
        _widen(geom, drawn, width)
    return geom


def _is_plain(color: Any) -> bool:
    """Tell black, near-black and white, which two halves still show."""
    if not isinstance(color, str):
        return False
    rgba = parse_color(color, "color")
    return bool(rgba[3] == 255 and (rgba[:3].max() <= 0x11 or rgba.min() == 255))


def _widen(geom: Any, drawn: Any, width: float) -> bool:
    """Widen one of our geoms to `width` points of tones. Tells whether it changed."""
    if isinstance(geom, geom_point_dual) or getattr(drawn.geom, "is_rimmed", False):
        narrow, geom.rim = geom.rim < width / 2, max(geom.rim, width / 2)
        return bool(narrow)
    if not isinstance(geom, DualGeom):
        return False
    data = drawn.data
    now = (data["size"] * POINTS_PER_SIZE).to_numpy(float)
    if "linewidth" in data and data["linewidth"].notna().all():
        now = data["linewidth"].to_numpy(float) * POINTS_PER_LINEWIDTH
    if np.ptp(now) or now[0] >= width * 0.999:
        return False
    # `size` is left as it is, since it is also the size of any points.
    geom.aes_params["linewidth"] = width / POINTS_PER_LINEWIDTH
    return True
