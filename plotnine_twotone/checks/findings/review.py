"""All the verdicts and findings on one survey."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ..judging.judge import Judge
from ..judging.verdict import Verdict, layer_verdict, theme_verdict
from ..measuring.elements import Element
from ..measuring.survey import Place, Survey
from .buried import buried_findings
from .contrast import contrast_findings
from .cropped import cropped_findings
from .distinct import distinct_findings
from .finding import Finding, Subject
from .glyphs import glyph_findings
from .gradients import gradient_findings
from .hidden import hidden_findings
from .overlap import overlap_findings
from .size import size_findings
from .texts import Texts, texts_in

CHECKS = ("contrast", "distinct", "overlap", "cropped", "size", "hidden", "glyphs")
MIN_SIZE = 5
"""The smallest font size that passes by default, in points."""


@dataclass(frozen=True)
class Review:
    """A survey, judged by some standards."""

    survey: Survey
    judge: Judge
    min_size: float

    @cached_property
    def verdicts(self) -> dict[Place | Element, Verdict]:
        """Those on the marks of each layer, and on the texts of each theme element."""
        survey, judge = self.survey, self.judge
        found: dict[Place | Element, Verdict] = {
            place: layer_verdict(marks, survey, judge)
            for place, marks in survey.measured.items()
        }
        for element, text in survey.theme.items():
            if text.spots is not None:
                found[element] = theme_verdict(text.spots, judge, survey.dpi)
        return found

    @cached_property
    def area_verdicts(self) -> dict[Place, Verdict]:
        """Those on the filled shapes of each layer."""
        return {
            place: layer_verdict(areas, self.survey, self.judge)
            for place, areas in self.survey.areas.items()
        }

    @cached_property
    def texts(self) -> dict[Subject, Texts]:
        """Those of each layer and theme element that has any."""
        return {texts.source: texts for texts in texts_in(self.survey)}

    @cached_property
    def findings(self) -> list[Finding]:
        """The rows of every check."""
        survey, texts = self.survey, list(self.texts.values())
        return [
            *contrast_findings(survey, self.judge, self.verdicts, self.area_verdicts),
            *distinct_findings(survey, self.judge.visions),
            *gradient_findings(survey, self.judge.visions),
            *overlap_findings(texts),
            *cropped_findings(texts, self.min_size),
            *size_findings(texts, self.min_size),
            *hidden_findings(survey),
            *buried_findings(survey),
            *glyph_findings(texts),
        ]

    @cached_property
    def by_key(self) -> dict[tuple[str, Subject, str], Finding]:
        """The findings by their `key`, to compare with those of a changed plot."""
        return {finding.key: finding for finding in self.findings}
