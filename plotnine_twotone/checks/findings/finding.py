"""One thing that was checked."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..measuring.drawn_text import Box
from ..measuring.subjects import LayerId, Subject

SERIOUS, MINOR = "serious", "minor"


@dataclass(frozen=True)
class Finding:
    """A row of `check_figure`, whose docstring describes the columns."""

    check: str
    subject: Subject
    what: str
    value: float
    required: float
    severity: str
    advice: str = ""
    """What the user can do if the repair has no change. It may word that itself."""
    where: str = ""
    box: Box | None = None
    """Round its worst place, in points on the page."""
    part: str = ""
    """Which of its subject's rows it is, where that has several."""
    extent: float = 0
    """How much of it fails, and how badly. Only a change in this means anything."""
    culprit: LayerId | None = None
    """The layer of labels that would have to move, which may be another one."""

    @property
    def passes(self) -> bool:
        """It has no fault."""
        return not self.severity

    @property
    def is_of_layout(self) -> bool:
        """It is about the place, the size or the letters of things, and not colour."""
        return self.check not in ("contrast", "distinct")

    @property
    def rank(self) -> int:
        """0 for a pass, 1 for a minor fault and 2 for a serious one."""
        return ("", MINOR, SERIOUS).index(self.severity)

    @property
    def key(self) -> tuple[str, Subject, str]:
        """What it has in common with the same row of a changed plot."""
        return self.check, self.subject, self.part


def shown_value(value: float, required: float) -> str:
    """Write a row's value, which must not round up to its threshold."""
    if value < required <= round(value, 2):
        value = math.floor(value * 100) / 100
    return f"{value:.2f}"
