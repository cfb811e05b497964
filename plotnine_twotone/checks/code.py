"""Writing arguments as the Python that a user would type."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from .measuring.subjects import Element

Settings: TypeAlias = dict[str, Any]
"""Keyword arguments of a geom, a scale or a theme element."""


class Code(str):
    """A setting that is already Python source, and is printed without quotes."""

    value: Any = None
    """The object that the source evaluates to, where a change needs to apply it."""


def as_code(settings: Settings) -> str:
    """Write settings as keyword arguments: `size=2, color='red'`."""
    return ", ".join(f"{name}={literal(value)}" for name, value in settings.items())


def literal(value: Any) -> str:
    """Write a value, for code that has imported numpy as np and pandas as pd."""
    if isinstance(value, Code):
        return str(value)
    if isinstance(value, Mapping):
        pairs = (f"{literal(key)}: {literal(item)}" for key, item in value.items())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(literal, value))}]"
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float) and np.isnan(value):
        return "np.nan"
    if isinstance(value, pd.Timestamp) and value == value.normalize() and not value.tz:
        return f"pd.Timestamp('{value.date()}')"
    if isinstance(value, pd.Interval | pd.Timestamp | pd.Timedelta | pd.Period):
        return f"pd.{value!r}"
    return repr(value)


def theme_code(element: Element, settings: Settings) -> str:
    """Return the `theme(...)` code that gives a text element some settings."""
    code = f"theme({element.name}=element_text({as_code(settings)}))"
    return f"plot_annotation(theme={code})" if element.plot is None else code


def rounded_up(value: float, step: float) -> float:
    """Round a setting up to a multiple of `step`, such as 0.1, for the user to type.

    A whole result is an int, so that it prints as `5` and not as `5.0`.
    """
    result = round(math.ceil(round(value / step, 6)) * step, 6)
    return int(result) if result.is_integer() else result
