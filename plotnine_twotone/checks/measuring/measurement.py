"""Measuring a figure, by saving a copy of it with a sampler under each layer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import plotnine as p9
from matplotlib import rc_context
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox
from plotnine.composition import Compose
from plotnine.layer import layer as Layer

from ..._arrays import Bytes, Floats, Points
from ..._compat import (
    built,
    drawn_guides,
    legend_artists,
    panel_axes,
    panel_fills,
    plot_box,
    plots_in,
    undrawn_copy,
    watch_drawing,
)
from ...contrast.metrics import WCAG
from ...contrast.pages import PAPER, Pages
from ...contrast.parse import over, seen_through
from ...render.canvas.backdrop import show_only_to_placement
from ...render.canvas.renderers import offscreen, pixels_of
from ...render.measures.scale_bar import ScaleBar
from .axis_lines import axis_lines
from .covers import Covers
from .drawn_text import Box, DrawnText, in_points, rgba_of
from .layers import MeasuredLayer, add_samplers, measured_layers
from .randomness import global_state_kept
from .roles import (
    Role,
    is_measurable,
    role_of,
)
from .sampler import on_page
from .saving import saved_pixels
from .snapshots import add_snapshots, changed_pixels
from .subjects import Element, LayerId, PlotId, ScaleId
from .theme_texts import ThemeText, ThemeTexts

Plot: TypeAlias = p9.ggplot | Compose

_FAINT_GRID = 2.0  # the WCAG ratio to its panel; that of every stock theme is lower


@dataclass(frozen=True)
class Measurement:
    """All that was measured in one save of a plot or a composition."""

    plots: list[p9.ggplot]
    """The drawn copies, one for each plot of a composition."""
    given: Plot
    """The figure as it was given, without the defaults that drawing fills in."""
    roles: dict[LayerId, Role]
    """The role of every layer, in the order of drawing."""
    marks: dict[LayerId, MeasuredLayer]
    """The lines, points, borders and labels of each layer that has any in view."""
    areas: dict[LayerId, MeasuredLayer]
    """The filled shapes that a reader must see, such as bars."""
    backgrounds: dict[LayerId, MeasuredLayer]
    """The heatmaps, maps and images that a later fill may hide."""
    layer_texts: dict[LayerId, list[DrawnText]]
    """The texts of each layer."""
    theme: dict[Element, ThemeText]
    """Its texts, and on a transparent figure its axis lines and ticks."""
    inked: list[Bytes]
    """By plot, the (n, 2, 3) RGB before and after of the pixels that layers change."""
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

    def given_scale(self, subject: ScaleId) -> Any:
        """Return a scale as the user gave it, or None if it is plotnine's default."""
        return plots_in(self.given)[subject.plot].scales.get_scales(subject.aesthetic)

    def panels(self, plot_index: int) -> Points:
        """Return the lower left and upper right corners of a plot's panels: (n, 2)."""
        axes = panel_axes(self.plots[plot_index])
        return np.array([in_points(ax.bbox, self.dpi) for ax in axes])

    def plot_size(self, plot_index: int) -> Floats:
        """Return the width and the height of a plot's part of the page, in points."""
        return np.multiply(plot_box(self.plots[plot_index]).size, 72 / self.dpi)

    def panel_color(self, plot_index: int) -> Bytes:
        """Return the RGB of a plot's bare panels."""
        return seen_through(panel_fills(self.plots[plot_index].theme), self.page)

    def below(self, layer_id: LayerId) -> list[MeasuredLayer]:
        """Return the layers with marks that are drawn before a layer, in its plot."""
        return [
            m for p, m in self.marks.items() if p.plot == layer_id.plot and p < layer_id
        ]

    def name(self, thing: LayerId | Element | PlotId) -> str:
        """Name a layer, a theme element or a plot for the user."""
        if isinstance(thing, PlotId):
            return self.plot_name(thing.plot) if len(self.plots) > 1 else "the plot"
        if isinstance(thing, Element):
            return self.in_plot(thing.plot, thing.name)
        geom = type(self.layer(thing).geom).__name__
        return self.in_plot(thing.plot, f"layer {thing.layer} ({geom})")

    @cached_property
    def unmeasured(self) -> list[LayerId]:
        """The layers that draw something which cannot be measured."""
        return [at for at in self.roles if not is_measurable(self.layer(at))]

    def in_plot(self, plot_index: int | None, name: str) -> str:
        """Put the plot's name before a name, if the figure is a composition."""
        if plot_index is None:
            return f"the composition's {name}"
        return f"{self.plot_name(plot_index)}, {name}" if len(self.plots) > 1 else name

    def plot_name(self, plot_index: int) -> str:
        """Name a plot of a composition by its own tag, or else by its index."""
        tags = [plot.labels.tag for plot in self.plots]
        tag = tags[plot_index]
        return (
            f"plot {str(tag)!r}"
            if tag and tags.count(tag) == 1
            else f"plot {plot_index}"
        )


