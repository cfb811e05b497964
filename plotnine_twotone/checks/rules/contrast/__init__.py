"""Marks, areas and texts that do not show on what is behind them.

`rows` sums up the verdicts of `judging`, which holds the thresholds. `remedies` is the
table of what to try. Besides the shared tones, those are `outlines` for rims and rings,
`widths` for wider or more opaque marks, `areas` for pale fills, and `theme` for its
texts.
"""

from ...findings.finding import Finding, naming_pages, shown_value, with_reader
from ...remedies.case import Case
from ...remedies.inks import halo_clogs
from ...remedies.twins import is_ours, twin_of
from ..rule import Rule, Stage, minor_excuse
from .remedies import REMEDIES
from .rows import contrast_findings
from .widths import is_translucent


def _headline(rows: list[Finding]) -> str:
    (row,) = rows
    fault = f"lost with {row.reader}" if row.reader else "faint"
    return f"is {fault} ({shown_value(row)}, needs {row.required:g})"


def _excuse(case: Case) -> str:
    """Say why a fault is best left, or return ""."""
    if not case.has_layer or case.judged.faults.any() or not case.judged.excused.any():
        return minor_excuse(case)
    if (case.judged.verdict.faint & case.judged.excused).any():
        return "Best left: it looks faint on purpose."
    return "Best left: it shows as part of a shape."


def _hint(case: Case) -> str:
    """Suggest what the user can do about contrast that was not repaired."""
    if not case.has_layer:
        return "Give it one colour that reads, on a plain background."
    judged, geom = case.judged, case.judged.measured.layer.geom
    if judged.measured.samples.veil[judged.faults, 3].any():
        return "It is seen through a later layer's fill. Put it after that layer."
    if judged.is_text and not judged.fails_on_background:
        return "Its letters touch other marks. Move them clear, as repel=True does."
    if (
        is_translucent(judged)
        and not judged.grade(judged.unique_samples.with_alpha(1)).lost.any()
    ):
        return "Raise its alpha."
    if judged.is_text and halo_clogs(judged):
        return (
            "A halo would clog its letters. Use larger ones or other colours, or let "
            "geom_text_contrast choose their tones."
        )
    if judged.is_crowded:
        return "Its marks are too close for outlines. Use other colours."
    if not (judged.is_area or is_ours(geom) or twin_of(geom)):
        return f"{type(geom).__name__} has no two-tone twin. Use other colours."
    return "Give it other colours, larger marks or a plainer background."


RULE = Rule(
    "contrast",
    contrast_findings,
    complaint=lambda row: (
        f"a contrast of {shown_value(row)}"
        + with_reader(row.reader)
        + naming_pages(row.pages)
    ),
    headline=_headline,
    remedies=REMEDIES,
    stage=Stage.TONE,
    hint=_hint,
    excuse=_excuse,
    can_insist=True,
)
