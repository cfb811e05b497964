"""Choosing the colour of labels, and their halos, from what is under them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgb

from ..._arrays import Bytes, Flags, Floats, Rgba
from ...contrast.ink import Inks
from ...contrast.metrics import WCAG
from ...contrast.parse import BLACK, over, to_bytes
from ...contrast.threshold import threshold
from ..canvas import order
from ..canvas.backdrop import Reader
from .footprint import Footprint, footprint_of
from .halos import Halos
from .label import Label
from .markup import write
from .named_points import Disc

# A pixel belongs to the main background if its WCAG ratio to the median is within the
# first of these: that takes in texture and gradients. On a flat fill it is the second.
_MAIN_BACKGROUND, _FLAT = 1.35, 1.005
_MOSTLY = 0.6  # the share of one colour from which the rest is marks on a flat fill


@dataclass(frozen=True)
class Request:
    """A label, with the colours that it may take."""

    label: Label
    inks: Inks
    alpha: float = 1
    background: Bytes | None = None
    """The RGB to assume under it, or None to read the backdrop."""
    is_key: bool = False
    """True for a legend key, which takes the tone that most of its labels have."""
    may_leave: bool = False
    """True if `fit` may move it off its `background`, onto the backdrop."""


class LabelInker(Reader):
    """An invisible artist that colours labels, just before they are drawn.

    Parameters
    ----------
    requests
        The labels of one layer in one panel.
    halo
        True or False forces halos on or off. None adds them where needed.
    report
        Called with the (n, 3) RGB behind the labels that get no halo.
    """

    def __init__(
        self,
        requests: list[Request],
        halo: bool | None = None,
        report: Callable[[Bytes], None] | None = None,
    ) -> None:
        super().__init__()
        self.halos = Halos(
            [r.label for r in requests if r.label.get_bbox_patch() is None]
        )
        self._halo, self._report = halo, report
        self._reading = [r for r in requests if r.background is None or r.may_leave]
        backgrounds = [r.background for r in requests if r.background is not None]
        for request in requests:
            if request.background is not None:
                self._assume(request, request.background)
        self.set_visible(bool(self._reading))
        if backgrounds and report and not halo:
            report(np.array(backgrounds))

    def _assume(self, request: Request, background: Bytes) -> None:
        """Colour one label for a stated background."""
        inks, metric = request.inks, request.inks.level.metric
        y = float(metric.luminance(background))
        ink = inks.on(y, y)
        # Only a colour that must stay exact can fail where a tone would do.
        fails = _failing(inks, np.array([y]), [float(metric.luminance(ink))]).any()
        has_halo = fails and inks.exact if self._halo is None else self._halo
        _colour(request, ink, y if has_halo else None)

    def add_to(self, ax: Axes, zorder: float) -> None:
        """Put the inker and its halos under labels that have this zorder."""
        super().add_to(ax, zorder + order.INKER)
        ax.add_artist(self.halos).set_zorder(zorder + order.HALOS)

    def read(self, canvas: RendererAgg) -> None:
        plain = []
        for request in self._reading:
            if request.background is not None and not request.label.is_outside:
                self._assume(request, request.background)
                continue
            footprint = request.label.figure and footprint_of(request.label, canvas)
            if footprint:
                background = self._read(request, footprint, canvas)
                if background is not None:
                    plain.append(background)
        if plain and self._report:
            self._report(np.array(plain))

    def _read(
        self, request: Request, footprint: Footprint, canvas: RendererAgg
    ) -> Bytes | None:
        """Colour one label; return its median background, unless it got a halo."""
        inks, metric = request.inks, request.inks.level.metric
        footprint = _behind_box(request.label, footprint)
        ink = _settled_ink(request)
        is_free = ink is None and not inks.hued
        if pages := footprint.bare_pages:
            inks = inks.for_pages(pages)
            ink = inks.on_each(pages.rgb) if ink is None else ink
        rgb, y = _pixels_to_judge(footprint, inks, is_free and not pages)
        if ink is None:
            ink = inks.on(*_main_background(inks, y, keep_hue=self._halo is not False))

        halo = self._halo
        if halo is None:
            failing = _failing(inks, y, [float(metric.luminance(ink))])
            halo = bool(failing.all()) or footprint.is_spoilt_by(failing)
            if halo and (point := request.label.spared_point(canvas)):
                halo = _fails_beside(point, footprint, inks, ink)
            halo |= request.label.is_struck

        if halo and is_free and pages and len(pages.names) > 1:
            ink = BLACK  # a mid-grey would drown in either halo

        median = np.argpartition(y, len(y) // 2)[len(y) // 2]
        _colour(request, ink, float(y[median]) if halo else None)
        return None if halo else rgb[median]


def _fails_beside(point: Disc, footprint: Footprint, inks: Inks, ink: Bytes) -> bool:
    """Return True if a label also fails away from its point, where a halo can help."""
    rows, columns = np.indices(footprint.rgb.shape[1:3])
    away = np.abs(columns + 1j * rows + 0.5 + 0.5j + footprint.corner - point.centre)
    soft_edge = 1.5  # pixels
    metric = inks.level.metric
    y = metric.luminance(
        footprint.rgb[footprint.judged & (away > point.radius + soft_edge)]
    )
    return footprint.is_spoilt_by(_failing(inks, y, [float(metric.luminance(ink))]))


def _behind_box(label: Label, footprint: Footprint) -> Footprint:
    """Return the backdrop as it shows through a label's box, if it has one."""
    box = label.get_bbox_patch()
    if box is None:
        return footprint
    fill = to_bytes(np.array(box.get_facecolor()))
    pages = None if fill[3] else footprint.bare_pages
    return replace(footprint, rgb=over(fill, footprint.rgb), bare_pages=pages)


