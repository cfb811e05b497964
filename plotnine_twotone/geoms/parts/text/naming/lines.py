"""Which lines or bands of an earlier layer a layer of names is for.

The names take over the rows that were drawn, after their stat and their position. Their
own rows only choose among the lines, and give texts and styles.
"""

from __future__ import annotations

from itertools import takewhile
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import plotnine as p9

from ....._arrays import Flags, Ints
from ....._compat import own_data, stat_name
from ...base.columns import floats
from ...base.hook import layers_before
from .binding import Binding
from .line_names import LineNames
from .vertices import (
    LINE,
    STRAIGHT,
    continued,
    is_filled,
    vertices_of,
    without_lone_vertices,
)

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

_CONTOURS = ("stat_density_2d", "stat_contour")
_PATHS = (p9.geom_path, p9.geom_smooth, p9.geom_ribbon)
_IN_X_ORDER = (p9.geom_line, p9.geom_step, p9.geom_smooth, p9.geom_ribbon)
_MAIN = (p9.geom_path, p9.geom_smooth, p9.geom_area)
_TAKEN_OVER = ["PANEL", "group", "x", "y", "level", "piece", "_shape"]
_MOST = 0.5  # of a layer's rows, which must be those of a line that has no name


class DrawnLines:
    """The lines or bands that a layer names. Make it in its geom's `before_stat`."""

    def __init__(self, own: Layer, plot: p9.ggplot) -> None:
        if not len(own.data):  # as under a bare ggplot()
            own.data = own.data.assign(PANEL=1, group=1)
        mapping = {**(plot.mapping if own.inherit_aes else {}), **own.mapping}
        self.names = LineNames(own, plot, mapping)
        self.label = own.mapping.get("label", own.geom.aes_params.get("label"))
        """The layer's own mapping or setting of that aesthetic, or None."""
        self._is_chosen = own_data(own) is not None or self.label is not None
        self.lost = 0
        """How many of its series have no line, or several."""
        self._other_bands = 0
        self._column = f"{LINE}_{plot.layers.index(own)}"

        self._names_in = {
            layer: LineNames(layer, plot, layer.mapping)
            for layer in filter(_has_lines, layers_before(own, plot))
        }
        ranked = self._ranked_bindings(own, plot)
        self._bindings = ranked[:1]
        self.layer = ranked[0].layer if ranked else None
        """The earlier layer, or None if there is none that has these lines."""
        self.is_contour = stat_name((self.layer or own).stat) in _CONTOURS
        self.by_x = not self.is_contour and _is_by_x(self.layer)
        self._has_points = any(isinstance(x.geom, p9.geom_point) for x in plot.layers)
        if self.layer:
            own.position = p9.position_identity()
            theirs = self._names_in[self.layer]
            self._include(ranked[1:], theirs, own, plot)
            # The layer's own names serve if they tell as many lines apart.
            is_enough = theirs.count == self.names.count and ranked[0].is_complete
            if not is_enough or len(self._bindings) > 1:
                self.names, own = theirs, self.layer
        own.data = own.data.assign(**{self._column: own.data["group"]})

    def _include(
        self, others: list[Binding], names: LineNames, own: Layer, plot: p9.ggplot
    ) -> None:
        """Add layers that draw more lines of the same kind, or that continue them.

        Those before another layer of names are that one's.
        """
        unnamed = list(
            takewhile(
                lambda layer: type(layer.geom) is not type(own.geom),
                layers_before(own, plot),
            )
        )
        for binding in others:
            layer, count = binding.layer, names.count
            if layer not in unnamed or _kind(layer) != _kind(self._bindings[0].layer):
                continue
            groups = names.include(self._names_in[layer])
            if groups is not None and self.are_bands:
                self._other_bands += names.count - count
            elif groups is not None:
                lines = layer.data["group"].map(groups)
                layer.data = layer.data.assign(**{self._column: lines})
                self._bindings.append(binding)

    @property
    def are_bands(self) -> bool:
        """True if the layer draws filled ribbons, areas or densities."""
        return self.layer is not None and is_filled(self.layer)

    def _ranked_bindings(self, own: Layer, plot: p9.ggplot) -> list[Binding]:
        """Return those of layers that have its lines: the best and nearest first."""
        ranks = {}
        for layer, names in self._names_in.items():
            binding, stat = Binding(own, layer, plot), stat_name(layer.stat)
            has_names = names.count > 0
            if not self._is_for(binding, own, has_names):
                continue
            # A ribbon most often goes with a line, and a rule marks one. But beside the
            # outline of a stacked band is the next band.
            is_stacked = isinstance(layer.position, p9.position_stack)
            ranks[binding] = (
                bool(binding.series),
                stat_name(own.stat) in (stat, "stat_identity"),
                has_names and is_stacked and is_filled(layer),
                isinstance(layer.geom, _MAIN),
                _shared_rows(own, layer) > _MOST,
            )
        return sorted(ranks, key=ranks.__getitem__, reverse=True)

    def _is_for(self, binding: Binding, own: Layer, has_names: bool) -> bool:
        """Return True if the names' rows could be meant for the lines of a layer."""
        layer = binding.layer
        is_contour = stat_name(layer.stat) in _CONTOURS
        if stat_name(own.stat) in _CONTOURS and not is_contour:
            return False
        if binding.series:
            wanted, offered = binding.keys(own.data, layer.data, binding.series)
            return bool(np.isin(wanted, offered).any())
        has_text = is_contour or self.label is not None
        if not (has_names or (has_text and isinstance(layer.geom, _PATHS))):
            return False
        return not self._is_chosen or _shared_rows(own, layer) > _MOST

    def rows(self, own: pd.DataFrame) -> pd.DataFrame:
        """Return the vertices of the lines that are named, with the names' aesthetics.

        `own` are the layer's rows, after all stats and positions have run.
        """
        if not self._bindings:
            self.lost = 0 if self.is_contour else own["group"].nunique()
            return own.rename(columns={self._column: LINE})
        rows, missed = self._rows_of(self._bindings[0], own)
        for binding in self._bindings[1:]:
            more, also_missed = self._rows_of(binding, own)
            rows, missed = continued(rows, more, self.by_x), missed & also_missed
        self.lost = (
            own["group"][missed].nunique() if self._is_chosen and len(own) else 0
        )
        self.lost += 0 if self._is_chosen else self._other_bands
        return rows

    def _rows_of(
        self, binding: Binding, own: pd.DataFrame
    ) -> tuple[pd.DataFrame, Flags]:
        """Return the `rows` for one layer, and flag the own rows that have no line."""
        lines = vertices_of(binding.layer)
        if not (self.are_bands or self._has_points):
            lines = without_lone_vertices(lines, self.by_x)
        columns = [*_TAKEN_OVER, self._column]
        if not (self.are_bands or "color" in own):
            columns.append("color")
        drawn, missed = lines[lines.columns.intersection(columns)], np.zeros(0, bool)

        if len(own):
            wanted, offered = binding.keys(own, lines, binding.series)
            named, taken = [], []
            for key, ours in own.groupby(wanted):
                theirs = drawn[offered == key].reset_index(drop=True)
                if len(theirs) and not self._is_ambiguous(ours, theirs):
                    styles = ours.iloc[self._nearest(ours, theirs)]
                    named.append(styles.reset_index(drop=True).assign(**theirs))
                    taken.append(key)
            drawn = pd.concat(named, ignore_index=True) if named else own[:0]
            # A series is not missed in one panel if it is named in another.
            series, _ = binding.keys(own.assign(PANEL=1), lines[:0], binding.series)
            missed = ~np.isin(series, series[np.isin(wanted, taken)])
        return drawn.rename(columns={self._column: LINE}), missed

    def _is_ambiguous(self, ours: pd.DataFrame, theirs: pd.DataFrame) -> bool:
        """Return True if a given text would suit several lines, or the reverse."""
        if self.label is None or self.is_contour:
            return False
        texts = (
            ours.groupby("group")["label"].first()
            if "label" in ours
            else ours["group"][:1]
        )
        return theirs["group"].nunique() > 1 or texts.nunique() > 1

    def _nearest(self, ours: pd.DataFrame, theirs: pd.DataFrame) -> Ints:
        """Return for each vertex the nearest of some rows, since a text may vary."""
        from scipy.spatial import KDTree  # slow to import

        rows, vertices = (
            np.column_stack(
                [floats(data, axis) for axis in ("x" if self.by_x else "xy")]
            )
            for data in (ours, theirs)
        )
        (known,) = np.nonzero(np.isfinite(rows).all(axis=1))
        if not len(known):
            return np.zeros(len(theirs), np.intp)
        finite = np.nan_to_num(vertices, posinf=1e99, neginf=-1e99)
        _, nearest = KDTree(rows[known]).query(finite)
        return np.asarray(known[nearest])


def _has_lines(layer: Layer) -> bool:
    is_curve = "curvature" in layer.geom.params
    is_line = isinstance(layer.geom, (*_PATHS, *STRAIGHT)) and not is_curve
    return is_line and len(layer.data) > 0


def _is_by_x(layer: Layer | None) -> bool:
    return layer is None or isinstance(layer.geom, _IN_X_ORDER)


def _kind(layer: Layer) -> tuple[object, ...]:
    """Return what layers have in common if one layer of names can serve them all."""
    is_step = isinstance(layer.geom, p9.geom_step)
    return stat_name(layer.stat), is_filled(layer), _is_by_x(layer), is_step


def _shared_rows(own: Layer, layer: Layer) -> float:
    """Return the share of a layer's rows whose x and y another has, before stats."""
    is_shared = pd.Series(True, own.data.index)
    for axis in {"x", "y"} & {*own.data} & {*layer.data}:
        is_shared &= own.data[axis].isin(layer.data[axis])
    return float(is_shared.mean())
