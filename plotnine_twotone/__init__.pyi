# Written by `make stub`.
# ruff: noqa
# fmt: off
from typing import Any
from .contrast.pairs import adjust_contrast_pair as adjust_contrast_pair
from .geoms.annotation_image import annotation_image as annotation_image
from .geoms.annotation_mask import annotation_mask as _annotation_mask
from .geoms.annotation_scalebar import annotation_scalebar as annotation_scalebar
from .contrast.metrics import apca_lc as apca_lc
from .checks.check_contrast import check_contrast as check_contrast
from .contrast.metrics import delta_e as delta_e
from .geoms.geom_abline_dual import geom_abline_dual as _geom_abline_dual
from .geoms.geom_contour_dual import geom_contour_dual as _geom_contour_dual
from .geoms.geom_curve_dual import geom_curve_dual as _geom_curve_dual
from .geoms.geom_density_2d_dual import geom_density_2d_dual as _geom_density_2d_dual
from .geoms.geom_errorbar_dual import geom_errorbar_dual as _geom_errorbar_dual
from .geoms.geom_errorbarh_dual import geom_errorbarh_dual as _geom_errorbarh_dual
from .geoms.geom_function_dual import geom_function_dual as _geom_function_dual
from .geoms.geom_hline_dual import geom_hline_dual as _geom_hline_dual
from .geoms.geom_line_dual import geom_line_dual as _geom_line_dual
from .geoms.geom_linerange_dual import geom_linerange_dual as _geom_linerange_dual
from .geoms.geom_lm_dual import geom_lm_dual as _geom_lm_dual
from .geoms.geom_map_dual import geom_map_dual as _geom_map_dual
from .geoms.geom_measure_dual import geom_measure_dual as _geom_measure_dual
from .geoms.geom_path_dual import geom_path_dual as _geom_path_dual
from .geoms.geom_point_dual import geom_point_dual as _geom_point_dual
from .geoms.geom_pointrange_dual import geom_pointrange_dual as _geom_pointrange_dual
from .geoms.geom_polygon_dual import geom_polygon_dual as _geom_polygon_dual
from .geoms.geom_rect_dual import geom_rect_dual as _geom_rect_dual
from .geoms.geom_segment_dual import geom_segment_dual as _geom_segment_dual
from .geoms.geom_smooth_dual import geom_smooth_dual as _geom_smooth_dual
from .geoms.geom_spoke_dual import geom_spoke_dual as _geom_spoke_dual
from .geoms.geom_step_dual import geom_step_dual as _geom_step_dual
from .geoms.geom_text_contrast import geom_text_contrast as _geom_text_contrast
from .geoms.geom_vline_dual import geom_vline_dual as _geom_vline_dual
from .contrast.highlights.palette import highlight_colors as highlight_colors
from .contrast.highlights.palette import highlight_info as highlight_info
from .checks.improve_contrast import improve_contrast as improve_contrast
from .checks.preview_vision import preview_vision as preview_vision
from .contrast.parse import r_color as r_color
from .scales.highlight import scale_color_highlight as scale_color_highlight
from .scales.highlight import scale_colour_highlight as scale_colour_highlight
from .scales.highlight import scale_fill_highlight as scale_fill_highlight
from .contrast.metrics import wcag_ratio as wcag_ratio

__version__: str
__all__ = ['adjust_contrast_pair', 'annotation_image', 'annotation_mask',
    'annotation_scalebar', 'apca_lc', 'check_contrast', 'delta_e',
    'geom_abline_dual', 'geom_contour_dual', 'geom_curve_dual',
    'geom_density_2d_dual', 'geom_errorbar_dual', 'geom_errorbarh_dual',
    'geom_function_dual', 'geom_hline_dual', 'geom_line_dual',
    'geom_linerange_dual', 'geom_lm_dual', 'geom_map_dual',
    'geom_measure_dual', 'geom_path_dual', 'geom_point_dual',
    'geom_pointrange_dual', 'geom_polygon_dual', 'geom_rect_dual',
    'geom_segment_dual', 'geom_smooth_dual', 'geom_spoke_dual',
    'geom_step_dual', 'geom_text_contrast', 'geom_vline_dual',
    'highlight_colors', 'highlight_info', 'improve_contrast',
    'preview_vision', 'r_color', 'scale_color_highlight',
    'scale_colour_highlight', 'scale_fill_highlight', 'wcag_ratio']

