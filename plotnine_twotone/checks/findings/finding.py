"""The record behind one row of `check_figure`."""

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
    """What the user can do if no remedy works. If empty, `repair.advice` decides."""
    where: str = ""
    box: Box | None = None
    """The box round its worst part, in points on the page."""
    part: str = ""
    """Which of its subject's rows it is, such as "text" or a pair of levels."""
    extent: float = 0
    """How much of the subject fails, to compare a row before and after a change."""
    culprit: LayerId | None = None
    """The layer of labels that would have to move, which may not be the subject."""

    @property
    def passes(self) -> bool:
        """True if there is no fault, not even a minor one."""
        return not self.severity

    @property
    def is_of_layout(self) -> bool:
        """True if it is about position, size or glyphs, and not about colour."""
        return self.check not in ("contrast", "distinct")

    @property
    def rank(self) -> int:
        """0 for a pass, 1 for a minor fault and 2 for a serious one."""
        return ("", MINOR, SERIOUS).index(self.severity)

    @property
    def key(self) -> tuple[str, Subject, str]:
        """The identity of the row, by which it is found again in a changed plot."""
        return self.check, self.subject, self.part


def shown_value(value: float, required: float) -> str:
    """Write a value to two decimals, never rounding a failure up to `required`."""
    if value < required <= round(value, 2):
        value = math.floor(value * 100) / 100
    return f"{value:.2f}"
