"""Reading the columns of a layer's data, whatever their dtype."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from ...._arguments import number
from ...._arrays import Floats, Ints

T = TypeVar("T")


def floats(data: pd.DataFrame, column: str, default: Floats | float = np.nan) -> Floats:
    """Return a column as floats, with `default` where it is missing."""
    if column not in data:
        return np.full(len(data), default, float)
    try:
        values: Floats = data[column].to_numpy(float, na_value=np.nan)
    except (TypeError, ValueError):
        bad = data[column][pd.to_numeric(data[column], errors="coerce").isna()].dropna()
        raise ValueError(
            f"{column}={bad.iloc[0]!r} is not a number. Give or map numbers."
        ) from None
    return np.where(np.isnan(values), default, values)


def check_range(
    name: str, values: Floats, low: float = -np.inf, high: float = np.inf
) -> None:
    """Raise for the first value that is infinite or out of range; NaN passes."""
    for value in values[(values < low) | (values > high) | np.isinf(values)][:1]:
        number(name, float(value), low, high)


def decode(
    data: pd.DataFrame, column: str, read: Callable[[Any], T]
) -> tuple[Ints, list[T]]:
    """Apply `read` to each distinct value of a column.

    Returns each row's index into the results, or -1 if it is missing, and the results.
    """
    if column not in data:
        return np.full(len(data), -1), []
    codes, values = factorize(data[column])
    return codes, [read(value) for value in values]


def factorize(values: Any) -> tuple[Ints, list[Any]]:
    """Return codes, -1 where missing, and the distinct values they stand for."""
    series = pd.Series(values)
    try:
        codes, distinct = series.factorize()
    except TypeError:  # colours and dashes written as lists
        codes, distinct = series.map(_hashable).factorize()
    return codes, list(distinct)


def _hashable(value: object) -> object:
    if isinstance(value, list | tuple | np.ndarray):
        return tuple(map(_hashable, value))
    return value
