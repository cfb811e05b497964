"""The parameters of repelled labels."""

from __future__ import annotations

import math
from collections.abc import Iterable
from datetime import date
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine.scales.scale_datetime import scale_datetime
from plotnine.scales.scale_discrete import scale_discrete

from ...._arguments import choice, flag, number, whole_number
from ...._arrays import Floats
from ....contrast.parse import parse_color
from ....render.repel.options import MOST_LABELS, LeaderStyle, Repel
from ....render.strokes.inputs import Arrow
from ..base.linetypes import dashes
from ..strokes.centre_lines import keeps_rectangles
from ..strokes.pen import arrow_of
from ..strokes.styles import POINTS_PER_SIZE

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view, pos_scales

REPEL_PARAMS = {
    "repel": False,
    "box_padding": 1.5,
    "point_padding": 3.0,
    "direction": "both",
    "max_distance": None,
    "min_segment_length": 8.0,
    "max_overlaps": None,
    "xlim": None,
    "ylim": None,
    "segment_color": None,
    "segment_size": None,
    "segment_alpha": None,
    "segment_linetype": "solid",
    "arrow": None,
}
LEADER_PARAMS = [name for name in REPEL_PARAMS if name.startswith("segment_")]

# ggrepel's arguments that have no meaning here, and what to say of each.
_NO_FORCES = (
    "Places are chosen, not simulated. For more room, raise box_padding or "
    "point_padding."
)
_NO_SEARCH_LIMIT = "The search always does the same work, so that its result repeats."
_STRAIGHT = "Leaders are straight, which is the easiest to follow."
_NOT_TAKEN = {
    "seed": "The result is the same on every run.",
    "force": _NO_FORCES,
    "force_pull": _NO_FORCES,
    "max_iter": _NO_SEARCH_LIMIT,
    "max_time": _NO_SEARCH_LIMIT,
    "point_size": "The size of each drawn point is measured.",
    "verbose": "A warning counts the labels that found no clear place.",
    "bg_color": "halo=True outlines labels in the tone that suits them.",
    "bg_r": "halo=True outlines labels at the width that suits them.",
    **dict.fromkeys(
        [
            f"segment_{name}"
            for name in ("curvature", "angle", "ncp", "shape", "square", "inflect")
        ],
        _STRAIGHT,
    ),
}


def refuse_ggrepel_names(kwargs: dict[str, Any], stat_names: Iterable[str]) -> None:
    """Raise for an argument of ggrepel that we do not take, or spell otherwise."""
    for written in kwargs.keys() - stat_names:
        name = written.replace(".", "_").replace("colour", "color")
        given = f"{written}={kwargs[written]!r}"
        if name in _NOT_TAKEN:
            raise ValueError(
                f"{given} is not taken, so leave it out. {_NOT_TAKEN[name]}"
            )
        if "." in written and name in REPEL_PARAMS:
            raise ValueError(f"{given} is R's spelling. Write {name}.")


def repel_options(params: dict[str, Any]) -> Repel | None:
    """Return the checked parameters of a layer, or None if it does not repel."""
    if flag("repel", params["repel"]) and params["adjust_text"] is not None:
        raise ValueError("repel=True and adjust_text both move the labels. Keep one.")
    for name in ("xlim", "ylim"):
        _check_limits(name, params[name])

    def limit(name: str) -> float:
        if params[name] in (None, math.inf):
            return math.inf
        if name == "max_overlaps":
            return whole_number(name, params[name], 0, 1000 * MOST_LABELS)
        return number(name, params[name], 0)

    options = Repel(
        box_padding=number("box_padding", params["box_padding"], 0, 100),
        direction=choice("direction", params["direction"], ("both", "x", "y")),
        max_distance=limit("max_distance"),
        min_segment_length=limit("min_segment_length"),
        max_overlaps=limit("max_overlaps"),
        head_room=_head_room(arrow_of(params["arrow"], fill=None)),
    )
    return options if params["repel"] else None


def _head_room(arrow: Arrow | None) -> float:
    """Return the points that arrowheads add to the shortest leader.

    Half the width of a head is in hand, or a slanting one would reach the letters.
    """
    if arrow is None:
        return 0
    half_width = arrow.length * math.sin(math.radians(arrow.angle))
    return (arrow.first + arrow.last) * arrow.length + half_width / 2


def leader_style(params: dict[str, Any]) -> LeaderStyle:
    """Return the checked look of a layer's leaders."""
    color, size, alpha = (params[f"segment_{n}"] for n in ("color", "size", "alpha"))
    if color is not None:
        color = parse_color(color, "segment_color")
    if size is not None:
        size = number("segment_size", size, 0, 100) * POINTS_PER_SIZE
    if alpha is not None:
        alpha = number("segment_alpha", alpha, 0, 1)
    try:
        pattern = dashes(params["segment_linetype"])
    except ValueError as error:
        raise ValueError(f"segment_{error}") from None
    arrow = arrow_of(params["arrow"], fill=None)
    return LeaderStyle(
        color=color, width=size, alpha=alpha, dashes=pattern, arrow=arrow
    )


def _check_limits(name: str, limits: Any) -> None:
    if limits is not None and not (
        pd.api.types.is_list_like(limits) and len(limits) == 2
    ):
        raise ValueError(
            f"{name}={limits!r} is not valid. Give two values in data units, with None "
            "for an open side, such as (5, None)."
        )


def label_area(
    params: dict[str, Any], scales: pos_scales, coord: Coord, view: panel_view
) -> Floats | None:
    """Return two corners, as drawn, of the area within `xlim` and `ylim`, or None."""
    if params["xlim"] is None and params["ylim"] is None:
        return None
    if not keeps_rectangles(coord):
        raise ValueError(
            f"xlim and ylim mark a rectangle, which {type(coord).__name__} has not. "
            "Leave them out."
        )
    ranges = coord.backtransform_range(view)
    corners = {
        axis: _sides(
            f"{axis}lim",
            params[f"{axis}lim"],
            getattr(scales, axis),
            getattr(ranges, axis),
        )
        for axis in "xy"
    }
    drawn = coord.transform(pd.DataFrame(corners), view)
    return np.asarray(drawn[["x", "y"]], float)


def _sides(
    name: str, limits: Any, scale: Any, in_view: tuple[float, float]
) -> list[float]:
    """Put limits through their scale. An open side is the panel's."""
    sides = sorted(in_view)
    if limits is None:
        return sides
    is_discrete = isinstance(scale, scale_discrete)
    if not is_discrete:
        first, second = scale.inverse(np.array(sides))
        sides = sides[::-1] if first > second else sides

    for side, value in enumerate(limits):
        if pd.isna(value) or value in (math.inf, -math.inf):
            continue
        try:
            sides[side] = _on_scale(value, scale)
        except (TypeError, ValueError, AttributeError):
            sides[side] = math.nan
        if math.isnan(sides[side]):
            raise ValueError(
                f"{name}={limits!r} has {value!r}, which is not on that axis. Give "
                "values like those of the data, or None for an open side."
            )
    return sides


def _on_scale(value: Any, scale: Any) -> float:
    if isinstance(scale, scale_discrete):
        # 6 may be a category, where 6.0 is the position of the sixth.
        levels = list(scale.final_limits)
        is_float = isinstance(value, float)
        same_kind = [x for x in levels if isinstance(x, float) == is_float]
        return float(levels.index(value) + 1 if value in same_kind else value)
    if isinstance(value, date | np.datetime64) or isinstance(scale, scale_datetime):
        value = pd.Timestamp(value)
    with np.errstate(all="ignore"):
        return float(np.asarray(scale.transform(pd.Series([value])))[0])
