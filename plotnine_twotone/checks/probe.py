"""Measuring the contrast of lines and texts on the pixels that lie under them.

Inks are taken at their stated colour and opacity, not from their own pixels, so
their anti-aliased edges play no part.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D
from matplotlib.text import Text

from .._arrays import Bytes, Floats, Ints, Points
from ..contrast.metrics import Metric
from ..contrast.parse import distinct, over, to_bytes
from ..contrast.vision import simulate
from ..render._internals import stroke_settings
from ..render.canvas.backdrop import Reader
from ..render.canvas.renderers import pixels_of
from ..render.labels.footprint import footprint_of
from ..render.ragged import as_xy, expand
from ..render.strokes.dual_strokes import DualStrokes
from ..render.strokes.geometry import centre_segments
from ..render.strokes.inputs import Lines
from ..render.strokes.rings import CORE, LEFT, RIGHT

_MOST_SPOTS = 40_000
_AROUND = np.arange(-2, 3)  # points from a spot, in each direction


@dataclass(frozen=True)
class Judge:
    """How contrast is measured, and how much is enough."""

    metric: Metric
    vision: str
    required: float

    def contrast(self, ink: Bytes, ground: Bytes) -> Floats:
        """Return the contrast of RGBA ink, painted on RGB ground, with that ground."""
        seen = simulate(over(ink, ground), self.vision)
        return self.metric.between(seen, simulate(ground, self.vision))


class Probe(Reader):
    """Measures the lines or the texts of one layer, just before they are drawn.

    After a save, `contrast` has a value for each spot, `spots` its place in the
    axes' coordinates, and `weight` the length of line that it stands for.
    """

    def __init__(self, artists: Sequence[Artist], judge: Judge) -> None:
        super().__init__()
        self._artists, self._judge = [a for a in artists if a.get_visible()], judge
        self.contrast = self.weight = self.spots = np.empty(0)

    def read(self, sheet: RendererAgg) -> None:
        axes: Any = self.axes
        texts = [a for a in self._artists if isinstance(a, Text)]
        if texts:
            self.contrast, spots = _measure_texts(texts, sheet, self._judge)
            self.weight = np.ones(len(spots))
        else:
            self.contrast, spots, self.weight = _measure_lines(
                self._artists, axes, sheet, self._judge
            )
        self.spots = axes.transData.inverted().transform(as_xy(spots))


def _measure_texts(
    texts: list[Text], sheet: RendererAgg, judge: Judge
) -> tuple[Floats, Points]:
    values, spots = [], []
    for text in texts:
        footprint = footprint_of(text, sheet)
        if footprint is None:
            continue
        rgb, box = footprint.rgb, text.get_bbox_patch()
        even = (rgb == rgb[0, 0]).all()
        rgb = rgb[0, :1] if even else rgb[footprint.judged]
        if box is not None:
            rgb = over(_rgba(box.get_facecolor()), rgb)
        ink = _rgba(text.get_color(), text.get_alpha())
        contrast = judge.contrast(ink, rgb)
        for halo in _halos(text):
            contrast = np.maximum(contrast, judge.contrast(ink, over(halo, rgb)))
        failing = contrast < judge.required
        spoilt = failing.all() or footprint.is_spoilt_by(failing)
        values.append((contrast if spoilt else contrast[~failing]).min())
        spots.append(footprint.centre)
    return np.array(values), np.array(spots, complex)


def _halos(text: Text) -> Iterator[Bytes]:
    if getattr(text, "halo", None) is not None:
        yield _rgba(text.halo)  # type: ignore[attr-defined]
    for effect in text.get_path_effects():
        stroke = stroke_settings(effect)
        if "foreground" in stroke and stroke.get("linewidth", 1) >= 1:
            yield _rgba(stroke["foreground"], stroke.get("alpha"))


def _rgba(color: Any, alpha: float | None = None) -> Bytes:
    return to_bytes(np.array(to_rgba(color, alpha)))


def _measure_lines(
    artists: list[Artist], axes: Any, sheet: RendererAgg, judge: Judge
) -> tuple[Floats, Points, Floats]:
    point = sheet.dpi / 72
    x0, y0, x1, y1 = axes.bbox.extents
    found = [
        (centre_segments(lines, width, axes.bbox.extents / point, 0.1), tones)
        for artist in artists
        for lines, width, tones in _centre_lines(artist, sheet)
    ]
    a = np.concatenate([np.empty(0, complex), *(s.a for s, _ in found)]) * point
    b = np.concatenate([np.empty(0, complex), *(s.b for s, _ in found)]) * point
    if not len(a):
        return np.empty(0), a, np.empty(0)
    tones = np.concatenate([to_bytes(table)[s.style] for s, table in found])

    segment, spots, weight = _spread(a, b, point)
    if axes.name not in ("rectilinear", "plotnine"):  # a round panel
        inside = axes.patch.contains_points(as_xy(spots))
        spots, segment, weight = spots[inside], segment[inside], weight[inside]

    # Medians across and down drop grid lines, seams and the soft edges of cells.
    pixels = pixels_of(sheet)
    step = _AROUND * max(point, 1)
    columns = (spots.real[:, None, None] + step).clip(x0 + 0.5, x1 - 0.5)
    rows = (spots.imag[:, None, None] + step[:, None]).clip(y0 + 0.5, y1 - 0.5)
    height, width = pixels.shape[:2]
    rows, columns = rows.clip(0, height - 1), columns.clip(0, width - 1)
    ground = over(pixels[rows.astype(int), columns.astype(int)])
    contrast = np.max(
        [_on_ground(tone[segment], ground, judge) for tone in tones.swapaxes(0, 1)],
        axis=0,
    )
    return np.sort(np.sort(contrast, axis=2)[..., 2], axis=1)[:, 2], spots, weight


def _spread(a: Points, b: Points, point: float) -> tuple[Ints, Points, Any]:
    """Spread spots along segments; return each one's segment, place and length."""
    length = np.abs(b - a)
    spacing = max(point, length.sum() / _MOST_SPOTS)
    few = len(a) < _MOST_SPOTS  # then even the shortest segment gets a spot
    count = np.maximum(np.diff(np.ceil(np.cumsum(length) / spacing), prepend=0), few)
    segment, rank = expand(count)
    spots = a[segment] + (b - a)[segment] * (rank + 0.5) / count[segment]
    weight = length[segment] / count[segment] if few else np.full(len(spots), spacing)
    return segment, spots, weight


