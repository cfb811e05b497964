"""What the user has asked of a check or a repair."""

from dataclasses import dataclass

from ..._arrays import Bytes
from ..findings.review import MIN_SIZE
from ..judging.judge import Judge
from ..measuring.subjects import Subject


@dataclass(frozen=True)
class Rules:
    """The checked arguments of `check_figure`, `improve_figure` and their kin."""

    judge: Judge
    page: Bytes | None
    """The RGB behind a transparent figure, or None for white paper."""
    min_size: float = MIN_SIZE
    checks: frozenset[str] = frozenset({"contrast"})
    """The kinds of fault to repair."""
    recolor: bool = True
    named: frozenset[Subject] | None = None
    """What the user has listed in `layers=`, or None. Nothing else may change."""

    def allows(self, subject: Subject) -> bool:
        """Return True if a layer or a theme element may change."""
        return self.named is None or subject in self.named

    def names(self, subject: Subject) -> bool:
        """Return True if the user has listed a subject, so that minor faults count."""
        return self.named is not None and subject in self.named
