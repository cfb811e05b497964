"""Texts that their panel, their strip or the page cuts.

`overhang` finds them, and `expansion` makes room for them.
"""

from ...edits.changes import Proposal
from ...remedies.case import Case
from ...remedies.legends import fitted_legends
from ...remedies.moves import is_on_cells, moved, names_points, room_hint
from ...remedies.wrapping import fitted_strips, wrapped_title
from ..overlap.letters import is_pile
from ..room import panel_share
from ..rule import Remedy, Rule, Stage, counted, of_layer, of_texts
from .expansion import more_room, wider_margins
from .overhang import cropped_findings

_LITTLE_ROOM = 1.3  # the growth of an axis's range


def _room_for_all(case: Case) -> tuple[Proposal, float]:
    """Return what `more_room` does, for all the labels of the target's plot."""
    in_plot = [
        text
        for layer_id, texts in case.review.measurement.layer_texts.items()
        for text in texts
        if layer_id.plot == case.target.plot
    ]
    return more_room(case.texts, in_plot)


def _can_move(case: Case) -> bool:
    return case.has_layer and case.texts.movable is not None


def _moving_is_likelier(case: Case) -> bool:
    """Return True if a move of the labels is likelier to work than more room."""
    is_little = _room_for_all(case)[1] <= _LITTLE_ROOM
    must_move = any(
        row.culprit == case.target and row.check in ("overlap", "hidden")
        for row in case.review.findings
    )
    if is_on_cells(case.judged):
        return must_move or not is_little
    return must_move and is_little and names_points(case.judged)


_FOR_LABELS = [
    Remedy(
        of_layer(moved), when=lambda case: _can_move(case) and _moving_is_likelier(case)
    ),
    Remedy(lambda case: filter(None, [_room_for_all(case)[0]])),
    Remedy(of_layer(moved), when=_can_move),
]

RULE = Rule(
    "cropped",
    cropped_findings,
    complaint=lambda row: counted(row, "cropped text"),
    headline=lambda rows: (
        f"has {counted(rows[0], 'text that is', 'texts that are')} cut off"
    ),
    remedies=[
        Remedy(
            _FOR_LABELS,
            when=lambda case: case.texts.layer is not None and not is_pile(case),
        ),
        Remedy(
            of_texts(fitted_legends),
            when=lambda case: "legend" in str(case.texts.element),
        ),
        Remedy(of_texts(wrapped_title)),
        Remedy(of_texts(fitted_strips)),
        # A margin does nothing to a plot that has not been laid out.
        Remedy(
            of_texts(wider_margins),
            when=lambda case: (
                panel_share(case.review.measurement, case.target.plot or 0) > 0
            ),
        ),
    ],
    stage=Stage.ROOM,
    hint=room_hint,
)