def _pixels_to_judge(
    footprint: Footprint, inks: Inks, is_free: bool
) -> tuple[Bytes, Floats]:
    """Return the RGB and the luminance of the pixels that decide a label's colour.

    Tracing the letters takes time. The box around them will do if it is uniform, or if
    the label `is_free` to be black or white and one of those reads on all of it.
    """
    rgb = footprint.rgb.reshape(-1, 3)
    y = inks.level.metric.luminance(rgb)
    if y.min() == y.max():
        return rgb[:1], y[:1]
    if is_free and not _failing(inks, y).any(axis=1).all():
        return rgb, y
    touched = footprint.judged.ravel()
    return rgb[touched], y[touched]


def _settled_ink(request: Request) -> Bytes | None:
    """Return a label's RGB if that is fixed, as by the user's `set_color`."""
    label, tones = request.label, request.inks.given
    if label.get_color() is not label.inked:
        return to_bytes(np.array(to_rgb(label.get_color())))
    if request.is_key and request.inks.hued and tones:
        return np.frombuffer(Counter(tones.values()).most_common(1)[0][0], np.uint8)
    return None


def _failing(inks: Inks, y: Floats, ink: Sequence[float] = (0.0, 1.0)) -> Flags:
    """Flag the backgrounds of luminance `y` on which each ink fails: (inks, n).

    An ink is a luminance too, by default those of black and white. One that has the
    best contrast there is does not fail.
    """
    metric = inks.level.metric
    enough = np.minimum(metric.best(y), inks.level.value)
    return metric.contrast(np.array(ink)[:, None], y) < enough - 1e-9


def _main_background(inks: Inks, y: Floats, keep_hue: bool) -> tuple[float, float]:
    """Return the least and greatest luminance that a label's tone must suit."""
    if len(y) > 1:
        failing = _failing(inks, y)
        y = y[~failing[np.argmin(failing.sum(axis=1))]]
        if inks.hued and keep_hue:
            # To read on all the rest, any hue would have to go near black or white.
            median = np.partition(y, len(y) // 2)[len(y) // 2]
            apart = WCAG.contrast(y, median)
            flat = np.mean(apart <= _FLAT) > _MOSTLY
            y = y[apart <= (_FLAT if flat else _MAIN_BACKGROUND)]
    return float(y.min()), float(y.max())


def _colour(request: Request, ink: Bytes, halo_on: float | None) -> None:
    """Give a label its ink, and a halo for a background of this luminance, if any."""
    label, alpha = request.label, request.alpha
    if label.get_color() is label.inked:
        label.inked = color = _rgba(ink, alpha)
        label.set_color(color)
    label.halo = None
    if halo_on is not None:
        label.halo = _rgba(request.inks.halo_for(ink, halo_on), alpha)
    if not request.is_key:
        request.inks.given[label] = ink.tobytes()


def _rgba(rgb: Bytes, alpha: float) -> Rgba:
    red, green, blue = (rgb / 255).tolist()
    return red, green, blue, alpha


def add_plain_labels(
    ax: Axes,
    strings: list[str],
    alphas: Iterable[float],
    size: float,
    zorder: float,
    raster: bool,
) -> list[Label]:
    """Add automatic black or white labels to an axes, for an arranger to position.

    Parameters
    ----------
    strings, alphas
        The text and the opacity of each label.
    size
        The font size, in points.
    zorder, raster
        Those of the layer.

    Returns
    -------
    list of Label
        Each is at (0, 0), anchored at the middle of its baseline.
    """
    inks, requests = Inks(threshold(None, "auto"), None, False), []
    for string, alpha in zip(strings, alphas, strict=True):
        label = Label(
            0, 0, size=size, ha="center", va="baseline", rotation_mode="anchor"
        )
        label.set(zorder=zorder, rasterized=raster, in_layout=False)
        write(label, string, parse=False)
        ax.add_artist(label)
        requests.append(Request(label, inks, alpha))
    inker = LabelInker(requests)
    inker.add_to(ax, zorder)
    inker.halos.set_rasterized(raster)
    return [request.label for request in requests]
