"""A contrast threshold, which always travels with its method."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._arguments import choice, number
from .._warnings import warn_user
from .metrics import APCA, WCAG, Metric

# Levels that play the same part on the two scales, and the scales' ends.
_RATIOS = (1, 3, 4.5, 7, 21)
_LCS = (0, 45, 60, 75, 106)


@dataclass(frozen=True)
class Threshold:
    """A level on a contrast scale; `stated` is false for a default."""

    value: float
    metric: Metric
    stated: bool

    def __str__(self) -> str:
        return f"{self.value:g} ({self.metric.name})"


def threshold(
    value: float | None,
    method: str,
    names: tuple[str, str] = ("contrast", "method"),
    *,
    default: float = 4.5,
    quiet: bool = False,
) -> Threshold:
    """Read a user's threshold and method, which errors call by `names`.

    `default` is a WCAG ratio; under APCA it stands for the matching Lc.
    """
    method = choice(names[1], method, ("auto", "WCAG", "APCA"))
    if value is None:
        if method == "APCA":
            return Threshold(_matching_lc(default), APCA, False)
        return Threshold(default, WCAG, False)

    value = number(names[0], value, 0)
    if value > 21:
        if method == "WCAG":
            raise ValueError(
                f"{names[0]}={value:g} is above 21, the highest WCAG ratio. "
                f"Lower it, or pass {names[1]}='APCA' if it is an Lc value."
            )
        return Threshold(value, APCA, True)
    if method != "APCA":
        return Threshold(value, WCAG, True)

    level = _matching_lc(value)
    if value and not quiet:
        warn_user(
            f"{names[0]}={value:g} is a WCAG ratio, but {names[1]} is 'APCA', so "
            f"the matching Lc {level:g} is used. Pass {names[0]}={level:g} to say so."
        )
    return Threshold(level, APCA, True)


def named_method(
    argument: str, method: str, default: str, method_contrast: str | None
) -> tuple[str, str]:
    """Choose between a function's own method argument and `method_contrast`.

    Returns the name and the value of the one that is given, or raises if they disagree.
    `default` is the default of `argument`.
    """
    if method_contrast is None:
        return argument, method
    if str(method).lower() not in (default.lower(), str(method_contrast).lower()):
        raise ValueError(
            f"{argument}={method!r} and method_contrast={method_contrast!r} are both "
            "given. Keep one."
        )
    return "method_contrast", method_contrast


def _matching_lc(ratio: float) -> float:
    return float(np.interp(ratio, _RATIOS, _LCS))
