"""Measuring one layer's marks in one panel, just before matplotlib draws them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.text import Text
from plotnine.layer import layer as Layer
from scipy.spatial import KDTree

from ..._arrays import Bytes, Points
from ...render.canvas.backdrop import Reader
from ...render.canvas.renderers import (
    axes_of,
    blank_like,
    copy_of,
    is_round,
    pixels_of,
    pixels_per_point,
)
from ...render.ragged import as_xy
from .backgrounds import AROUND_STEP, PanelColors
from .covers import Picture
from .drawn_text import DrawnText, drawn_text_of
from .roles import Role, has_areas, is_band, lines_are_borders, role_of, sampled_artists
from .samples import BORDER, LINE, POINT, Samples, joined
from .sampling import area_samples, is_area, samples_of
from .texts import measure_text

# Steps and distances in points.
_NEAR_STEP = 1.0  # drops what is thinner than about 2, such as grid lines
_BESIDE_BORDER = 2.5  # clear of a border's own width
_BESIDE_POINT = 0.5


@dataclass
class Underlay:
    """A panel as it would look without its lines, points and labels.

    The samplers of a panel share one, and each draws its layer's fills and images on
    it. Its `canvas` is None until the first marks are met, since until then the
    figure's own canvas is the same.
    """

    page: Bytes | None
    """The RGB behind a transparent figure."""
    canvas: RendererAgg | None = None
    samplers_to_come: int = 0
    before_bands: RendererAgg | None = None
    """The same without the latest translucent bands, or None if there are none."""
    ribbons: list[Artist] = field(default_factory=list)
    """The filled areas drawn so far, along whose edge a later line may run."""


class LayerSampler(Reader):
    """An invisible artist that measures the layer which is drawn just after it.

    After a save, `samples` holds tables for its lines, points and labels, and `areas`
    for its filled shapes. `drawn` has the texts that were sampled, and any that are
    wholly cropped.

    Parameters
    ----------
    layer, artists
        A built layer, and what it has put in this panel.
    underlay
        The panel without marks, which this sampler keeps up to date.
    measures_areas
        Whether to sample its filled shapes.
    """

    READS_ONCE = True  # or what lies under repelled labels would be counted twice

    def __init__(
        self,
        layer: Layer,
        artists: list[Artist],
        underlay: Underlay,
        measures_areas: bool,
    ) -> None:
        super().__init__()
        self._artists = [a for a in sampled_artists(layer, artists) if a.get_visible()]
        self._layer, self._underlay = layer, underlay
        self._measures_areas = measures_areas
        self._has_marks = role_of(layer) in (Role.LINES, Role.MARKS)
        self._has_areas = has_areas(layer.geom)
        self.samples: list[Samples] = []
        self.areas: list[Samples] = []
        self.drawn: list[DrawnText] = []
        underlay.samplers_to_come += 1

    def read(self, canvas: RendererAgg) -> None:
        underlay = self._underlay
        canvas = on_page(canvas, underlay.page)
        if self._measures_areas:
            self._measure_areas(canvas, underlay.canvas or canvas)
        if is_band(self._layer):
            underlay.before_bands = underlay.before_bands or copy_of(
                underlay.canvas or canvas
            )
        elif self._has_areas or not self._has_marks:
            underlay.before_bands = None
        if self._has_marks:
            self._read_marks(canvas)
        elif underlay.canvas is not None and underlay.samplers_to_come > 1:
            for artist in self._artists:
                artist.draw(underlay.canvas)

        if lines_are_borders(self._layer.geom):
            underlay.ribbons += filter(is_area, self._artists)
        underlay.samplers_to_come -= 1
        if not underlay.samplers_to_come:
            # A figure of many panels would hold many canvases.
            underlay.canvas = underlay.before_bands = None

    def _read_marks(self, canvas: RendererAgg) -> None:
        """Sample the layer's labels, lines and points, over its own fills."""
        is_first = self._underlay.canvas is None
        background = self._underlay.canvas = self._underlay.canvas or copy_of(canvas)

        # A layer's marks lie on its own fills: a median on its box, a fit on its band.
        under, bare = canvas, background
        if areas := [a for a in self._artists if self._has_areas and is_area(a)]:
            fills = Picture(areas, canvas).fills
            under, bare = copy_of(canvas), copy_of(background)
            for target in (under, background):
                target.draw_image(target.new_gc(), 0, 0, fills)

        for text in self._artists:
            if isinstance(text, Text):
                self._measure_text(text, under, background)
        bare = self._underlay.before_bands or bare
        self._measure_others(under, under if is_first else background, bare)

    def _measure_text(
        self, text: Text, under: RendererAgg, background: RendererAgg
    ) -> None:
        """Record a label, on a canvas with and one without the earlier marks."""
        drawn = drawn_text_of(text, under)
        if drawn is None:
            return
        samples = measure_text(text, under, pixels_of(background))
        if samples is not None:
            self.samples.append(samples)
        # A label that is wholly cropped matters if its anchor is in view.
        if samples is not None or drawn.is_anchored_in_view:
            self.drawn.append(drawn)

    def _measure_areas(self, canvas: RendererAgg, bare: RendererAgg) -> None:
        """Sample the edges of filled shapes. `bare` is `canvas` without its marks."""
        found = [
            samples for samples in area_samples(self._artists, bare) if len(samples)
        ]
        if not found:
            return
        samples = joined(found)
        box, point = axes_of(self).bbox, pixels_per_point(bare)
        rgb = PanelColors(pixels_of(bare), box, point).near(
            samples.position, _NEAR_STEP
        )
        around = rgb
        if canvas is not bare:
            colors = PanelColors(pixels_of(canvas), box, point)
            around = colors.near(samples.position, AROUND_STEP)
        under, background = (np.stack([side, side], axis=1) for side in (around, rgb))
        self.areas.append(
            replace(
                samples, under=under, background=background, around=around, bare=rgb
            )
        )

    def _measure_others(
        self, under: RendererAgg, background: RendererAgg, bare: RendererAgg
    ) -> None:
        """Sample lines, points and borders, and look up what is behind each sample.

        The three canvases are those of the `Samples` columns of the same names.
        """
        found = samples_of(
            self._artists, under, self._has_areas, lines_are_borders(self._layer.geom)
        )
        groups = [group for group in found if len(group.samples)]
        if not groups:
            return
        samples = joined([group.samples for group in groups])
        normal = np.concatenate([group.normal for group in groups])

        samples = _along_ribbons(samples, self._underlay.ribbons, under)

        ax, point = axes_of(self), pixels_per_point(under)
        colors = PanelColors(pixels_of(under), ax.bbox, point)
        sides = _sides(colors, samples, normal)
        samples = replace(
            samples, under=sides, background=sides, around=sides[:, 0], bare=sides[:, 0]
        )
        if background is not under:
            without_marks = PanelColors(pixels_of(background), ax.bbox, point)
            plain_sides = _sides(without_marks, samples, normal)
            samples = replace(
                samples,
                background=plain_sides,
                around=colors.near(samples.position, AROUND_STEP),
                bare=plain_sides[:, 0],
            )
        if self._has_areas or self._underlay.before_bands:
            without_fills = PanelColors(pixels_of(bare), ax.bbox, point)
            samples = replace(
                samples, bare=without_fills.near(samples.position, _NEAR_STEP)
            )

        if is_round(ax):
            samples = samples[ax.patch.contains_points(as_xy(samples.position * point))]
        if len(samples):
            self.samples.append(samples)