def check_is_plot(plot: object) -> None:
    """Raise TypeError unless the user's `plot` is a ggplot or a composition."""
    if not isinstance(plot, p9.ggplot | Compose):
        raise TypeError(
            f"plot is a {type(plot).__name__}. Pass a ggplot or a composition."
        )


def measure(plot: Plot, pages: Pages | None = None) -> list[Measurement]:
    """Draw a copy of a plot, and measure its marks, areas and texts.

    This costs about one save, at the plot's own size and dpi.

    Parameters
    ----------
    plot
        A plot or a composition, which is left unchanged.
    pages
        What may be behind the figure, if it is to be saved as a transparent one.

    Returns
    -------
    list of Measurement
        One for each page, or one on white paper.
    """
    given, plot = plot, undrawn_copy(plot)
    for layer in (layer for part in plots_in(plot) for layer in part.layers):
        watch_drawing(layer)
    with global_state_kept(plot):
        figure, plots = plot.draw(), plots_in(plot)

    theme, is_transparent = plots[-1].theme, pages is not None
    _settle_scale_bars(figure, theme, is_transparent)
    for part in plots:
        _hide_faint_grid(part, pages or PAPER)
    texts = ThemeTexts.of(plot)
    readings = [
        _Reading(given, plots, texts, page) for page in (pages.rgb if pages else [None])
    ]
    with texts.unseen():
        rgba = saved_pixels(figure, theme, is_transparent)
    with rc_context(theme.rcParams):
        return [reading.finish(figure, rgba) for reading in readings]


class _Reading:
    """The readers that measure some drawn plots on one page, during their next save."""

    def __init__(
        self, given: Plot, plots: list[p9.ggplot], texts: ThemeTexts, page: Bytes | None
    ) -> None:
        self._given, self._plots, self._texts, self._page = given, plots, texts, page
        self._samplers = [add_samplers(plot, page) for plot in plots]
        self._snapshots = [add_snapshots(plot, page) for plot in plots]

    def finish(self, figure: Figure, rgba: Bytes) -> Measurement:
        """Add what the (height, width, 4) pixels of the finished picture show."""
        plots, samplers = self._plots, self._samplers
        canvas = _canvas_of(rgba, figure.dpi, self._page)
        covers = [Covers(plot, canvas) for plot in plots]
        theme = self._texts.measured(canvas, covers)
        if self._page is not None:
            theme |= axis_lines(plots, canvas, self._page)

        found: dict[str, dict[LayerId, MeasuredLayer]] = defaultdict(dict)
        for index, plot in enumerate(plots):
            covers[index].add_overlays(plot)
            top_down = measured_layers(
                plot, index, samplers[index], covers[index], self._page
            )
            for kind, measured in reversed(list(top_down)):
                found[kind][measured.layer_id] = measured

        tables = [m.samples for of_kind in found.values() for m in of_kind.values()]
        for samples in filter(None, [*tables, *(t.samples for t in theme.values())]):
            samples.on_page[:] = (samples.background[:, 0] == self._page).all(axis=1)

        roles = {
            LayerId(plot_index, index): role_of(layer)
            for plot_index, plot in enumerate(plots)
            for index, layer in enumerate(built(plot).layers)
        }
        return Measurement(
            plots=plots,
            given=self._given,
            roles=roles,
            marks=found["marks"],
            areas=found["areas"],
            backgrounds=found["backgrounds"],
            layer_texts={
                at: [text for s in samplers[at.plot][at.layer] for text in s.drawn]
                for at in roles
            },
            theme=theme,
            inked=[changed_pixels(pairs) for pairs in self._snapshots],
            legends=dict(_legend_boxes(plots, canvas)),
            dpi=figure.dpi,
            size=complex(*figure.get_size_inches()) * 72,
            page=self._page,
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
        for aesthetic, guide in drawn_guides(plot).items():
            artists = legend_artists(guide)
            box = Bbox.union([artist.get_window_extent(canvas) for artist in artists])
            yield (plot_index, aesthetic), in_points(box, canvas.dpi)


def _settle_scale_bars(figure: Figure, theme: p9.theme, is_transparent: bool) -> None:
    """Fix automatic scale bars in the corners that they take in the user's own save.

    Measuring hides grid lines and texts, which could change their choice.
    """
    in_panels = [artist for ax in figure.axes for artist in ax.artists]
    bars = [bar for bar in in_panels if isinstance(bar, ScaleBar) and bar.chooses]
    if bars:
        saved_pixels(figure, theme, is_transparent)
    for bar in bars:
        bar.chooses = False


def _hide_faint_grid(plot: p9.ggplot, pages: Pages) -> None:
    """Hide faint grid lines, so that a line along one is judged on the panel."""
    panel = seen_through(panel_fills(plot.theme), pages.rgb)
    for ax in plot.axs:
        for axis in (ax.xaxis, ax.yaxis):
            for tick in (*axis.get_major_ticks(), *axis.get_minor_ticks()):
                line = tick.gridline
                rgba = rgba_of(line.get_color(), line.get_alpha())
                if WCAG.between(over(rgba, panel), panel).max() < _FAINT_GRID:
                    show_only_to_placement(line)
