"""Saving a copy of a plot with a probe under each layer."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

import numpy as np
import plotnine as p9
from plotnine.composition import Compose

from ..._arrays import Bytes
from ..._compat import built, legend_artists, panel_fills, plots_in, undrawn_copy
from ...contrast.metrics import WCAG, distance
from ...contrast.parse import distinct, over, seen_through, to_bytes
from ...render.canvas import order
from .elements import Element, ThemeText
from .lettering import Box, Lettering
from .paint import Paint, paint_of
from .randomness import global_state_kept
from .roles import (
    Role,
    fills_are_data,
    has_areas,
    is_band,
    is_stock_polygon,
    lines_are_borders,
    role_of,
)
from .saving import saved_pixels
from .spots import AREA, EDGE, OWN, POINT, LabelBox, Spots, joined

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.figure import Figure
    from plotnine.layer import layer as Layer

    from .covers import Cover
    from .probe import Probe

Plot: TypeAlias = p9.ggplot | Compose
Place: TypeAlias = tuple[int, int]
"""A plot of a composition and one of its layers, both counted from 0."""

# plotnine adds this, divided by the group's number, to the zorder of a violin.
_VIOLIN_OFFSET = 0.9
_ZORDER_SPAN = 0.95  # how far above its layer's zorder an artist can be
_FAINT_GRID = 2.0  # the WCAG ratio to its panel; that of every stock theme is lower


@dataclass(frozen=True)
class Measured:
    """One layer that has marks in view, in all its panels."""

    place: Place
    layer: Layer
    """As it was built."""
    paint: Paint
    spots: Spots
    labels: list[LabelBox]

    @cached_property
    def colors(self) -> Bytes:
        """The distinct RGB of its marks. A split line has no colour of its own."""
        spots = self.spots
        has_own = ~spots.two_tone | (spots.widths[:, OWN] > 0)
        return distinct(spots.own_ink[has_own, :3])[0]


@dataclass(frozen=True)
class Survey:
    """What was measured, on the `plots` that were drawn to measure it."""

    plots: list[p9.ggplot]
    given_scales: list[int]
    """How many scales each had before it was built."""
    roles: dict[Place, Role]
    """Of every layer, in order."""
    measured: dict[Place, Measured]
    areas: dict[Place, Measured]
    """The filled shapes that are data."""
    letterings: dict[Place, list[Lettering]]
    """The texts of each layer."""
    theme: dict[Element, ThemeText]
    covers: list[list[Cover]]
    """Of each plot."""
    legends: dict[tuple[int, str], Box]
    """Where the guide of each aesthetic of each plot is."""
    dpi: float
    size: complex
    """The width and the height of the figure, in points."""
    page: Bytes | None
    """The RGB behind it, if it is transparent."""

    @cached_property
    def texts(self) -> dict[Place | Element, list[Lettering]]:
        """Those of each layer and theme element that has any, as they are drawn."""
        of_theme = {element: text.letterings for element, text in self.theme.items()}
        found: list[tuple[Place | Element, list[Lettering]]]
        found = [*self.letterings.items(), *of_theme.items()]
        return {source: texts for source, texts in found if texts}

    def layer(self, place: Place) -> Layer:
        """Return a layer as it was built."""
        layer: Layer = built(self.plots[place[0]]).layers[place[1]]
        return layer

    def below(self, place: Place) -> list[Measured]:
        """Return the measured layers that one is drawn over."""
        return [m for p, m in self.measured.items() if p[0] == place[0] and p < place]

    def name(self, thing: Place | Element) -> str:
        """Name a layer or a theme element for the user."""
        if isinstance(thing, Element):
            return self.in_plot(thing.plot, thing.name)
        geom = type(self.layer(thing).geom).__name__
        return self.in_plot(thing[0], f"layer {thing[1]} ({geom})")

    def foreign(self) -> str:
        """Name the layers that cannot be judged, or return ""."""
        places = [place for place, role in self.roles.items() if role is Role.FOREIGN]
        return ", ".join(map(self.name, places))

    def in_plot(self, number: int | None, name: str) -> str:
        """Say which plot something is in, if there are several."""
        if number is None:
            return f"the composition's {name}"
        return f"plot {number}, {name}" if len(self.plots) > 1 else name


def check_is_plot(plot: object) -> None:
    """Raise unless it is a ggplot or a composition."""
    if not isinstance(plot, p9.ggplot | Compose):
        raise TypeError(
            f"plot is a {type(plot).__name__}. Pass a ggplot or a composition."
        )


def survey(plot: Plot, page: Bytes | None = None) -> Survey:
    """Draw a copy of a plot, and measure its marks, areas and texts.

    Parameters
    ----------
    plot
        A plot or a composition, which is left unchanged.
    page
        The RGB behind the figure, if it is to be saved as a transparent one.
    """
    from matplotlib import rc_context

    from .covers import covers_of
    from .theme_texts import ThemeTexts

    plot = undrawn_copy(plot)
    given_scales = [len(part.scales) for part in plots_in(plot)]
    with global_state_kept(plot):
        figure, plots = plot.draw(), plots_in(plot)

    roles = {
        (number, index): role_of(layer)
        for number, part in enumerate(plots)
        for index, layer in enumerate(built(part).layers)
    }
    _settle_scale_bars(figure, plots[-1].theme, page)
    for part in plots:
        _hide_faint_grid(part, page)
    probes = [_add_probes(part, page) for part in plots]
    texts = ThemeTexts.of(plot)
    with texts.unseen():
        rgba = saved_pixels(figure, plots[-1].theme, transparent=page is not None)
    with rc_context(plots[-1].theme.rcParams):
        sheet = _sheet_of(rgba, figure.dpi, page)
        theme = texts.measured(sheet)
        covers = [list(covers_of(part, sheet)) for part in plots]
        legends = dict(_legend_boxes(plots, sheet))

    measured, areas, letterings = {}, {}, {}
    for place in roles:
        part, of_layer = plots[place[0]], probes[place[0]][place[1]]
        if found := _collected(part, place, of_layer, [p.spots for p in of_layer]):
            measured[place] = found
        if found := _collected(part, place, of_layer, [p.areas for p in of_layer]):
            of_plot = [role for at, role in roles.items() if at[0] == place[0]]
            if _has_data_areas(part, place[1], of_plot) or _lies_on_marks(found.spots):
                areas[place] = found
        letterings[place] = [text for probe in of_layer for text in probe.letterings]
    return Survey(
        plots=plots,
        given_scales=given_scales,
        roles=roles,
        measured=measured,
        areas=areas,
        letterings=letterings,
        theme=theme,
        covers=covers,
        legends=legends,
        dpi=figure.dpi,
        size=complex(*figure.get_size_inches()) * 72,
        page=page,
    )


def _sheet_of(rgba: Bytes, dpi: float, page: Bytes | None) -> RendererAgg:
    """Return a renderer that holds a figure's saved pixels, as they show on a page."""
    from ...render.canvas.renderers import offscreen, pixels_of
    from .probe import on_page

    sheet = offscreen(rgba.shape[1], rgba.shape[0], dpi)
    pixels_of(sheet)[:] = rgba[::-1]
    return on_page(sheet, page)


