"""Plots in which nothing shows, and layers that have lost all their marks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import plotnine as p9

from ..._compat import had_rows, own_data
from ..findings.finding import MINOR, SERIOUS, Finding
from ..findings.review import Review
from ..judging.faint import nothing_shows
from ..measuring.drawn_text import bounds
from ..measuring.measurement import Measurement
from ..measuring.roles import Role
from ..measuring.subjects import PlotId
from .rule import Rule

_TOO_FAINT = "Raise the alpha or the size of its marks, or give them stronger colours."
_NO_MARKS = (
    "See that it has a layer, that its data have rows, and that its limits hold them."
)
_DROPPED = (
    "All its rows are missing or beyond a scale's limits. To zoom, use coord_cartesian."
)
_ONE_POINT = "Each of its lines has one point. Map group to what a line should join."


def _find(review: Review) -> Iterator[Finding]:
    measurement = review.measurement
    for subject in map(PlotId, range(len(measurement.plots))):
        roles = {
            role for at, role in measurement.roles.items() if at.plot == subject.plot
        }
        if roles == {Role.NOTHING} and len(measurement.plots) > 1:  # a spacer
            continue
        row = Finding("empty", subject, measurement.name(subject), 0, 0)
        if nothing_shows(measurement, subject.plot):
            advice = _TOO_FAINT if len(measurement.inked[subject.plot]) else _NO_MARKS
            box = bounds(measurement.panels(subject.plot))
            row = replace(
                row,
                value=1,
                severity=SERIOUS,
                advice=advice,
                where="in any panel",
                box=box,
            )
        yield row
        if row.passes:
            yield from _of_layers(measurement, subject.plot)


def _of_layers(measurement: Measurement, plot_index: int) -> Iterator[Finding]:
    """Yield a row for each layer that has rows, and yet draws nothing.

    That is minor if it has data of its own: an annotation beyond the limits, say.
    """
    for at in (at for at in measurement.roles if at.plot == plot_index):
        layer = measurement.layer(at)
        is_path = isinstance(layer.geom, p9.geom_path)
        is_dots = (
            is_path
            and len(layer.data)
            and not layer.data.duplicated(["PANEL", "group"]).any()
        )
        if (
            had_rows(layer)
            and (is_dots or not len(layer.data))
            and measurement.roles[at] is not Role.NOTHING
        ):
            severity = SERIOUS if own_data(layer) is None else MINOR
            yield Finding(
                "empty",
                at,
                measurement.name(at),
                1,
                0,
                severity,
                advice=_ONE_POINT if is_dots else _DROPPED,
            )


RULE = Rule("empty", _find, complaint=lambda row: "no mark that shows")
