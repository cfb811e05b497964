"""The record behind one row of `check_figure`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..measuring.drawn_text import Box
from ..measuring.subjects import LayerId, ScaleId, Subject

SERIOUS, MINOR = "serious", "minor"

Key = tuple[str, Subject, str]


class Addition(NamedTuple):
    """Code that advice adds to a figure."""

    path: str
    """The subscripts that reach a plot of a composition, or "" for the whole."""
    operator: str
    """That is "&" for all the plots of a composition, and otherwise "+"."""
    code: str
    is_tried: bool = True
    """False for what a repair leaves to the user, such as a larger figure."""


@dataclass(frozen=True)
class Finding:
    """A row of `check_figure`, whose docstring describes the columns."""

    check: str
    subject: Subject
    name: str
    """The name of its subject, as the user is shown it."""
    value: float
    required: float
    severity: str = ""
    detail: str = ""
    """What follows the name in `what`, such as ": 'a' and 'b'"."""
    reader: str = ""
    """The vision in which it fails, where that needs saying."""
    pages: Sequence[str] = ()
    """The pages on which it is so severe, if the figure's pages differ in that."""
    advice: str = ""
    """What the user can do if no remedy works. If empty, `repair.advice` decides."""
    additions: Sequence[Addition] = ()
    """What its advice adds to the figure, once the repair has been tried."""
    where: str = ""
    box: Box | None = None
    """The box round its worst part, in points on the page."""
    boxes: Sequence[Box] = ()
    """The boxes round all its parts that fail. If empty, `box` is the only one."""
    part: str = ""
    """Which of its subject's rows it is, such as "text" or a pair of levels."""
    extent: float = 0
    """How much of the subject fails, to compare a row before and after a change."""
    alpha: float = 1
    """The opacity with which the colours that it compares are drawn."""
    culprit: LayerId | None = None
    """The layer of labels that would have to move, which may not be the subject."""

    @property
    def passes(self) -> bool:
        """True if there is no fault, not even a minor one."""
        return not self.severity

    @property
    def what(self) -> str:
        """The whole description of what was checked."""
        return (
            self.name
            + self.detail
            + with_reader(self.reader)
            + naming_pages(self.pages)
        )

    @property
    def rank(self) -> int:
        """0 for a pass, 1 for a minor fault and 2 for a serious one."""
        return ("", MINOR, SERIOUS).index(self.severity)

    @property
    def worst_first(self) -> tuple[int, float]:
        """A key that sorts the rows of a `group`."""
        return -self.rank, self.value

    @property
    def key(self) -> Key:
        """The identity of the row, by which it is found again in a changed plot."""
        return self.check, self.subject, self.part

    @property
    def group(self) -> tuple[object, ...]:
        """What it shares with the rows that are reported as one: those of a scale."""
        return self.key[:2] if isinstance(self.subject, ScaleId) else self.key


def with_reader(vision: str) -> str:
    """Return the words that name a vision after a fault, or "" for none."""
    return f", with {vision}" if vision else ""


def naming_pages(pages: Sequence[str]) -> str:
    """Return the words that name some pages after a fault, or "" for none."""
    return f", on {' and '.join(pages)}" if pages else ""


def shown_value(finding: Finding) -> str:
    """Write a value to two decimals, never rounding a failure up to what it needs."""
    value = finding.value
    if value < finding.required <= round(value, 2):
        value = math.floor(value * 100) / 100
    return f"{value:.2f}"
