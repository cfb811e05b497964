"""The vertices of the lines that a built layer draws, or of its bands' middles."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import plotnine as p9

from ...base.columns import floats
from .outlines import shapes_of

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

LINE = "_line"
"""The column of the group that a line had before its stat, by which it is named."""
STRAIGHT = (p9.geom_segment, p9.geom_hline, p9.geom_vline)


def is_filled(layer: Layer) -> bool:
    """Return True for a ribbon, an area or a density that has a fill."""
    geom = layer.geom
    fill = geom.aes_params.get(
        "fill", "fill" in layer.mapping or geom.DEFAULT_AES.get("fill")
    )
    return isinstance(geom, p9.geom_ribbon) and fill not in (None, "none", "None", "")


def vertices_of(layer: Layer) -> pd.DataFrame:
    """Return a built layer's rows with the x and y of its lines, or bands' middles."""
    data, geom = layer.data.assign(_shape=shapes_of(layer)), layer.geom
    if isinstance(geom, p9.geom_ribbon):
        low, high = floats(data, "ymin"), floats(data, "ymax")
        if not is_filled(layer):
            return data.assign(y=high)
        # A band ends where its thickness does. Beyond, its middle is another's edge.
        is_thick = pd.Series(high != low, data.index).groupby(
            [data["PANEL"], data["group"]], observed=True
        )
        is_used = (high != low) | ~is_thick.transform("any")
        return data.assign(y=np.where(is_used, (low + high) / 2, np.nan))
    if isinstance(geom, p9.geom_hline | p9.geom_vline):
        along, across = "xy" if isinstance(geom, p9.geom_hline) else "yx"
        level = data[f"{across}intercept"]
        data = data.assign(
            **{
                along: -np.inf,
                f"{along}end": np.inf,
                across: level,
                f"{across}end": level,
            }
        )
    if isinstance(geom, STRAIGHT):
        ends = (
            data.assign(x=data["xend"], y=data["yend"]),
            data.assign(x=np.nan, y=np.nan),
        )
        return pd.concat([data, *ends]).sort_index(kind="stable")
    return data


def continued(rows: pd.DataFrame, more: pd.DataFrame, by_x: bool) -> pd.DataFrame:
    """Add another layer's lines, less those that run alongside one of their name."""
    if not (len(rows) and len(more)):
        return rows if len(rows) else more
    parts = [rows]
    for (panel, line), added in more.groupby(["PANEL", LINE], observed=True):
        same = rows[(rows["PANEL"] == panel) & (rows[LINE] == line)]
        starts, ends = zip(
            *((x["x"].min(), x["x"].max()) for x in (same, added)), strict=True
        )
        if not len(same):
            parts.append(added.assign(group=added["group"] + rows["group"].max() + 2))
        elif by_x and max(starts) >= min(ends):
            parts.append(added.assign(group=same["group"].iloc[0]))
            if max(starts) > min(ends):  # nothing is drawn between them
                parts.append(same[:1].assign(x=(max(starts) + min(ends)) / 2, y=np.nan))
    return pd.concat(parts, ignore_index=True)


def without_lone_vertices(lines: pd.DataFrame, by_x: bool) -> pd.DataFrame:
    """Make gaps of the vertices that join no other, and drop lines that are all gap."""
    lines = lines.reset_index(drop=True)
    in_order = lines.sort_values("x", kind="stable") if by_x else lines
    keys = [in_order["PANEL"], in_order["group"]]
    is_known = in_order[["x", "y"]].notna().all(axis=1)
    of_line = is_known.groupby(keys, observed=True)
    before, after = (of_line.shift(step, fill_value=False) for step in (1, -1))
    is_joined = is_known & (before | after)
    is_drawn = is_joined.groupby(keys, observed=True).transform("any")
    return lines.assign(y=lines["y"].where(is_joined))[is_drawn.sort_index()]
