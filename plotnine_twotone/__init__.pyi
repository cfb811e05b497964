# Written by `make stub`.
# ruff: noqa
# fmt: off
from collections.abc import Callable, Iterable
from typing import Any, Literal, TypeAlias
import plotnine
from plotnine.typing import DataLike
from .contrast.parse import Colors
from .contrast.pairs import adjust_contrast_pair as adjust_contrast_pair
from .geoms.annotation_image import annotation_image as annotation_image
from .geoms.annotation_mask import annotation_mask as _annotation_mask
from .geoms.annotation_scalebar import annotation_scalebar as annotation_scalebar
from .contrast.metrics import apca_lc as apca_lc
from .checks.assert_readable import assert_readable as assert_readable
from .checks.check_contrast import check_contrast as check_contrast
from .checks.check_figure import check_figure as check_figure
from .contrast.metrics import delta_e as delta_e
from .geoms.geom_abline_dual import geom_abline_dual as _geom_abline_dual
from .geoms.geom_area_pattern import geom_area_pattern as _geom_area_pattern
from .geoms.geom_bar_pattern import geom_bar_pattern as _geom_bar_pattern
from .geoms.geom_boxplot_pattern import geom_boxplot_pattern as _geom_boxplot_pattern
from .geoms.geom_col_pattern import geom_col_pattern as _geom_col_pattern
from .geoms.geom_contour_dual import geom_contour_dual as _geom_contour_dual
from .geoms.geom_curve_dual import geom_curve_dual as _geom_curve_dual
from .geoms.geom_density_2d_dual import geom_density_2d_dual as _geom_density_2d_dual
from .geoms.geom_density_pattern import geom_density_pattern as _geom_density_pattern
from .geoms.geom_errorbar_dual import geom_errorbar_dual as _geom_errorbar_dual
from .geoms.geom_errorbarh_dual import geom_errorbarh_dual as _geom_errorbarh_dual
from .geoms.geom_function_dual import geom_function_dual as _geom_function_dual
from .geoms.geom_histogram_pattern import geom_histogram_pattern as _geom_histogram_pattern
from .geoms.geom_hline_dual import geom_hline_dual as _geom_hline_dual
from .geoms.geom_label_contrast import geom_label_contrast as _geom_label_contrast
from .geoms.geom_line_dual import geom_line_dual as _geom_line_dual
from .geoms.geom_line_label import geom_line_label as _geom_line_label
from .geoms.geom_linerange_dual import geom_linerange_dual as _geom_linerange_dual
from .geoms.geom_lm_dual import geom_lm_dual as _geom_lm_dual
from .geoms.geom_map_dual import geom_map_dual as _geom_map_dual
from .geoms.geom_map_pattern import geom_map_pattern as _geom_map_pattern
from .geoms.geom_measure_dual import geom_measure_dual as _geom_measure_dual
from .geoms.geom_path_dual import geom_path_dual as _geom_path_dual
from .geoms.geom_point_dual import geom_point_dual as _geom_point_dual
from .geoms.geom_pointrange_dual import geom_pointrange_dual as _geom_pointrange_dual
from .geoms.geom_polygon_dual import geom_polygon_dual as _geom_polygon_dual
from .geoms.geom_polygon_pattern import geom_polygon_pattern as _geom_polygon_pattern
from .geoms.geom_rect_dual import geom_rect_dual as _geom_rect_dual
from .geoms.geom_rect_pattern import geom_rect_pattern as _geom_rect_pattern
from .geoms.geom_ribbon_pattern import geom_ribbon_pattern as _geom_ribbon_pattern
from .geoms.geom_segment_dual import geom_segment_dual as _geom_segment_dual
from .geoms.geom_smooth_dual import geom_smooth_dual as _geom_smooth_dual
from .geoms.geom_spoke_dual import geom_spoke_dual as _geom_spoke_dual
from .geoms.geom_step_dual import geom_step_dual as _geom_step_dual
from .geoms.geom_text_contrast import geom_text_contrast as _geom_text_contrast
from .geoms.geom_tile_pattern import geom_tile_pattern as _geom_tile_pattern
from .geoms.geom_violin_pattern import geom_violin_pattern as _geom_violin_pattern
from .geoms.geom_vline_dual import geom_vline_dual as _geom_vline_dual
from .contrast.highlights.palette import highlight_colors as highlight_colors
from .contrast.highlights.palette import highlight_info as highlight_info
from .checks.improve_contrast import improve_contrast as improve_contrast
from .checks.improve_figure import improve_figure as improve_figure
from .checks.preview_vision import preview_vision as preview_vision
from .contrast.parse import r_color as r_color
from .scales.highlight import scale_color_highlight as scale_color_highlight
from .scales.highlight import scale_colour_highlight as scale_colour_highlight
from .scales.highlight import scale_fill_highlight as scale_fill_highlight
from .scales.pattern import scale_pattern_discrete as scale_pattern_discrete
from .scales.pattern import scale_pattern_manual as scale_pattern_manual
from .themes.theme_page import theme_page as theme_page
from .contrast.metrics import wcag_ratio as wcag_ratio

