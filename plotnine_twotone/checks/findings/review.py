"""All the verdicts and findings on one measurement of a figure."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..judging.verdict import Verdict, layer_verdict, theme_verdict
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element, LayerId, Subject
from ..options import Options
from .finding import Finding, Key
from .texts import TextGroup


@dataclass(frozen=True)
class Review:
    """A measurement with the user's standards. Results are computed when first used."""

    measurement: Measurement
    options: Options
    finders: Sequence[Callable[[Review], Iterable[Finding]]]
    """The `find` of each rule."""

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
        return {
            source: TextGroup(source, drawn, self.measurement)
            for source, drawn in self.measurement.texts.items()
        }

    @cached_property
    def findings(self) -> list[Finding]:
        """The rows of every check."""
        return [finding for find in self.finders for finding in find(self)]

    @cached_property
    def by_key(self) -> dict[Key, Finding]:
        """The findings by their `key`, to compare with those of a changed plot."""
        return {finding.key: finding for finding in self.findings}