def _along_ribbons(
    samples: Samples, ribbons: list[Artist], canvas: RendererAgg
) -> Samples:
    """Set `fill` for the samples of lines that run along the edge of a ribbon."""
    is_line = samples.part == LINE
    if not ribbons or not is_line.any():
        return samples
    edge = joined(list(area_samples(ribbons, canvas, spacing=1)))
    if not len(edge):
        return samples
    gap, nearest = KDTree(as_xy(edge.position)).query(as_xy(samples.position))
    is_on_edge = is_line & (gap <= edge.weight[nearest].clip(1))
    return replace(
        samples, fill=np.where(is_on_edge[:, None], edge.own_ink[nearest], samples.fill)
    )


def _sides(colors: PanelColors, samples: Samples, normal: Points) -> Bytes:
    """Return the RGB on two sides of each sample, as (n, 2, 3).

    A line has the colour under it twice. A point has the darker and the lighter half of
    its surroundings, and a border the colours at either side along its `normal`.
    """
    sides = np.zeros((len(samples), 2, 3), np.uint8)
    is_point = samples.part == POINT
    is_border = (samples.part == BORDER) | (samples.fill[:, 3] > 0)
    is_line = ~is_point & ~is_border

    sides[is_line] = colors.near(samples.position[is_line], _NEAR_STEP)[:, None]
    radii = samples.radius[is_point] + _BESIDE_POINT
    sides[is_point] = colors.on_circles(samples.position[is_point], radii)
    for side, sign in enumerate((1, -1)):
        beside = (samples.position + sign * normal * _BESIDE_BORDER)[is_border]
        sides[is_border, side] = colors.near(beside, _NEAR_STEP / 2)
    return sides


def on_page(canvas: RendererAgg, page: Bytes | None) -> RendererAgg:
    """Return a transparent canvas composited on the RGB `page`, or itself for None.

    The page is not drawn into the figure, because our labels would then adapt to it,
    which they cannot do in the user's own save.
    """
    if page is None:
        return canvas
    result = blank_like(canvas)
    pixels_of(result)[:] = np.append(page, 255)
    result.draw_image(result.new_gc(), 0, 0, pixels_of(canvas))
    return result
