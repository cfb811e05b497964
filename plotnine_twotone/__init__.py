"""Lines, labels and highlights for plotnine that stay visible on any background.

Lines
    `geom_segment_dual`, `geom_curve_dual`, `geom_path_dual`, `geom_line_dual`,
    `geom_step_dual`, `geom_hline_dual`, `geom_vline_dual`, `geom_abline_dual`,
    `geom_rect_dual`, `geom_smooth_dual`, `geom_lm_dual` and `geom_function_dual`
    draw a light and a dark stroke side by side.
Points, outlines and intervals
    `geom_point_dual`, `geom_polygon_dual`, `geom_map_dual`, `annotation_mask`,
    `geom_errorbar_dual`, `geom_errorbarh_dual`, `geom_linerange_dual`,
    `geom_pointrange_dual`, `geom_spoke_dual`, `geom_density_2d_dual` and
    `geom_contour_dual`.
Labels and images
    `geom_text_contrast` takes its colour from what is drawn under it, which may
    be an `annotation_image`, and `geom_label_contrast` from its own fill. With
    `repel=True`, both move their labels clear, and with `fit=True` into their bars
    and tiles. `geom_line_label` names lines and contours.
Patterns
    `geom_bar_pattern`, `geom_col_pattern`, `geom_histogram_pattern`,
    `geom_rect_pattern`, `geom_tile_pattern`, `geom_area_pattern`,
    `geom_ribbon_pattern`, `geom_density_pattern`, `geom_boxplot_pattern`,
    `geom_violin_pattern`, `geom_polygon_pattern` and `geom_map_pattern`, with
    `scale_pattern_discrete` and `scale_pattern_manual`.
Lengths
    `annotation_scalebar` and `geom_measure_dual`.
Highlights
    `highlight_colors` and `highlight_info`; `scale_color_highlight` and
    `scale_fill_highlight`.
Light and dark pages
    `theme_page` makes one transparent figure for all of them.
Checking a figure
    `check_figure`, `assert_readable`, `check_contrast` and `preview_vision`.
    `improve_figure` repairs what they find, and `improve_contrast` only contrast.
The engine under them all
    `wcag_ratio`, `apca_lc`, `delta_e`, `adjust_contrast_pair` and `r_color`.

The names here are the public interface; the modules under them may change.

Examples
--------
>>> from plotnine import aes, geom_raster, ggplot
>>> from plotnine.data import faithfuld
>>> from plotnine_twotone import check_contrast, geom_hline_dual
>>> plot = (
...     ggplot(faithfuld, aes("waiting", "eruptions", fill="density"))
...     + geom_raster()
...     + geom_hline_dual(yintercept=4.4)
... )
>>> bool(check_contrast(plot).passes.all())
True
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .contrast.metrics import apca_lc, delta_e, wcag_ratio
from .contrast.pairs import adjust_contrast_pair
from .contrast.parse import r_color
from .geoms.annotation_image import annotation_image
from .geoms.annotation_mask import annotation_mask
from .geoms.annotation_scalebar import annotation_scalebar
from .geoms.geom_abline_dual import geom_abline_dual
from .geoms.geom_area_pattern import geom_area_pattern
from .geoms.geom_bar_pattern import geom_bar_pattern
from .geoms.geom_boxplot_pattern import geom_boxplot_pattern
from .geoms.geom_col_pattern import geom_col_pattern
from .geoms.geom_contour_dual import geom_contour_dual
from .geoms.geom_curve_dual import geom_curve_dual
from .geoms.geom_density_2d_dual import geom_density_2d_dual
from .geoms.geom_density_pattern import geom_density_pattern
from .geoms.geom_errorbar_dual import geom_errorbar_dual
from .geoms.geom_errorbarh_dual import geom_errorbarh_dual
from .geoms.geom_function_dual import geom_function_dual
from .geoms.geom_histogram_pattern import geom_histogram_pattern
from .geoms.geom_hline_dual import geom_hline_dual
from .geoms.geom_label_contrast import geom_label_contrast
from .geoms.geom_line_dual import geom_line_dual
from .geoms.geom_line_label import geom_line_label
from .geoms.geom_linerange_dual import geom_linerange_dual
from .geoms.geom_lm_dual import geom_lm_dual
from .geoms.geom_map_dual import geom_map_dual
from .geoms.geom_map_pattern import geom_map_pattern
from .geoms.geom_measure_dual import geom_measure_dual
from .geoms.geom_path_dual import geom_path_dual
from .geoms.geom_point_dual import geom_point_dual
from .geoms.geom_pointrange_dual import geom_pointrange_dual
from .geoms.geom_polygon_dual import geom_polygon_dual
from .geoms.geom_polygon_pattern import geom_polygon_pattern
from .geoms.geom_rect_dual import geom_rect_dual
from .geoms.geom_rect_pattern import geom_rect_pattern
from .geoms.geom_ribbon_pattern import geom_ribbon_pattern
from .geoms.geom_segment_dual import geom_segment_dual
from .geoms.geom_smooth_dual import geom_smooth_dual
from .geoms.geom_spoke_dual import geom_spoke_dual
from .geoms.geom_step_dual import geom_step_dual
from .geoms.geom_text_contrast import geom_text_contrast
from .geoms.geom_tile_pattern import geom_tile_pattern
from .geoms.geom_violin_pattern import geom_violin_pattern
from .geoms.geom_vline_dual import geom_vline_dual
from .scales.pattern import scale_pattern_discrete, scale_pattern_manual
from .themes.theme_page import theme_page

if TYPE_CHECKING:
    from .checks.assert_readable import assert_readable
    from .checks.check_contrast import check_contrast
    from .checks.check_figure import check_figure
    from .checks.improve_contrast import improve_contrast
    from .checks.improve_figure import improve_figure
    from .checks.preview_vision import preview_vision
    from .contrast.highlights.palette import highlight_colors, highlight_info
    from .scales.highlight import (
        scale_color_highlight,
        scale_colour_highlight,
        scale_fill_highlight,
    )

__version__ = "0.5.0"

__all__ = [
    "adjust_contrast_pair",
    "annotation_image",
    "annotation_mask",
    "annotation_scalebar",
    "apca_lc",
    "assert_readable",
    "check_contrast",
    "check_figure",
    "delta_e",
    "geom_abline_dual",
    "geom_area_pattern",
    "geom_bar_pattern",
    "geom_boxplot_pattern",
    "geom_col_pattern",
    "geom_contour_dual",
    "geom_curve_dual",
    "geom_density_2d_dual",
    "geom_density_pattern",
    "geom_errorbar_dual",
    "geom_errorbarh_dual",
    "geom_function_dual",
    "geom_histogram_pattern",
    "geom_hline_dual",
    "geom_label_contrast",
    "geom_line_dual",
    "geom_line_label",
    "geom_linerange_dual",
    "geom_lm_dual",
    "geom_map_dual",
    "geom_map_pattern",
    "geom_measure_dual",
    "geom_path_dual",
    "geom_point_dual",
    "geom_pointrange_dual",
    "geom_polygon_dual",
    "geom_polygon_pattern",
    "geom_rect_dual",
    "geom_rect_pattern",
    "geom_ribbon_pattern",
    "geom_segment_dual",
    "geom_smooth_dual",
    "geom_spoke_dual",
    "geom_step_dual",
    "geom_text_contrast",
    "geom_tile_pattern",
    "geom_violin_pattern",
    "geom_vline_dual",
    "highlight_colors",
    "highlight_info",
    "improve_contrast",
    "improve_figure",
    "preview_vision",
    "r_color",
    "scale_color_highlight",
    "scale_colour_highlight",
    "scale_fill_highlight",
    "scale_pattern_discrete",
    "scale_pattern_manual",
    "theme_page",
    "wcag_ratio",
]

# The layers must be imported now, for plotnine to find them by name. These can wait.
_LATER = {
    "assert_readable": ".checks.assert_readable",
    "check_contrast": ".checks.check_contrast",
    "check_figure": ".checks.check_figure",
    "improve_contrast": ".checks.improve_contrast",
    "improve_figure": ".checks.improve_figure",
    "preview_vision": ".checks.preview_vision",
    "highlight_colors": ".contrast.highlights.palette",
    "highlight_info": ".contrast.highlights.palette",
    "scale_color_highlight": ".scales.highlight",
    "scale_colour_highlight": ".scales.highlight",
    "scale_fill_highlight": ".scales.highlight",
}


def __getattr__(name: str) -> Any:
    if name not in _LATER:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_LATER[name], __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
