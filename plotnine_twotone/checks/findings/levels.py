"""How the levels of a discrete colour scale are drawn, apart from their colour."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

import plotnine as p9
from plotnine.scales.scale_discrete import scale_discrete

from ..._compat import built
from ..measuring.paint import mapped_aesthetics
from ..measuring.roles import has_points
from ..measuring.scales import ColorScale
from ..measuring.survey import Survey

_STYLES = {"shape": "shape", "linetype": "line type"}


@dataclass
class Look:
    """All the ways in which the rows of one colour are drawn."""

    panels: set[int] = field(default_factory=set)
    places: dict[str, set[float]] = field(default_factory=lambda: defaultdict(set))
    """For x and y. On a discrete axis, these are its categories."""
    styles: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """For shape and line type, if it has points or lines."""


def looks_of(scale: ColorScale) -> dict[Any, Look]:
    """Return the look of each colour that is drawn."""
    plot, aesthetic = scale.plot, scale.aesthetic
    looks: dict[Any, Look] = defaultdict(Look)
    for layer in scale.layers.values():
        style = "shape" if has_points(layer.geom) else "linetype"
        for color, rows in layer.data.groupby(aesthetic, observed=True, sort=False):
            look = looks[color]
            look.panels |= set(rows["PANEL"])
            if style in rows:
                look.styles[style] |= set(map(str, rows[style].unique()))
            for axis in "xy":
                if axis in rows:
                    places = rows[axis].dropna()
                    places = places.round() if _is_discrete(plot, axis) else places
                    look.places[axis] |= set(places.unique())
    return dict(looks)


def told_apart_by(plot: p9.ggplot, first: Look, second: Look) -> str:
    """Name what tells the rows of two colours apart, or nothing."""
    if first.panels.isdisjoint(second.panels):
        return "facet"
    shared = first.styles.keys() & second.styles.keys()
    if first.styles and second.styles and not shared:
        return "geom"
    for style in shared:
        if first.styles[style].isdisjoint(second.styles[style]):
            return _STYLES[style]
    for axis in first.places.keys() & second.places.keys():
        ours, theirs = first.places[axis], second.places[axis]
        if ours.isdisjoint(theirs) and _names_level(plot, axis, ours, theirs):
            return "axis position"
    return ""


def mapped_again_as(scale: ColorScale) -> str:
    """Name what else the variable of a scale is mapped to, or nothing."""
    facets = {*built(scale.plot).layout.layout.columns}
    names = _STYLES | dict.fromkeys("xy", "axis position")
    for layer in scale.layers.values():
        variable = _bare(layer.mapping.get(scale.aesthetic))
        if variable is None:
            continue
        for other in names.keys() & mapped_aesthetics(layer) & layer.geom.aesthetics():
            if _bare(layer.mapping.get(other)) == variable:
                return names[other]
        if variable in facets:
            return "facet"
    return ""


def are_labelled(levels: list[Any], plot: int, survey: Survey) -> bool:
    """Return True if the labels in a plot's panels name each of these levels."""
    strings = {
        lettering.string
        for place, letterings in survey.letterings.items()
        if place[0] == plot
        for lettering in letterings
    }
    text = "\n".join(strings)
    return all(
        re.search(rf"(?<![\w.]){re.escape(str(level))}(?!\w|\.\d)", text)
        for level in levels
    )


def _bare(mapping: object) -> str | None:
    """Return a mapped expression, less a `factor()` round it."""
    if not isinstance(mapping, str):
        return None
    is_factor = mapping.startswith("factor(") and mapping.endswith(")")
    return mapping[len("factor(") : -1] if is_factor else mapping


def _is_discrete(plot: p9.ggplot, axis: str) -> bool:
    scales = getattr(built(plot).layout, f"panel_scales_{axis}")
    return isinstance(scales[0], scale_discrete)


def _names_level(plot: p9.ggplot, axis: str, *places: set[float]) -> bool:
    """Tell an axis that says which level a mark has, from one that only parts them."""
    return _is_discrete(plot, axis) and all(len(found) == 1 for found in places)
