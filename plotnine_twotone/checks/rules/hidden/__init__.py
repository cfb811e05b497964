"""Marks that something covers.

`covered` finds those under legends and boxes, and `buried` highlights under other
levels.
"""

from ...remedies.moves import moved, room_hint
from ..rule import Remedy, Rule, Stage, counted, of_layer
from .buried import buried_findings
from .covered import hidden_findings

RULE = Rule(
    "hidden",
    lambda review: [
        *hidden_findings(review.measurement),
        *buried_findings(review.measurement),
    ],
    complaint=lambda row: counted(row, "hidden mark"),
    headline=lambda rows: (
        f"has {counted(rows[0], 'mark that is', 'marks that are')} hidden"
    ),
    remedies=[
        Remedy(
            of_layer(moved), when=lambda case: case.fault.culprit in case.judged_layers
        )
    ],
    stage=Stage.POSITION,
    hint=room_hint,
)
