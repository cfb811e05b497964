"""Finding our twin of a stock geom, and the arguments that keep the stock look."""

from __future__ import annotations

from numbers import Real
from typing import TYPE_CHECKING

import plotnine as p9

from ..._compat import stat_name
from ...geoms.geom_abline_dual import geom_abline_dual
from ...geoms.geom_area_pattern import geom_area_pattern
from ...geoms.geom_bar_pattern import geom_bar_pattern
from ...geoms.geom_boxplot_pattern import geom_boxplot_pattern
from ...geoms.geom_col_pattern import geom_col_pattern
from ...geoms.geom_contour_dual import geom_contour_dual
from ...geoms.geom_density_2d_dual import geom_density_2d_dual
from ...geoms.geom_density_pattern import geom_density_pattern
from ...geoms.geom_errorbar_dual import geom_errorbar_dual
from ...geoms.geom_errorbarh_dual import geom_errorbarh_dual
from ...geoms.geom_histogram_pattern import geom_histogram_pattern
from ...geoms.geom_hline_dual import geom_hline_dual
from ...geoms.geom_label_contrast import geom_label_contrast
from ...geoms.geom_line_dual import geom_line_dual
from ...geoms.geom_linerange_dual import geom_linerange_dual
from ...geoms.geom_map_dual import geom_map_dual
from ...geoms.geom_map_pattern import geom_map_pattern
from ...geoms.geom_path_dual import geom_path_dual
from ...geoms.geom_point_dual import geom_point_dual
from ...geoms.geom_pointrange_dual import geom_pointrange_dual
from ...geoms.geom_polygon_dual import geom_polygon_dual
from ...geoms.geom_polygon_pattern import geom_polygon_pattern
from ...geoms.geom_rect_dual import geom_rect_dual
from ...geoms.geom_rect_pattern import geom_rect_pattern
from ...geoms.geom_ribbon_pattern import geom_ribbon_pattern
from ...geoms.geom_segment_dual import geom_segment_dual
from ...geoms.geom_smooth_dual import geom_smooth_dual
from ...geoms.geom_spoke_dual import geom_spoke_dual
from ...geoms.geom_step_dual import geom_step_dual
from ...geoms.geom_text_contrast import geom_text_contrast
from ...geoms.geom_tile_pattern import geom_tile_pattern
from ...geoms.geom_violin_pattern import geom_violin_pattern
from ...geoms.geom_vline_dual import geom_vline_dual
from ...geoms.parts.patterned import Patterned
from ..code import Code, Settings, as_code
from ..edits.changes import Swap, shared_parameters
from ..measuring.paint import mapped_aesthetics
from ..measuring.samples import BORDER, LINE
from ..measuring.subjects import LayerId
from .judged_layer import JudgedLayer

if TYPE_CHECKING:
    from plotnine.geoms.geom import geom as Geom
    from plotnine.layer import layer as Layer

TWINS: dict[type[Geom], type[Geom]] = {
    p9.geom_abline: geom_abline_dual,
    p9.geom_density_2d: geom_density_2d_dual,
    p9.geom_errorbar: geom_errorbar_dual,
    p9.geom_errorbarh: geom_errorbarh_dual,
    p9.geom_hline: geom_hline_dual,
    p9.geom_line: geom_line_dual,
    p9.geom_linerange: geom_linerange_dual,
    p9.geom_map: geom_map_dual,
    p9.geom_path: geom_path_dual,
    p9.geom_point: geom_point_dual,
    p9.geom_pointrange: geom_pointrange_dual,
    p9.geom_polygon: geom_polygon_dual,
    p9.geom_rect: geom_rect_dual,
    p9.geom_segment: geom_segment_dual,
    p9.geom_smooth: geom_smooth_dual,
    p9.geom_spoke: geom_spoke_dual,
    p9.geom_step: geom_step_dual,
    p9.geom_vline: geom_vline_dual,
    p9.geom_label: geom_label_contrast,
    p9.geom_text: geom_text_contrast,
}
"""The geom that a repair may use in place of each stock one. It uses no others."""
if hasattr(p9, "geom_contour"):  # plotnine 0.16
    TWINS[p9.geom_contour] = geom_contour_dual

