"""Whether a reader can tell the levels of a colour scale apart."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine.scales.scale_discrete import scale_discrete

from ..._arrays import Bytes, Flags
from ..._compat import built, panel_fills, trained_levels
from ...contrast.highlights.series import differences, series_colors
from ...contrast.parse import distinct, parse_color, seen_through, to_hex
from ...contrast.spaces import is_neutral
from ...scales.highlight import scale_color_highlight
from ..judging.judge import Judge
from ..judging.verdict import CLEARLY_DIFFERENT
from ..measuring.paint import Source
from ..measuring.survey import Survey
from .finding import Finding
from .levels import layers_using, looks_of, mapped_again_as, told_apart_by

_MOST_BACKGROUNDS = (
    8  # colours behind a scale's marks, on which a new palette must read
)


def distinct_findings(
    survey: Survey, judge: Judge, visions: Sequence[str]
) -> Iterator[Finding]:
    """Yield a finding for each pair of levels of each discrete colour or fill scale."""
    for number, plot in enumerate(survey.plots):
        for aesthetic in ("color", "fill"):
            scale = built(plot).scales.get_scales(aesthetic)
            if isinstance(scale, scale_discrete) and not scale.is_empty():
                yield from _Scale(survey, number, aesthetic, judge, visions).findings()


class _Scale:
    """A discrete scale of one plot."""

    def __init__(
        self,
        survey: Survey,
        number: int,
        aesthetic: str,
        judge: Judge,
        visions: Sequence[str],
    ) -> None:
        self.survey, self.number, self.aesthetic = survey, number, aesthetic
        self.judge, self.visions = judge, visions
        self.plot = survey.plots[number]
        self.scale = built(self.plot).scales.get_scales(aesthetic)
        self.looks = looks_of(self.plot, aesthetic)

    def findings(self) -> Iterator[Finding]:
        drawn = self._drawn_levels()
        if len(drawn) < 2:
            return
        rgb = np.array([parse_color(color, "values")[:3] for _, color in drawn])
        by_vision = differences(rgb, self.visions).T
        mapped_again = mapped_again_as(self.plot, self.aesthetic)

        for (first, second), found in zip(
            combinations(drawn, 2), by_vision, strict=True
        ):
            value, vision = float(found.min()), self.visions[found.argmin()]
            what = f"{self.aesthetic}: {str(first[0])!r} and {str(second[0])!r}"
            required, advice = float(CLEARLY_DIFFERENT), ""
            if value < required:
                if first[1] == second[1] and self._is_shared_on_purpose(first[1]):
                    continue
                looks = self.looks[first[1]], self.looks[second[1]]
                if other := mapped_again or told_apart_by(self.plot, *looks):
                    what, required = f"{what}, told apart by {other}", 0
                else:
                    what += "" if vision == "normal" else f", with {vision}"
                    advice = self._advice
            what = self.survey.in_plot(self.number, what)
            yield Finding("distinct", what, value, required, value >= required, advice)

    def _drawn_levels(self) -> list[tuple[Any, Any]]:
        """Return each level that has marks which can be seen, with its colour."""
        levels = [level for level in self.scale.final_limits if not pd.isna(level)]
        colors = self.scale.map(pd.Series(levels, dtype=object))
        return [
            (level, color)
            for level, color in zip(levels, colors, strict=True)
            if color in self.looks and parse_color(color, "values")[3]
        ]

    def _is_shared_on_purpose(self, color: Any) -> bool:
        """Tell the one colour of all that is not highlighted."""
        is_highlight = isinstance(self.scale, scale_color_highlight)
        levels = self._drawn_levels()
        has_others = any(other != color for _, other in levels)
        is_grey = bool(is_neutral(parse_color(color, "values")[:3]))
        return is_highlight or (has_others and is_grey)

    @cached_property
    def _advice(self) -> str:
        count = max(len(self.scale.final_limits), len(trained_levels(self.scale)))
        backgrounds, needed = self._backgrounds()

        def reads(rgb: Bytes) -> Flags:
            inks = np.insert(rgb, 3, 255, axis=1)[:, None]
            return np.asarray((self.judge.between(inks, backgrounds) >= needed).all(1))

        colors = series_colors(
            count, backgrounds[0], reads, self.visions, CLEARLY_DIFFERENT
        )
        if colors is None:
            return self._advice_without_colors()
        name = f", name={self.scale.name!r}" if self.scale.name else ""
        return f"scale_{self.aesthetic}_manual({list(map(to_hex, colors))}{name})"

    def _backgrounds(self) -> tuple[Bytes, float]:
        """Return the RGB behind the plot's series, and the contrast that they need.

        That is the same for `color` and `fill`, so that both get one palette.
        """
        panel = seen_through(panel_fills(self.plot.theme))
        series = [
            measured
            for place, measured in self.survey.measured.items()
            if place[0] == self.number
            and measured.paint.source is Source.DISCRETE_SCALE
        ]
        is_text = any(measured.labels for measured in series)
        needed = (self.judge.text if is_text else self.judge.line).value
        if not series:
            return panel[None], needed

        # On a heatmap no palette reads everywhere. Go by the usual colours.
        colors, index = distinct(np.concatenate([m.spots.bare for m in series]))
        counts = np.bincount(index)
        usual = np.argsort(-counts, kind="stable")[:_MOST_BACKGROUNDS]
        return colors[usual[counts[usual] >= counts.max() / 10]], needed

    def _advice_without_colors(self) -> str:
        mappings = [
            layer.mapping.get(self.aesthetic)
            for layer in layers_using(self.plot, self.aesthetic)
        ]
        is_one_variable = all(isinstance(m, str) and m == mappings[0] for m in mappings)
        if is_one_variable and isinstance(self.plot.facet, p9.facet_null):
            return f"facet_wrap({mappings[0]!r})"
        return (
            "No palette keeps so many levels apart here. Map shape or linetype too, "
            "give each a facet, or highlight a few with scale_color_highlight."
        )
