"""Measuring a figure, by saving a copy of it with a sampler under each layer."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

import numpy as np
import plotnine as p9
from matplotlib import rc_context
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox
from plotnine.composition import Compose
from plotnine.layer import layer as Layer

from ..._arrays import Bytes
from ..._compat import (
    artists_of,
    built,
    legend_artists,
    lowest_zorder,
    panel_fills,
    plots_in,
    undrawn_copy,
    watch_drawing,
)
from ...contrast.metrics import WCAG, distance
from ...contrast.parse import distinct, over, seen_through
from ...render.canvas import order
from ...render.canvas.renderers import offscreen, pixels_of
from ...render.measures.scale_bar import ScaleBar
from .covers import Cover, covers_of
from .drawn_text import Box, DrawnText, rgba_of
from .paint import Paint, paint_of
from .randomness import global_state_kept
from .roles import (
    Role,
    fills_are_data,
    has_areas,
    is_band,
    is_measurable,
    is_stock_polygon,
    lines_are_borders,
    role_of,
    sampled_artists,
)
from .sampler import LayerSampler, Underlay, on_page
from .samples import AREA, EDGE, OWN, POINT, Samples, joined
from .saving import saved_pixels
from .subjects import Element, LayerId
from .theme_texts import ThemeText, ThemeTexts

Plot: TypeAlias = p9.ggplot | Compose

_FAINT_GRID = 2.0  # the WCAG ratio to its panel; that of every stock theme is lower


@dataclass(frozen=True)
class MeasuredLayer:
    """The samples of one layer's marks, or of its areas, in all its panels."""

    layer_id: LayerId
    layer: Layer
    """The layer as it was built, with its final data."""
    paint: Paint
    samples: Samples
    labels: list[DrawnText]

    @cached_property
    def colors(self) -> Bytes:
        """The distinct RGB of its marks, as (n, 3). Split lines count for none."""
        samples = self.samples
        has_own = ~samples.two_tone | (samples.widths[:, OWN] > 0)
        return distinct(samples.own_ink[has_own, :3])[0]


@dataclass(frozen=True)
class Measurement:
    """All that was measured in one save of a plot or a composition."""

    plots: list[p9.ggplot]
    """The drawn copies, one for each plot of a composition."""
    given_scales: list[int]
    """How many scales each plot had before plotnine added the default ones."""
    roles: dict[LayerId, Role]
    """The role of every layer, in the order of drawing."""
    marks: dict[LayerId, MeasuredLayer]
    """The lines, points, borders and labels of each layer that has any in view."""
    areas: dict[LayerId, MeasuredLayer]
    """The filled shapes that a reader must see, such as bars."""
    layer_texts: dict[LayerId, list[DrawnText]]
    """The texts of each layer."""
    theme: dict[Element, ThemeText]
    covers: list[list[Cover]]
    """The legends and insets that lie over the panels of each plot."""
    legends: dict[tuple[int, str], Box]
    """The box of each legend or colour bar, by plot and aesthetic."""
    dpi: float
    size: complex
    """The figure's `width + 1j * height`, in points."""
    page: Bytes | None
    """The RGB behind it, if it is transparent."""

    @cached_property
    def texts(self) -> dict[LayerId | Element, list[DrawnText]]:
        """The texts of each layer and theme element that has any, in drawing order."""
        of_theme = {element: text.drawn for element, text in self.theme.items()}
        found: list[tuple[LayerId | Element, list[DrawnText]]]
        found = [*self.layer_texts.items(), *of_theme.items()]
        return {source: texts for source, texts in found if texts}

    def layer(self, layer_id: LayerId) -> Layer:
        """Return a layer as it was built."""
        layer: Layer = built(self.plots[layer_id.plot]).layers[layer_id.layer]
        return layer

    def below(self, layer_id: LayerId) -> list[MeasuredLayer]:
        """Return the layers with marks that are drawn before a layer, in its plot."""
        return [
            m for p, m in self.marks.items() if p.plot == layer_id.plot and p < layer_id
        ]

    def name(self, thing: LayerId | Element) -> str:
        """Name a layer or a theme element for the user."""
        if isinstance(thing, Element):
            return self.in_plot(thing.plot, thing.name)
        geom = type(self.layer(thing).geom).__name__
        return self.in_plot(thing.plot, f"layer {thing.layer} ({geom})")

    @cached_property
    def unmeasured(self) -> list[LayerId]:
        """The layers that draw something which cannot be measured."""
        return [at for at in self.roles if not is_measurable(self.layer(at))]

    def in_plot(self, plot_index: int | None, name: str) -> str:
        """Put the plot's index before a name, if the figure is a composition."""
        if plot_index is None:
            return f"the composition's {name}"
        return f"plot {plot_index}, {name}" if len(self.plots) > 1 else name


