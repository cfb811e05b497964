"""The guard of what the layers' stats and positions have computed."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd
import plotnine as p9
from plotnine.layer import layer as Layer

from ..measuring.measurement import Measurement
from ..measuring.subjects import PlotId
from .breach import Breach


def changed_numbers(before: Measurement, after: Measurement) -> Iterator[Breach]:
    """Yield a breach for each layer whose rows, groups or numbers are not the same."""
    for at in before.roles:
        old, new = before.layer(at), after.layer(at)
        columns = _data_columns(old, new)
        if not _table(old, columns).equals(_table(new, columns)):
            # With the same geom, the cause is something that all layers share.
            subject = PlotId(at.plot) if type(old.geom) is type(new.geom) else at
            yield Breach(subject, f"it changed what {before.name(at)} shows")


def _table(layer: Layer, columns: list[str]) -> pd.DataFrame:
    """Return some columns of a layer, with its groups numbered as they first appear."""
    table = layer.data[columns].reset_index(drop=True)
    return table.assign(group=table["group"].factorize()[0]) if len(table) else table


def _data_columns(old: Layer, new: Layer) -> list[str]:
    """Return the columns of a layer that are data, and not its appearance."""
    appearance = {"color", "fill", *old.geom.DEFAULT_AES, *new.geom.DEFAULT_AES}
    appearance -= {"x", "y"}
    # Labels may move, and are guarded as they are drawn.
    if isinstance(old.geom, p9.geom_text):
        appearance |= {"label", "x", "y", "xmin", "xmax", "ymin", "ymax"}
    return [name for name in old.data if name in new.data and name not in appearance]
