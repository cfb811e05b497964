"""All the verdicts and findings on one measurement of a figure."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ..judging.judge import Judge
from ..judging.verdict import Verdict, layer_verdict, theme_verdict
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element, LayerId, Subject
from .buried import buried_findings
from .contrast import contrast_findings
from .cropped import cropped_findings
from .distinct import distinct_findings
from .finding import Finding
from .glyphs import glyph_findings
from .gradients import gradient_findings
from .hidden import hidden_findings
from .overlap import overlap_findings
from .size import size_findings
from .texts import TextGroup, texts_in

CHECKS = ("contrast", "distinct", "overlap", "cropped", "size", "hidden", "glyphs")
MIN_SIZE = 5
"""The smallest font size that passes by default, in points."""


@dataclass(frozen=True)
class Review:
    """A measurement with the user's standards. Results are computed when first used."""

    measurement: Measurement
    judge: Judge
    min_size: float

    @cached_property
    def verdicts(self) -> dict[LayerId | Element, Verdict]:
        """The verdict on each layer's marks, and on each of the theme's texts."""
        measurement, judge = self.measurement, self.judge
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
            layer_id: layer_verdict(areas, self.measurement, self.judge)
            for layer_id, areas in self.measurement.areas.items()
        }

    @cached_property
    def texts(self) -> dict[Subject, TextGroup]:
        """The texts of each layer and theme element that has any."""
        return {texts.source: texts for texts in texts_in(self.measurement)}

    @cached_property
    def findings(self) -> list[Finding]:
        """The rows of every check."""
        measurement, texts = self.measurement, list(self.texts.values())
        return [
            *contrast_findings(
                measurement, self.judge, self.verdicts, self.area_verdicts
            ),
            *distinct_findings(measurement, self.judge.visions),
            *gradient_findings(measurement, self.judge.visions),
            *overlap_findings(texts),
            *cropped_findings(texts, self.min_size),
            *size_findings(texts, self.min_size),
            *hidden_findings(measurement),
            *buried_findings(measurement),
            *glyph_findings(texts),
        ]

    @cached_property
    def by_key(self) -> dict[tuple[str, Subject, str], Finding]:
        """The findings by their `key`, to compare with those of a changed plot."""
        return {finding.key: finding for finding in self.findings}