_Numbers: TypeAlias = float | Iterable[float] | None
_Method: TypeAlias = Literal["auto", "WCAG", "wcag", "APCA", "apca"]

__version__: str
__all__ = ['adjust_contrast_pair', 'annotation_image', 'annotation_mask',
    'annotation_scalebar', 'apca_lc', 'assert_readable', 'check_contrast',
    'check_figure', 'delta_e', 'geom_abline_dual', 'geom_area_pattern',
    'geom_bar_pattern', 'geom_boxplot_pattern', 'geom_col_pattern',
    'geom_contour_dual', 'geom_curve_dual', 'geom_density_2d_dual',
    'geom_density_pattern', 'geom_errorbar_dual', 'geom_errorbarh_dual',
    'geom_function_dual', 'geom_histogram_pattern', 'geom_hline_dual',
    'geom_label_contrast', 'geom_line_dual', 'geom_line_label',
    'geom_linerange_dual', 'geom_lm_dual', 'geom_map_dual',
    'geom_map_pattern', 'geom_measure_dual', 'geom_path_dual',
    'geom_point_dual', 'geom_pointrange_dual', 'geom_polygon_dual',
    'geom_polygon_pattern', 'geom_rect_dual', 'geom_rect_pattern',
    'geom_ribbon_pattern', 'geom_segment_dual', 'geom_smooth_dual',
    'geom_spoke_dual', 'geom_step_dual', 'geom_text_contrast',
    'geom_tile_pattern', 'geom_violin_pattern', 'geom_vline_dual',
    'highlight_colors', 'highlight_info', 'improve_contrast',
    'improve_figure', 'preview_vision', 'r_color', 'scale_color_highlight',
    'scale_colour_highlight', 'scale_fill_highlight',
    'scale_pattern_discrete', 'scale_pattern_manual', 'theme_page',
    'wcag_ratio']

