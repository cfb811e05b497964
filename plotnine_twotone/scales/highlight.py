"""Scales that highlight some levels and paint the others in a base colour."""

from __future__ import annotations

from collections.abc import Iterable
from inspect import signature
from typing import Any

import pandas as pd
from plotnine.scales.scale_discrete import scale_discrete

from .._errors import errors_of, warn
from ..contrast.highlights.palette import MOST_COLORS, highlight_colors
from ..contrast.parse import Color, parse_color, to_hex


class scale_color_highlight(scale_discrete):
    """Give some levels of `color` highlight colours, and the rest a base colour.

    Parameters
    ----------
    levels : value or list of values
        The levels to highlight, up to 20, the most vivid colour going to the
        first. One that is not in the data gets a warning.
    background : colour, default "#F0F0F0"
        What the marks are drawn on.
    base_color : colour, default "#4a1919"
        The colour of all other levels, and of missing values.
    **kwargs
        Other arguments of `highlight_colors`, such as `cvd_safe`, and those of a
        discrete plotnine scale, such as `name` and `breaks`.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import scale_color_highlight
    >>> plot = (
    ...     ggplot(mpg, aes("displ", "hwy", color="class"))
    ...     + geom_point()
    ...     + scale_color_highlight(["suv", "compact"], base_color="gray75")
    ... )
    """

    _aesthetics: Any = ["color"]

    def __init__(
        self,
        levels: Any,
        background: Color = "#F0F0F0",
        base_color: Color = "#4a1919",
        **kwargs: Any,
    ) -> None:
        base_color = kwargs.pop("base_colour", base_color)
        many = isinstance(levels, Iterable) and not isinstance(levels, str)
        listed = (
            sorted(levels, key=str) if isinstance(levels, set | frozenset) else levels
        )
        wanted = list(dict.fromkeys(listed if many else [levels]))
        options = signature(highlight_colors).parameters.keys() & kwargs.keys()
        with errors_of(self):
            if not 1 <= len(wanted) <= MOST_COLORS:
                raise ValueError(
                    f"levels={levels!r} has {len(wanted)} levels. "
                    f"Name 1 to {MOST_COLORS}."
                )
            colors = highlight_colors(
                len(wanted),
                background,
                base_color,
                **{k: kwargs.pop(k) for k in options},
            )
        self._base = to_hex(parse_color(base_color, "base_color"))
        self._wanted = wanted
        self._colors = dict(zip(wanted, colors, strict=False))
        self._checked = False
        defaults: dict[str, Any] = {"na_value": self._base, "guide": "legend"}
        super().__init__(**defaults | kwargs)

    def map(self, x: Any, limits: Any = None) -> list[Any]:
        present = list(self._range.range or ())
        absent = [level for level in self._wanted if level not in present]
        if absent and not self._checked:
            warn(self, f"levels {absent} are not in the data, which has {present}.")
        self._checked = True
        return [
            self.na_value if pd.isna(level) else self._colors.get(level, self._base)
            for level in x
        ]


class scale_colour_highlight(scale_color_highlight):
    __doc__ = scale_color_highlight.__doc__


class scale_fill_highlight(scale_color_highlight):
    __doc__ = (
        str(scale_color_highlight.__doc__)
        .replace("`color`", "`fill`")
        .replace('color="class"', 'fill="class"')
        .replace("scale_color_", "scale_fill_")
    )

    _aesthetics = ["fill"]
