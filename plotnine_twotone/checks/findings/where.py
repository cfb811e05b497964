"""Saying in words where a fault is, and finding the box round its worst part."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

import numpy as np
from plotnine.scales.scale_discrete import scale_discrete
from scipy.spatial import KDTree

from ..._arrays import Flags, Floats, Ints, Points
from ..._compat import built
from ...render.ragged import as_xy
from ..measuring.coordinates import in_data_units, panel_at
from ..measuring.drawn_text import Box, DrawnText, bounds
from ..measuring.measurement import Measurement
from ..measuring.samples import LINE, TEXT, Samples
from ..measuring.scales import color_scales
from ..measuring.subjects import Element, LayerId

_MOST_NAMED = 4
_DAYS_SHOWN = 30  # on an axis, beyond which the time of day says nothing
_LONGEST = 40  # characters of one text


def quoted(texts: Iterable[object]) -> str:
    """Quote the first few of some texts or levels: "'a', 'b' and 3 more"."""
    names = list(dict.fromkeys(" ".join(str(text).split()) for text in texts))
    shown = [
        repr(name if len(name) <= _LONGEST else name[: _LONGEST - 3] + "...")
        for name in names[:_MOST_NAMED]
    ]
    if len(names) > _MOST_NAMED:
        shown.append(f"{len(names) - _MOST_NAMED} more")
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def of_texts(
    texts: Sequence[DrawnText], source: LayerId | Element, measurement: Measurement
) -> tuple[str, Box]:
    """Return the `where` and `box` of a finding on some texts, the worst first."""
    words = quoted(text.string for text in texts)
    if not isinstance(source, Element):
        words += _in_panel(source.plot, texts[0].anchor, measurement, len(texts) > 1)
    return words, texts[0].box


def of_samples(
    source: LayerId | Element,
    samples: Samples,
    faults: Flags,
    measurement: Measurement,
    values: Floats,
) -> tuple[str, Box]:
    """Return the `where` and the `box` of a finding on some samples.

    Parameters
    ----------
    source, samples
        A layer or a theme element, and all its samples.
    faults : (n,) array
        True for the samples that the finding is about. There must be one at least.
    measurement
        The figure, for its panels and scales.
    values : (n,) array
        Lowest for the worst sample, such as its contrast.
    """
    rows = np.flatnonzero(faults)
    if isinstance(source, Element) and samples.part[rows[0]] != TEXT:
        return "all of it", bounds(samples[rows].boxes())
    if isinstance(source, Element) or samples.part[rows[0]] == TEXT:
        rows = rows[np.argsort(values[rows], kind="stable")]
        texts = dict.fromkeys(
            texts_at(samples.position[rows], measurement.texts[source])
        )
        return of_texts(list(texts), source, measurement)

    worst = worst_of(rows, values)
    words = near(source.plot, samples.position[worst], measurement)
    shown = _mark_round(worst, samples, faults)
    in_panel = samples.panel == samples.panel[worst]
    if faults[in_panel].all():
        words, shown = f"all of it, as {words}", in_panel
    elif (faults & ~shown).any():
        words = f"worst {words}"
    if levels := levels_of(source, samples[faults], measurement):
        words = f"{levels}, {words}"
    return words, bounds(samples[shown].boxes())


def texts_at(positions: Points, texts: list[DrawnText]) -> list[DrawnText]:
    """Return the text whose centre is nearest to each position."""
    tree = KDTree(as_xy(np.array([text.centre for text in texts])))
    return [texts[index] for index in tree.query(as_xy(positions))[1]]


def worst_of(rows: Ints, values: Floats) -> int:
    """Return the one of `rows` that has the least value.

    Of a run of equally bad samples it takes the middle, which is the easiest to find.
    """
    first = int(np.argmin(values[rows]))
    is_tied = np.append(values[rows][first:] == values[rows][first], False)
    return int(rows[first + (int(np.argmin(is_tied)) - 1) // 2])


def near(plot: int, position: complex, measurement: Measurement) -> str:
    """Write a position on the page, in points, as "near x = 3, y = 20".

    `plot` is an index into `measurement.plots`. With facets, the panel is named too.
    """
    drawn = measurement.plots[plot]
    layout = built(drawn).layout
    x, y = in_data_units(drawn, panel_at(drawn, position), position)
    x, y = _value(x, layout.panel_scales_x), _value(y, layout.panel_scales_y)
    return f"near x = {x}, y = {y}{_in_panel(plot, position, measurement)}"


def _mark_round(row: int, samples: Samples, faults: Flags) -> Flags:
    """Flag the mark that sample `row` is on; of a line, only that failing stretch."""
    is_same = samples.mark == samples.mark[row]
    if samples.part[row] == LINE:
        stretch = np.cumsum(~faults)
        is_same &= faults & (stretch == stretch[row])
    return np.asarray(is_same)


def levels_of(layer_id: LayerId, samples: Samples, measurement: Measurement) -> str:
    """Quote the levels of a layer's discrete scales whose colours some samples have."""
    inks = set(map(bytes, np.unique(samples.own_ink[:, :3], axis=0)))
    return quoted(
        level
        for scale in color_scales(measurement)
        if layer_id in scale.layers
        for level, rgba in zip(scale.levels, scale.colors, strict=True)
        if bytes(rgba[:3]) in inks
    )


def _in_panel(
    plot: int, position: complex, measurement: Measurement, of_many: bool = False
) -> str:
    """Return a phrase for the panel at a position, or "" if the plot has only one."""
    panels = built(measurement.plots[plot]).layout.layout
    if len(panels) == 1:
        return ""
    index = panel_at(measurement.plots[plot], position)
    own = ("PANEL", "ROW", "COL", "SCALE_", "AXIS_")  # plotnine's columns
    names = [name for name in panels if not name.startswith(own)]
    values = ", ".join(f"{name} = {panels[name].iloc[index]}" for name in names)
    return f", {'the first ' if of_many else ''}in panel {index + 1} ({values})"


def _value(value: Any, scales: Sequence[Any]) -> str:
    """Write a value of an axis: a category, a date or a rounded number."""
    if isinstance(scales[0], scale_discrete) and len(scales) == 1:
        levels = list(scales[0].final_limits)
        return repr(str(levels[int(np.clip(round(value), 1, len(levels))) - 1]))
    if isinstance(value, datetime):
        days = np.ptp(scales[0].final_limits)
        return f"{value:%Y-%m-%d}" if days > _DAYS_SHOWN else f"{value:%Y-%m-%d %H:%M}"
    if isinstance(value, float):
        return f"{value:.0f}" if 1e3 <= abs(value) < 1e7 else f"{value:.3g}"
    return str(value)
