"""Whether highlighted points and lines are drawn under those of the other levels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import compress

import numpy as np
import plotnine as p9
from scipy.spatial import KDTree

from ...._arrays import Flags
from ...._compat import own_data, stat_name
from ....render.ragged import as_xy
from ....scales.highlight import scale_color_highlight
from ...code import as_code, literal
from ...findings.finding import SERIOUS, Finding
from ...findings.where import box_round, levels_of, near
from ...measuring.measurement import MeasuredLayer, Measurement
from ...measuring.samples import LINE, POINT, Samples, joined
from ...measuring.scales import ColorScale, color_scales, variable_of

_COVERS = 0.8  # of a mark's radius, within which it covers the middle of another
_CROSSINGS = 0.05  # of a line, which others may cover by crossing it
_NEAREST = 12  # the samples that are searched for one on top


def buried_findings(measurement: Measurement) -> Iterator[Finding]:
    """Yield a "hidden" row for each layer that uses a highlight scale.

    Its value is the number of highlighted marks that lie under other levels.
    """
    for scale in color_scales(measurement):
        if not isinstance(scale.scale, scale_color_highlight):
            continue
        layers = [measurement.marks[p] for p in scale.layers if p in measurement.marks]
        tables = [m.samples[np.isin(m.samples.part, (LINE, POINT))] for m in layers]
        if not sum(map(len, tables)):
            continue
        samples = joined(tables)
        colors = scale.colors[_are_highlighted(scale), :3]
        is_highlighted = (
            (samples.own_ink[:, None, :3] == colors).all(axis=2).any(axis=1)
        )

        ends = np.cumsum([len(table) for table in tables])
        by_layer = np.split(_buried(samples, is_highlighted), ends[:-1])
        for layer, table, buried in zip(layers, tables, by_layer, strict=True):
            if len(table):
                yield _finding(layer, table[buried], scale, measurement)


def _are_highlighted(scale: ColorScale) -> Flags:
    assert isinstance(scale.scale, scale_color_highlight)
    return np.array(list(map(scale.scale.highlights, scale.levels)), bool)


def _buried(samples: Samples, is_highlighted: Flags) -> Flags:
    """Flag the highlighted samples that others cover. Samples are in drawing order."""
    # Of opaque samples in one place, only the last can be on top.
    opaque = np.flatnonzero(samples.own_ink[:, 3] > 127)[::-1]
    tops = opaque[
        np.unique((2 * samples.position[opaque]).round(), return_index=True)[1]
    ]
    rows, buried = np.flatnonzero(is_highlighted), np.zeros(len(samples), bool)
    if not len(tops) or not len(rows):
        return buried

    ranks = range(1, min(_NEAREST, len(tops)) + 1)
    away, nearest = KDTree(as_xy(samples.position[tops])).query(
        as_xy(samples.position[rows]), ranks
    )
    others = tops[nearest]
    # Samples along a line stand for the stretch between them.
    stretch = np.where(samples.part[others] == LINE, samples.weight[others] / 2, 0)
    covers = away <= np.hypot(_COVERS * samples.radius[others], stretch)
    # A line across a point leaves most of it in view.
    covers &= samples.radius[others] >= _COVERS * samples.radius[rows, None]
    on_top = np.maximum(np.where(covers, others, 0).max(axis=1), rows)
    buried[rows] = ~is_highlighted[on_top]

    lost = np.bincount(samples.mark, samples.weight * buried)
    return (
        buried
        & (lost > _CROSSINGS * np.bincount(samples.mark, samples.weight))[samples.mark]
    )


def _finding(
    layer: MeasuredLayer, buried: Samples, scale: ColorScale, measurement: Measurement
) -> Finding:
    what = f"{measurement.name(layer.layer_id)}, highlights"
    row = Finding("hidden", layer.layer_id, what, 0, 0, severity="", part="highlights")
    if not len(buried):
        return row
    first = buried[buried.mark == buried.mark[0]]
    location = near(layer.layer_id.plot, first.position[len(first) // 2], measurement)
    levels = levels_of(layer.layer_id, buried, measurement)
    return replace(
        row,
        value=len(np.unique(buried.mark)),
        severity=SERIOUS,
        advice=_advice(layer, scale),
        where=f"{levels}, {location}, under other levels",
        box=box_round(first),
    )


def _advice(measured: MeasuredLayer, scale: ColorScale) -> str:
    """Say how to draw the highlighted rows again, on top."""
    layer = measured.layer
    variable = variable_of(layer, scale.aesthetic)
    levels = list(compress(scale.levels, _are_highlighted(scale)))
    column = (
        f"d[{variable!r}]" if str(variable).isidentifier() else f"d.eval({variable!r})"
    )
    is_chosen = f"{column}.isin({literal(levels)})"

    # Left to themselves, the rows would be jittered, dodged or stacked elsewhere.
    if not isinstance(layer.position, p9.position_identity):
        rows = f"lambda d: d.iloc[{is_chosen}.argsort(kind='stable')]"
        return f"Sort the layer's rows so that these come last, as with data={rows}."
    rows = f"lambda d: d[{is_chosen}]"
    geom = layer.geom
    is_plain = (
        own_data(layer) is None
        and stat_name(layer.stat) == "stat_identity"
        and not geom.mapping
        and all(np.ndim(value) == 0 for value in geom.aes_params.values())
    )
    if not is_plain:
        return f"Add the layer again with only these rows, as with data={rows}."
    settings = as_code(geom.aes_params | {"show_legend": False})
    return f"{type(geom).__name__}(data={rows}, {settings})"
