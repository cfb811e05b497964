"""Warnings that point at the user's own line."""

from __future__ import annotations

import sys
import warnings

# Our code runs inside these when a plot is built, drawn or shown.
_LIBRARIES = frozenset(
    {"plotnine_twotone", "plotnine", "mizani", "matplotlib", "pandas", "contextlib"}
)


def warn_user(message: str, category: type[Warning] = UserWarning) -> None:
    """Warn at the innermost line that is not in this package or a library under it.

    For a problem that shows only when a plot is drawn, that is the line that draws it.
    """
    caller, level = sys._getframe(), 1
    while caller.f_back is not None:
        package = str(caller.f_globals.get("__name__")).partition(".")[0]
        if package not in _LIBRARIES:
            break
        caller, level = caller.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