def _legend_boxes(
    plots: list[p9.ggplot], sheet: RendererAgg
) -> Iterator[tuple[tuple[int, str], Box]]:
    from matplotlib.transforms import Bbox

    for number, plot in enumerate(plots):
        for aesthetic, artists in legend_artists(plot).items():
            box = Bbox.union([artist.get_window_extent(sheet) for artist in artists])
            low, high = (complex(*xy) * 72 / sheet.dpi for xy in (box.min, box.max))
            yield (number, aesthetic), (low, high)


def _settle_scale_bars(figure: Figure, theme: p9.theme, page: Bytes | None) -> None:
    """Have automatic scale bars choose their corners before the figure is altered."""
    from ...render.measures.scale_bar import ScaleBar

    in_panels = [artist for ax in figure.axes for artist in ax.artists]
    bars = [bar for bar in in_panels if isinstance(bar, ScaleBar) and bar.chooses]
    if bars:
        saved_pixels(figure, theme, transparent=page is not None)
    for bar in bars:
        bar.chooses = False


def _hide_faint_grid(plot: p9.ggplot, page: Bytes | None) -> None:
    """Take away grid lines that no reader notices under a mark that runs along them."""
    from matplotlib.colors import to_rgba

    panel = seen_through(panel_fills(plot.theme), page)
    for ax in plot.axs:
        for axis in (ax.xaxis, ax.yaxis):
            for tick in (*axis.get_major_ticks(), *axis.get_minor_ticks()):
                line = tick.gridline
                rgba = to_bytes(np.array(to_rgba(line.get_color(), line.get_alpha())))
                if WCAG.between(over(rgba, panel), panel) < _FAINT_GRID:
                    line.set_visible(False)


