"""Choosing a highlight palette, and the order in which constraints give way."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..._arrays import Bytes, Flags
from ..spaces import hue_gap
from ..threshold import Threshold
from .rules import Rules, within
from .search import Found, Index, Search, Swatchbook, grid

_TWINS = 12.1  # no constraint is worth colours closer than this
_DISTINCT = 16.0  # ...and the base contrast is not worth closer than this
_WIDER = 12  # the first step beyond the lightness and chroma ranges
_BIAS = 0.25  # the extra weight of favoured hues, at bias_frac=1
_NEARLY = 0.85  # of the wanted separation, from which a longer search may reach it
_AS_GOOD = 0.93  # of the best separation, which is worth a narrower range of colours


class Chooser:
    """Chooses palettes under one set of rules."""

    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self.book = grid(rules.n_candidates)
        self.tests = rules.tests(self.book)
        favour = self.book.appeal.copy()
        if rules.bias:
            centre, width, strength = rules.bias
            favour[hue_gap(self.book.hue, centre) <= width / 2] *= 1 + _BIAS * strength
        self.search = Search(
            self.book,
            Swatchbook(rules.base[None]),
            max(rules.delta_e, 1),
            rules.cvd_safe,
            favour,
            rules.on_targets(self.book) if rules.each_target else (),
        )

    def strict(self, n: int) -> tuple[Bytes, str]:
        """Return up to `n` colours that meet every rule, as (k, 3) RGB.

        If there are fewer, the second result names the rule that allowed no more.
        """
        allowed = np.ones(len(self.book.rgb), bool)
        for name, ok in self.tests.items():
            allowed &= ok
            if not allowed.any():
                return self.book.rgb[:0], name
        pool, ran_out = np.flatnonzero(allowed), ""
        for count in range(n, 0, -1):
            found = self.search.thorough(pool, count, self.rules.hue_sep)
            if found.share >= 1:
                return self._finish(found, pool, self.rules.hue_sep), ran_out
            loose = self.search.best(pool, count, 0)
            broken = self.rules.broken(self.book.rgb[loose.colors])
            ran_out = (
                "min_hue_sep"
                if loose.share >= 1
                else ", ".join(name for name in broken if name != "min_hue_sep")
            )
            ran_out = ran_out or "min_deltaE"
        return self.book.rgb[:0], ran_out

    def relaxed(self, n: int) -> Bytes:
        """Return (n, 3) RGB, giving up constraints in the order of `_concessions`."""
        for step, (allowed, least) in enumerate(self._concessions()):
            search = self.search.best if step else self.search.thorough
            need = min(least / self.search.delta_e, 1)
            pools = self._pools(allowed)
            if not pools:
                continue
            first = search(pools[0], n, self.rules.hue_sep)
            if first.share >= 1:
                return self._finish(first, pools[0], self.rules.hue_sep)
            loosest = self.search.best(pools[-1], n, 0, need)
            if loosest.share >= need and len(loosest.colors):
                return self._from_narrowest_pool(pools, n, loosest)
        raise ValueError(
            f"n_candidates={self.rules.n_candidates} is too few for n={n}. Raise it."
        )

    def _from_narrowest_pool(self, pools: list[Index], n: int, loosest: Found) -> Bytes:
        """Return colours from the narrowest pool that does as well as the widest."""
        if _NEARLY <= loosest.share < 1:
            loosest = self.search.polish(loosest, pools[-1], 0)
        hue_sep = self.rules.hue_sep
        if loosest.share >= 1 and self.search.best(pools[-1], n, hue_sep).share >= 1:
            rest, goal = pools[1:], 1.0
        else:
            rest, hue_sep = pools[:-1], 0
            goal = 1 if loosest.share >= 1 else loosest.share * _AS_GOOD
        for pool in rest:
            found = self.search.best(pool, n, hue_sep, goal)
            if found.share >= goal and len(found.colors):
                return self._finish(found, pool, hue_sep)
        return self._finish(loosest, pools[-1], 0)

    def _finish(self, found: Found, pool: Index, hue_sep: float) -> Bytes:
        """Polish a palette, and put its most vivid colour first."""
        colors = self.search.polish(found, pool, hue_sep).colors
        return self.book.rgb[
            colors[np.argsort(-self.book.chroma[colors], kind="stable")]
        ]

    def _concessions(self) -> Iterator[tuple[Flags, float]]:
        """Yield ever wider sets of candidates, each with a CIEDE2000 to accept."""
        rules, tests = self.rules, self.tests
        on_bg, on_base = tests["contrast_bg"], tests["contrast_base"]
        lower = rules.contrast(self.book, "base") >= _lowered(rules.on_base, 0.5)
        hue_sets = [tests["hue_targets"], on_bg] if rules.targets else [on_bg]
        for hues in hue_sets:
            yield hues & on_bg & on_base, _DISTINCT
            if not on_base.all():
                yield hues & on_bg & lower, 1.5 * _DISTINCT
            yield hues & on_bg, _TWINS
            self.search = replace(self.search, slots=())  # the targets are given up

        # Contrast with the background goes last, step by step.
        contrast = rules.contrast(self.book, "bg")
        best = Threshold(
            min(rules.on_background.value, contrast.max()),
            rules.on_background.metric,
            False,
        )
        for share in (0.9, 0.8, 0.65, 0.5, 0.25):
            yield contrast >= _lowered(best, share), _TWINS
        yield contrast >= 0, 1e-6

    def _pools(self, allowed: Flags) -> list[Index]:
        """Return the allowed candidates within ever wider ranges, ending with all."""
        rules, tests = self.rules, self.tests
        rows = np.flatnonzero(allowed)
        ranges = (tests["hcl_L_range"] & tests["hcl_C_range"])[rows]
        wider = within(self.book.lightness[rows], rules.lightness, _WIDER) & within(
            self.book.chroma[rows], rules.chroma, _WIDER
        )
        pools: list[Index] = []
        for keep in (ranges & tests["repel_from"][rows], ranges, wider, slice(None)):
            if len(rows[keep]) > (len(pools[-1]) if pools else 0):
                pools.append(rows[keep])
        return pools


def _lowered(level: Threshold, share: float) -> float:
    """Return a share of a threshold: a power of a WCAG ratio, or a multiple of Lc."""
    return float(
        level.value**share if level.metric.name == "WCAG" else level.value * share
    )