PATTERN_TWINS: dict[type, type[Geom]] = {
    p9.geom_area: geom_area_pattern,
    p9.geom_bar: geom_bar_pattern,
    p9.geom_boxplot: geom_boxplot_pattern,
    p9.geom_col: geom_col_pattern,
    p9.geom_density: geom_density_pattern,
    p9.geom_histogram: geom_histogram_pattern,
    p9.geom_map: geom_map_pattern,
    p9.geom_polygon: geom_polygon_pattern,
    p9.geom_rect: geom_rect_pattern,
    p9.geom_ribbon: geom_ribbon_pattern,
    p9.geom_tile: geom_tile_pattern,
    p9.geom_violin: geom_violin_pattern,
}
"""The geom that adds a pattern to each stock one."""

_PACKAGE = __name__.partition(".")[0]
_DRAWING = {"setup_data", "draw_layer", "draw_panel", "draw_group", "draw_unit"}


def is_ours(geom: Geom) -> bool:
    """Return True for this package's geoms, and subclasses of them.

    A patterned geom has its stock geom's colours and outlines, and so counts as that.
    """
    if isinstance(geom, Patterned):
        return False
    return any(kind.__module__.startswith(_PACKAGE) for kind in type(geom).__mro__)


def twin_of(geom: Geom) -> type[Geom] | None:
    """Return our class that draws what a stock geom does, or None.

    `geom_jitter`, say, draws as `geom_point` does.
    """
    if is_ours(geom):
        return None
    for kind in type(geom).__mro__:
        if kind in TWINS:
            return TWINS[kind]
        if _DRAWING & vars(kind).keys():
            break
    return None


def swap(judged: JudgedLayer, twin: type[Geom], settings: Settings) -> Swap:
    """Return what `swap_layer` does for a judged layer."""
    return swap_layer(judged.layer_id, judged.measured.layer, twin, settings)


def swap_layer(
    layer_id: LayerId, layer: Layer, twin: type[Geom], settings: Settings
) -> Swap:
    """Return the change that replaces a layer's stock geom with a twin.

    The twin gets `settings`, and whatever else it needs to keep the stock geom's caps,
    joins, stat and position.
    """
    stock = layer.geom
    kept = {
        name: value
        for name, value in shared_parameters(stock, twin).items()
        if name in ("lineend", "linejoin") and value != twin.DEFAULT_PARAMS[name]
    }

    of_layer: Settings = {}
    stat = stat_name(layer.stat).removeprefix("stat_")
    if stat != twin.DEFAULT_PARAMS["stat"]:
        of_layer["stat"] = stat
    position = stock.DEFAULT_PARAMS.get("position", "identity")
    is_default = type(layer.position).__name__ == f"position_{position}"
    if position == "jitter" and is_default:
        of_layer["position"] = _jitter(layer)
    elif position != twin.DEFAULT_PARAMS["position"] and is_default:
        of_layer["position"] = position
    return Swap(layer_id, twin, kept | settings, of_layer)


def _jitter(layer: Layer) -> Code:
    """Write the position that `geom_jitter` makes of its own arguments."""
    params = layer.position.params
    given = {name: value for name, value in params.items() if isinstance(value, Real)}
    return Code(f"position_jitter({as_code(given)})")


def stock_defaults(judged: JudgedLayer, twin: type[Geom]) -> Settings | None:
    """Return the aesthetics that a dual line needs to keep the stock geom's appearance.

    Returns None if no settings would keep it.
    """
    layer, parts = judged.measured.layer, judged.measured.samples.part
    stock = layer.geom
    mapped = mapped_aesthetics(layer)
    settings = {
        name: stock.DEFAULT_AES[name]
        for name in ("color", "size", "fill")
        if name in stock.DEFAULT_AES
        and name not in mapped | stock.aes_params.keys()
        and stock.DEFAULT_AES[name] != twin.DEFAULT_AES[name]
    }

    # A stock shape gives `alpha` to its fill alone, and a stock line on a map to the
    # line. Our twins give it to the line exactly if there is no fill.
    if isinstance(stock, p9.geom_map) and (parts == LINE).all():
        settings.pop("fill", None)
        if "fill" in mapped:
            return None
        if "fill" in stock.aes_params:
            settings["fill"] = None
    is_unfilled = (parts == BORDER).all() and not judged.measured.samples.fill[
        :, 3
    ].any()
    if is_unfilled and "alpha" in mapped:
        return None
    if is_unfilled and stock.aes_params.get("alpha", 1) not in (0, 1):
        settings["alpha"] = 1
    return settings
