"""What the user has asked of a check or a repair."""

from dataclasses import dataclass

from ..contrast.pages import Pages
from .judging.judge import Judge
from .measuring.subjects import ScaleId, Subject


@dataclass(frozen=True)
class Options:
    """The checked arguments of `check_figure`, `improve_figure` and their kin."""

    judge: Judge
    pages: Pages | None
    """What may be behind a transparent figure, or None for white paper."""
    checks: frozenset[str]
    """The names of the rules whose faults are to be repaired."""
    min_size: float = 5
    """The smallest font size that passes, in points as it is printed."""
    printed_width: float | None = None
    """The figure's width as it is printed, in points, if that is not its own."""
    recolor: bool = True
    cues: bool = True
    """True if look-alike levels may get shapes, names, line types or patterns."""
    named: frozenset[Subject] | None = None
    """What the user has listed in `layers=`, or None. Nothing else may change."""

    @property
    def least_size(self) -> float:
        """The smallest font size that passes, in points as it is set."""
        return self.min_size / self.judge.print_scale

    def allows(self, subject: Subject) -> bool:
        """Return True if a subject may change. A scale may, if its layers all may."""
        is_scale = isinstance(subject, ScaleId)
        return is_scale or self.named is None or subject in self.named

    def names(self, subject: Subject) -> bool:
        """Return True if the user has listed a subject, so that minor faults count."""
        return self.named is not None and subject in self.named
