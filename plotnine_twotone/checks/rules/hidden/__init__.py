"""Marks that are not in the finished picture, because something is drawn over them.

`covered` decides which marks are lost, and `rows` words that. `buried` finds highlights
under the other levels.
"""

from ...remedies.case import Case
from ...remedies.moves import moved, names_points, room_hint
from ..rule import Remedy, Rule, Stage, counted, of_layer
from .buried import buried_findings
from .rows import hidden_findings


def _labels_may_move(case: Case) -> bool:
    """Return True for labels that hide marks, or lie under the points they name."""
    if case.fault.culprit not in case.judged_layers:
        return False
    return case.target != case.fault.subject or names_points(case.judged)


RULE = Rule(
    "hidden",
    lambda review: [*hidden_findings(review), *buried_findings(review.measurement)],
    complaint=lambda row: counted(row, "hidden mark"),
    headline=lambda rows: (
        f"has {counted(rows[0], 'mark that is', 'marks that are')} hidden"
    ),
    remedies=[Remedy(of_layer(moved), when=_labels_may_move)],
    stage=Stage.POSITION,
    hint=room_hint,
)
