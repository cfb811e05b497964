"""How the levels of a discrete colour scale are drawn, and what tells them apart."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine.scales.scale_discrete import scale_discrete

from ...._arrays import Bytes
from ...._compat import after_scale_values, artists_of, built, trained_levels
from ....contrast.parse import parse_colors
from ....render.patterns.hatching import Hatching
from ...measuring.coordinates import rows_in_view
from ...measuring.measurement import Measurement
from ...measuring.paint import mapped_aesthetics
from ...measuring.roles import has_areas, has_points
from ...measuring.scales import ColorScale, variable_of

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

# plotnine may come to have a `hatch` of its own.
_CUES = {
    "shape": "shape",
    "linetype": "line type",
    "pattern": "pattern",
    "hatch": "hatch",
}


@dataclass(frozen=True, eq=False)
class Series:
    """The rows in view that have one level, in one layer."""

    layer: Layer
    rows: pd.DataFrame
    rgba: Bytes
    """Their colour, after any `after_scale` stage and before `alpha`."""
    alpha: float


def series_of(scale: ColorScale) -> dict[int, list[Series]]:
    """Return the series of each level that is in view, by the level's index.

    Missing values have the index after the last level.
    """
    values = list(scale.values)
    limits = set(scale.levels)
    # Levels that the limits leave out get the colour of missing values too.
    if any(
        pd.isna(level) or level not in limits for level in trained_levels(scale.scale)
    ):
        values.append(scale.scale.na_value if scale.scale.na_translate else None)

    found = defaultdict(list)
    for layer in scale.layers.values():
        data = rows_in_view(scale.plot, layer)
        for index, rows in _by_level(layer, scale.aesthetic, data, values):
            if index < len(scale.levels):
                rows = _with_cues_of(scale, scale.levels[index], layer, rows)
            (rgba,) = parse_colors([rows[scale.aesthetic].iloc[0]], scale.aesthetic)
            alpha = _alpha(layer, scale.aesthetic, rows)
            if rgba[3] and alpha:
                found[index].append(Series(layer, rows, rgba, alpha))
    return dict(sorted(found.items()))


def _with_cues_of(
    scale: ColorScale, level: Any, layer: Layer, rows: pd.DataFrame
) -> pd.DataFrame:
    """Keep the rows that have a level's cues, since another may have its colour."""
    for cue in _CUES.keys() & mapped_aesthetics(layer) & set(rows):
        of_cue = built(scale.plot).scales.get_scales(cue)
        if of_cue and variable_of(layer, cue) == variable_of(layer, scale.aesthetic):
            (value,) = of_cue.map(pd.Series([level], dtype=object))
            is_its = rows[cue].astype(str) == str(value)
            rows = rows[is_its] if is_its.any() else rows
    return rows


def _by_level(
    layer: Layer, aesthetic: str, data: pd.DataFrame, values: list[Any]
) -> Iterator[tuple[int, pd.DataFrame]]:
    """Yield each index into `values`, with the rows that are drawn in that colour."""
    is_staged = getattr(layer.mapping.get(aesthetic), "after_scale", None) is not None
    drawn = data[aesthetic].astype(str)
    rows_with = {} if is_staged else drawn.groupby(drawn.to_numpy()).indices
    for index, value in enumerate(values if len(data) else []):
        if value is None or pd.isna(value) is True:
            continue
        rows = rows_with.get(str(value), [])
        if is_staged:
            trial = data.assign(**{aesthetic: [value] * len(data)})
            staged = after_scale_values(layer, aesthetic, trial).astype(str)
            rows = np.flatnonzero(staged.to_numpy() == drawn.to_numpy())
        if len(rows):
            yield index, data.iloc[rows]


def _alpha(layer: Layer, aesthetic: str, rows: pd.DataFrame) -> float:
    """Return the median opacity of some rows. A shape's outline ignores `alpha`."""
    is_outline = aesthetic == "color" and has_areas(layer.geom)
    if is_outline or "alpha" not in rows or rows["alpha"].isna().all():
        return 1
    return float(rows["alpha"].astype(float).median())


def is_drawn_opaque(scale: ColorScale) -> bool:
    """Return True if any layer shows a scale's variable at full strength."""
    variables = {variable_of(layer, scale.aesthetic) for layer in scale.layers.values()}
    return any(
        variable_of(layer, aesthetic) in variables
        and _alpha(layer, aesthetic, layer.data) == 1
        and (aesthetic == "color" or not has_points(layer.geom))
        for layer in built(scale.plot).layers
        for aesthetic in {"color", "fill"} & mapped_aesthetics(layer)
        if aesthetic in layer.geom.aesthetics()
    )


