"""What a guard reports."""

from typing import NamedTuple

from ..measuring.subjects import Subject


class Breach(NamedTuple):
    """A harm that a guard has found."""

    subject: Subject
    """What was harmed."""
    reason: str
    """Words to follow "because"."""
    is_of_layout: bool = True
    """False if only colours were harmed, which a shift of texts seldom does."""
