"""What a line is called: its level as the legend prints it, or a contour's value."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine.scales.scale_continuous import scale_continuous
from plotnine.scales.scale_discrete import scale_discrete

from ....._compat import mapped_values
from .binding import is_discrete

if TYPE_CHECKING:
    from plotnine import ggplot
    from plotnine.layer import layer as Layer

_LEGENDS = ("color", "linetype", "fill", "size", "linewidth", "alpha", "shape")
_ROUND_DIGITS = 6  # significant ones, in which a level was most likely typed


class LineNames:
    """The levels of a layer's groups, noted before any stat runs.

    `mapping` may have aesthetics that the layer has lost by setting them, as with
    `color="black"`. Its groups are then restored.
    """

    def __init__(self, layer: Layer, plot: ggplot, mapping: Mapping[str, Any]) -> None:
        self._plot = plot
        self._variables = {name: str(value) for name, value in mapping.items()}
        values = pd.DataFrame(index=range(len(layer.data)))
        for name in (n for n in (*_LEGENDS, "group") if n in mapping):
            found = mapped_values(layer, plot, name, mapping[name])
            if found is not None and (name == "group" or is_discrete(found)):
                values[name] = found.to_numpy(object)

        groups = layer.data["group"].to_numpy()
        if "group" not in values and not set(values) <= set(layer.mapping):
            keys = values.astype(str).assign(group=groups)
            groups = keys.groupby(list(keys)).ngroup().to_numpy() + 1
            layer.data = layer.data.assign(group=groups)
        self._levels = values.groupby(groups).first()
        self._naming = self._naming_aesthetics(values, groups)
        self._aliases: set[str] = set()
        """The variables that other layers map, whose levels have been included."""

    def include(self, other: LineNames) -> pd.Series | None:
        """Add another layer's levels, and return the group here of each of its own.

        Returns None if that layer's lines are named by other aesthetics.
        """
        if not self._naming or other._naming != self._naming:
            return None
        known = {
            tuple(level): group
            for group, *level in self._levels[self._naming].itertuples()
        }
        theirs, offset = other._levels[self._naming], self._levels.index.max() + 2
        groups = pd.Series(
            {
                g: known.get(tuple(level), offset + g)
                for g, *level in theirs.itertuples()
            }
        )
        added = theirs.set_axis(groups).drop(index=self._levels.index, errors="ignore")
        self._levels = pd.concat([self._levels, added])
        self._aliases |= {other._variables[name] for name in self._naming}
        return groups

    def _naming_aesthetics(self, values: pd.DataFrame, groups: Any) -> list[str]:
        """Return the fewest aesthetics whose levels tell the groups apart."""
        is_constant = values.groupby(groups).nunique().le(1).all()
        naming: list[str] = []
        for name in (n for n in values if n != "group" and is_constant[n]):
            if not naming or self._count([*naming, name]) > self._count(naming):
                naming.append(name)
        if "group" in values and self._count(["group"]) > self._count(naming):
            return ["group"]
        return naming

    def _count(self, names: list[str]) -> int:
        return len(self._levels[names].astype(str).drop_duplicates()) if names else 1

    @property
    def count(self) -> int:
        """How many different names there are."""
        return self._count(self._naming) if self._naming else 0

    def of_groups(self) -> dict[Any, str]:
        """Return the name of each group, once the scales are trained."""
        if not self._naming:
            return {}
        columns = [self._printed(name) for name in self._naming]
        names = map(", ".join, zip(*columns, strict=True))
        return dict(zip(self._levels.index, names, strict=True))

    def _printed(self, aesthetic: str) -> list[str]:
        """Write each group's level as any guide of its variable would."""
        levels, labels = self._levels[aesthetic], {}
        alike = [
            name
            for name in _LEGENDS
            if self._variables.get(name) == self._variables[aesthetic]
        ]
        scale = next(
            filter(None, map(self._plot.scales.get_scales, [aesthetic, *alike])), None
        )
        if isinstance(scale, scale_discrete) and not scale.is_empty():
            breaks = scale.get_breaks()
            if breaks is not None and len(breaks):
                labels = dict(zip(breaks, scale.get_labels(breaks), strict=False))
        elif isinstance(scale, scale_continuous) and scale.labels:
            # A list of labels goes with the scale's own breaks. A rule suits any value.
            values = levels.dropna().infer_objects()
            positions = list(scale.transform(values))
            is_listed = pd.api.types.is_list_like(scale.labels)
            ticks = scale.get_breaks() if is_listed else positions
            texts = dict(zip(ticks, scale.get_labels(ticks), strict=False))
            labels = {
                v: texts.get(at, v) for v, at in zip(values, positions, strict=True)
            }
        return ["NA" if pd.isna(v) is True else str(labels.get(v, v)) for v in levels]

    def replace_legends(self, label: Any, groups: Any) -> None:
        """Turn off each legend that says no more than the names do.

        `label` is the layer's own mapping of that aesthetic, if it has one, and
        `groups` are those that get a name.
        """
        named = {self._variables[name]: name for name in self._naming}
        if label is not None:
            named = {v: name for v, name in named.items() if v == str(label)}
        for scale in self._plot.scales:
            if isinstance(scale, scale_discrete) and scale.guide == "legend":
                variables = {
                    str(layer.mapping[name])
                    for layer in self._plot.layers
                    for name in set(scale.aesthetics) & set(layer.mapping)
                }
                variables -= self._aliases - set(named)
                if len(variables) == 1 and (name := named.get(variables.pop())):
                    levels = pd.Series(scale.final_limits, dtype=object).dropna()
                    if levels.isin(self._levels.loc[groups, name]).all():
                        scale.guide = None


def contour_values(levels: Iterable[float]) -> dict[float, str]:
    """Write contours' levels: round ones in full, and others so that they differ."""
    levels = sorted(set(levels))
    # Even steps leave 1e-17 where 0 is meant.
    noise = 1e-12 * max(map(abs, levels), default=0)
    values = [level if abs(level) > noise else 0.0 for level in levels]

    texts = [_written(value, _ROUND_DIGITS) for value in values]
    if not all(map(math.isclose, map(float, texts), values)):
        for digits in range(3, 18):
            texts = [_written(value, digits) for value in values]
            if len(set(texts)) == len(set(values)):
                break
    return dict(zip(levels, texts, strict=True))


def _written(value: float, digits: int) -> str:
    text = f"{value:.{digits}g}"
    is_short = 1e-5 <= abs(value) < 1e7
    return np.format_float_positional(float(text), trim="-") if is_short else text