class annotation_mask(_annotation_mask):
    """Two-tone vector outlines of the regions in a boolean or label image."""
    def __init__(
        self, labels: Any, xmin: Any=None, xmax: Any=None, ymin: Any=None,
        ymax: Any=None, *, origin: Literal["upper", "lower"] | None=None,
        frame: Any=None, data: plotnine.aes | DataLike | None=None,
        coordinates: Literal["pixels", "map"] | None=None,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, inherit_aes: bool=False,
        show_legend: bool | dict[str, bool] | None=False, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_abline_dual(_geom_abline_dual):
    """Sloping two-tone lines across the panel."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, slope: Any=None,
        intercept: Any=None, style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, inherit_aes: bool=False,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_area_pattern(_geom_area_pattern):
    """Stacked areas, with patterns. In all else it is `geom_area`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        x: Any=None, y: Any=None, alpha: _Numbers=1, color: Colors | None='none',
        fill: Colors | None='#333333', linetype: Any='solid', size: Any=0.5,
        where: Any=True, stat: Any='identity', position: Any='stack', na_rm: bool=False,
        outline_type: Any='upper', inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_bar_pattern(_geom_bar_pattern):
    """Bars of counts, with patterns. In all else it is `geom_bar`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        x: Any=None, y: Any=None, color: Colors | None=None,
        fill: Colors | None='#595959', linetype: Any='solid', size: Any=0.5,
        alpha: _Numbers=1, stat: Any='count', position: Any='stack', na_rm: bool=False,
        just: Any=0.5, width: Any=None, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_boxplot_pattern(_geom_boxplot_pattern):
    """Box plots, with patterns. In all else it is `geom_boxplot`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        lower: Any=None, middle: Any=None, upper: Any=None, x: Any=None, ymax: Any=None,
        ymin: Any=None, alpha: _Numbers=1, color: Colors | None='#333333',
        fill: Colors | None='white', linetype: Any='solid', shape: Any='o',
        size: Any=0.5, weight: Any=1, stat: Any='boxplot', position: Any='dodge2',
        na_rm: bool=False, width: Any=None, outlier_alpha: Any=1,
        outlier_color: Any=None, outlier_shape: Any='o', outlier_size: Any=1.5,
        outlier_stroke: Any=0.5, notch: Any=False, varwidth: Any=False,
        notchwidth: Any=0.5, fatten: float=2, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_col_pattern(_geom_col_pattern):
    """Bars of given heights, with patterns. In all else it is `geom_col`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        x: Any=None, y: Any=None, color: Colors | None=None,
        fill: Colors | None='#595959', linetype: Any='solid', size: Any=0.5,
        alpha: _Numbers=1, stat: Any='identity', position: Any='stack',
        na_rm: bool=False, just: Any=0.5, width: Any=None, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_contour_dual(_geom_contour_dual):
    """Two-tone contours of `z` on a grid of `x` and `y`. It needs plotnine 0.16."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, bins: Any=None,
        binwidth: Any=None, breaks: Any=None,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None, stat: Any='contour',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_curve_dual(_geom_curve_dual):
    """Curved two-tone lines from `x`, `y` to `xend`, `yend`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, curvature: _Numbers=0.3,
        angle: Any=90, ncp: _Numbers=None,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='round',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, xend: Any=None, y: Any=None,
        yend: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_density_2d_dual(_geom_density_2d_dual):
    """Two-tone contours of the density of `x` and `y`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, levels: Any=5, n: int=64,
        package: Any='statsmodels', kde_params: dict[str, Any] | None=None,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None,
        stat: Any='density_2d', position: Any='identity', na_rm: bool=False,
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_density_pattern(_geom_density_pattern):
    """Density estimates, with patterns. In all else it is `geom_density`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        x: Any=None, y: Any=None, alpha: _Numbers=1, color: Colors | None='black',
        fill: Colors | None=None, linetype: Any='solid', size: Any=0.5, where: Any=True,
        weight: Any=1, stat: Any='density', position: Any='identity', na_rm: bool=False,
        outline_type: Any='upper', inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_errorbar_dual(_geom_errorbar_dual):
    """Two-tone error bars at `x`, from `ymin` to `ymax`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, width: Any=0.5,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, ymax: Any=None, ymin: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: bool=False,
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_errorbarh_dual(_geom_errorbarh_dual):
    """Horizontal two-tone error bars at `y`, from `xmin` to `xmax`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, height: Any=0.5,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, xmax: Any=None, xmin: Any=None, y: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: bool=False,
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_function_dual(_geom_function_dual):
    """The graph of a function as a two-tone line. It needs no data."""
    def __init__(
        self, fun: Callable[..., Any] | None=None, xlim: Any=None, n: int=701, *,
        mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, args: Any=None, smooth: bool=True,
        curvature: _Numbers=0, angle: Any=90, ncp: _Numbers=None,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='round',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None, stat: Any=...,
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=False,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_histogram_pattern(_geom_histogram_pattern):
    """A histogram, with patterns. In all else it is `geom_histogram`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        x: Any=None, y: Any=None, color: Colors | None=None,
        fill: Colors | None='#595959', linetype: Any='solid', size: Any=0.5,
        alpha: _Numbers=1, stat: Any='bin', position: Any='stack', na_rm: bool=False,
        just: Any=0.5, width: Any=None, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_hline_dual(_geom_hline_dual):
    """Horizontal two-tone lines across the panel."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, yintercept: Any=None,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, inherit_aes: bool=False,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_label_contrast(_geom_label_contrast):
    """Text in a box, in a colour that reads on the box's fill."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, fill: Colors | None='white',
        color: Colors | None=None, boxstyle: Any='round', boxcolor: Any=None,
        label_padding: Any=0.25, label_r: Any=0.25, label_size: Any=0.7,
        tooth_size: Any=None, label: Any=None, x: Any=None, y: Any=None,
        alpha: _Numbers=1, angle: Any=0, size: Any=11, lineheight: _Numbers=1.2,
        ha: Any='center', va: Any='center', family: Any=None, fontweight: Any='normal',
        fontstyle: Any='normal', fontvariant: Any=None, base_color: Colors | None=None,
        background: Colors | None=None, hjust: Any=None, vjust: Any=None,
        fontface: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, parse: bool=False, nudge_x: _Numbers=0, nudge_y: _Numbers=0,
        adjust_text: dict[str, Any] | None=None, format_string: str | None=None,
        path_effects: Any=None, contrast: float | None=None,
        method: _Method | str='auto', method_contrast: _Method | None=None,
        halo: Literal["auto"] | bool='auto', recolor: Literal["swap"] | bool=True,
        size_unit: Literal["pt", "mm"]='pt', fit: bool=False, min_size: float=6,
        overflow: Literal["show", "hide"]='show', repel: bool=False,
        box_padding: float=1.5, point_padding: _Numbers=3.0,
        direction: Literal["both", "x", "y"]='both', max_distance: float | None=None,
        min_segment_length: float | None=8.0, max_overlaps: int | None=None,
        xlim: Any=None, ylim: Any=None, segment_color: Any=None,
        segment_size: float | None=None, segment_alpha: float | None=None,
        segment_linetype: Any='solid',
        arrow: plotnine.arrow | Literal[False] | None=None, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_line_dual(_geom_line_dual):
    """A two-tone line through `x`, `y` in the order of `x`, for each group."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_line_label(_geom_line_label):
    """One label for each line or band of an earlier layer, in place of a legend."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *,
        at: Literal["auto", "end", "start"] | float='auto', size: Any=9,
        format_string: str | None=None, show_legend: bool | dict[str, bool] | None=None,
        color: Colors | None=None, base_color: Colors | None=None,
        recolor: Literal["swap"] | bool=True, background: Colors | None=None,
        contrast: float | None=None, method: Any='auto',
        method_contrast: _Method | None=None, halo: Literal["auto"] | bool='auto',
        size_unit: Literal["pt", "mm"]='pt', family: Any=None, fontweight: Any='normal',
        fontstyle: Any='normal', fontface: Any=None, lineheight: _Numbers=1.2,
        parse: bool=False, path_effects: Any=None, x: Any=None, y: Any=None,
        alpha: _Numbers=1, fontvariant: Any=None, label: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_linerange_dual(_geom_linerange_dual):
    """Vertical two-tone lines at `x`, from `ymin` to `ymax`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, ymax: Any=None, ymin: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: bool=False,
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_lm_dual(_geom_lm_dual):
    """A two-tone regression line, fitted by statsmodels to each group and panel."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, method: Any='lm',
        formula: str | None=None, se: bool=False, level: float=0.95, n: int=80,
        fullrange: bool=False, span: float=0.75, method_args: dict[str, Any] | None=...,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=None,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None,
        fill: Colors | None='#999999', ymin: Any=None, ymax: Any=None, stat: Any=...,
        position: Any='identity', na_rm: bool=False, legend_fill_ratio: float=0.5,
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_map_dual(_geom_map_dual):
    """Two-tone outlines, lines and ringed points from a column of `geometry`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, fill: Colors | None=None,
        shape: Any='o', stroke: _Numbers=0.5,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, geometry: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_map_pattern(_geom_map_pattern):
    """The regions of a GeoDataFrame, with patterns. In all else it is `geom_map`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        geometry: Any=None, alpha: _Numbers=1, color: Colors | None='#111111',
        fill: Colors | None='#333333', linetype: Any='solid', shape: Any='o',
        size: Any=0.5, stroke: _Numbers=0.5, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_measure_dual(_geom_measure_dual):
    """Dimension lines from `x`, `y` to `xend`, `yend`, labelled with their lengths."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, data_unit: str | None=None,
        unit: str | None=None, digits: int=3, label: Any=None, text_size: float=11,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=...,
        arrow_fill: Colors | None=None, x: Any=None, xend: Any=None, y: Any=None,
        yend: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_path_dual(_geom_path_dual):
    """A two-tone line through `x`, `y` in the order of the rows, for each group."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='round',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_point_dual(_geom_point_dual):
    """The points of `geom_point`, unchanged, inside a dark and a light ring."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, color: Colors | None='black',
        fill: Colors | None=None, shape: Any='o', size: Any=1.5, stroke: _Numbers=0.5,
        alpha: _Numbers=1, color1: Colors | None=None, color2: Colors | None=None,
        rim: float=0.8, rim_under: int | None=None, x: Any=None, y: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: bool=False,
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_pointrange_dual(_geom_pointrange_dual):
    """A two-tone line from `ymin` to `ymax`, with a ringed point at `x`, `y`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, fatten: float=4,
        fill: Colors | None=None, shape: Any='o',
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None, ymax: Any=None,
        ymin: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_polygon_dual(_geom_polygon_dual):
    """Two-tone outlines of a polygon through `x`, `y` for each group."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, fill: Colors | None=None,
        subgroup: Any=None, style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_polygon_pattern(_geom_polygon_pattern):
    """Polygons, with patterns. In all else it is `geom_polygon`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        x: Any=None, y: Any=None, alpha: _Numbers=1, color: Colors | None=None,
        fill: Colors | None='#333333', linetype: Any='solid', size: Any=0.5,
        stat: Any='identity', position: Any='identity', na_rm: bool=False,
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_rect_dual(_geom_rect_dual):
    """Two-tone outlines of the boxes `xmin`, `xmax`, `ymin`, `ymax`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, fill: Colors | None=None,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='mitre',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, xmax: Any=None, xmin: Any=None, ymax: Any=None,
        ymin: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_rect_pattern(_geom_rect_pattern):
    """Boxes from `xmin` to `ymax`, with patterns. In all else it is `geom_rect`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        xmax: Any=None, xmin: Any=None, ymax: Any=None, ymin: Any=None,
        color: Colors | None=None, fill: Colors | None='#595959', linetype: Any='solid',
        size: Any=0.5, alpha: _Numbers=1, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_ribbon_pattern(_geom_ribbon_pattern):
    """Bands between `ymin` and `ymax`, with patterns. In all else it is `geom_ribbon`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        x: Any=None, ymax: Any=None, ymin: Any=None, alpha: _Numbers=1,
        color: Colors | None='none', fill: Colors | None='#333333',
        linetype: Any='solid', size: Any=0.5, where: Any=True, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, outline_type: Any='both',
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_segment_dual(_geom_segment_dual):
    """Straight two-tone lines from `x`, `y` to `xend`, `yend`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, aspect_ratio: float | None=None,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, xend: Any=None, y: Any=None,
        yend: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_smooth_dual(_geom_smooth_dual):
    """A smoothed two-tone line with its confidence band, as `geom_smooth` fits it."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, method: Any='auto', se: bool=True,
        formula: str | None=None, span: float=0.75, level: float=0.95, n: int=80,
        fullrange: bool=False, method_args: dict[str, Any] | None=...,
        fill: Colors | None='#999999', legend_fill_ratio: float=0.5,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=0.4,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None, ymin: Any=None,
        ymax: Any=None, stat: Any='smooth', position: Any='identity', na_rm: bool=False,
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_spoke_dual(_geom_spoke_dual):
    """Two-tone lines from `x`, `y`, given by their `angle` in radians and `radius`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, angle: Any=None, radius: Any=None, x: Any=None,
        y: Any=None, stat: Any='identity', position: Any='identity', na_rm: bool=False,
        inherit_aes: bool=True, show_legend: bool | dict[str, bool] | None=None,
        raster: bool=False, **kwargs: Any
    ) -> None: ...

