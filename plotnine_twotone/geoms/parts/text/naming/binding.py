"""What identifies a mark: its panel, and the values that its layer maps or groups by.

That layer's own expressions are evaluated for the rows of the labels too. Both layers
carry the results through their stats and positions, as columns of codes.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ....._arrays import Ints
from ....._compat import mapped_values, stat_name
from ...base.columns import factorize

if TYPE_CHECKING:
    from plotnine import ggplot
    from plotnine.layer import layer as Layer

_POSITIONS = re.compile("[xy](min|max|end|intercept)?")


class Binding:
    """The columns by which a layer of labels can find the marks of an earlier one.

    It must be made during the `before_stat` of the labels' geom.
    """

    def __init__(self, own: Layer, drawn: Layer, plot: ggplot) -> None:
        self.layer = drawn
        self.prefix = f"_mark_{plot.layers.index(own)}_{plot.layers.index(drawn)}_"
        """The start of the name of any column that is added for these two layers."""
        self.series: list[str] = []
        """The shared aesthetics that say which series or region a mark is of."""
        self.values: list[str] = []
        """The other shared ones: positions and continuous colours, say."""
        self.is_complete = True
        """False if the labels' data lack a variable that tells series apart."""

        for name, expression in drawn.mapping.items():
            theirs = mapped_values(drawn, plot, name, expression)
            if theirs is None or name == "label":
                continue
            is_series = name == "group" or (
                is_discrete(theirs) and not _POSITIONS.fullmatch(name)
            )
            ours = _values_in(own, plot, name, expression)
            if ours is not None and self._share(name, {own: ours, drawn: theirs}):
                (self.series if is_series else self.values).append(name)
            elif is_series and factorize(theirs.astype(object))[0].max(initial=0) > 0:
                self.is_complete = False

    def _share(self, name: str, values: dict[Layer, pd.Series]) -> bool:
        """Give both layers a column of codes, unless a stat would drop it."""
        codes, _ = factorize(
            pd.concat([found.astype(object) for found in values.values()])
        )
        columns = dict(
            zip(
                values, np.split(codes, [len(next(iter(values.values())))]), strict=True
            )
        )
        if not all(_survives_stat(layer, column) for layer, column in columns.items()):
            return False
        for layer, column in columns.items():
            layer.data = layer.data.assign(**{self.prefix + name: column})
        return True

    def keys(
        self, labels: pd.DataFrame, marks: pd.DataFrame, names: Iterable[str]
    ) -> tuple[Ints, Ints]:
        """Number labels and marks, alike where they agree in their panel and `names`.

        An aesthetic that is not shared is compared as it stands, if both have it.
        """
        columns = [
            self.prefix + name if self.prefix + name in labels else name
            for name in ("PANEL", *names)
        ]
        columns = [name for name in columns if name in labels and name in marks]
        both = pd.concat([labels[columns], marks[columns]], ignore_index=True)
        keys = both.groupby(columns, dropna=False, observed=True).ngroup().to_numpy()
        return keys[: len(labels)], keys[len(labels) :]


def is_discrete(values: pd.Series) -> bool:
    """Return True for categories, strings, flags and geometries."""
    return values.dtype.kind in "ObUS"


def variables(expression: Any) -> set[str]:
    """Return the names in a mapping's expression, less those of functions."""
    return set(re.findall(r"\b[^\W\d]\w*\b(?![(.])", str(expression or "")))


def _values_in(
    own: Layer, plot: ggplot, name: str, expression: Any
) -> pd.Series | None:
    """Evaluate another layer's mapping for a layer's rows, if they have its columns."""
    # A name that the data lack would be looked up among the user's variables.
    columns = map(re.escape, map(str, vars(own)["unmapped"].columns))
    if any(re.search(rf"(?<!\w){column}(?!\w)", str(expression)) for column in columns):
        return mapped_values(own, plot, name, expression)
    return None


def _survives_stat(layer: Layer, codes: Ints) -> bool:
    """Return True if a layer's stat keeps a column, as it does a group's constants."""
    if stat_name(layer.stat) == "stat_identity" or not len(codes):
        return True
    groups = [layer.data[name].to_numpy() for name in ("PANEL", "group")]
    return bool(pd.Series(codes).groupby(groups).nunique().max() == 1)
