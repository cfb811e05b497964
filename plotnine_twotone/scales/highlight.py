"""Scales that highlight some levels and paint the others in a base colour."""

from __future__ import annotations

from inspect import signature
from typing import TYPE_CHECKING, Any, cast

import pandas as pd
from plotnine.scales.scale_discrete import scale_discrete

from .._arguments import as_list
from .._compat import panel_fills, trained_levels
from .._errors import errors_of, warn
from ..contrast.highlights.palette import (
    MOST_COLORS,
    base_rgba,
    highlight_colors,
    is_auto,
)
from ..contrast.pages import PAPER, Pages
from ..contrast.parse import Color, Colors, seen_through, to_hex
from ..themes.page_element import pages_in

if TYPE_CHECKING:
    from plotnine import ggplot

_BASE, _BACKGROUND = "#4a1919", "#F0F0F0"  # R's defaults
# WCAG ratios on each of several pages. More would leave only one lightness to all.
_ON_PAGES, _BASE_ON_PAGES = 3.2, 1.9


class scale_color_highlight(scale_discrete):
    """Give some levels of `color` highlight colours, and the rest a base colour.

    Parameters
    ----------
    levels : value or list of values
        The levels to highlight, up to 20, the most vivid colour going to the
        first. `None` is the missing level. One that is not in the data gets a warning.
    background : colour, list of colours or "auto", optional
        What the marks are drawn on. `"auto"` is the colour of the plot's panel,
        and the default with `base_color="auto"` or under `theme_page`; otherwise it
        is `"#F0F0F0"`.
    base_color : colour or "auto", default "#4a1919"
        The colour of all other levels, and of missing values. `"auto"` is a quiet
        grey that suits the background, and the default under `theme_page`.
    other : str, optional
        Show all other levels as one legend entry, with this label.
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
    ...     + scale_color_highlight(["suv", "compact"], base_color="auto")
    ... )
    """

    _aesthetics: Any = ["color"]

    def __init__(
        self,
        levels: Any,
        background: Colors | None = None,
        base_color: Color = _BASE,
        *,
        other: str | None = None,
        **kwargs: Any,
    ) -> None:
        self.spellings = {}
        if "base_colour" in kwargs:
            self.spellings["base_color"] = "base_colour"
        self.base_color = kwargs.pop("base_colour", base_color)
        listed = (
            sorted(levels, key=str) if isinstance(levels, set | frozenset) else levels
        )
        self._wanted = list(dict.fromkeys(map(_key, as_list(listed))))
        options = signature(highlight_colors).parameters.keys() & kwargs.keys()
        self._options = {name: kwargs.pop(name) for name in options}
        self.background, self._other = background, other
        self._own_na_value = "na_value" in kwargs
        self._plot: ggplot | None = None
        self._chosen_for: object = None
        self._checked = False
        defaults: dict[str, Any] = {"guide": "legend"}
        super().__init__(**defaults | kwargs)
        with errors_of(self):
            if not 1 <= len(self._wanted) <= MOST_COLORS:
                raise ValueError(
                    f"levels={levels!r} has {len(self._wanted)} levels. "
                    f"Name 1 to {MOST_COLORS}."
                )
            if other is not None and (
                not isinstance(other, str) or other in self._wanted
            ):
                raise ValueError(
                    f"other={other!r} cannot label the other levels. Give text that "
                    "is not a highlighted level, such as 'The rest'."
                )
            is_open = background is None and is_auto(self.base_color)
            if not (is_open or is_auto(background)):
                self._choose()  # which checks the other arguments

    def __radd__(self, other: ggplot) -> ggplot:
        other = super().__radd__(other)
        # The theme may come later. A copy of the plot gets a scale that sees it.
        cast("scale_color_highlight", other.scales[-1])._plot = other
        return other

    def train(self, x: Any, drop: bool = False) -> None:
        discrete = isinstance(getattr(x, "dtype", None), pd.CategoricalDtype)
        measured = not discrete and pd.Series(x).dtype.kind in "iufmM"
        super().train(pd.Series(x).astype("category") if measured else x, drop)

    def map(self, x: Any, limits: Any = None) -> list[Any]:
        with errors_of(self):
            self._choose()
        present = trained_levels(self)
        found = {self._rank(level) for level in present}
        absent = [level for i, level in enumerate(self._wanted) if i not in found]
        if absent and not self._checked:
            warn(self, f"levels {absent} are not in the data, which has {present}.")
        self._checked = True
        codes, levels = pd.Series(list(x), dtype=object).factorize(
            use_na_sentinel=False
        )
        colors = [self._color(level) for level in levels]
        return [colors[code] for code in codes]

    def get_breaks(self, limits: Any = None) -> Any:
        breaks = super().get_breaks(limits)
        if self._other is None:
            return breaks
        named = [level for level in breaks if self._rank(level) is not None]
        rest = [level for level in breaks if self._rank(level) is None]
        return sorted(named, key=lambda level: self._rank(level) or 0) + rest[:1]

    def get_labels(self, breaks: Any = None) -> Any:
        if self._other is None or self.labels in (None, False):
            return super().get_labels(breaks)
        breaks = self.get_breaks() if breaks is None else breaks
        named = [level for level in breaks if self._rank(level) is not None]
        return [*super().get_labels(named), *[self._other] * (len(breaks) - len(named))]

    @property
    def has_own_base(self) -> bool:
        """True if the user has chosen the colour of the other levels."""
        return str(self.base_color) != _BASE and not is_auto(self.base_color)

    def highlights(self, level: object) -> bool:
        """Return True if a level is one of those that stand out."""
        return self._rank(level) is not None

    def _choose(self) -> None:
        """Pick the colours, unless they have been picked for this background."""
        backgrounds, base = self._backgrounds_and_base()
        if self._chosen_for == (backgrounds, str(base)):
            return
        self._chosen_for, options = (backgrounds, str(base)), self._options
        if len(backgrounds.names) > 1:
            # Only a translucent grey is quiet on both light and dark.
            base = backgrounds.faint(_BASE_ON_PAGES) if is_auto(base) else base
            options = {"contrast_bg": _ON_PAGES, "contrast_base": 0} | options

        self._colors = highlight_colors(
            len(self._wanted), list(backgrounds.names), base, **options
        )
        self._base = to_hex(base_rgba(base, backgrounds.rgb[0]))
        if not self._own_na_value:
            self.na_value = self._base

    def _backgrounds_and_base(self) -> tuple[Pages, Color]:
        """Return what the marks may be drawn on, and the base colour to use there."""
        background, base = self.background, self.base_color
        pages = pages_in(self._plot.theme) if self._plot else None
        if pages and str(base) == _BASE:
            base = "auto"
        if background is None:
            background = "auto" if pages or is_auto(base) else _BACKGROUND
        if not is_auto(background):
            return Pages.read("background", background), base

        fills = panel_fills(self._plot.theme) if self._plot else []
        panels = (to_hex(seen_through(fills, page)) for page in (pages or PAPER).rgb)
        return Pages(tuple(dict.fromkeys(panels))), base

    def _rank(self, level: object) -> int | None:
        """Return a level's index among the highlighted ones, also given as text."""
        for spelling in (_key(level), str(level), str(level).removesuffix(" 00:00:00")):
            if spelling in self._wanted:
                return self._wanted.index(spelling)
        return None

    def _color(self, level: object) -> Any:
        rank = self._rank(level)
        if rank is not None and rank < len(self._colors):
            return self._colors[rank]
        if _key(level) is None:
            return self.na_value if self.na_translate else None
        return self._base


def _key(level: object) -> object:
    """Return a level, with every kind of missing value as None."""
    return None if pd.isna(level) is True else level


class scale_colour_highlight(scale_color_highlight):
    __doc__ = scale_color_highlight.__doc__


class scale_fill_highlight(scale_color_highlight):
    __doc__ = (
        str(scale_color_highlight.__doc__)
        .replace("`color`", "`fill`")
        .replace('color="class"', 'fill="class"')
        .replace("scale_color_", "scale_fill_")
        .replace('"displ", "hwy"', '"class"')
        .replace("geom_point", "geom_bar")
    )

    _aesthetics = ["fill"]
