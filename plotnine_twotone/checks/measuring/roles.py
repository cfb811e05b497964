"""What each kind of layer draws, and which of its artists are marks."""

from __future__ import annotations

from enum import Enum, auto
from typing import TYPE_CHECKING

import plotnine as p9
from matplotlib.artist import Artist
from matplotlib.collections import Collection
from matplotlib.lines import Line2D
from matplotlib.text import Text

from ..._compat import artists_of, is_stripes, lowest_zorder, stat_name
from ...geoms.annotation_image import annotation_image
from ...geoms.annotation_scalebar import annotation_scalebar
from ...geoms.geom_point_dual import geom_point_dual
from ...geoms.parts.strokes.dual import DualGeom
from ...geoms.parts.strokes.shapes import ShapeGeom
from ...geoms.parts.text.inked_text import InkedText
from ...render.canvas.backdrop import Reader
from .paint import Paint, Source
from .sampling import is_area

if TYPE_CHECKING:
    from plotnine.geoms.geom import geom as Geom
    from plotnine.layer import layer as Layer


class Role(Enum):
    """How a layer takes part in a check."""

    LINES = auto()
    """Lines, labels and all our own marks. `check_contrast` always reports them."""
    MARKS = auto()
    """Stock points and outlines. `check_contrast` reports them with `marks=True`."""
    AREAS = auto()
    """Stock shapes with no outline."""
    FOREIGN = auto()
    """Other packages' geoms, which cannot be judged."""
    BACKGROUND = auto()
    """Tiles, filled contours, stripes and images."""
    NOTHING = auto()


_LINES = (
    DualGeom,
    annotation_scalebar,
    geom_point_dual,
    InkedText,
    p9.geom_abline,
    p9.geom_errorbar,
    p9.geom_errorbarh,
    p9.geom_hline,
    p9.geom_linerange,
    p9.geom_path,
    p9.geom_rug,
    p9.geom_segment,
    p9.geom_smooth,
    p9.geom_text,
    p9.geom_vline,
)
LABELS = (p9.geom_text, InkedText)
"""The geoms that draw labels."""
_POINTS = (p9.geom_point, p9.geom_pointrange)
_SHAPES = (
    p9.geom_boxplot,
    p9.geom_crossbar,
    p9.geom_dotplot,
    p9.geom_map,
    p9.geom_polygon,
    p9.geom_rect,
    p9.geom_ribbon,
    p9.geom_violin,
)
_DATA_SHAPES = (
    p9.geom_area,
    p9.geom_bar,
    p9.geom_boxplot,
    p9.geom_crossbar,
    p9.geom_dotplot,
    p9.geom_violin,
)
_FILLED_CONTOURS = ("stat_contour_filled", "stat_density_2d_filled")
_NO_COLOR = ("none", "None", "")


def role_of(layer: Layer) -> Role:
    """Return the role of a built layer."""
    geom = layer.geom
    if isinstance(geom, p9.geom_blank):
        return Role.NOTHING
    is_image = isinstance(geom, annotation_image | p9.geom_raster)
    if is_image or is_filled_contour(layer) or is_stripes(geom):
        return Role.BACKGROUND
    # A tile with no fill is how users put a box round a cell.
    if isinstance(geom, p9.geom_tile | p9.geom_bin_2d) and _has(layer, "fill"):
        return Role.BACKGROUND
    if isinstance(geom, _LINES):
        return Role.LINES
    if isinstance(geom, _POINTS) or (
        isinstance(geom, _SHAPES) and _has(layer, "color")
    ):
        return Role.MARKS
    return Role.AREAS if isinstance(geom, _SHAPES) else Role.FOREIGN


def sampled_artists(layer: Layer, artists: list[Artist]) -> list[Artist]:
    """Return those of a layer's artists in a panel that stand for its marks.

    Leaders, halos and the arrows of `adjust_text` lie under them, and are left out.
    """
    lowest = lowest_zorder(layer)
    return [
        artist
        for artist in artists
        # Rims and rings may have been put under an earlier layer.
        if (getattr(artist, "layer_zorder", None) or artist.get_zorder()) >= lowest
        and getattr(artist, "parts", None) != "cores"  # its rims stand for both
    ]


