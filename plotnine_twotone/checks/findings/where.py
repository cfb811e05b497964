"""Saying in words where a fault is, and boxing its worst place."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

import numpy as np
from plotnine.scales.scale_discrete import scale_discrete
from scipy.spatial import KDTree

from ..._arrays import Flags
from ..._compat import built
from ...render.ragged import as_xy
from ..judging.verdict import Verdict
from ..measuring.coordinates import in_data_units, panel_at
from ..measuring.elements import Element
from ..measuring.lettering import Box, Lettering, bounds
from ..measuring.scales import color_scales
from ..measuring.spots import LINE, TEXT, Spots
from ..measuring.survey import Place, Survey

_MOST_NAMED = 4
_DAYS_SHOWN = 30  # on an axis, beyond which the time of day says nothing
_LONGEST = 40  # characters of one text


def quoted(texts: Iterable[object]) -> str:
    """List the first few of some texts or levels, and count the rest."""
    names = list(dict.fromkeys(" ".join(str(text).split()) for text in texts))
    shown = [
        repr(name if len(name) <= _LONGEST else name[: _LONGEST - 3] + "...")
        for name in names[:_MOST_NAMED]
    ]
    if len(names) > _MOST_NAMED:
        shown.append(f"{len(names) - _MOST_NAMED} more")
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def of_texts(
    texts: Sequence[Lettering], source: Place | Element, survey: Survey
) -> tuple[str, Box]:
    """Name some texts of a layer or an element, and box the first."""
    words = quoted(text.string for text in texts)
    if not isinstance(source, Element):
        words += _in_panel(source[0], texts[0].anchor, survey, len(texts) > 1)
    return words, texts[0].box


def of_spots(
    source: Place | Element, verdict: Verdict, faults: Flags, survey: Survey
) -> tuple[str, Box]:
    """Say where the flagged spots of a verdict are, and box the worst."""
    spots, rows = verdict.spots, np.flatnonzero(faults)
    if isinstance(source, Element) or spots.part[rows[0]] == TEXT:
        texts = survey.texts[source]
        rows = rows[np.argsort(verdict.contrast[rows], kind="stable")]
        tree = KDTree(as_xy(np.array([text.centre for text in texts])))
        nearest = dict.fromkeys(tree.query(as_xy(spots.place[rows]))[1].tolist())
        return of_texts([texts[index] for index in nearest], source, survey)

    worst = verdict.worst_of(rows)
    words = near(source[0], spots.place[worst], survey)
    shown = _mark_round(worst, spots, faults)
    in_panel = spots.panel == spots.panel[worst]
    if faults[in_panel].all():
        words, shown = f"all of it, as {words}", in_panel
    elif (faults & ~shown).any():
        words = f"worst {words}"
    if levels := levels_of(source, spots[faults], survey):
        words = f"{levels}, {words}"
    return words, box_round(spots[shown])


def near(plot: int, place: complex, survey: Survey) -> str:
    """Give a place on the page in the units of its panel's axes."""
    drawn = survey.plots[plot]
    layout = built(drawn).layout
    x, y = in_data_units(drawn, panel_at(drawn, place), place)
    x, y = _value(x, layout.panel_scales_x), _value(y, layout.panel_scales_y)
    return f"near x = {x}, y = {y}{_in_panel(plot, place, survey)}"


def box_round(spots: Spots) -> Box:
    """Return the box that holds the marks at some spots."""
    corner = spots.radius * (1 + 1j)
    return bounds(np.concatenate([spots.place - corner, spots.place + corner]))


def _mark_round(row: int, spots: Spots, faults: Flags) -> Flags:
    """Flag the mark that a spot is on; of a line, only its failing stretch."""
    is_same = spots.mark == spots.mark[row]
    if spots.part[row] == LINE:
        stretch = np.cumsum(~faults)
        is_same &= faults & (stretch == stretch[row])
    return np.asarray(is_same)


def levels_of(place: Place, spots: Spots, survey: Survey) -> str:
    """Name the levels of a discrete scale whose colours some spots have."""
    inks = set(map(bytes, np.unique(spots.own_ink[:, :3], axis=0)))
    return quoted(
        level
        for scale in color_scales(survey)
        if place in scale.layers
        for level, rgba in zip(scale.levels, scale.colors, strict=True)
        if bytes(rgba[:3]) in inks
    )


def _in_panel(plot: int, place: complex, survey: Survey, of_many: bool = False) -> str:
    """Return a phrase for the panel of a place, or "" if the plot has only one."""
    panels = built(survey.plots[plot]).layout.layout
    if len(panels) == 1:
        return ""
    index = panel_at(survey.plots[plot], place)
    own = ("PANEL", "ROW", "COL", "SCALE_", "AXIS_")  # plotnine's columns
    names = [name for name in panels if not name.startswith(own)]
    values = ", ".join(f"{name} = {panels[name].iloc[index]}" for name in names)
    return f", {'the first ' if of_many else ''}in panel {index + 1} ({values})"


def _value(value: Any, scales: Sequence[Any]) -> str:
    if isinstance(scales[0], scale_discrete) and len(scales) == 1:
        levels = list(scales[0].final_limits)
        return repr(str(levels[int(np.clip(round(value), 1, len(levels))) - 1]))
    if isinstance(value, datetime):
        days = np.ptp(scales[0].final_limits)
        return f"{value:%Y-%m-%d}" if days > _DAYS_SHOWN else f"{value:%Y-%m-%d %H:%M}"
    if isinstance(value, float):
        return f"{value:.0f}" if 1e3 <= abs(value) < 1e7 else f"{value:.3g}"
    return str(value)
