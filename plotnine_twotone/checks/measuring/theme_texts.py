"""Measuring titles, tick labels, strips and legends on what is really behind them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from matplotlib.axis import Axis, XAxis
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.text import Text

from ..._compat import compositions_in, plots_in, themed_artists
from ...render.canvas.renderers import pixels_of
from .covers import Covers, Picture
from .drawn_text import Box, DrawnText, drawn_text_of, in_points
from .samples import Samples, joined
from .subjects import Element
from .texts import measure_text
from .visibility import as_finished


@dataclass(frozen=True)
class ThemeText:
    """All the texts of one theme element."""

    samples: Samples | None
    """None if none of them is on the page."""
    drawn: list[DrawnText]


@dataclass(frozen=True)
class ThemeTexts:
    """The matplotlib texts of a drawn plot or composition, by theme element."""

    texts: dict[Element, list[Text]]
    plots: list[Any]

    @classmethod
    def of(cls, drawn: Any) -> ThemeTexts:
        """Collect the visible, non-empty texts of a drawn plot or composition."""
        owners: list[tuple[int | None, Any]] = list(enumerate(plots_in(drawn)))
        owners += [(None, composition) for composition in compositions_in(drawn)]
        found: dict[Element, dict[Text, None]] = {}
        for plot_index, owner in owners:
            for name, artist in (*themed_artists(owner), *_tick_labels(owner)):
                # A guide that is merged into another is never put in the figure.
                is_text = isinstance(artist, Text) and artist.figure is not None
                if is_text and artist.get_visible() and artist.get_text():
                    found.setdefault(Element(plot_index, name), {})[artist] = None
        by_element = {element: list(texts) for element, texts in found.items()}
        return cls(by_element, plots_in(drawn))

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
            drawn_texts = list(filter(None, (drawn_text_of(t, behind) for t in texts)))
            if element.name.startswith("strip"):
                strips = self._strip_boxes(element, behind)
                drawn_texts = [_cut_by_next(text, strips) for text in drawn_texts]
            if drawn_texts:
                picture, above = Picture(texts, behind), covers[element.plot or 0]
                finished = (
                    as_finished(joined(samples), picture, above) if samples else None
                )
                result[element] = ThemeText(finished, drawn_texts)
        return result

    def _strip_boxes(self, element: Element, canvas: RendererAgg) -> list[Box]:
        """Return the opaque backgrounds of an element's strips."""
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


def _tick_labels(plot: Any) -> Iterator[tuple[str, Text]]:
    """Yield the element's name and the text for each tick label in view."""
    for ax in getattr(plot, "axs", ()):
        # On plotnine 0.16, secondary axes are further children.
        for axis in ax.get_children():
            if not (isinstance(axis, Axis) and ax.get_visible() and axis.get_visible()):
                continue
            name = "axis_text_x" if isinstance(axis, XAxis) else "axis_text_y"
            low, high = sorted(axis.get_view_interval())
            slack = 1e-10 * (high - low)
            for position, tick in zip(
                axis.get_majorticklocs(), axis.get_major_ticks(), strict=False
            ):
                if tick.get_visible() and low - slack <= position <= high + slack:
                    yield from ((name, tick.label1), (name, tick.label2))
