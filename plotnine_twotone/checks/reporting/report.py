"""The table that `check_figure` returns, which prints as a list and can draw itself."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterable
from dataclasses import dataclass
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ...contrast.pages import PAPER, Pages
from ..findings.clusters import piles
from ..findings.finding import Finding
from ..findings.review import Review
from ..measuring.drawn_text import Box
from ..measuring.measurement import Measurement, Plot
from ..measuring.saving import pictures_of
from .listing import Entry, Listing

if TYPE_CHECKING:
    from .contact_sheet import NotebookFigure

_COLUMNS = [
    "check",
    "what",
    "value",
    "required",
    "passes",
    "advice",
    "severity",
    "where",
    "box",
]

# MathJax would typeset the dollar signs in users' labels.
_PAGE = """\
<div class="tex2jax_ignore mathjax_ignore"
 style="display:flex;flex-wrap:wrap;gap:1em 1.5em;align-items:flex-start">
<img src="data:image/png;base64,{png}"
 alt="The figure, with its serious faults numbered" width="{width:.0f}"
 style="flex:0 1 auto;min-width:0;max-width:100%;height:auto;margin:0">
<div style="flex:1 1 20em;min-width:0;overflow-wrap:anywhere">{listing}</div>
</div>"""


@dataclass(frozen=True)
class _Source:
    """What a report needs to list its findings and to draw its figure."""

    plot: Plot
    pages: Pages | None
    listing: Listing
    table: pd.DataFrame
    """The findings as they were tabulated."""


class Report(pd.DataFrame):
    """A data frame of findings that prints as a list. Derived frames are plain ones."""

    # pandas would take any other attribute for a column.
    _internal_names_set = pd.DataFrame._internal_names_set | {"_source"}
    _source: _Source

    @classmethod
    def of(
        cls,
        findings: Iterable[Finding],
        plot: Plot,
        review: Review,
        strict: bool = False,
    ) -> Report:
        """Tabulate the findings on an undrawn plot, the most severe first.

        With `strict`, minor faults are listed and marked as serious ones are.
        """
        findings = sorted(findings, key=lambda row: -row.rank)
        rows = [
            [
                *(getattr(row, name) for name in _COLUMNS[:-1]),
                _shares(row.box, review.measurement),
            ]
            for row in findings
        ]
        kinds = {"value": float, "required": float, "passes": bool, "box": object}
        table = pd.DataFrame(rows, columns=_COLUMNS).astype(kinds)
        report = cls(table.copy())
        report._source = _Source(
            plot, review.options.pages, Listing(findings, strict), table
        )
        return report

    @property
    def _constructor(self) -> type[pd.DataFrame]:
        return pd.DataFrame

    def __reduce__(self) -> tuple[Any, ...]:
        # A plot cannot always be pickled, and a file should not need this class.
        return pd.DataFrame, (pd.DataFrame(self),)

    def draw(self) -> NotebookFigure:
        """Return a matplotlib figure of the plot, with its serious faults numbered."""
        from .marked_figure import marked_figure

        source = self._source
        pictures, dpi = pictures_of(source.plot, source.pages)
        names, width = (source.pages or PAPER).names, pictures.shape[2] * 72 / dpi

        # The pages stand side by side, and a fault is marked on its first.
        boxes = []
        for entry in source.listing.in_full:
            page = names.index(entry.pages[0]) if entry.pages else 0
            found = piles(entry.boxes) if entry.boxes else []
            boxes.append(
                [(low + page * width, high + page * width) for low, high in found]
            )
        return marked_figure(np.hstack(list(pictures)), dpi, boxes)

    def __repr__(self) -> str:
        return self._source.listing.text() if self._is_whole() else super().__repr__()

    def _repr_html_(self) -> str | None:
        if not self._is_whole():
            return super()._repr_html_()
        figure = self.draw()
        png = b64encode(figure._repr_png_()).decode()
        width = figure.get_figwidth() * 100
        return _PAGE.format(png=png, width=width, listing=self._source.listing.html())

    def _display_(self) -> object:
        """Return what marimo is to show, which would take a data frame for a table."""
        return (
            SimpleNamespace(_repr_html_=self._repr_html_)
            if self._is_whole()
            else pd.DataFrame(self)
        )

    def _is_whole(self) -> bool:
        """Return False if the user has changed the table in place."""
        return bool(self._source.table.equals(self))


def _shares(box: Box | None, measurement: Measurement) -> tuple[float, ...] | None:
    """Return the left, bottom, right and top of a box, as fractions of the page."""
    if box is None:
        return None
    size = measurement.size
    shares = [(corner.real / size.real, corner.imag / size.imag) for corner in box]
    return tuple(np.clip(shares, 0, 1).ravel().tolist())


def numbered_faults(report: Report) -> list[Entry]:
    """Return the faults that a report lists in full."""
    return report._source.listing.in_full
