"""All the verdicts and findings on one measurement of a figure."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...contrast.pages import Pages
from ..judging.verdict import Verdict, layer_verdict, theme_verdict
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element, LayerId, Subject
from ..options import Options
from .finding import Finding, Key, naming_pages
from .texts import TextGroup


@dataclass(frozen=True)
class Review:
    """A measurement with the user's standards. Results are computed when first used."""

    measurement: Measurement
    options: Options
    finders: Sequence[Callable[[Review], Iterable[Finding]]]
    """The `find` of each rule."""
    others: Sequence[Review] = ()
    """The reviews of the same figure on its further pages."""

    @property
    def on_each_page(self) -> list[Review]:
        """This review, which is that of the first page, and the others."""
        return [self, *self.others]

    @cached_property
    def verdicts(self) -> dict[LayerId | Element, Verdict]:
        """The verdict on each layer's marks, and on each of the theme's texts."""
        measurement, judge = self.measurement, self.options.judge
        found: dict[LayerId | Element, Verdict] = {
            layer_id: layer_verdict(marks, measurement, judge)
            for layer_id, marks in measurement.marks.items()
        }
        for element, text in measurement.theme.items():
            if text.samples is not None:
                found[element] = theme_verdict(text.samples, judge, measurement.dpi)
        return found

    @cached_property
    def area_verdicts(self) -> dict[LayerId, Verdict]:
        """The verdict on the filled shapes of each layer."""
        return {
            layer_id: layer_verdict(areas, self.measurement, self.options.judge)
            for layer_id, areas in self.measurement.areas.items()
        }

    @cached_property
    def texts(self) -> dict[Subject, TextGroup]:
        """The texts of each layer and theme element that has any."""
        has_printed_width = self.options.printed_width is not None
        return {
            source: TextGroup(source, drawn, self.measurement, has_printed_width)
            for source, drawn in self.measurement.texts.items()
        }

    @cached_property
    def findings(self) -> list[Finding]:
        """The rows of every check, each as it is on the page where it is worst."""
        by_key: dict[tuple[Key, int], dict[int, Finding]] = {}
        for page, review in enumerate(self.on_each_page):
            seen: Counter[Key] = Counter()  # two levels can have one name
            for row in (row for find in self.finders for row in find(review)):
                seen[row.key] += 1
                by_key.setdefault((row.key, seen[row.key]), {})[page] = row
        return [_worst(rows, self.options.judge.pages) for rows in by_key.values()]

    @cached_property
    def by_key(self) -> dict[Key, Finding]:
        """The findings by their `key`, to compare with those of a changed plot."""
        return {finding.key: finding for finding in self.findings}


def _worst(rows: dict[int, Finding], pages: Pages) -> Finding:
    """Pick the worst of one row's results on some pages, and say where it fails."""
    row = min(rows.values(), key=lambda row: row.worst_first)
    is_alike = len({(other.value, other.rank) for other in rows.values()}) == 1
    if row.passes or (is_alike and len(rows) == len(pages.names)):
        return row

    names = [pages.names[i] for i in rows if rows[i].rank == row.rank]
    return replace(
        row,
        pages=names,
        where=(row.where + naming_pages(names)).removeprefix(", "),
        extent=sum(other.extent for other in rows.values() if other.rank == row.rank),
    )
