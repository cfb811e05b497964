"""Scales for the `pattern` aesthetic. plotnine finds the default ones by name."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import KW_ONLY, InitVar, dataclass
from typing import TYPE_CHECKING, Any

import pandas as pd
from plotnine.scales.scale_discrete import scale_discrete

from .._compat import grouped_by
from .._errors import errors_of, warn
from ..render.patterns.motifs import PATTERNS, motifs_of

if TYPE_CHECKING:
    from plotnine import ggplot


class _Unnamed(str):
    """The name of a scale that has been given none. A guide needs one, even unused."""


@dataclass
class scale_pattern_discrete(scale_discrete):
    """Patterns for the levels of a variable that is mapped to `pattern`.

    They are "none", "stripe", "circle", "crosshatch", "horizontal", "backstripe",
    "grid", "ring" and "vertical", in that order. More levels repeat them, with a
    warning. If `fill` or `color` has the same variable, they share its legend.

    Parameters
    ----------
    name, breaks, labels, limits, drop, guide
        As for any discrete scale. By default they follow that other scale.
    na_value : str, default "**"
        The pattern of missing values: stars.

    See Also
    --------
    scale_pattern_manual : Choose the patterns.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_bar_pattern, scale_pattern_discrete
    >>> plot = ggplot(mpg, aes("class", pattern="drv")) + geom_bar_pattern()
    >>> plot += scale_pattern_discrete(name="Drive")
    """

    _aesthetics = ["pattern"]  # type: ignore[list-item]
    _: KW_ONLY
    guide: Any = "legend"
    na_value: Any = "**"

    def __post_init__(self) -> None:
        super().__post_init__()
        self.name = _Unnamed("pattern") if self.name is None else self.name
        self.values: Any = list(PATTERNS)

    def palette(self, n: int) -> Any:  # type: ignore[override,unused-ignore]
        if isinstance(self.values, dict):
            return self.values
        if n > len(self.values):
            warn(
                self,
                f"{n} levels have only {len(self.values)} patterns, so some share one. "
                "Map fill too, join some levels, or list more in scale_pattern_manual.",
            )
        return [self.values[index % len(self.values)] for index in range(n)]

    def transform_df(self, df: pd.DataFrame) -> pd.DataFrame:
        # Every layer passes here before its stat, such as the error bars of our bars.
        return grouped_by(df, "pattern")

    def follow(self, plot: ggplot, aesthetic: str | None, variable: str) -> None:
        """Take what is not set from the scale of an aesthetic, so that legends merge.

        With no `aesthetic`, only take the name of the variable.
        """
        other = plot.scales.get_scales(aesthetic) if aesthetic else None
        if isinstance(other, scale_discrete) and aesthetic:
            for name, default in (("breaks", True), ("labels", True), ("limits", None)):
                if getattr(self, name) is default:
                    setattr(self, name, getattr(other, name))
            self.drop = self.drop and other.drop
            if self.guide == "legend":
                guide = getattr(plot.guides, aesthetic)
                self.guide = deepcopy(other.guide if guide is None else guide)
                self.guide = None if self.guide in ("none", False) else self.guide
                if hasattr(self.guide, "override_aes"):  # which may be given only once
                    self.guide.override_aes = {}
            variable = other.name or getattr(plot.labels, aesthetic) or variable
            # Of merged legends the first is drawn, and that is to be the other one.
            plot.scales[:] = sorted(plot.scales, key=lambda scale: scale is self)
        if isinstance(self.name, _Unnamed):
            self.name = _Unnamed(variable)


@dataclass
class scale_pattern_ordinal(scale_pattern_discrete):
    """The default scale of an ordered variable."""


@dataclass
class scale_pattern_manual(scale_pattern_discrete):
    """Patterns of your choice for the levels of a variable.

    Parameters
    ----------
    values : list or dict
        A name or a matplotlib hatch string for each level, in order or by level.
    name, breaks, labels, limits, drop, guide, na_value
        As for `scale_pattern_discrete`.

    See Also
    --------
    scale_pattern_discrete : The names of the patterns.

    Examples
    --------
    >>> from plotnine import aes, ggplot
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import geom_bar_pattern, scale_pattern_manual
    >>> plot = ggplot(mpg, aes("class", fill="drv", pattern="drv")) + geom_bar_pattern()
    >>> plot += scale_pattern_manual({"4": "none", "f": "circle", "r": "xxx"})
    """

    values: InitVar[Sequence[str] | Mapping[Any, str]]

    def __post_init__(self, values: Any) -> None:  # type: ignore[override]
        super().__post_init__()
        patterns = list(values.values() if isinstance(values, Mapping) else values)
        with errors_of(self):
            if isinstance(values, str) or not patterns:
                raise ValueError(f"values={values!r} is no list. List some patterns.")
            for pattern in patterns:
                motifs_of(pattern)

        # As in plotnine's manual scales, a list goes with `breaks` of its length.
        levels = list(values) if isinstance(values, Mapping) else self.breaks
        is_keyed = isinstance(levels, Sequence) and len(levels) == len(patterns)
        self.values = dict(zip(levels, patterns, strict=True)) if is_keyed else patterns  # type: ignore[arg-type]