def drawn_in_turn(layer: Layer) -> list[Artist]:
    """Return what a layer draws in all panels, except under an earlier layer."""
    return [
        artist
        for panel in artists_of(layer)
        for artist in panel
        if artist.get_zorder() > layer.zorder - 1 and not isinstance(artist, Reader)
    ]


def is_measurable(layer: Layer) -> bool:
    """Return False for another package's geom, unless it draws as its base does."""
    role, geom = role_of(layer), layer.geom
    if role is Role.FOREIGN or _is_known(geom):
        return role is not Role.FOREIGN

    def is_read(artist: Artist) -> bool:
        if isinstance(artist, Line2D):
            return artist.get_marker() == "None"
        if is_area(artist):
            return has_areas(geom)
        return isinstance(artist, Text | Collection)

    drawn = [a for panel in artists_of(layer) for a in panel if not _is_known(a)]
    is_in_place = sampled_artists(layer, drawn) == drawn
    return role is Role.BACKGROUND or (is_in_place and all(map(is_read, drawn)))


def _is_known(thing: object) -> bool:
    """Return True if its class is plotnine's or our own."""
    return type(thing).__module__.partition(".")[0] in ("plotnine", "plotnine_twotone")


def fills_are_data(layer: Layer, fill: Paint, is_alone: bool, is_on_page: bool) -> bool:
    """Return True if a reader must see a layer's filled shapes, as with bars.

    Otherwise they are background, as a base map or a confidence band is.

    Parameters
    ----------
    layer
        A built layer.
    fill
        The source of its fill.
    is_alone
        True if no other layer of its plot has lines, points or labels.
    is_on_page
        True on a transparent figure, whose ribbons were not coloured for its page.
    """
    geom = layer.geom
    if role_of(layer) not in (Role.MARKS, Role.AREAS) or not _has(layer, "fill"):
        return False
    if isinstance(geom, _DATA_SHAPES) or (
        is_on_page and isinstance(geom, p9.geom_ribbon)
    ):
        return True
    # A choropleth is as a heatmap. A band, a zone or a base map is behind other marks.
    if not isinstance(geom, _SHAPES) or fill.source is Source.DATA:
        return False
    is_translucent = bool((layer.data["alpha"] < 1).any())
    if isinstance(geom, p9.geom_ribbon) and is_translucent:
        return False
    return is_alone or not (fill.is_fixed or is_translucent)


def has_areas(geom: Geom) -> bool:
    """Return True if a geom's polygons are filled shapes, and not arrowheads."""
    return isinstance(geom, (*_SHAPES, ShapeGeom, p9.geom_smooth))


def is_band(layer: Layer) -> bool:
    """Return True for translucent ribbons, such as the confidence band of a fit."""
    if not isinstance(layer.geom, p9.geom_ribbon | p9.geom_smooth):
        return False
    return "alpha" in layer.data and bool((layer.data["alpha"] < 1).all())


def is_filled_contour(layer: Layer) -> bool:
    """Return True for the bands between contours, which plotnine 0.16 can draw."""
    return is_stock_polygon(layer) and stat_name(layer.stat) in _FILLED_CONTOURS


def is_stock_polygon(layer: Layer) -> bool:
    """Return True for plotnine's own polygons, and not for our twin of them."""
    geom = layer.geom
    return isinstance(geom, p9.geom_polygon) and not isinstance(geom, ShapeGeom)


def has_points(geom: Geom) -> bool:
    """Return True for the stock geoms that draw points, and their subclasses."""
    return isinstance(geom, _POINTS)


def lines_are_borders(geom: Geom) -> bool:
    """Return True if each line of a geom outlines the area that is drawn before it."""
    return isinstance(geom, p9.geom_ribbon)


def _has(layer: Layer, aesthetic: str) -> bool:
    """Return True if any row of a built layer has a colour for an aesthetic."""
    if aesthetic not in layer.data:
        return False
    values = layer.data[aesthetic].dropna().astype(str)
    return not values.isin(_NO_COLOR).all()
