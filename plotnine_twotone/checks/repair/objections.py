"""Which steps of a trial break a promise of the repair, and how."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..._arrays import Floats
from ..edits.changes import Swap
from ..findings.finding import Finding
from ..findings.review import Review
from ..guards import breaches
from ..measuring.layers import MeasuredLayer
from ..measuring.measurement import Measurement
from ..measuring.samples import BORDER, LINE, POINT, TEXT
from ..measuring.subjects import Element, LayerId, PlotId, Subject
from ..rules import RULES
from .plan import Step

_HELPS = 0.75  # of a fault's extent, which is the most that a change may leave
_NOISE = 0.02  # of a row's value, by which a shift in the layout can change it
_LONGER = 1.25  # a shift in the layout does not lengthen lines so much
_OF_POINT, _OF_LABEL = 0.65, 0.9  # which a halo must leave in view
_LEAST_PANEL = 0.55  # of its width or height, which a panel must keep


@dataclass(frozen=True)
class Objection:
    """Why a step is undone."""

    reason: str
    victim: Subject | None = None
    """The subject that the step made worse, if that is the reason."""
    is_of_layout: bool = False
    """True if what became worse is where things are, which any move may have caused."""
    is_harm: bool = False
    """True if a guard has objected, or the trial has raised."""


def helped(before: Finding, after: Finding | None) -> bool:
    """Return True if a failing row has clearly improved, or is gone (None)."""
    if after is None or after.rank != before.rank:
        return after is None or after.rank < before.rank
    return after.extent < _HELPS * before.extent


def objections(
    steps: list[Step], before: Review, after: Review
) -> Iterator[tuple[Step, Objection]]:
    """Yield each step of a trial that must be undone, with the reason.

    A step is undone if it does not help, makes another row worse, draws more than its
    layer did, or shrinks the panels too much. It may be yielded more than once.

    Parameters
    ----------
    steps
        The steps that were tried together.
    before, after
        The reviews of the plot without and with them.
    """
    then, now = before.by_key, after.by_key
    improved = set()
    for step in steps:
        if helped(step.fault, now.get(step.fault.key)):
            improved.add(step.fault.key)
        # One pair of a scale's levels may be beyond a step that serves the others.
        elif not _extent(after, step.fault) < _HELPS * _extent(before, step.fault):
            yield step, Objection("it was not enough")

    for key, finding in now.items():
        if key not in improved and _is_worse(then.get(key), finding):
            is_of_layout = RULES[finding.check].moves_texts
            for step in suspects(steps, finding.subject, is_of_layout, finding.culprit):
                complaint = RULES[finding.check].complaint(finding)
                yield (
                    step,
                    Objection(
                        f"it made {finding.name} worse, with {complaint}",
                        finding.subject,
                        is_of_layout,
                    ),
                )

    for step in steps:
        for change in step.changes:
            if isinstance(change, Swap) and (
                reason := _against_twin(change, before.measurement, after.measurement)
            ):
                yield step, Objection(reason)

    # Panels that had no room at all may have been left under all the rest.
    makes_room = any(isinstance(step.fault.subject, PlotId) for step in steps)
    sizes = [_panel_sizes(review.measurement) for review in (before, after)]
    if not makes_room and (sizes[1] < _LEAST_PANEL * sizes[0]).any():
        movers = [step for step in steps if step.moves_texts]
        # Turned ticks take more room than any other change.
        ticks = [source for source, texts in before.texts.items() if texts.are_ticks]
        turns = [step for step in movers if step.fault.subject in ticks]
        for step in turns or movers:
            yield step, Objection("it left too little room for the panels")


def guard_objections(
    steps: list[Step], original: Measurement, after: Measurement
) -> Iterator[tuple[Step, Objection]]:
    """Yield each step of a trial that is suspected of what a guard has found."""
    for breach in breaches(original, after):
        for step in suspects(steps, breach.subject, breach.is_of_layout):
            yield step, Objection(breach.reason, is_harm=True)


def _extent(review: Review, row: Finding) -> float:
    """Return the total extent of the rows in a row's group that are as severe."""
    return sum(
        other.extent
        for other in review.findings
        if other.group == row.group and other.rank >= row.rank
    )


def _panel_sizes(measurement: Measurement) -> Floats:
    return np.array([ax.bbox.size for plot in measurement.plots for ax in plot.axs])


def _is_worse(before: Finding | None, after: Finding) -> bool:
    """Return True if a row has become worse, or is new and fails."""
    if after.passes or before is None:
        return not after.passes
    if after.rank != before.rank:
        return after.rank > before.rank
    if after.required == 0:  # the value counts faults
        return after.value > before.value
    return after.value < (1 - _NOISE) * before.value


def suspects(
    steps: list[Step],
    victim: Subject,
    is_of_layout: bool,
    culprit: LayerId | None = None,
) -> list[Step]:
    """Return the steps that most likely caused a harm.

    Parameters
    ----------
    steps
        The steps that were tried together.
    victim, culprit
        What was harmed, and any layer of labels that is in its way.
    is_of_layout
        True if the harm is to where things are, and not to their colours.
    """
    movers = [step for step in steps if step.moves_texts]

    def is_under(subject: Subject) -> bool:
        if isinstance(subject, LayerId) and isinstance(victim, LayerId):
            return subject.plot == victim.plot and subject.layer < victim.layer
        return False

    if movers and is_of_layout:
        involved = [step for step in steps if {victim, culprit} & step.subjects]
        return [step for step in involved if step.moves_texts] or involved or movers

    # A new tone in the theme can harm only its own text.
    of_layers = [s for s in steps if not isinstance(s.fault.subject, Element)]
    return (
        [step for step in steps if victim in step.subjects]
        or [step for step in of_layers if any(map(is_under, step.subjects))]
        or of_layers
        or steps
    )


def _against_twin(change: Swap, before: Measurement, after: Measurement) -> str:
    """Return what is wrong with the twin that has replaced a stock geom, or ""."""
    layer_id = change.subject
    if layer_id not in before.marks:  # it has only areas
        return ""
    if layer_id not in after.marks:
        return "it changed what the layer shows"
    if _length(after, layer_id) > _LONGER * _length(before, layer_id):
        return "it drew more than the layer does"
    for below in after.below(layer_id) if after.marks[layer_id].labels else ():
        earlier = before.marks.get(below.layer_id, below)
        if _erased(below, layer_id) > _erased(earlier, layer_id):
            return f"a halo hid part of {after.name(below.layer_id)}"
    return ""


def _erased(below: MeasuredLayer, labels: LayerId) -> int:
    """Count the points and labels of a layer that a later layer's labels cut into."""
    samples = below.samples
    least = np.select(
        [samples.part == POINT, samples.part == TEXT], [_OF_POINT, _OF_LABEL]
    )
    is_cut = (samples.cover == labels.layer) & (samples.visible < least)
    return len(np.unique(samples.mark[is_cut]))


def _length(measurement: Measurement, layer_id: LayerId) -> float:
    """Return the total length of a layer's lines and borders in view, in points."""
    samples = measurement.marks[layer_id].samples
    return float(samples.weight[np.isin(samples.part, (LINE, BORDER))].sum())