class geom_step_dual(_geom_step_dual):
    """A two-tone staircase through `x`, `y` in the order of `x`, for each group."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *,
        direction: Literal["hv", "vh", "mid"]='hv',
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='mitre',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, x: Any=None, y: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_text_contrast(_geom_text_contrast):
    """Text in a colour that reads on whatever is drawn under it."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, background: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        recolor: Literal["swap"] | bool=True, contrast: float | None=None,
        method: _Method | str='auto', method_contrast: _Method | None=None,
        halo: Literal["auto"] | bool='auto', fit: bool=False, min_size: float=6,
        overflow: Literal["show", "hide"]='show', repel: bool=False,
        nudge_x: _Numbers=0, nudge_y: _Numbers=0, box_padding: float=1.5,
        point_padding: _Numbers=3.0, direction: Literal["both", "x", "y"]='both',
        xlim: Any=None, ylim: Any=None, max_distance: float | None=None,
        max_overlaps: int | None=None, min_segment_length: float | None=8.0,
        segment_color: Any=None, segment_size: float | None=None,
        segment_alpha: float | None=None, segment_linetype: Any='solid',
        arrow: plotnine.arrow | Literal[False] | None=None, size: Any=11,
        size_unit: Literal["pt", "mm"]='pt', hjust: Any=None, vjust: Any=None,
        fontface: Any=None, label: Any=None, x: Any=None, y: Any=None,
        alpha: _Numbers=1, angle: Any=0, lineheight: _Numbers=1.2, ha: Any='center',
        va: Any='center', family: Any=None, fontweight: Any='normal',
        fontstyle: Any='normal', fontvariant: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, parse: bool=False,
        adjust_text: dict[str, Any] | None=None, format_string: str | None=None,
        path_effects: Any=None, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_tile_pattern(_geom_tile_pattern):
    """Tiles, with patterns. In all else it is `geom_tile`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        x: Any=None, y: Any=None, alpha: _Numbers=1, color: Colors | None=None,
        fill: Colors | None='#333333', linetype: Any='solid', size: Any=0.1,
        width: Any=None, height: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: bool=False, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_violin_pattern(_geom_violin_pattern):
    """Violins, with patterns. In all else it is `geom_violin`."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, pattern: Any='stripe',
        pattern_color: Any=None, pattern_spacing: Any=5.04, pattern_size: Any=None,
        x: Any=None, y: Any=None, alpha: _Numbers=1, color: Colors | None='#333333',
        fill: Colors | None='white', linetype: Any='solid', size: Any=0.5,
        weight: Any=1, stat: Any='ydensity', position: Any='dodge', na_rm: bool=False,
        draw_quantiles: Any=None,
        style: Literal["auto", "split", "rimmed"] | str='full', scale: Any='area',
        trim: Any=True, width: Any=None, inherit_aes: bool=True,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...

