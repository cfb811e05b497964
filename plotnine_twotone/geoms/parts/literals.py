"""Fixed aesthetics that keep to their rows, and British spellings.

plotnine attaches fixed aesthetics after it has sorted the rows by panel, and
reads a tuple as one value per row. So each list is kept here, and only a column
of codes travels with the data. Being numbers, those split no groups.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from plotnine import aes
from plotnine.exceptions import PlotnineError
from plotnine.geoms.geom import geom

from ..._errors import LayerError, errors_of
from ...contrast.parse import is_one_color, parse_color, to_hex
from .columns import factorize
from .linetypes import is_dash_tuple

COLOR_AESTHETICS = ("color", "color1", "color2", "base_color", "background", "fill")
HIDDEN = "_hidden"
"""The column that flags rows that are not to be drawn."""
_HIDING = ("color", "linetype", "size")


class LiteralAesthetics(geom):
    """A geom whose fixed aesthetics are checked at once and may differ by row."""

    mapped: frozenset[str] = frozenset()
    """The aesthetics that are mapped, inherited ones too, once the plot is built."""

    def __init__(self, mapping: Any = None, data: Any = None, **kwargs: Any) -> None:
        with errors_of(self):
            for name in [name for name in kwargs if "colour" in name]:
                american = name.replace("colour", "color")
                value = kwargs.pop(name)
                if value is not None and kwargs.get(american) is not None:
                    raise ValueError(f"{name} and {american} are both given. Keep one.")
                if value is not None:
                    kwargs[american] = value
            for name in self.DEFAULT_AES.keys() & kwargs.keys() - {"fill"}:
                if kwargs[name] is None:
                    del kwargs[name]
            # geom_text renames keys in the mapping it is given.
            mapping, data = (
                a.copy() if isinstance(a, aes) else a for a in (mapping, data)
            )
            super().__init__(mapping, data, **kwargs)
            self._literals: dict[str, list[Any]] = {}
            self._hold_literals()

    @classmethod
    def aesthetics(cls) -> set[str]:
        # A stat that is given this geom checks its keywords against these.
        names = super().aesthetics()
        return names | {name.replace("color", "colour") for name in names}

    def fixed(self) -> pd.DataFrame:
        """Return the distinct values of the fixed aesthetics, for checking."""
        values = {k: [v] for k, v in self.aes_params.items() if k in self.DEFAULT_AES}
        columns = (values | self._literals).items()
        return pd.DataFrame({k: pd.Series(v, dtype=object) for k, v in columns})

    def use_defaults(self, data: pd.DataFrame, aes_modifiers: Any) -> pd.DataFrame:
        in_legend = "PANEL" not in data
        mapped = {*data.columns, *aes_modifiers} - self.aes_params.keys()
        if not in_legend:
            self.mapped = frozenset(mapped)
        try:
            data = super().use_defaults(data, aes_modifiers)
        except PlotnineError:
            if not in_legend:
                raise
            # A key has no `fill` for after_scale("fill") unless it is fill's key.
            data = super().use_defaults(data, {})
        for name, values in self._literals.items():
            if _codes(name) in data:
                codes = data.pop(_codes(name))
            elif len(values) == 1 or in_legend or not len(data):
                codes = pd.Series(0, data.index)
            else:
                raise LayerError(
                    f"{type(self).__name__}: {name} has several values within a group, "
                    "which the stat merges. Give one value for each group."
                )
            table = pd.Series([*values, None], dtype=object).to_numpy()
            data[name] = table[codes.fillna(-1).to_numpy(int)]
        # A scale hides a group by giving it no value.
        scaled = [name for name in _HIDING if name in mapped and name in data]
        data[HIDDEN] = data[scaled].isna().any(axis=1) if scaled else False
        return data

    def _hold_literals(self) -> None:
        per_row = {}
        for name in self.aes_params.keys() & {*self.DEFAULT_AES, "label"}:
            value = self.aes_params[name]
            if name in COLOR_AESTHETICS and is_one_color(value):
                if not isinstance(value, str) and np.iterable(value):
                    self.aes_params[name] = to_hex(parse_color(value, name))
                    continue
            elif pd.api.types.is_list_like(value):
                one = name == "linetype" and is_dash_tuple(value)
                listed = [value] if one else list(value)
                codes, self._literals[name] = factorize(pd.Series(listed, dtype=object))
                if len(listed) != 1 or codes[0] < 0:
                    index = value.index if isinstance(value, pd.Series) else None
                    per_row[name] = (codes, index)
            if name in self._literals or value is None:
                self._literals.setdefault(name, [None])
                self.aes_params[name] = np.nan  # still overrides an inherited mapping
        if per_row:
            self.data = _WithCodes(type(self).__name__, self.data, per_row)
            self.mapping = aes(
                **self.mapping, **{_codes(n): _codes(n) for n in per_row}
            )


def _codes(name: str) -> str:
    return f"_{name}_code"


@dataclass
class _WithCodes:
    """A data callable that adds a column of codes for each per-row list."""

    geom_name: str
    source: Any
    per_row: dict[str, tuple[np.ndarray, pd.Index | None]]

    def __call__(self, plot_data: pd.DataFrame) -> pd.DataFrame:
        data = plot_data if self.source is None else self.source
        data = data(plot_data) if callable(data) else data
        data = data.to_pandas() if hasattr(data, "to_pandas") else copy(data)
        for name, (codes, index) in self.per_row.items():
            if index is not None and index.is_unique and len(data):
                rows = index.get_indexer(data.index)
                if (rows >= 0).all() and data.index.is_unique:
                    codes = codes[rows]
            if len(codes) != len(data) and len(data.columns):
                raise LayerError(
                    f"{self.geom_name}: {name} has {len(codes)} values for "
                    f"{len(data)} rows. Give one value, or one for each row."
                )
            data[_codes(name)] = codes
        return data
