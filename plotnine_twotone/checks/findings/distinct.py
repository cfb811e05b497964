"""Whether a reader can tell the levels of a colour scale apart."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

from ...contrast.palettes import differences, is_ordered
from ...contrast.spaces import is_neutral
from ...scales.highlight import scale_color_highlight
from ..judging.judge import CLEARLY_DIFFERENT
from ..measuring.scales import ColorScale, color_scales
from ..measuring.survey import Survey
from .finding import MINOR, SERIOUS, Finding, ScaleId
from .levels import are_labelled, looks_of, mapped_again_as, told_apart_by

_ALIKE = 7  # the CIEDE2000 difference under which two levels are taken for each other


def distinct_findings(survey: Survey, visions: Sequence[str]) -> Iterator[Finding]:
    """Yield a finding for each pair of levels of each discrete colour or fill scale."""
    for scale in color_scales(survey):
        yield from _pairs(scale, survey, visions)


def _pairs(
    scale: ColorScale, survey: Survey, visions: Sequence[str]
) -> Iterator[Finding]:
    looks, values = looks_of(scale), scale.values
    drawn = [i for i, v in enumerate(values) if v in looks and scale.colors[i, 3]]
    by_vision = differences(scale.colors[:, :3], visions)
    mapped_again = mapped_again_as(scale)
    has_order = is_ordered(scale.colors[:, :3])
    has_labels = are_labelled([scale.levels[i] for i in drawn], scale.number, survey)

    for first, second in combinations(drawn, 2):
        found = by_vision[:, first, second]
        value, vision = float(found.min()), visions[int(found.argmin())]
        pair = f"{str(scale.levels[first])!r} and {str(scale.levels[second])!r}"
        what, required, severity = f"{scale.aesthetic}: {pair}", CLEARLY_DIFFERENT, ""

        if value < required:
            if values[first] == values[second] and _is_context(scale, first, drawn):
                continue
            both = looks[values[first]], looks[values[second]]
            if other := mapped_again or told_apart_by(scale.plot, *both):
                what, required = f"{what}, told apart by {other}", 0
            else:
                what += "" if vision == "normal" else f", with {vision}"
                is_named = has_labels or (has_order and second == first + 1)
                severity = MINOR if value >= _ALIKE or is_named else SERIOUS
        subject = ScaleId(scale.number, scale.aesthetic)
        what = survey.in_plot(scale.number, what)
        yield Finding("distinct", subject, what, value, required, severity, part=pair)


def _is_context(scale: ColorScale, level: int, drawn: list[int]) -> bool:
    """Return True if a level has the one colour of all that is not highlighted."""
    has_others = any(scale.values[i] != scale.values[level] for i in drawn)
    is_grey = bool(is_neutral(scale.colors[level, :3]))
    return isinstance(scale.scale, scale_color_highlight) or (has_others and is_grey)
