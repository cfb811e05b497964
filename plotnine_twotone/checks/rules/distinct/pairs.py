"""Whether a reader can tell the levels of a discrete colour scale apart."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...._arrays import Bytes, Flags, Floats, Ints
from ....contrast.palettes import differences, furthest_grey, is_ordered
from ....contrast.parse import over, to_hex
from ....contrast.spaces import is_neutral
from ....scales.highlight import scale_color_highlight
from ...findings.finding import MINOR, SERIOUS, Finding, with_reader
from ...judging.judge import ALIKE, CLEARLY_DIFFERENT
from ...measuring.measurement import Measurement
from ...measuring.roles import has_points, is_filled_contour
from ...measuring.scales import ColorScale, color_scales
from .levels import (
    Series,
    are_labelled,
    is_drawn_opaque,
    lie_on_lines,
    mapped_again_as,
    series_of,
    told_apart_by,
)

MISSING = "missing values"
_MOST_PAIRS = 435  # those of 30 levels


def distinct_findings(
    measurement: Measurement, visions: Sequence[str]
) -> Iterator[Finding]:
    """Yield a row for each pair of levels in view, of each discrete colour scale.

    Its value is their least CIEDE2000 difference in any of `visions`, as they show on
    the panel. A scale with very many levels is summed up in one row.
    """
    for scale in color_scales(measurement):
        if not all(map(is_filled_contour, scale.layers.values())):
            yield from _Palette(scale, measurement, visions).findings()


class _Palette:
    """The levels in view of one scale. Methods take indices into those levels."""

    def __init__(
        self, scale: ColorScale, measurement: Measurement, visions: Sequence[str]
    ) -> None:
        self._scale, self._measurement, self._visions = scale, measurement, visions
        by_index = series_of(scale)
        self._indices, self._series = list(by_index), list(by_index.values())
        self._panel = measurement.panel_color(scale.plot_index)
        # A reader goes by the strongest of a level's series.
        strongest = [max(of, key=lambda s: s.alpha * s.rgba[3]) for of in self._series]
        self._rgba = np.reshape([series.rgba for series in strongest], (-1, 4))
        self._alpha = np.array([series.alpha for series in strongest])
        if is_drawn_opaque(scale):
            self._alpha[:] = 1

    def findings(self) -> Iterator[Finding]:
        """Yield the finding on each pair, or only the worst if there are very many."""
        pairs = np.argwhere(np.triu(~self._are_context(), 1))
        if len(pairs) <= _MOST_PAIRS:
            yield from (self._finding(*pair) for pair in pairs)
        else:
            yield replace(
                self._worst(pairs), detail=f": {len(self._series)} levels", part=""
            )

    def _worst(self, pairs: Ints) -> Finding:
        """Return the worst finding on some (n, 2) pairs, trying the closest first."""
        scale, rows = self._scale, []
        all_differ = all(
            mapped_again_as(scale.plot, x, scale.aesthetic)
            for x in scale.layers.values()
        )
        for pair in pairs[np.argsort(self._differences.min(axis=0)[tuple(pairs.T)])]:
            rows.append(row := self._finding(*pair))
            # Stop where no later pair can be worse.
            may_be_serious = row.value < ALIKE and not self._has_labels
            is_worst = row.severity == (SERIOUS if may_be_serious else MINOR)
            if is_worst or all_differ or row.value >= CLEARLY_DIFFERENT:
                break
        return max(rows, key=lambda row: row.rank)

    def _finding(self, first: int, second: int) -> Finding:
        scale, found = self._scale, self._differences[:, first, second]
        value, vision = float(found.min()), self._visions[int(found.argmin())]
        pair = f"{self._name(first)} and {self._name(second)}"
        name = self._measurement.in_plot(scale.plot_index, scale.aesthetic)
        row = Finding(
            "distinct",
            scale.id,
            name,
            value,
            CLEARLY_DIFFERENT,
            detail=f": {pair}",
            part=pair,
        )
        if value >= CLEARLY_DIFFERENT:
            return row

        other = told_apart_by(scale, self._series[first], self._series[second])
        bare_points = self._points_alike(first, second)
        if other and not bare_points:
            return replace(row, detail=f": {pair}, told apart by {other}", required=0)

        is_joined = other and all(
            lie_on_lines(points, self._series[first] + self._series[second])
            for points in bare_points
        )
        is_minor = value >= ALIKE or is_joined or self._is_named(first, second)
        reader = "" if vision == "normal" else vision
        return replace(
            row,
            reader=reader,
            extent=int((found < ALIKE).sum()),  # of readers
            alpha=float(np.min(self._alpha * self._rgba[:, 3] / 255)),
            severity=MINOR if is_minor else SERIOUS,
            advice="" if is_minor else self._advice(first, second),
            where=pair + with_reader(reader),
            box=self._measurement.legends.get(scale.id),
        )

    def _points_alike(self, first: int, second: int) -> list[Series]:
        """Return the series of points in which only colour tells two levels apart."""
        return [
            series
            for ours in self._series[first]
            for theirs in self._series[second]
            if ours.layer is theirs.layer
            and has_points(ours.layer.geom)
            and not told_apart_by(self._scale, [ours], [theirs])
            for series in (ours, theirs)
        ]

    def _advice(self, first: int, second: int) -> str:
        """Return advice if the fault lies in `na_value`, `alpha` or `after_scale`.

        A fault of the palette itself gets "", and is left to the repair.
        """
        aesthetic = self._scale.aesthetic
        if self._is_missing(second):
            grey = furthest_grey(
                self._seen(self._alpha)[:-1], self._panel, self._visions
            )
            return f"Give the {aesthetic} scale na_value={to_hex(grey)!r}."

        own = self._scale.colors[[self._indices[first], self._indices[second]], :3]
        if differences(own, self._visions)[:, 0, 1].min() < CLEARLY_DIFFERENT:
            return ""
        for alpha in np.arange(2, 11) / 10:
            seen = self._seen(np.maximum(self._alpha, alpha))
            if (
                differences(seen, self._visions)[:, first, second].min()
                >= CLEARLY_DIFFERENT
            ):
                return f"Raise alpha to {alpha:g} or more."
        return f"The {aesthetic} scale is sound. Alter its colours less in after_scale."

    def _seen(self, alpha: Floats) -> Bytes:
        """Return the RGB of each level on the panel, given an opacity for each."""
        rgba = self._rgba.copy()
        rgba[:, 3] = (rgba[:, 3] * alpha).round()
        return over(rgba, self._panel)

    @cached_property
    def _differences(self) -> Floats:
        return differences(self._seen(self._alpha), self._visions)

    def _is_missing(self, level: int) -> bool:
        return self._indices[level] == len(self._scale.levels)

    def _name(self, level: int) -> str:
        if self._is_missing(level):
            return MISSING
        return repr(str(self._scale.levels[self._indices[level]]))

    def _is_named(self, first: int, second: int) -> bool:
        """Return True if labels, or the order of a palette, say which is which."""
        if self._is_missing(second):
            return False
        are_neighbours = self._indices[second] == self._indices[first] + 1
        return self._has_labels or (are_neighbours and self._has_order)

    @cached_property
    def _has_order(self) -> bool:
        return is_ordered(self._scale.colors[:, :3])

    @cached_property
    def _has_labels(self) -> bool:
        scale = self._scale.scale
        levels = [v for i, v in enumerate(self._scale.levels) if i in self._indices]
        in_legend = dict(zip(scale.get_breaks(), scale.get_labels(), strict=False))
        return any(
            are_labelled(names, self._scale.plot_index, self._measurement)
            for names in (levels, [in_legend.get(level, level) for level in levels])
        )

    def _are_context(self) -> Flags:
        """Flag the (n, n) pairs that share the grey of unhighlighted levels."""
        is_same = (self._rgba[:, None] == self._rgba).all(axis=2)
        is_level = np.less(self._indices, len(self._scale.levels))
        is_grey = is_neutral(self._rgba[:, :3]) & is_level & ~is_same.all()
        return np.asarray(
            is_same & (is_grey | isinstance(self._scale.scale, scale_color_highlight))
        )
