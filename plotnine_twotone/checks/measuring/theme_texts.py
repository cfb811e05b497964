"""Titles, tick labels, strips and legends, on what is really behind them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.text import Text

from ..._compat import compositions_in, plots_in, themed_artists
from ...render.canvas.renderers import pixels_of
from .elements import Element, ThemeText
from .lettering import lettering_of
from .spots import joined
from .texts import measure_text


@dataclass(frozen=True)
class ThemeTexts:
    """The texts of a drawn plot or composition, by their element."""

    texts: dict[Element, list[Text]]

    @classmethod
    def of(cls, drawn: Any) -> ThemeTexts:
        """Find those that have something to show."""
        owners: list[tuple[int | None, Any]] = list(enumerate(plots_in(drawn)))
        owners += [(None, composition) for composition in compositions_in(drawn)]
        found: dict[Element, dict[Text, None]] = {}
        for number, owner in owners:
            for name, artist in (*themed_artists(owner), *_tick_labels(owner)):
                # A guide that is merged into another is never put in the figure.
                is_text = isinstance(artist, Text) and artist.figure is not None
                if is_text and artist.get_visible() and artist.get_text():
                    found.setdefault(Element(number, name), {})[artist] = None
        return cls({element: list(texts) for element, texts in found.items()})

    @contextmanager
    def unseen(self) -> Iterator[None]:
        """Make them transparent: a save lays them out, and shows what is behind."""
        alphas = {t: t.get_alpha() for texts in self.texts.values() for t in texts}
        for text in alphas:
            text.set_alpha(0)
        try:
            yield
        finally:
            for text, alpha in alphas.items():
                text.set_alpha(alpha)

    def measured(self, behind: RendererAgg) -> dict[Element, ThemeText]:
        """Measure them on the sheet of such a save."""
        result = {}
        for element, texts in self.texts.items():
            found = [measure_text(text, behind, pixels_of(behind)) for text in texts]
            spots = [spots for spots, _ in filter(None, found)]
            letterings = [lettering_of(text, behind) for text in texts]
            if any(letterings):
                result[element] = ThemeText(
                    spots=joined(spots) if spots else None,
                    letterings=list(filter(None, letterings)),
                )
        return result


def _tick_labels(plot: Any) -> Iterator[tuple[str, Text]]:
    for ax in getattr(plot, "axs", ()):
        for name, axis in (("axis_text_x", ax.xaxis), ("axis_text_y", ax.yaxis)):
            if not (ax.get_visible() and axis.get_visible()):
                continue
            low, high = sorted(axis.get_view_interval())
            slack = 1e-10 * (high - low)
            for place, tick in zip(
                axis.get_majorticklocs(), axis.get_major_ticks(), strict=False
            ):
                if tick.get_visible() and low - slack <= place <= high + slack:
                    yield from ((name, tick.label1), (name, tick.label2))