def _on_ground(ink: Bytes, ground: Bytes, judge: Judge) -> Floats:
    """Return the contrast of n inks, each on its (5, 5) ground."""
    if judge.vision == "normal":
        return judge.contrast(ink[:, None, None], ground)
    inks = np.broadcast_to(ink[:, None, None], (*ground.shape[:3], 4))
    cases, index = distinct(np.concatenate([inks, ground], axis=-1))
    return judge.contrast(cases[:, :4], cases[:, 4:])[index]


def _centre_lines(
    artist: Artist, sheet: RendererAgg
) -> Iterator[tuple[Lines, Floats, Floats]]:
    """Yield an artist's lines in points, and each style's width and RGBA tones."""
    if isinstance(artist, DualStrokes):
        styles = artist.styles
        tones = [LEFT, RIGHT, CORE] if styles.core.any() else [LEFT, RIGHT]
        yield artist.on_page(sheet)[0], styles.width, styles.colors[:, tones]
        return
    stock: Any = artist
    if isinstance(artist, Line2D) and artist.get_linestyle() != "None":
        parts, colors = (
            [stock.get_xydata()],
            [to_rgba(stock.get_color(), stock.get_alpha())],
        )
    elif isinstance(artist, LineCollection):
        parts, colors = [p.vertices for p in stock.get_paths()], stock.get_edgecolor()
    else:
        return
    if parts and len(colors):
        path = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
        xy = artist.get_transform().transform(np.concatenate(parts)) * 72 / sheet.dpi
        inks = np.resize(colors, (len(parts), 1, 4))
        yield Lines(xy, path, path), np.resize(stock.get_linewidth(), len(parts)), inks
