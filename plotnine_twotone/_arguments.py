"""Argument checks that every part of the package words the same way.

Each takes the `argument`'s name as the user writes it, for its error message.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable
from numbers import Real
from typing import Any


class ArgumentError(ValueError):
    """A bad argument, in a message that names it, its value and the remedy."""


def number(
    argument: str, value: object, low: float = -math.inf, high: float = math.inf
) -> float:
    """Return `value` as a float, if it is a finite number from `low` to `high`."""
    if isinstance(value, Real) and not isinstance(value, bool):
        result = float(value)
        if math.isfinite(result) and low <= result <= high:
            return result
    raise ArgumentError(
        f"{argument}={value!r} is not valid. Use a finite number{_span(low, high)}."
    )


def whole_number(argument: str, value: object, low: int, high: int) -> int:
    """Return `value` as an int, if it is a whole number from `low` to `high`."""
    if isinstance(value, Real) and not isinstance(value, bool):
        result = float(value)
        if result.is_integer() and low <= result <= high:
            return int(result)
    raise ArgumentError(
        f"{argument}={value!r} is not valid. Use a whole number{_span(low, high)}."
    )


def choice(argument: str, value: object, options: Collection[str]) -> str:
    """Return the option that `value` names, in any case."""
    for option in options:
        if isinstance(value, str) and value.lower() == option.lower():
            return option
    listed = ", ".join(map(repr, options))
    raise ArgumentError(f"{argument}={value!r} is not valid. Use one of {listed}.")


def flag(argument: str, value: object) -> bool:
    """Return `value`, if it is True or False."""
    if value not in (True, False):
        raise ArgumentError(f"{argument}={value!r} is not valid. Use True or False.")
    return bool(value)


def as_list(value: Any) -> list[Any]:
    """Return an argument that may be one value or several as a list."""
    is_several = isinstance(value, Iterable) and not isinstance(value, str)
    return list(value) if is_several else [value]


def _span(low: float, high: float) -> str:
    if math.isfinite(high):
        return f" from {low:,} to {high:,}"
    return f" of at least {low:,}" if math.isfinite(low) else ""
