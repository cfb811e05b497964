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
from ....scales.highlight import scale_color_highlight
from ...code import as_code, literal
from ...findings.finding import SERIOUS, Finding
from ...findings.where import levels_of, near
from ...measuring.drawn_text import bounds
from ...measuring.layers import MeasuredLayer
from ...measuring.measurement import Measurement
from ...measuring.samples import LINE, POINT, Samples
from ...measuring.scales import ColorScale, color_scales, variable_of

_HALF = 0.5  # of a point, or of the width of a line
_CROSSINGS = 0.05  # of a line, which others may cover by crossing it


def buried_findings(measurement: Measurement) -> Iterator[Finding]:
    """Yield a "hidden" row for each layer that uses a highlight scale.

    Its value is the number of highlighted marks that lie under other levels.
    """
    for scale in color_scales(measurement):
        if isinstance(scale.scale, scale_color_highlight):
            for layer_id in sorted(scale.layers.keys() & measurement.marks.keys()):
                layer = measurement.marks[layer_id]
                if not layer.labels:
                    yield _finding(
                        layer, _buried(layer.samples, scale), scale, measurement
                    )


def _are_highlighted(scale: ColorScale) -> Flags:
    assert isinstance(scale.scale, scale_color_highlight)
    return np.array(list(map(scale.scale.highlights, scale.levels)), bool)


def _buried(samples: Samples, scale: ColorScale) -> Samples:
    """Return the samples of highlighted lines and points that other levels cover."""
    levels, are_highlighted = KDTree(scale.colors[:, :3]), _are_highlighted(scale)
    is_highlighted, under_highlight = (
        are_highlighted[levels.query(rgb)[1]]
        for rgb in (samples.own_ink[:, :3], samples.cover_ink)
    )
    buried = is_highlighted & ~under_highlight & (samples.visible < _HALF)
    buried &= np.isin(samples.part, (LINE, POINT)) & ~samples.under_fill
    buried &= np.isin(samples.cover, [at.layer for at in scale.layers])
    return samples[buried & (samples.share(buried) > _CROSSINGS)]


def _finding(
    layer: MeasuredLayer, buried: Samples, scale: ColorScale, measurement: Measurement
) -> Finding:
    what = f"{measurement.name(layer.layer_id)}, highlights"
    row = Finding("hidden", layer.layer_id, what, 0, 0, part="highlights")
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
        box=bounds(first.boxes()),
        boxes=buried.boxes().tolist(),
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
