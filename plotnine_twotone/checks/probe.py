"""Measuring the contrast of one layer's marks on the pixels that lie under them.

Inks are taken at their stated colour and opacity, not from their own pixels, so
their anti-aliased edges play no part until a mark is too thin to have anything else.
"""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.collections import Collection
from matplotlib.text import Text

from .._arrays import Bytes, Floats, Points
from ..contrast.parse import distinct, over
from ..render.canvas.backdrop import Reader
from ..render.canvas.renderers import offscreen, pixels_of
from ..render.ragged import as_xy
from .judge import Judge
from .samples import Samples, samples_of
from .texts import measure_texts

_AROUND = np.arange(-2, 3)  # points from a spot, in each direction
_BESIDE = 2.5  # points from an outline, where the fill on each side is read


class Probe(Reader):
    """Measures the texts, or the other marks, of one layer just before they are drawn.

    After a save, `contrast` has a value for each spot, `spots` its place in the
    axes' coordinates, and `weight` the length of line that it stands for. `thin`
    flags the spots that fail only for want of pixels at `dpi`.
    """

    def __init__(
        self, artists: Sequence[Artist], judge: Judge, dpi: float, outlines: bool
    ) -> None:
        super().__init__()
        self._artists, self._judge = [a for a in artists if a.get_visible()], judge
        self._dpi, self._outlines = dpi, outlines
        self.contrast = self.weight = self.spots = np.empty(0)
        self.thin = np.empty(0, bool)

    def read(self, sheet: RendererAgg) -> None:
        axes: Any = self.axes
        texts = [a for a in self._artists if isinstance(a, Text)]
        if texts:
            self.contrast, spots = measure_texts(texts, sheet, self._judge)
            self.weight, self.thin = np.ones(len(spots)), np.zeros(len(spots), bool)
        else:
            found = [
                s
                for s in samples_of(self._artists, sheet, self._outlines)
                if len(s.spots)
            ]
            if not found:
                return
            pixels = self._with_fills(sheet) if self._outlines else pixels_of(sheet)
            parts = [
                (s.spots, s.weight, *self._measure(s, pixels, sheet.dpi / 72))
                for s in found
            ]
            spots, weight, contrast, thin = map(
                np.concatenate, zip(*parts, strict=True)
            )
            inside: Any = slice(None)
            if axes.name not in ("rectilinear", "plotnine"):  # a round panel
                inside = axes.patch.contains_points(as_xy(spots))
            spots, self.weight = spots[inside], weight[inside]
            self.contrast, self.thin = contrast[inside], thin[inside]
        self.spots = axes.transData.inverted().transform(as_xy(spots))

    def _measure(
        self, samples: Samples, pixels: Bytes, point: float
    ) -> tuple[Floats, Any]:
        """Return each spot's contrast, and whether it fails only by being thin."""
        if samples.normal is not None:  # an outline shows if either side sets it off
            way = samples.normal * _BESIDE * point
            sides = [
                self._usual(samples, samples.spots + way * k, pixels, point / 2)
                for k in (1, -1)
            ]
            second = sides[1][0] > sides[0][0]
            contrast = np.where(second, sides[1][0], sides[0][0])
            ground = np.where(second[:, None], sides[1][1], sides[0][1])
        else:
            contrast, ground = self._usual(samples, samples.spots, pixels, point)

        judge, widths = self._judge, samples.widths * self._dpi / 72
        if samples.lenient:
            inks = samples.inks.copy()
            inks[..., 3] = (inks[..., 3] * widths.clip(0, 1)).round()
            blended = judge.contrast(inks, ground[:, None]).max(axis=1)
        else:
            blended = judge.blended(samples.inks, widths, ground)
        thin = (contrast >= judge.required) & (blended < judge.required)
        return np.where(thin, blended, contrast), thin

    def _usual(
        self, samples: Samples, spots: Points, pixels: Bytes, step: float
    ) -> tuple[Floats, Bytes]:
        """Return the best band's contrast on the ground round each spot, and that.

        Medians across and down drop grid lines, seams and the soft edges of cells.
        """
        x0, y0, x1, y1 = self.axes.bbox.extents  # type: ignore[union-attr]
        columns = (spots.real[:, None, None] + _AROUND * step).clip(x0 + 0.5, x1 - 0.5)
        rows = (spots.imag[:, None, None] + _AROUND[:, None] * step).clip(
            y0 + 0.5, y1 - 0.5
        )
        height, width = pixels.shape[:2]
        rows, columns = rows.clip(0, height - 1), columns.clip(0, width - 1)
        ground = over(pixels[rows.astype(int), columns.astype(int)])
        contrast = np.zeros(ground.shape[:3])
        for ink, wide in zip(
            samples.inks.swapaxes(0, 1), samples.widths.T, strict=True
        ):
            if wide.any():
                contrast = np.maximum(contrast, _on_ground(ink, ground, self._judge))
        each = np.arange(len(spots))
        column = np.argsort(contrast, axis=2)[..., 2]
        medians = np.take_along_axis(contrast, column[..., None], axis=2)[..., 0]
        row = np.argsort(medians, axis=1)[:, 2]
        return medians[each, row], ground[each, row, column[each, row]]

    def _with_fills(self, sheet: RendererAgg) -> Bytes:
        """Return the sheet with the layer's own fills on it, but not their outlines."""
        filled = offscreen(int(sheet.width), int(sheet.height), sheet.dpi)
        pixels_of(filled)[:] = pixels_of(sheet)
        for artist in self._artists:
            if isinstance(artist, Collection) and not len(
                getattr(artist, "get_sizes", list)()
            ):
                inside = copy(artist)
                inside.set_edgecolor("none")
                inside.draw(filled)
        return pixels_of(filled)


def _on_ground(ink: Bytes, ground: Bytes, judge: Judge) -> Floats:
    """Return the contrast of n inks, each on its (5, 5) ground."""
    if judge.vision == "normal":
        return judge.contrast(ink[:, None, None], ground)
    inks = np.broadcast_to(ink[:, None, None], (*ground.shape[:3], 4))
    cases, index = distinct(np.concatenate([inks, ground], axis=-1))
    return judge.contrast(cases[:, :4], cases[:, 4:])[index]
