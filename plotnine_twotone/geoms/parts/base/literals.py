"""The base of our geoms: fixed aesthetics, `after_scale` and British spellings."""

from __future__ import annotations

from inspect import signature
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import aes
from plotnine.exceptions import PlotnineError
from plotnine.geoms.geom import geom
from plotnine.mapping.evaluation import evaluate

from ...._arguments import choice
from ...._compat import stat_name, stat_takes
from ...._errors import errors_of
from ....contrast.parse import is_one_color, parse_color, to_hex
from .columns import factorize
from .linetypes import is_dash_tuple
from .row_lists import RowList, WithCodes

if TYPE_CHECKING:
    from plotnine.typing import DataLike

COLOR_AESTHETICS = ("color", "color1", "color2", "base_color", "background", "fill")
HIDDEN = "_hidden"
"""The column that flags rows that are not to be drawn."""
# Arguments that plotnine's geoms and scales also look for in the data.
_READ_FROM_DATA = {"width", "height", "xmin", "xmax", "ymin", "ymax"}
_HIDING = ("color", "linetype", "size")


class LiteralAesthetics(geom):
    """A geom whose fixed aesthetics are checked at once and may differ by row."""

    SHARED: dict[str, tuple[str, ...]] = {}
    """Our values, the default first, of parameters that a stat may have too."""
    ROW_PARAMS: tuple[str, ...] = ()
    """Parameters that may be mapped, or have a value for each row, as aesthetics do."""
    BASE_COLOR: str | None = None
    """The colour to start from when none is given."""

    mapped: frozenset[str] = frozenset()
    """The aesthetics that are mapped, inherited ones too, once the plot is built."""

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        self.spellings: dict[str, str] = {}
        with errors_of(self):
            for name in [name for name in kwargs if "colour" in name]:
                american = name.replace("colour", "color")
                value = kwargs.pop(name)
                if value is not None and kwargs.get(american) is not None:
                    raise ValueError(f"{name} and {american} are both given. Keep one.")
                if value is not None:
                    kwargs[american] = value
                    self.spellings[american] = name
            for name in self.DEFAULT_AES.keys() & kwargs.keys() - {"fill"}:
                if kwargs[name] is None:
                    del kwargs[name]
            self._claim_shared(kwargs)
            refuse_mapped_parameters(self, mapping, data)

            # A stock geom would misread these.
            by_row = {n: kwargs.pop(n) for n in self.ROW_PARAMS if n in kwargs}
            super().__init__(_unshared(mapping), _unshared(data), **kwargs)
            self.params |= by_row
            self.aes_params |= by_row
            self._literals: dict[str, list[Any]] = {}
            self._hold_literals()

    @classmethod
    def aesthetics(cls) -> set[str]:
        # A stat that is given this geom checks its keywords against these.
        names = super().aesthetics() | set(cls.ROW_PARAMS)
        return names | {name.replace("color", "colour") for name in names}

    def update(self, settings: dict[str, Any]) -> None:
        """Change parameters and fixed aesthetics, each to one value."""
        for name, value in settings.items():
            if name in self.own:
                self.own[name] = value
            elif name in self.ROW_PARAMS:
                self._literals[name], self.aes_params[name] = [value], np.nan
            elif name in self.DEFAULT_PARAMS:
                self.params[name] = value
            else:
                self._literals.pop(name, None)
                self.aes_params[name] = value
        self.read_params()

    def read_params(self) -> None:
        """Check the parameters, and keep what follows from them."""

    def fixed(self) -> pd.DataFrame:
        """Return the distinct values of the fixed aesthetics, for checking."""
        names = {*self.DEFAULT_AES, *self.ROW_PARAMS}
        values = {k: [v] for k, v in self.aes_params.items() if k in names}
        columns = (values | self._literals).items()
        return pd.DataFrame({k: pd.Series(v, dtype=object) for k, v in columns})

    def defaults(self) -> dict[str, Any]:
        """Return the defaults that depend on what is mapped."""
        return {}

    def use_defaults(
        self, data: pd.DataFrame, aes_modifiers: dict[str, Any]
    ) -> pd.DataFrame:
        in_legend = "PANEL" not in data
        mapped = set(data.columns) - self.aes_params.keys()
        if not in_legend:
            self.mapped = frozenset({*mapped, *aes_modifiers})

        for name, value in self.defaults().items():
            if name not in mapped:
                data[name] = value
        data = super().use_defaults(data, {})
        self._attach_literals(data, in_legend)
        mapped |= self._apply_after_scale(data, aes_modifiers, mapped, in_legend)

        # A scale hides a group by giving it no value.
        scaled = [name for name in _HIDING if name in mapped and name in data]
        data[HIDDEN] = data[scaled].isna().any(axis=1) if scaled else False
        return data

    def row_values(self, data: pd.DataFrame, name: str) -> Any:
        """Return what an aesthetic will be in the rows of a stat, or None."""
        if name in self._literals:
            return self._literal_column(data, name, in_legend=False)
        return self.aes_params.get(name, data.get(name))

    def _attach_literals(self, data: pd.DataFrame, in_legend: bool) -> None:
        """Add a column for each held value or list. The layer goes on using `data`."""
        for name in self._literals:
            data[name] = self._literal_column(data, name, in_legend)
            if name in self._lists and self._lists[name].column in data:
                del data[self._lists[name].column]

    def _literal_column(self, data: pd.DataFrame, name: str, in_legend: bool) -> Any:
        codes = np.zeros(len(data), int)
        if name in self._lists and len(data) and not in_legend:
            computed = stat_name(self.params["stat"]) != "stat_identity"
            repeats = not self.params["inherit_aes"]
            codes = self._lists[name].after_stat(data, computed, repeats)
        return pd.Series([*self._literals[name], None], dtype=object).to_numpy()[codes]

    def _apply_after_scale(
        self,
        data: pd.DataFrame,
        modifiers: dict[str, Any],
        mapped: set[str],
        in_legend: bool,
    ) -> set[str]:
        """Evaluate `after_scale` expressions into `data`; return those that were."""
        # Expressions see the colour that the stock geom would have.
        seen = data.copy(deep=False)
        if modifiers and "color" not in {*mapped, *self.aes_params}:
            seen = data.assign(color=self.BASE_COLOR or "black")

        applied = set()
        for name in modifiers.keys() & set(data.columns):
            try:
                modifier = {name: modifiers[name]}
                data[name] = evaluate(modifier, seen, self.environment)[name]
                applied.add(name)
            except PlotnineError:
                # A key has no `fill` for after_scale("fill") unless it is fill's key.
                if not in_legend:
                    raise
        return applied

    def _claim_shared(self, kwargs: dict[str, Any]) -> None:
        """Take our own values of `SHARED` parameters, and leave the stat its own."""
        self.own = {}
        for name, options in self.SHARED.items():
            self.own[name] = options[0]
            if name in kwargs:
                try:
                    self.own[name] = choice(name, kwargs[name], options)
                    del kwargs[name]
                except ValueError:
                    if not stat_takes(kwargs.get("stat"), name, kwargs[name]):
                        raise

    def _hold_literals(self) -> None:
        """Keep lists, tuples and None from plotnine, which would misread them."""
        self._lists: dict[str, RowList] = {}
        for name in self.aes_params.keys() & {
            *self.DEFAULT_AES,
            *self.ROW_PARAMS,
            "label",
        }:
            value = self.aes_params[name]
            if name in COLOR_AESTHETICS and is_one_color(value):
                if not isinstance(value, str) and np.iterable(value):
                    self.aes_params[name] = to_hex(parse_color(value, name))
                    continue
            elif pd.api.types.is_list_like(value):
                one = (name == "linetype" and is_dash_tuple(value)) or (
                    name == "shape" and _is_marker(value)
                )
                listed = [value] if one else list(value)
                codes, self._literals[name] = factorize(pd.Series(listed, dtype=object))
                if len(listed) != 1 or codes[0] < 0:
                    index = value.index if isinstance(value, pd.Series) else None
                    self._lists[name] = RowList(type(self).__name__, name, codes, index)
            if name in self._literals or value is None:
                self._literals.setdefault(name, [None])
                self.aes_params[name] = np.nan  # still overrides an inherited mapping

        if self._lists:
            lists = list(self._lists.values())
            self.data = WithCodes(self.data, lists)
            self.mapping = aes(**self.mapping, **{v.column: v.column for v in lists})


def refuse_mapped_parameters(layer: geom, *arguments: Any) -> None:
    """Raise if an `aes` among some arguments maps a parameter: plotnine ignores it."""
    for mapping in (argument for argument in arguments if isinstance(argument, aes)):
        others = mapping.keys() - layer.aesthetics() - _READ_FROM_DATA
        if others:
            for name in sorted(others & signature(type(layer)).parameters.keys()):
                raise ValueError(unmappable(name))


def unmappable(name: str) -> str:
    """Word the error for an argument that has been put in `aes`."""
    hint = ", or map color, which leaders follow" if name == "segment_color" else ""
    return f"{name} cannot be mapped. Give it one value, outside aes(){hint}."


def _unshared(argument: Any) -> Any:
    """Copy a mapping, which may come first or second: `geom_text` renames its keys."""
    return argument.copy() if isinstance(argument, aes) else argument


def _is_marker(value: object) -> bool:
    """Return True for a tuple that is one marker: (sides, style, angle) or corners."""
    if not isinstance(value, tuple):
        return False
    corners = all(isinstance(v, tuple) and len(v) == 2 for v in value)
    return corners or (len(value) == 3 and value[1] in (0, 1, 2))