def check_is_plot(plot: object) -> None:
    """Raise TypeError unless the user's `plot` is a ggplot or a composition."""
    if not isinstance(plot, p9.ggplot | Compose):
        raise TypeError(
            f"plot is a {type(plot).__name__}. Pass a ggplot or a composition."
        )


def measure(plot: Plot, page: Bytes | None = None) -> Measurement:
    """Draw a copy of a plot, and measure its marks, areas and texts.

    This costs about one save, at the plot's own size and dpi.

    Parameters
    ----------
    plot
        A plot or a composition, which is left unchanged.
    page : (3,) array, optional
        The RGB behind the figure, if it is to be saved as a transparent one.
    """
    plot = undrawn_copy(plot)
    given_scales = [len(part.scales) for part in plots_in(plot)]
    for layer in (layer for part in plots_in(plot) for layer in part.layers):
        watch_drawing(layer)
    with global_state_kept(plot):
        figure, plots = plot.draw(), plots_in(plot)

    roles = {
        LayerId(plot_index, index): role_of(layer)
        for plot_index, part in enumerate(plots)
        for index, layer in enumerate(built(part).layers)
    }
    _settle_scale_bars(figure, plots[-1].theme, page)
    for part in plots:
        _hide_faint_grid(part, page)
    samplers = [_add_samplers(part, page) for part in plots]
    texts = ThemeTexts.of(plot)
    with texts.unseen():
        rgba = saved_pixels(figure, plots[-1].theme, transparent=page is not None)
    with rc_context(plots[-1].theme.rcParams):
        canvas = _canvas_of(rgba, figure.dpi, page)
        theme = texts.measured(canvas)
        covers = [list(covers_of(part, canvas)) for part in plots]
        legends = dict(_legend_boxes(plots, canvas))

    marks, areas, layer_texts = {}, {}, {}
    for layer_id in roles:
        part, of_layer = plots[layer_id.plot], samplers[layer_id.plot][layer_id.layer]
        if found := _collected(part, layer_id, of_layer, [p.samples for p in of_layer]):
            marks[layer_id] = found
        if found := _collected(part, layer_id, of_layer, [p.areas for p in of_layer]):
            of_plot = [role for at, role in roles.items() if at.plot == layer_id.plot]
            if _has_data_areas(part, layer_id.layer, of_plot) or _lies_on_marks(
                found.samples
            ):
                areas[layer_id] = found
        layer_texts[layer_id] = [text for sampler in of_layer for text in sampler.drawn]
    return Measurement(
        plots=plots,
        given_scales=given_scales,
        roles=roles,
        marks=marks,
        areas=areas,
        layer_texts=layer_texts,
        theme=theme,
        covers=covers,
        legends=legends,
        dpi=figure.dpi,
        size=complex(*figure.get_size_inches()) * 72,
        page=page,
    )


def _canvas_of(rgba: Bytes, dpi: float, page: Bytes | None) -> RendererAgg:
    """Return a renderer that holds saved RGBA, top row first, composited on a page."""
    canvas = offscreen(rgba.shape[1], rgba.shape[0], dpi)
    pixels_of(canvas)[:] = rgba[::-1]
    return on_page(canvas, page)


def _legend_boxes(
    plots: list[p9.ggplot], canvas: RendererAgg
) -> Iterator[tuple[tuple[int, str], Box]]:
    for plot_index, plot in enumerate(plots):
        for aesthetic, artists in legend_artists(plot).items():
            box = Bbox.union([artist.get_window_extent(canvas) for artist in artists])
            low, high = (complex(*xy) * 72 / canvas.dpi for xy in (box.min, box.max))
            yield (plot_index, aesthetic), (low, high)


