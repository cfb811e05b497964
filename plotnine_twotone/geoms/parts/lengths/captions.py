"""Writing a length as the user's `label` asks."""

from __future__ import annotations

import re

import numpy as np

from ...._lengths import Length

# A field of a label's template, but not the braces of maths such as $d_{1}$.
_FIELD = re.compile(r"(?<![\\\w^_])\{(|length|value|unit)(?::([^{}]*))?\}")


def caption(label: object, length: Length, digits: int) -> str:
    """Write a length as the user's `label` asks, to `digits` significant figures.

    `label` is a template, a function of the default text, False for no text, or True
    or None for the default.
    """
    if label is None or isinstance(label, bool | np.bool_):
        return length.text(digits) if label is None or label else ""
    if callable(label):
        return str(label(length.text(digits)))

    def field(match: re.Match[str]) -> str:
        value = format(length.value, match[2]) if match[2] else length.number(digits)
        parts = {"value": value, "unit": length.unit}
        return parts.get(match[1], f"{value} {length.unit}")

    return _FIELD.sub(field, str(label))
