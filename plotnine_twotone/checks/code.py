"""Writing arguments as the Python that a user would type."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import datetime
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine.guides.guide import guide

from .measuring.subjects import LINE_ELEMENTS, Element

Settings: TypeAlias = dict[str, Any]
"""Keyword arguments of a geom, a scale or a theme element."""


class Code(str):
    """A setting that is already Python source, and is printed without quotes."""

    value: Any = None
    """The object that the source evaluates to, where a change needs to apply it."""

    @classmethod
    def call(cls, function: Any, prefix: str = "", **settings: Any) -> Code:
        """Return the source and the result of a call. `prefix` names its module."""
        code = cls(f"{prefix}{function.__name__}({as_code(settings)})")
        code.value = function(**settings)
        return code


def values_of(settings: Settings) -> Settings:
    """Return settings with each `Code` replaced by its value."""
    return {k: v.value if isinstance(v, Code) else v for k, v in settings.items()}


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
    if isinstance(value, tuple) and len(value) > 1:
        return f"({', '.join(map(literal, value))})"
    if isinstance(value, p9.theme):
        return f"theme({as_code(_elements_of(value))})"
    if isinstance(value, guide):
        return f"{type(value).__name__}({as_code(_arguments_of(value))})"
    if is_dataclass(value):  # the margin of a text, for which a dict will do
        return literal(_arguments_of(value))
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, datetime):
        value = pd.Timestamp(value)
        value = value if value.utcoffset() else value.tz_localize(None)
    if isinstance(value, float) and np.isnan(value):
        return "np.nan"
    if isinstance(value, pd.Timestamp) and value == value.normalize() and not value.tz:
        return f"pd.Timestamp('{value.date()}')"
    if isinstance(value, pd.Interval | pd.Timestamp | pd.Timedelta | pd.Period):
        return f"pd.{value!r}"
    return repr(value)


def _arguments_of(instance: Any) -> Settings:
    """Return the arguments with which a dataclass differs from its defaults."""
    names, default = [f.name for f in fields(instance) if f.init], type(instance)()
    return {
        name: getattr(instance, name)
        for name in names
        if literal(getattr(instance, name)) != literal(getattr(default, name))
    }


def _elements_of(theme: p9.theme) -> Settings:
    """Return the arguments that make a partial theme again."""
    elements = {}
    for name, themeable in theme.themeables.items():
        element = themeable.theme_element
        # plotnine 0.15 leaves the margin out of a themeable's own.
        properties = getattr(element, "properties", {}) | themeable.properties
        properties.pop("visible", None)
        elements[name] = properties.get(
            "value", Code(f"{type(element).__name__}({as_code(properties)})")
        )
    return elements


def element_of(name: str, settings: Settings) -> Code:
    """Return the `element_text`, or its kin, that gives an element some settings."""
    if name == "panel_border":
        return Code.call(p9.element_rect, **settings)
    kind = p9.element_line if name in LINE_ELEMENTS else p9.element_text
    return Code.call(kind, **settings)


def theme_code(element: Element, settings: Settings) -> str:
    """Return the `theme(...)` code that gives an element some settings."""
    code = f"theme({element.name}={element_of(element.name, settings)})"
    return f"plot_annotation(theme={code})" if element.plot is None else code


def rounded_up(value: float, step: float) -> float:
    """Round a setting up to a multiple of `step`, such as 0.1, for the user to type.

    A whole result is an int, so that it prints as `5` and not as `5.0`.
    """
    result = round(math.ceil(round(value / step, 6)) * float(step), 6)
    return int(result) if result.is_integer() else result