def told_apart_by(
    scale: ColorScale, first: Sequence[Series], second: Sequence[Series]
) -> str:
    """Name what tells two levels apart besides their colour, or return "".

    Parameters
    ----------
    scale
        The scale that has both levels.
    first, second
        All the series of each level.

    Returns
    -------
    str
        "shape", "line type", "pattern", "hatch", "geom", "facet", "axis position" or
        "".
    """
    for layer in {series.layer for series in (*first, *second)}:
        if other := mapped_again_as(scale.plot, layer, scale.aesthetic):
            return other
    if _values(first, "PANEL").isdisjoint(_values(second, "PANEL")):
        return "facet"

    kinds = [{has_points(series.layer.geom) for series in of} for of in (first, second)]
    if kinds[0].isdisjoint(kinds[1]):
        return "geom"
    for cue, name in _CUES.items():
        ours, theirs = (
            _values([series for series in of if _shows(series, cue)], cue)
            for of in (first, second)
        )
        if ours and theirs and ours.isdisjoint(theirs):
            return name

    # An axis must say which level a mark has, and not only part the two.
    for axis in "xy":
        scales = getattr(built(scale.plot).layout, f"panel_scales_{axis}")
        if isinstance(scales[0], scale_discrete):
            ours, theirs = _values(first, axis), _values(second, axis)
            if len(ours) == len(theirs) == 1 and ours != theirs:
                return "axis position"
    return ""


def mapped_again_as(plot: p9.ggplot, layer: Layer, aesthetic: str) -> str:
    """Name what else shows the variable of a layer's aesthetic, or return "".

    That is "axis position" or "facet", which differ for all its values.
    """
    variable = variable_of(layer, aesthetic)
    for axis in {"x", "y"} & mapped_aesthetics(layer) & layer.geom.aesthetics():
        if variable_of(layer, axis) == variable:
            return "axis position"
    return "facet" if variable in built(plot).layout.layout.columns else ""


def are_labelled(levels: list[Any], plot: int, measurement: Measurement) -> bool:
    """Return True if each level occurs as a whole word in a plot's labels."""
    strings = {
        drawn_text.string
        for position, drawn_texts in measurement.layer_texts.items()
        if position[0] == plot
        for drawn_text in drawn_texts
    }
    text = "\n".join(strings)
    return all(
        re.search(rf"(?<![\w.]){re.escape(str(level))}(?!\w|\.\d)", text)
        for level in levels
    )


def lie_on_lines(points: Series, others: Sequence[Series]) -> bool:
    """Return True if any line among `others` has a vertex at every one of `points`."""
    positions = set(zip(points.rows["x"], points.rows["y"], strict=True))
    return any(
        positions <= set(zip(line.rows["x"], line.rows["y"], strict=True))
        for line in others
        if isinstance(line.layer.geom, p9.geom_path)
    )


def _shows(series: Series, cue: str) -> bool:
    """Return True if a series' marks are such that a reader can see a cue on them."""
    geom, rows = series.layer.geom, series.rows
    if cue not in rows or cue not in geom.aesthetics():
        return False
    if cue in ("shape", "linetype") and has_points(geom) != (cue == "shape"):
        return False
    if cue == "linetype":
        return bool((rows["color"].notna() & rows["color"].ne("none")).any())
    if cue != "pattern":
        return True

    names = set(rows["pattern"].astype(str))
    fill = parse_colors(rows["fill"].iloc[:1].astype(object).fillna("none"), "fill")
    areas = [
        artist.areas()
        for panel in artists_of(series.layer)
        for artist in panel
        if isinstance(artist, Hatching)
        and artist.look.name in names
        and artist.fill[:3] == tuple(fill[0, :3])
    ]
    showing, total = np.reshape(areas, (-1, 2)).sum(axis=0)
    return bool(showing >= total / 2)


def _values(of: Sequence[Series], column: str) -> set[str]:
    """Return the values that some series have in a column, with positions rounded."""
    found: set[str] = set()
    for series in of:
        if column in series.rows:
            values = series.rows[column].dropna()
            if column in ("x", "y"):
                values = values.astype(float).round()
            found.update(map(str, values.unique()))
    return found
