"""What a rule is made of, and helpers for writing one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import IntEnum
from typing import TypeVar

import numpy as np

from ..edits.changes import Change, Proposal
from ..findings.finding import SERIOUS, Finding
from ..findings.review import Review
from ..findings.texts import TextGroup
from ..remedies.case import Case
from ..remedies.judged_layer import JudgedLayer

T = TypeVar("T")

FAILURES: tuple[type[Exception], ...] = (Exception,)
"""What a remedy or its trial may raise. It has then failed, and the check goes on."""


class Stage(IntEnum):
    """What the remedies of a rule change. Earlier stages are planned first.

    Each bears on those after it: a label's size and the size of its panel on its
    position, that on what its colour must read on, and a new palette on contrast.
    """

    SIZE, PANELS, ROOM, POSITION, PALETTE, TONE = range(6)


@dataclass(frozen=True)
class Remedy:
    """A row of a table of remedies: what to try, and when that applies."""

    propose: Callable[[Case], Iterable[Change | Proposal]] | Sequence[Remedy]
    """A function that yields the changes to try, the best first; or a further table."""
    when: Callable[[Case], bool | np.bool_] = lambda case: True


def proposals(table: Sequence[Remedy], case: Case) -> Iterator[Proposal]:
    """Yield all that the remedies which apply to a case propose, in order."""
    for remedy in table:
        with suppress(*FAILURES):
            if not remedy.when(case):
                continue
            if callable(remedy.propose):
                for found in remedy.propose(case):
                    yield found if isinstance(found, list) else [found]
            else:
                yield from proposals(remedy.propose, case)


def minor_excuse(case: Case) -> str:
    """Say why a fault needs no repair if it is a minor one, or else return ""."""
    is_named = case.options.names(case.fault.subject)
    if case.fault.severity == SERIOUS or is_named:
        return ""
    return "Best left: a reader can make it out."


@dataclass(frozen=True)
class Rule:
    """One check: what it finds, its words and its remedies."""

    name: str
    """The `check` of its findings."""
    find: Callable[[Review], Iterable[Finding]]
    """Yields a finding for each thing that it looks at, passes included."""
    complaint: Callable[[Finding], str]
    """Words a fault to follow "has" or "had": "2 cropped texts"."""
    headline: Callable[[list[Finding]], str] | None = None
    """Words a `Finding.group`, worst first, to follow its name in the printed list.

    By default that is "has" and the complaint.
    """
    remedies: Sequence[Remedy] = ()
    """The least change first."""
    stage: Stage = Stage.ROOM
    hint: Callable[[Case], str] = lambda case: ""
    """Says what the user can do if no remedy works, and the finding has no advice."""
    excuse: Callable[[Case], str] = minor_excuse
    """Says why a fault is best left as it is, or returns "" if it is not."""
    can_insist: bool = False
    """True if a minor fault is repaired in full once its subject is in `layers=`."""

    @property
    def moves_texts(self) -> bool:
        """True if it is about where things are, and not about their colours."""
        return self.stage < Stage.PALETTE


def of_layer(function: Callable[[JudgedLayer], T]) -> Callable[[Case], T]:
    """Adapt a remedy or a condition that needs only the target layer."""
    return lambda case: function(case.judged)


def of_texts(function: Callable[[TextGroup], T]) -> Callable[[Case], T]:
    """Adapt a remedy or a condition that needs only the target's texts."""
    return lambda case: function(case.texts)


def counted(finding: Finding, one: str, many: str = "") -> str:
    """Write a finding's value with a noun. The plural is `many`, or else has an "s"."""
    noun = one if finding.value == 1 else many or f"{one}s"
    return f"{finding.value:g} {noun}"
