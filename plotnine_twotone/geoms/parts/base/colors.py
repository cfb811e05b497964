"""The one colour resolver, for strokes, labels and their legend keys."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...._arrays import Bytes, Flags, Ints
from ....contrast.pairs import derive_pairs, out_of_reach, partner
from ....contrast.parse import BLACK, WHITE, over, parse_color, to_hex
from ....contrast.threshold import Threshold
from .columns import decode


def literal_colors(data: pd.DataFrame, column: str) -> tuple[Bytes, Flags]:
    """Return a column as (n, 4) RGBA, black where missing, and flag those given."""
    codes, colors = _decoded(data, column)
    table = np.array([*colors, [0, 0, 0, 255]], np.uint8)
    return table[codes], codes >= 0


def base_colors(
    data: pd.DataFrame,
) -> tuple[Bytes, Flags, Flags]:
    """Return each row's `base_color`, or else its `color`, as (n, 4) RGBA.

    Two masks follow: the rows that have either, and those that have `base_color`.
    """
    base, has_base = literal_colors(data, "base_color")
    color, has_color = literal_colors(data, "color")
    return np.where(has_base[:, None], base, color), has_base | has_color, has_base


def hex_colors(data: pd.DataFrame, column: str) -> list[str]:
    """Return a column as hex that plotnine's own geoms read; missing is clear."""
    codes, colors = _decoded(data, column)
    table = [*map(to_hex, colors), "#00000000"]
    return [table[code] for code in codes]


def stroke_tones(
    data: pd.DataFrame,
    level: Threshold,
    min_contrast: float,
    default: str | None = None,
) -> tuple[Bytes, Bytes, str]:
    """Return each row's `color1` and `color2` as RGBA, and a warning or ''.

    `default` is the base colour of rows that are given no colour at all.
    """
    first, has_first = literal_colors(data, "color1")
    second, has_second = literal_colors(data, "color2")

    # A tone that is given alone gets a partner. With none, they are white and black...
    for tone, given, other, other_given in (
        (first, has_first, second, has_second),
        (second, has_second, first, has_first),
    ):
        rows = other_given & ~given
        tone[rows, :3] = partner(other[rows, :3])
    free = ~has_first & ~has_second
    first[free, :3], second[free, :3] = WHITE, BLACK

    # ...unless there is a base colour to derive them from.
    base, has_base, _ = base_colors(data)
    if default is not None:
        base[~has_base] = parse_color(default, "base_color")
        has_base[:] = True
    stated, is_stated = literal_colors(data, "background")
    background = np.where(is_stated[:, None], over(stated), WHITE)
    rows = free & has_base
    if rows.any():
        first[rows, :3], second[rows, :3] = derive_pairs(
            base[rows, :3], background[rows], level, min_contrast
        )
        first[rows, 3] = second[rows, 3] = base[rows, 3]
    problem = out_of_reach(background[free], level, min_contrast) if free.any() else ""
    return first, second, problem


def rimmed_tones(
    data: pd.DataFrame, level: Threshold, min_contrast: float, default: str
) -> tuple[Bytes, Bytes, Bytes, str]:
    """Return each row's two rims and its core as RGBA, and a warning or ''.

    The core is `color`, or else `base_color` or `default`. The rims are white and
    black unless they are given, or `base_color` is there to give them.
    """
    color, has_color = literal_colors(data, "color")
    base, has_base = literal_colors(data, "base_color")
    base[~has_base] = parse_color(default, "base_color")
    core = np.where(has_color[:, None], color, base)

    for_rims = data.drop(columns="color", errors="ignore")
    if "base_color" in data:
        for_rims["base_color"] = data["base_color"].where(has_color)
    first, second, problem = stroke_tones(for_rims, level, min_contrast)
    for rim in (first, second):
        rim[:, 3] = np.minimum(rim[:, 3], core[:, 3])
    return first, second, core, problem


def _decoded(data: pd.DataFrame, column: str) -> tuple[Ints, list[Bytes]]:
    """Read each distinct colour of a column. As in plotnine, "" is no colour."""
    return decode(data, column, lambda c: parse_color("none" if c == "" else c, column))
