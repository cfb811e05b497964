"""Measuring titles, tick labels, strips and legends on what is really behind them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from matplotlib.axis import Axis, XAxis
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.text import Text

from ..._compat import (
    compositions_in,
    drawn_guides,
    general_name,
    plots_in,
    themed_artists,
    tick_label_names,
)
from ...render.canvas.renderers import pixels_of
from .covers import Covers, Picture
from .drawn_text import Box, DrawnText, drawn_text_of, in_points
from .samples import Samples, joined
from .subjects import Element, Style
from .texts import measure_text
from .visibility import as_finished


@dataclass(frozen=True)
class ThemeText:
    """All the texts of one theme element."""

    samples: Samples | None
    """None if none of them is on the page."""
    by_style: dict[Style, list[DrawnText]]

    @property
    def drawn(self) -> list[DrawnText]:
        """The texts of all its styles."""
        return [text for texts in self.by_style.values() for text in texts]


@dataclass(frozen=True)
class ThemeTexts:
    """The matplotlib texts of a drawn plot or composition, by theme element."""

    texts: dict[Element, dict[Text, Style]]
    plots: list[Any]

    @classmethod
    def of(cls, drawn: Any) -> ThemeTexts:
        """Collect the visible, non-empty texts of a drawn plot or composition."""
        owners: list[tuple[int | None, Any]] = list(enumerate(plots_in(drawn)))
        owners += [(None, composition) for composition in compositions_in(drawn)]
        found: dict[Element, dict[Text, Style]] = {}
        for plot_index, owner in owners:
            for style, artist in _styled_artists(owner):
                is_text = isinstance(artist, Text) and artist.figure is not None
                if is_text and artist.get_visible() and artist.get_text():
                    element = Element(plot_index, general_name(style.name))
                    found.setdefault(element, {})[artist] = style
        return cls(found, plots_in(drawn))

    @contextmanager
    def unseen(self) -> Iterator[None]:
        """Make the texts transparent, so that a save shows what is behind them."""
        alphas = {t: t.get_alpha() for texts in self.texts.values() for t in texts}
        for text in alphas:
            text.set_alpha(0)
        try:
            yield
        finally:
            for text, alpha in alphas.items():
                text.set_alpha(alpha)

    def measured(
        self, behind: RendererAgg, covers: list[Covers]
    ) -> dict[Element, ThemeText]:
        """Measure the texts on the pixels of a save in which they were `unseen`.

        `covers` has what lies over the texts of each plot.
        """
        result = {}
        for element, texts in self.texts.items():
            found = [measure_text(text, behind, pixels_of(behind)) for text in texts]
            samples = list(filter(None, found))
            strips = self._strip_boxes(element, behind)
            by_style: dict[Style, list[DrawnText]] = {}
            for text, style in texts.items():
                if drawn := drawn_text_of(text, behind):
                    by_style.setdefault(style, []).append(_cut_by_next(drawn, strips))
            if by_style:
                picture, above = Picture(list(texts), behind), covers[element.plot or 0]
                finished = (
                    as_finished(joined(samples), picture, above) if samples else None
                )
                result[element] = ThemeText(finished, by_style)
        return result

    def _strip_boxes(self, element: Element, canvas: RendererAgg) -> list[Box]:
        """Return the opaque backgrounds of an element's strips, if it has any."""
        if not element.name.startswith("strip"):
            return []
        name = element.name.replace("text", "background")
        boxes = []
        for found, patch in themed_artists(self.plots[element.plot or 0]):
            if found == name and patch.get_visible() and patch.get_facecolor()[3] > 0.5:
                boxes.append(in_points(patch.get_window_extent(canvas), canvas.dpi))
        return boxes


def _cut_by_next(text: DrawnText, strips: list[Box]) -> DrawnText:
    """Narrow the `clip` of a strip's text where the next strip is drawn over it."""
    (low, high), centre = text.clip, text.centre
    for start, stop in strips:
        # The room is taken as equal at both sides, since the text is centred.
        if (
            start.imag < centre.imag < stop.imag
            and centre.real < start.real < high.real
        ):
            low = complex(max(low.real, 2 * centre.real - start.real), low.imag)
            high = complex(start.real, high.imag)
        if start.real < centre.real < stop.real and low.imag < stop.imag < centre.imag:
            low = complex(low.real, stop.imag)
            high = complex(high.real, min(high.imag, 2 * centre.imag - stop.imag))
    return replace(text, clip=(low, high))


def _styled_artists(owner: Any) -> Iterator[tuple[Style, Any]]:
    """Yield all that the theme of a plot or a composition styles, its guides' too."""
    for name, artist in (*themed_artists(owner), *_tick_labels(owner)):
        yield Style(name), artist
    for aesthetic, guide in drawn_guides(owner).items():
        for name, artist in themed_artists(guide):
            yield Style(name, aesthetic), artist


def _tick_labels(plot: Any) -> Iterator[tuple[str, Text]]:
    """Yield the element's name and the text for each tick label in view."""
    for ax in getattr(plot, "axs", ()):
        # On plotnine 0.16, secondary axes are further children.
        for axis in ax.get_children():
            if not (isinstance(axis, Axis) and ax.get_visible() and axis.get_visible()):
                continue
            names = tick_label_names(ax, "x" if isinstance(axis, XAxis) else "y")
            low, high = sorted(axis.get_view_interval())
            slack = 1e-10 * (high - low)
            for position, tick in zip(
                axis.get_majorticklocs(), axis.get_major_ticks(), strict=False
            ):
                if tick.get_visible() and low - slack <= position <= high + slack:
                    yield from zip(names, (tick.label1, tick.label2), strict=True)
