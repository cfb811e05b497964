"""Line types as matplotlib and R write them."""

from __future__ import annotations

import re
from numbers import Real
from typing import Any

_SHORT = {"-": "solid", "_": "solid", "--": "dashed", ":": "dotted", "-.": "dashdot"}
_R_NUMBERS = ("blank", "solid", "dashed", "dotted", "dotdash", "longdash", "twodash")
_R_CODES = {"dotdash": "1343", "longdash": "73", "twodash": "2262"}


def is_dash_tuple(value: object) -> bool:
    """Return True for matplotlib's `(offset, (on, off, ...))`."""
    return (
        isinstance(value, tuple)
        and len(value) == 2
        and isinstance(value[0], Real)
        and (value[1] is None or isinstance(value[1], tuple | list))
    )


def dashes(value: Any) -> tuple[float, tuple[float, ...]] | None:
    """Return an offset and on/off lengths in stroke widths; None for a blank line."""
    from matplotlib import rcParams

    name = value
    if isinstance(value, Real) and value in range(len(_R_NUMBERS)):
        name = _R_NUMBERS[int(float(value))]
    if isinstance(name, str):
        name = name.strip().lower()
        name = _SHORT.get(name, _R_CODES.get(name, name))
        if name in ("blank", "none", ""):
            return None
        if name == "solid":
            return 0, ()
        if name in ("dashed", "dotted", "dashdot"):
            settings: Any = rcParams
            return 0, tuple(settings[f"lines.{name}_pattern"])
        if re.fullmatch(r"([1-9a-f]{2}){1,4}", name):
            return 0, tuple(int(digit, 16) for digit in name)
    elif is_dash_tuple(value):
        lengths = tuple(value[1] or ())
        usable = all(isinstance(n, Real) and 0 <= float(n) < 1e6 for n in lengths)
        if usable and (not lengths or sum(lengths) > 0):
            if len(lengths) % 2:  # an odd pattern swaps on and off as it repeats
                lengths += lengths
            return float(value[0]), lengths
    raise ValueError(
        f"linetype={value!r} is not a line type. Use 'solid', 'dashed', 'dotted', "
        "'dashdot', R's 'dotdash', 'longdash', 'twodash' or 0 to 6, or a pattern "
        "such as (0, (4, 2))."
    )