class geom_vline_dual(_geom_vline_dual):
    """Vertical two-tone lines across the panel, with `color1` on the left."""
    def __init__(
        self, mapping: plotnine.aes | DataLike | None=None,
        data: plotnine.aes | DataLike | None=None, *, xintercept: Any=None,
        style: Literal["auto", "split", "rimmed"] | str='auto',
        color1: Colors | None=None, color2: Colors | None=None,
        base_color: Colors | None=None, color: Colors | None=None,
        background: Colors | None=None, contrast: float | None=None,
        method_contrast: _Method | None='auto', min_contrast: float=3.0, size: Any=1.5,
        rim: float=1.0, rim_under: int | None=None, linewidth: _Numbers=None,
        linetype: Any='solid', alpha: _Numbers=1,
        lineend: Literal["butt", "round", "square", "projecting"]='butt',
        linejoin: Literal["round", "mitre", "miter", "bevel"]='round',
        linemitre: float=10, arrow: plotnine.arrow | Literal[False] | None=None,
        arrow_fill: Colors | None=None, stat: Any='identity', position: Any='identity',
        na_rm: bool=False, inherit_aes: bool=False,
        show_legend: bool | dict[str, bool] | None=None, raster: bool=False,
        **kwargs: Any
    ) -> None: ...