class annotation_mask(_annotation_mask):
    """Two-tone vector outlines of the regions in a boolean or label image."""
    def __init__(
        self, labels: Any, xmin: Any=None, xmax: Any=None, ymin: Any=None,
        ymax: Any=None, *, origin: Any=None, frame: Any=None, data: Any=None,
        style: Any='auto', color1: Any=None, color2: Any=None, base_color: Any=None,
        color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: Any=False,
        inherit_aes: Any=False, show_legend: Any=False, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_abline_dual(_geom_abline_dual):
    """Sloping two-tone lines across the panel."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, slope: Any=None,
        intercept: Any=None, style: Any='auto', color1: Any=None, color2: Any=None,
        base_color: Any=None, color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: Any=False,
        inherit_aes: Any=False, show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_contour_dual(_geom_contour_dual):
    """Two-tone contours of `z` on a grid of `x` and `y`. It needs plotnine 0.16."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, bins: Any=None, binwidth: Any=None,
        breaks: Any=None, style: Any='auto', color1: Any=None, color2: Any=None,
        base_color: Any=None, color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        x: Any=None, y: Any=None, stat: Any='contour', position: Any='identity',
        na_rm: Any=False, inherit_aes: Any=True, show_legend: Any=None,
        raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_curve_dual(_geom_curve_dual):
    """Curved two-tone lines from `x`, `y` to `xend`, `yend`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, curvature: Any=0.3, angle: Any=90,
        ncp: Any=None, style: Any='auto', color1: Any=None, color2: Any=None,
        base_color: Any=None, color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='round',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        x: Any=None, xend: Any=None, y: Any=None, yend: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: Any=False, inherit_aes: Any=True,
        show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_density_2d_dual(_geom_density_2d_dual):
    """Two-tone contours of the density of `x` and `y`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, levels: Any=5, n: Any=64,
        package: Any='statsmodels', kde_params: Any=None, style: Any='auto',
        color1: Any=None, color2: Any=None, base_color: Any=None, color: Any=None,
        background: Any=None, contrast: Any=None, method_contrast: Any='auto',
        min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0, linewidth: Any=None,
        linetype: Any='solid', alpha: Any=1, lineend: Any='butt', linejoin: Any='round',
        linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None, x: Any=None,
        y: Any=None, stat: Any='density_2d', position: Any='identity', na_rm: Any=False,
        inherit_aes: Any=True, show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_errorbar_dual(_geom_errorbar_dual):
    """Two-tone error bars at `x`, from `ymin` to `ymax`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, width: Any=0.5, style: Any='auto',
        color1: Any=None, color2: Any=None, base_color: Any=None, color: Any=None,
        background: Any=None, contrast: Any=None, method_contrast: Any='auto',
        min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0, linewidth: Any=None,
        linetype: Any='solid', alpha: Any=1, lineend: Any='butt', linejoin: Any='round',
        linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None, x: Any=None,
        ymax: Any=None, ymin: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: Any=False, inherit_aes: Any=True, show_legend: Any=None,
        raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_errorbarh_dual(_geom_errorbarh_dual):
    """Horizontal two-tone error bars at `y`, from `xmin` to `xmax`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, height: Any=0.5, style: Any='auto',
        color1: Any=None, color2: Any=None, base_color: Any=None, color: Any=None,
        background: Any=None, contrast: Any=None, method_contrast: Any='auto',
        min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0, linewidth: Any=None,
        linetype: Any='solid', alpha: Any=1, lineend: Any='butt', linejoin: Any='round',
        linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None, xmax: Any=None,
        xmin: Any=None, y: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: Any=False, inherit_aes: Any=True, show_legend: Any=None,
        raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_function_dual(_geom_function_dual):
    """The graph of a function as a two-tone line. It needs no data."""
    def __init__(
        self, fun: Any=None, xlim: Any=None, n: Any=701, *, mapping: Any=None,
        data: Any=None, args: Any=None, smooth: Any=True, curvature: Any=0,
        angle: Any=90, ncp: Any=None, style: Any='auto', color1: Any=None,
        color2: Any=None, base_color: Any=None, color: Any=None, background: Any=None,
        contrast: Any=None, method_contrast: Any='auto', min_contrast: Any=3.0,
        size: Any=1.5, rim: Any=1.0, linewidth: Any=None, linetype: Any='solid',
        alpha: Any=1, lineend: Any='round', linejoin: Any='round', linemitre: Any=10,
        arrow: Any=None, arrow_fill: Any=None, x: Any=None, y: Any=None, stat: Any=...,
        position: Any='identity', na_rm: Any=False, inherit_aes: Any=False,
        show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_hline_dual(_geom_hline_dual):
    """Horizontal two-tone lines across the panel."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, yintercept: Any=None,
        style: Any='auto', color1: Any=None, color2: Any=None, base_color: Any=None,
        color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: Any=False,
        inherit_aes: Any=False, show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_line_dual(_geom_line_dual):
    """A two-tone line through `x`, `y` in the order of `x`, for each group."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, style: Any='auto', color1: Any=None,
        color2: Any=None, base_color: Any=None, color: Any=None, background: Any=None,
        contrast: Any=None, method_contrast: Any='auto', min_contrast: Any=3.0,
        size: Any=1.5, rim: Any=1.0, linewidth: Any=None, linetype: Any='solid',
        alpha: Any=1, lineend: Any='butt', linejoin: Any='round', linemitre: Any=10,
        arrow: Any=None, arrow_fill: Any=None, x: Any=None, y: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: Any=False,
        inherit_aes: Any=True, show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_linerange_dual(_geom_linerange_dual):
    """Vertical two-tone lines at `x`, from `ymin` to `ymax`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, style: Any='auto', color1: Any=None,
        color2: Any=None, base_color: Any=None, color: Any=None, background: Any=None,
        contrast: Any=None, method_contrast: Any='auto', min_contrast: Any=3.0,
        size: Any=1.5, rim: Any=1.0, linewidth: Any=None, linetype: Any='solid',
        alpha: Any=1, lineend: Any='butt', linejoin: Any='round', linemitre: Any=10,
        arrow: Any=None, arrow_fill: Any=None, x: Any=None, ymax: Any=None,
        ymin: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: Any=False, inherit_aes: Any=True, show_legend: Any=None,
        raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_lm_dual(_geom_lm_dual):
    """A two-tone regression line, fitted by statsmodels to each group and panel."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, method: Any='lm', formula: Any=None,
        se: Any=False, level: Any=0.95, n: Any=80, fullrange: Any=False, span: Any=0.75,
        method_args: Any=..., style: Any='auto', color1: Any=None, color2: Any=None,
        base_color: Any=None, color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=None,
        lineend: Any='butt', linejoin: Any='round', linemitre: Any=10, arrow: Any=None,
        arrow_fill: Any=None, x: Any=None, y: Any=None, fill: Any='#999999',
        ymin: Any=None, ymax: Any=None, stat: Any=..., position: Any='identity',
        na_rm: Any=False, legend_fill_ratio: Any=0.5, inherit_aes: Any=True,
        show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_map_dual(_geom_map_dual):
    """Two-tone outlines, lines and ringed points from a column of `geometry`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, fill: Any=None, shape: Any='o',
        stroke: Any=0.5, style: Any='auto', color1: Any=None, color2: Any=None,
        base_color: Any=None, color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        geometry: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: Any=False, inherit_aes: Any=True, show_legend: Any=None,
        raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_measure_dual(_geom_measure_dual):
    """Dimension lines from `x`, `y` to `xend`, `yend`, labelled with their lengths."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, data_unit: Any=None, unit: Any=None,
        digits: Any=3, label: Any=None, text_size: Any=11, style: Any='auto',
        color1: Any=None, color2: Any=None, base_color: Any=None, color: Any=None,
        background: Any=None, contrast: Any=None, method_contrast: Any='auto',
        min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0, linewidth: Any=None,
        linetype: Any='solid', alpha: Any=1, lineend: Any='butt', linejoin: Any='round',
        linemitre: Any=10, arrow: Any=..., arrow_fill: Any=None, x: Any=None,
        xend: Any=None, y: Any=None, yend: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: Any=False, inherit_aes: Any=True,
        show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_path_dual(_geom_path_dual):
    """A two-tone line through `x`, `y` in the order of the rows, for each group."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, style: Any='auto', color1: Any=None,
        color2: Any=None, base_color: Any=None, color: Any=None, background: Any=None,
        contrast: Any=None, method_contrast: Any='auto', min_contrast: Any=3.0,
        size: Any=1.5, rim: Any=1.0, linewidth: Any=None, linetype: Any='solid',
        alpha: Any=1, lineend: Any='round', linejoin: Any='round', linemitre: Any=10,
        arrow: Any=None, arrow_fill: Any=None, x: Any=None, y: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: Any=False,
        inherit_aes: Any=True, show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_point_dual(_geom_point_dual):
    """The points of `geom_point`, unchanged, inside a dark and a light ring."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, color: Any='black', fill: Any=None,
        shape: Any='o', size: Any=1.5, stroke: Any=0.5, alpha: Any=1, color1: Any=None,
        color2: Any=None, rim: Any=0.8, x: Any=None, y: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: Any=False, inherit_aes: Any=True,
        show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_pointrange_dual(_geom_pointrange_dual):
    """A two-tone line from `ymin` to `ymax`, with a ringed point at `x`, `y`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, fatten: Any=4, fill: Any=None,
        shape: Any='o', style: Any='auto', color1: Any=None, color2: Any=None,
        base_color: Any=None, color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        x: Any=None, ymax: Any=None, ymin: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: Any=False, inherit_aes: Any=True,
        show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_polygon_dual(_geom_polygon_dual):
    """Two-tone outlines of a polygon through `x`, `y` for each group."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, fill: Any=None, subgroup: Any=None,
        style: Any='auto', color1: Any=None, color2: Any=None, base_color: Any=None,
        color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        x: Any=None, y: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: Any=False, inherit_aes: Any=True, show_legend: Any=None,
        raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_rect_dual(_geom_rect_dual):
    """Two-tone outlines of the boxes `xmin`, `xmax`, `ymin`, `ymax`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, fill: Any=None, style: Any='auto',
        color1: Any=None, color2: Any=None, base_color: Any=None, color: Any=None,
        background: Any=None, contrast: Any=None, method_contrast: Any='auto',
        min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0, linewidth: Any=None,
        linetype: Any='solid', alpha: Any=1, lineend: Any='butt', linejoin: Any='mitre',
        linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None, xmax: Any=None,
        xmin: Any=None, ymax: Any=None, ymin: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: Any=False, inherit_aes: Any=True,
        show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_segment_dual(_geom_segment_dual):
    """Straight two-tone lines from `x`, `y` to `xend`, `yend`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, aspect_ratio: Any=None,
        style: Any='auto', color1: Any=None, color2: Any=None, base_color: Any=None,
        color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        x: Any=None, xend: Any=None, y: Any=None, yend: Any=None, stat: Any='identity',
        position: Any='identity', na_rm: Any=False, inherit_aes: Any=True,
        show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_smooth_dual(_geom_smooth_dual):
    """A smoothed two-tone line with its confidence band, as `geom_smooth` fits it."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, method: Any='auto', se: Any=True,
        formula: Any=None, span: Any=0.75, level: Any=0.95, n: Any=80,
        fullrange: Any=False, method_args: Any=..., fill: Any='#999999',
        legend_fill_ratio: Any=0.5, style: Any='auto', color1: Any=None,
        color2: Any=None, base_color: Any=None, color: Any=None, background: Any=None,
        contrast: Any=None, method_contrast: Any='auto', min_contrast: Any=3.0,
        size: Any=1.5, rim: Any=1.0, linewidth: Any=None, linetype: Any='solid',
        alpha: Any=0.4, lineend: Any='butt', linejoin: Any='round', linemitre: Any=10,
        arrow: Any=None, arrow_fill: Any=None, x: Any=None, y: Any=None, ymin: Any=None,
        ymax: Any=None, stat: Any='smooth', position: Any='identity', na_rm: Any=False,
        inherit_aes: Any=True, show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_spoke_dual(_geom_spoke_dual):
    """Two-tone lines from `x`, `y`, given by their `angle` in radians and `radius`."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, style: Any='auto', color1: Any=None,
        color2: Any=None, base_color: Any=None, color: Any=None, background: Any=None,
        contrast: Any=None, method_contrast: Any='auto', min_contrast: Any=3.0,
        size: Any=1.5, rim: Any=1.0, linewidth: Any=None, linetype: Any='solid',
        alpha: Any=1, lineend: Any='butt', linejoin: Any='round', linemitre: Any=10,
        arrow: Any=None, arrow_fill: Any=None, angle: Any=None, radius: Any=None,
        x: Any=None, y: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: Any=False, inherit_aes: Any=True, show_legend: Any=None,
        raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_step_dual(_geom_step_dual):
    """A two-tone staircase through `x`, `y` in the order of `x`, for each group."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, direction: Any='hv',
        style: Any='auto', color1: Any=None, color2: Any=None, base_color: Any=None,
        color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='mitre', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        x: Any=None, y: Any=None, stat: Any='identity', position: Any='identity',
        na_rm: Any=False, inherit_aes: Any=True, show_legend: Any=None,
        raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_text_contrast(_geom_text_contrast):
    """Text in a colour that reads on whatever is drawn under it."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, background: Any=None,
        base_color: Any=None, color: Any=None, contrast: Any=None, method: Any='auto',
        method_contrast: Any=None, halo: Any='auto', repel: Any=False,
        box_padding: Any=1.5, point_padding: Any=3.0, direction: Any='both',
        max_distance: Any=None, min_segment_length: Any=8.0, size: Any=11,
        size_unit: Any='pt', hjust: Any=None, vjust: Any=None, fontface: Any=None,
        label: Any=None, x: Any=None, y: Any=None, alpha: Any=1, angle: Any=0,
        lineheight: Any=1.2, ha: Any='center', va: Any='center', family: Any=None,
        fontweight: Any='normal', fontstyle: Any='normal', fontvariant: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: Any=False,
        parse: Any=False, nudge_x: Any=0, nudge_y: Any=0, adjust_text: Any=None,
        format_string: Any=None, path_effects: Any=None, inherit_aes: Any=True,
        show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...

class geom_vline_dual(_geom_vline_dual):
    """Vertical two-tone lines across the panel, with `color1` on the left."""
    def __init__(
        self, mapping: Any=None, data: Any=None, *, xintercept: Any=None,
        style: Any='auto', color1: Any=None, color2: Any=None, base_color: Any=None,
        color: Any=None, background: Any=None, contrast: Any=None,
        method_contrast: Any='auto', min_contrast: Any=3.0, size: Any=1.5, rim: Any=1.0,
        linewidth: Any=None, linetype: Any='solid', alpha: Any=1, lineend: Any='butt',
        linejoin: Any='round', linemitre: Any=10, arrow: Any=None, arrow_fill: Any=None,
        stat: Any='identity', position: Any='identity', na_rm: Any=False,
        inherit_aes: Any=False, show_legend: Any=None, raster: Any=False, **kwargs: Any
    ) -> None: ...
