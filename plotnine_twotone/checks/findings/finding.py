"""One thing that was checked."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    """A row of `check_figure`, whose docstring describes the columns."""

    check: str
    what: str
    value: float
    required: float
    passes: bool
    advice: str = ""
