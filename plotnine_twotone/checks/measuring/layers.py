"""Measuring the layers of a plot: samplers go in before a save, and are read after."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import plotnine as p9
from matplotlib.artist import Artist
from matplotlib.text import Text
from plotnine.layer import layer as Layer

from ..._arrays import Bytes
from ..._compat import (
    artists_of,
    built,
    lowest_zorder,
    panel_axes,
)
from ...contrast.metrics import distance
from ...contrast.parse import distinct, over
from ...geoms.annotation_image import annotation_image
from ...render.canvas import order
from .covers import Covers, Picture
from .drawn_text import DrawnText
from .paint import Paint, Source, paint_of
from .roles import (
    LABELS,
    Role,
    drawn_in_turn,
    fills_are_data,
    has_areas,
    is_stock_polygon,
    role_of,
)
from .sampler import LayerSampler, Underlay
from .samples import AMPLE, AREA, EDGE, OWN, POINT, Samples, joined, make_samples
from .subjects import LayerId
from .texts import largeness
from .visibility import as_finished

_GRID = 6.0  # points between the samples of a background


@dataclass(frozen=True)
class MeasuredLayer:
    """The samples of one layer's marks, or of its areas, in all its panels."""

    layer_id: LayerId
    layer: Layer
    """The layer as it was built, with its final data."""
    paint: Paint
    samples: Samples
    labels: list[DrawnText]
    has_series: bool
    """True if the colours of its marks stand for the levels of a discrete scale."""

    @cached_property
    def colors(self) -> Bytes:
        """The distinct RGB of its marks, as (n, 3). Split lines count for none."""
        samples = self.samples
        has_own = ~samples.two_tone | (samples.widths[:, OWN] > 0)
        return distinct(samples.own_ink[has_own, :3])[0]


def add_samplers(plot: p9.ggplot, page: Bytes | None) -> list[list[LayerSampler]]:
    """Put a sampler under each layer in each panel; return them by layer and panel."""
    panels = panel_axes(plot)
    underlays = [Underlay(page) for _ in panels]
    layers = list(built(plot).layers)
    roles = [role_of(layer) for layer in layers]
    samplers = []
    for index, layer in enumerate(layers):
        # A polygon that is otherwise a backdrop may have been drawn over a cloud.
        is_over_marks = is_stock_polygon(layer) and Role.MARKS in roles[:index]
        measures_areas = is_over_marks or _has_data_areas(plot, index, page)
        of_layer = []
        for ax, artists, underlay in zip(
            panels, artists_of(layer), underlays, strict=False
        ):
            sampler = LayerSampler(layer, artists, underlay, measures_areas)
            sampler.add_to(ax, lowest_zorder(layer) + order.SAMPLER)
            of_layer.append(sampler)
        samplers.append(of_layer)
    return samplers


def measured_layers(
    plot: p9.ggplot,
    plot_index: int,
    samplers: list[list[LayerSampler]],
    covers: Covers,
    page: Bytes | None,
) -> Iterator[tuple[str, MeasuredLayer]]:
    """Yield what the layers of a saved plot have drawn, from the top down.

    Parameters
    ----------
    plot, plot_index
        The plot, and its index in a composition.
    samplers
        What `add_samplers` returned for it.
    covers
        What lies over all its layers. Each layer is added in turn.
    page
        The RGB behind a transparent figure.

    Yields
    ------
    kind : {"marks", "areas", "backgrounds"}
        The field of `Measurement` that it belongs in.
    MeasuredLayer
    """
    layers = list(built(plot).layers)
    labels = [i for i, layer in enumerate(layers) if isinstance(layer.geom, LABELS)]
    for index, layer in reversed(list(enumerate(layers))):
        picture = Picture(drawn_in_turn(layer), covers.canvas)
        paints = {
            name: paint_of(layer, built(plot).scales, name)
            for name in ("color", "fill")
        }
        sources = {paint.source for paint in paints.values()}
        has_series = (
            Source.DISCRETE_SCALE in sources
            and Source.DATA not in sources
            and index not in labels
        )

        marks = _joined([sampler.samples for sampler in samplers[index]])
        areas = _joined([sampler.areas for sampler in samplers[index]])
        found = {"marks": marks}
        if areas and (_has_data_areas(plot, index, page) or _lies_on_marks(areas)):
            found["areas"] = areas
        elif covers.has_solid_fills and (
            isinstance(layer.geom, annotation_image) or not paints["fill"].is_fixed
        ):
            found["backgrounds"], has_series = _all_over(picture), False

        series_in = index if has_series else None
        for kind, samples in found.items():
            if not samples:
                continue
            measured = MeasuredLayer(
                layer_id=LayerId(plot_index, index),
                layer=layer,
                paint=paints["fill" if _shows_by_fill(layer, samples) else "color"],
                samples=as_finished(samples, picture, covers, labels, series_in),
                labels=[text for sampler in samplers[index] for text in sampler.drawn],
                has_series=has_series,
            )
            yield kind, measured
        if index in labels:
            picture = Picture(list(filter(_can_cover, picture.artists)), covers.canvas)
        if index:
            covers.add_under(index, picture.fills, picture.marks)


def _can_cover(artist: Artist) -> bool:
    """Return False for small, bare letters, which are slow to draw and hide nothing."""
    if not isinstance(artist, Text):
        return True
    return bool(
        artist.get_bbox_patch() or artist.get_path_effects() or largeness(artist) >= 1
    )


def _joined(by_panel: list[list[Samples]]) -> Samples | None:
    """Join a layer's samples from all panels, or return None if it has none."""
    tables = [
        replace(samples, panel=np.full(len(samples), panel))
        for panel, of_panel in enumerate(by_panel)
        for samples in of_panel
    ]
    return joined(tables) if tables else None


def _all_over(picture: Picture) -> Samples:
    """Sample the fills of a heatmap, a map or an image on a grid, as one area."""
    point = picture.canvas.dpi / 72
    step = round(_GRID * point)
    rows, columns = np.multiply(np.nonzero(picture.fills[::step, ::step, 3]), step)
    inks = np.zeros((len(rows), 4, 4), np.uint8)
    inks[:, OWN] = picture.fills[rows, columns]
    return make_samples(
        position=(columns + 1j * rows) / point,
        part=AREA,
        mark=np.zeros(len(rows), np.intp),
        weight=np.full(len(rows), _GRID),
        radius=np.zeros(len(rows)),
        inks=inks,
        widths=np.full((len(rows), 4), AMPLE),
    )


def _has_data_areas(plot: p9.ggplot, index: int, page: Bytes | None) -> bool:
    layers = list(built(plot).layers)
    layer = layers.pop(index)
    is_alone = has_areas(layer.geom) and not {Role.LINES, Role.MARKS} & set(
        map(role_of, layers)
    )
    fill = paint_of(layer, built(plot).scales, "fill")
    return fills_are_data(layer, fill, is_alone, is_on_page=page is not None)


def _lies_on_marks(samples: Samples) -> bool:
    """Return True if most of the edge of any one shape has marks under it."""
    return bool(
        (samples.share((samples.around != samples.bare).any(axis=1)) > 0.5).any()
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
