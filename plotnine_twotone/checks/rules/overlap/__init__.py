"""Texts that run into each other.

`letters` finds them, and `ticks` has the remedies for the labels of an axis.
"""

from ...findings.finding import SERIOUS
from ...remedies.moves import moved, room_hint
from ...remedies.wrapping import wrapped_strips, wrapped_title
from ..rule import Remedy, Rule, Stage, counted, of_layer, of_texts
from .letters import overlap_findings
from .ticks import for_ticks

RULE = Rule(
    "overlap",
    overlap_findings,
    complaint=lambda row: counted(row, "overlapping text"),
    headline=lambda rows: (
        "has "
        + counted(rows[0], "text that overlaps another", "texts that overlap others")
    ),
    remedies=[
        Remedy(
            of_layer(moved), when=lambda case: case.fault.culprit in case.judged_layers
        ),
        Remedy(
            of_texts(for_ticks),
            when=lambda case: case.texts.are_ticks and case.fault.severity == SERIOUS,
        ),
        Remedy(of_texts(wrapped_title)),
        Remedy(of_texts(wrapped_strips)),
    ],
    stage=Stage.POSITION,
    hint=room_hint,
)