def _add_probes(plot: p9.ggplot, page: Bytes | None) -> list[list[Probe]]:
    """Put a probe under each layer in each panel; return them by layer and panel."""
    from .probe import Probe, Underlay

    panels = plot.axs[: len(built(plot).layout.panel_params)]
    underlays = [Underlay(page) for _ in panels]
    layers = list(built(plot).layers)
    roles = [role_of(layer) for layer in layers]
    probes = []
    for index, (layer, role) in enumerate(zip(layers, roles, strict=True)):
        # A polygon that is otherwise a backdrop may have been drawn over a cloud.
        is_over_marks = is_stock_polygon(layer) and Role.MARKS in roles[:index]
        measures_areas = is_over_marks or _has_data_areas(plot, index, roles)
        of_layer = []
        for ax, underlay in zip(panels, underlays, strict=True):
            probe = Probe(
                _artists_of(layers, index, ax),
                underlay,
                has_marks=role in (Role.LINES, Role.MARKS),
                has_areas=has_areas(layer.geom),
                lines_are_borders=lines_are_borders(layer.geom),
                is_band=is_band(layer),
                measures_areas=measures_areas,
            )
            probe.add_to(ax, _lowest_zorder(layer) + order.PROBE)
            of_layer.append(probe)
        probes.append(of_layer)
    return probes


def _has_data_areas(plot: p9.ggplot, index: int, roles: list[Role]) -> bool:
    layer, others = built(plot).layers[index], {*roles[:index], *roles[index + 1 :]}
    fill = paint_of(layer, built(plot).scales, "fill")
    return fills_are_data(layer, fill, is_alone=not others & {Role.LINES, Role.MARKS})


def _lies_on_marks(spots: Spots) -> bool:
    """Return True if most of the edge of any one shape has marks under it."""
    on_marks = (spots.around != spots.bare).any(axis=1)
    return bool((np.bincount(spots.mark, on_marks) > np.bincount(spots.mark) / 2).any())


def _lowest_zorder(layer: Layer) -> float:
    """Return a layer's zorder, which is lower for a violin with no group: -1."""
    is_violin = isinstance(layer.geom, p9.geom_violin) and len(layer.data)
    if is_violin and layer.data["group"].min() < 0:
        return float(layer.zorder - _VIOLIN_OFFSET)
    return float(layer.zorder)


def _artists_of(layers: list[Layer], index: int, ax: Axes) -> list[Artist]:
    """Return what a layer has added to an axes, in the order of adding."""
    low = _lowest_zorder(layers[index])
    high = layers[index].zorder + _ZORDER_SPAN
    if index + 1 < len(layers):
        high = min(high, _lowest_zorder(layers[index + 1]))

    of_layers = {*ax.texts, *ax.lines, *ax.collections, *ax.images, *ax.artists}
    found = []
    for artist in ax.get_children():
        # Rims and rings may have been put under an earlier layer.
        zorder = getattr(artist, "layer_zorder", None) or artist.get_zorder()
        is_cores = getattr(artist, "parts", None) == "cores"  # its rims stand for both
        if artist in of_layers and low <= zorder < high and not is_cores:
            found.append(artist)
    return found


def _collected(
    plot: p9.ggplot, place: Place, probes: list[Probe], by_panel: list[list[Spots]]
) -> Measured | None:
    tables = [
        replace(spots, panel=np.full(len(spots), panel))
        for panel, of_panel in enumerate(by_panel)
        for spots in of_panel
    ]
    if not tables:
        return None
    spots, layer = joined(tables), built(plot).layers[place[1]]
    aesthetic = "fill" if _shows_by_fill(layer, spots) else "color"
    return Measured(
        place=place,
        layer=layer,
        paint=paint_of(layer, built(plot).scales, aesthetic),
        spots=spots,
        labels=[box for probe in probes for box in probe.labels],
    )


def _shows_by_fill(layer: Layer, spots: Spots) -> bool:
    """Tell areas, and points whose `fill` stands out more than their `color`."""
    if (spots.part == AREA).all():
        return True
    has_fill = "fill" in layer.data and layer.data["fill"].notna().any()
    if not has_fill or (spots.part != POINT).any() or not spots.widths[:, OWN].any():
        return False
    if not spots.widths[:, EDGE].any():
        return True
    background = spots.background[:, 0]
    face, edge = (
        distance(over(spots.inks[:, band], background), background).mean()
        for band in (OWN, EDGE)
    )
    return bool(face >= edge)