def _settle_scale_bars(figure: Figure, theme: p9.theme, page: Bytes | None) -> None:
    """Fix automatic scale bars in the corners that they take in the user's own save.

    Measuring hides grid lines and texts, which could change their choice.
    """
    in_panels = [artist for ax in figure.axes for artist in ax.artists]
    bars = [bar for bar in in_panels if isinstance(bar, ScaleBar) and bar.chooses]
    if bars:
        saved_pixels(figure, theme, transparent=page is not None)
    for bar in bars:
        bar.chooses = False


def _hide_faint_grid(plot: p9.ggplot, page: Bytes | None) -> None:
    """Hide faint grid lines, so that a line along one is judged on the panel."""
    panel = seen_through(panel_fills(plot.theme), page)
    for ax in plot.axs:
        for axis in (ax.xaxis, ax.yaxis):
            for tick in (*axis.get_major_ticks(), *axis.get_minor_ticks()):
                line = tick.gridline
                rgba = rgba_of(line.get_color(), line.get_alpha())
                if WCAG.between(over(rgba, panel), panel) < _FAINT_GRID:
                    line.set_visible(False)


def _add_samplers(plot: p9.ggplot, page: Bytes | None) -> list[list[LayerSampler]]:
    """Put a sampler under each layer in each panel; return them by layer and panel."""
    panels = plot.axs[: len(built(plot).layout.panel_params)]
    underlays = [Underlay(page) for _ in panels]
    layers = list(built(plot).layers)
    roles = [role_of(layer) for layer in layers]
    samplers = []
    for index, (layer, role) in enumerate(zip(layers, roles, strict=True)):
        # A polygon that is otherwise a backdrop may have been drawn over a cloud.
        is_over_marks = is_stock_polygon(layer) and Role.MARKS in roles[:index]
        measures_areas = is_over_marks or _has_data_areas(plot, index, roles)
        of_layer = []
        for ax, artists, underlay in zip(
            panels, artists_of(layer), underlays, strict=False
        ):
            sampler = LayerSampler(
                sampled_artists(layer, artists),
                underlay,
                has_marks=role in (Role.LINES, Role.MARKS),
                has_areas=has_areas(layer.geom),
                lines_are_borders=lines_are_borders(layer.geom),
                is_band=is_band(layer),
                measures_areas=measures_areas,
            )
            sampler.add_to(ax, lowest_zorder(layer) + order.SAMPLER)
            of_layer.append(sampler)
        samplers.append(of_layer)
    return samplers


def _has_data_areas(plot: p9.ggplot, index: int, roles: list[Role]) -> bool:
    layer, others = built(plot).layers[index], {*roles[:index], *roles[index + 1 :]}
    fill = paint_of(layer, built(plot).scales, "fill")
    return fills_are_data(layer, fill, is_alone=not others & {Role.LINES, Role.MARKS})


def _lies_on_marks(samples: Samples) -> bool:
    """Return True if most of the edge of any one shape has marks under it."""
    on_marks = (samples.around != samples.bare).any(axis=1)
    return bool(
        (np.bincount(samples.mark, on_marks) > np.bincount(samples.mark) / 2).any()
    )


def _collected(
    plot: p9.ggplot,
    layer_id: LayerId,
    samplers: list[LayerSampler],
    by_panel: list[list[Samples]],
) -> MeasuredLayer | None:
    """Join a layer's samples from all panels, or return None if it has none."""
    tables = [
        replace(samples, panel=np.full(len(samples), panel))
        for panel, of_panel in enumerate(by_panel)
        for samples in of_panel
    ]
    if not tables:
        return None
    samples, layer = joined(tables), built(plot).layers[layer_id.layer]
    aesthetic = "fill" if _shows_by_fill(layer, samples) else "color"
    return MeasuredLayer(
        layer_id=layer_id,
        layer=layer,
        paint=paint_of(layer, built(plot).scales, aesthetic),
        samples=samples,
        labels=[box for sampler in samplers for box in sampler.labels],
    )


def _shows_by_fill(layer: Layer, samples: Samples) -> bool:
    """Return True for areas, and for points whose face shows more than their edge."""
    if (samples.part == AREA).all():
        return True
    has_fill = "fill" in layer.data and layer.data["fill"].notna().any()
    if (
        not has_fill
        or (samples.part != POINT).any()
        or not samples.widths[:, OWN].any()
    ):
        return False
    if not samples.widths[:, EDGE].any():
        return True
    background = samples.background[:, 0]
    face, edge = (
        distance(over(samples.inks[:, band], background), background).mean()
        for band in (OWN, EDGE)
    )
    return bool(face >= edge)
