"""Texts that run into each other.

`letters` finds them, and `ticks` has the remedies for the labels of an axis or a
colour bar.
"""

from ...findings.finding import SERIOUS
from ...remedies.moves import moved, room_hint
from ...remedies.wrapping import fitted_strips, wrapped_title
from ..rule import Remedy, Rule, Stage, counted, of_layer, of_texts
from .letters import overlap_findings
from .ticks import for_color_bars, for_ticks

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
        Remedy(
            of_texts(for_color_bars),
            when=lambda case: case.texts.element == "legend_text",
        ),
        Remedy(of_texts(wrapped_title)),
        Remedy(of_texts(fitted_strips)),
    ],
    stage=Stage.POSITION,
    hint=room_hint,
)
