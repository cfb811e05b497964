"""Aesthetics that are given as a list, with one value for each row.

plotnine attaches fixed aesthetics after it has sorted the rows by panel, and
reads a tuple as one value per row. So each list is kept by the geom, and only a
column of codes travels with the data. Being numbers, those split no groups.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...._arrays import Ints
from ...._errors import LayerError, warn

_UNPLACED = -2  # the code of all rows, where a list is not as long as the data


@dataclass(frozen=True)
class RowList:
    """The codes of one list, and its index if it was a Series."""

    geom_name: str
    name: str
    codes: Ints
    index: pd.Index | None

    @property
    def column(self) -> str:
        """The name under which the codes travel."""
        return f"_{self.name}_code"

    def before_stat(self, data: pd.DataFrame) -> Ints | int:
        """Return the codes of the layer's own rows."""
        index, codes = self.index, self.codes
        if index is not None and index.is_unique and data.index.is_unique and len(data):
            rows = index.get_indexer(data.index)
            if (rows >= 0).all():
                if len(codes) == len(rows) and (codes[rows] != codes).any():
                    self._warn_of_order()
                return np.asarray(codes[rows])
        return codes if len(codes) == len(data) or not len(data.columns) else _UNPLACED

    def after_stat(self, data: pd.DataFrame, computed: bool, repeats: bool) -> Ints:
        """Return the codes of the rows to draw, which a stat may have `computed`.

        A list that `repeats` may serve each panel in turn.
        """
        given, rows = len(self.codes), len(data)
        carried = data[self.column] if self.column in data else pd.Series([np.nan])
        summary = computed and not data.duplicated(["PANEL", "group"]).any()
        placed = carried.notna().all() and (carried != _UNPLACED).all()
        if placed and not (summary and given == rows and self.index is None):
            return np.asarray(carried, int)
        if given == rows or (repeats and given * data["PANEL"].nunique() == rows):
            return np.resize(self.codes, rows)
        advice = "row that the stat returns, or the same one throughout each group"
        raise LayerError(
            f"{self.geom_name}: {self.name} has {given} values for {rows} rows. "
            f"Give one value, or one for each {advice if computed else 'row'}."
        )

    def _warn_of_order(self) -> None:
        warn(
            self.geom_name,
            f"{self.name} is a Series whose index is in another order than the data's. "
            "It is matched by index, where plotnine's own geoms may go by position. "
            f"Map a column with aes({self.name}=...), or pass .to_list() to match by "
            "position.",
        )


@dataclass
class WithCodes:
    """A data callable that adds a column of codes for each list."""

    source: Any
    lists: list[RowList]

    def __call__(self, plot_data: pd.DataFrame) -> pd.DataFrame:
        data = plot_data if self.source is None else self.source
        data = data(plot_data) if callable(data) else data
        data = data.to_pandas() if hasattr(data, "to_pandas") else copy(data)
        for listed in self.lists:
            data[listed.column] = listed.before_stat(data)
        return data
