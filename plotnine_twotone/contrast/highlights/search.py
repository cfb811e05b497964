"""Finding colours that lie far apart, among a fixed grid of sRGB candidates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..._arrays import Bytes, Floats
from ..metrics import Metric, ciede2000
from ..parse import distinct
from ..spaces import hue_gap, to_hcl, to_lab
from ..vision import DEFICIENCIES, simulate

Index: TypeAlias = NDArray[np.intp]

CVD_DELTA_E = 15.0
"""How far apart `cvd_safe` keeps colours under each deficiency."""
_DRAFT, _FINAL = 256, 2400  # candidates that the two rounds of a search look at
_STARTS = 5  # palettes that a first round begins with, against local optima
_NEAR_MISS, _NEARER_MISS = 0.8, 0.88  # shares of the wanted separation worth a retry
_MET = 1.0001  # leaves room for the single precision of the search
_PLENTY = 50  # beyond this distance, appeal counts for more than further distance


class Swatchbook:
    """Colours, with the coordinates that a search needs."""

    def __init__(self, rgb: Bytes) -> None:
        self.rgb = rgb
        self.hue, self.chroma, self.lightness = (
            a.astype(np.float32) for a in to_hcl(rgb)
        )
        self.luminance = cache(self._luminance)

    def _luminance(self, metric: Metric) -> Floats:
        return metric.luminance(self.rgb)

    @cached_property
    def appeal(self) -> NDArray[Any]:
        """A weight up to 1, less for dull colours, olives, and acid greens and pinks.

        Distance alone would always pick magenta and green.
        """
        weight = 0.85 + 0.15 * np.minimum(self.chroma / 80, 1)
        olive_loss = np.where(self.lightness < 70, 0.25, 0)  # lighter, it is yellow
        for hue, width, loss in (
            (85, 25, olive_loss),
            (125, 15, 0.15),  # acid green
            (305, 18, 0.2),  # magenta
        ):
            nearness = np.exp(-((hue_gap(self.hue, hue) / width) ** 2))
            weight = weight * (1 - loss * nearness)
        return np.asarray(weight, np.float32)

    @cached_property
    def lab(self) -> NDArray[Any]:
        """CIELAB, shaped (3, 1, n): the middle axis is the vision."""
        return to_lab(self.rgb).T[:, None].astype(np.float32, order="C")

    @cached_property
    def cvd_lab(self) -> NDArray[Any]:
        """CIELAB for normal vision and then each deficiency: (3, 4, n)."""
        seen = [to_lab(simulate(self.rgb, vision)).T for vision in DEFICIENCIES]
        return np.stack([self.lab[:, 0], *seen], axis=1).astype(np.float32)


@lru_cache(maxsize=2)
def grid(most: int) -> Swatchbook:
    """Return at most `most` colours of a grid, in a fixed scattered order.

    The order makes the first few of any selection a fair sample of it. Only
    near-blacks and near-whites have contrast on a mid-tone, so the grid is
    finer there, if there is room.
    """
    corner = _cube(range(32)) * np.array([2, 1, 4], np.uint8)
    corner = corner[corner.min(axis=1) == 0]
    extra = np.vstack([corner, 255 - corner])[: most // 15]
    levels = np.linspace(0, 255, int(np.cbrt(most - len(extra)) + 1e-9)).round()
    rgb, _ = distinct(np.vstack([_cube(levels), extra]))
    golden = (np.sqrt(5) - 1) / 2
    return Swatchbook(rgb[np.argsort(np.arange(len(rgb)) * golden % 1)])


def _cube(levels: ArrayLike) -> Bytes:
    return np.stack(np.meshgrid(*[levels] * 3), axis=-1).reshape(-1, 3).astype(np.uint8)


@dataclass(frozen=True)
class Found:
    """Indices of colours, and the share of the wanted separation that they reach."""

    colors: Index
    share: float
    """From 0 to 1, which means that all separations are met."""


@dataclass(frozen=True)
class Search:
    """Picks colours from a swatchbook that are apart from each other and a base."""

    book: Swatchbook
    base: Swatchbook
    delta_e: float
    """The CIEDE2000 difference that is wanted."""
    cvd_safe: bool
    favour: Floats
    """Each candidate's weight once all separations are met."""
    slots: Sequence[NDArray[np.bool_]] = ()
    """The candidates that the first colours must be among, if there are so many."""

    def best(self, pool: Index, n: int, hue_sep: float, need: float = 1) -> Found:
        """Return the `n` colours of a pool that are furthest apart, by a short search.

        Parameters
        ----------
        pool : (m,) array
            Indices into the swatchbook.
        n
            The number of colours. None are returned if the pool has too few.
        hue_sep
            The degrees of hue that are wanted between them, or 0.
        need
            The `share` that would do. The search goes on if it falls just short.
        """
        if len(pool) < n or (n > 1 and hue_sep * n > 360):
            return Found(pool[:0], 0)
        sample = [
            pool[: max(_DRAFT, 30 * n)],
            *(pool[s[pool]][:16] for s in self.slots),
        ]
        draft = self._improve(np.concatenate(sample), n, hue_sep, _STARTS, 2)
        if len(pool) <= _DRAFT or not _NEAR_MISS * need <= draft.share < need:
            return draft
        return self.polish(draft, pool, hue_sep)

    def thorough(self, pool: Index, n: int, hue_sep: float) -> Found:
        """Like `best`, with a far longer search if that nearly meets all it must."""
        found = self.best(pool, n, hue_sep)
        if not _NEARER_MISS <= found.share < 1:
            return found
        again = self._improve(pool[: 8 * _DRAFT], n, hue_sep, 6 * _STARTS, 3)
        return max(found, self.polish(again, pool, hue_sep), key=lambda f: f.share)

    def polish(self, found: Found, pool: Index, hue_sep: float) -> Found:
        """Improve a palette by trying more of the pool for each colour."""
        n = len(found.colors)
        wider = np.concatenate([found.colors, pool[: _FINAL * 3 // max(n, 3)]])
        return self._improve(wider, n, hue_sep, np.arange(n)[:, None], 2)

    def _improve(
        self, pool: Index, n: int, hue_sep: float, begin: Index | int, sweeps: int
    ) -> Found:
        """Re-pick each colour in turn, for several palettes at once.

        `begin` holds those palettes, or is how many to start by farthest points.
        """
        lab = (self.book.cvd_lab if self.cvd_safe else self.book.lab)[..., pool]
        hue, favour = self.book.hue[pool], self.favour[pool]
        wanted = np.full((lab.shape[1], 1, 1), min(self.delta_e, CVD_DELTA_E), "f4")
        wanted[0] = self.delta_e

        def apart(others: NDArray[Any]) -> NDArray[Any]:
            """Return distances as shares of those wanted, in the worst vision."""
            return (ciede2000(others[..., None], lab[:, :, None]) / wanted).min(axis=0)

        base = apart(self.base.cvd_lab if self.cvd_safe else self.base.lab)
        plenty = _PLENTY / self.delta_e
        mild = favour**0.3

        fresh = isinstance(begin, int)
        chosen = np.zeros((n, begin), np.intp) if isinstance(begin, int) else begin
        starts = np.arange(chosen.shape[1])
        # For each slot and start: every candidate's separation from that slot.
        spread = np.full((*chosen.shape, len(pool)), np.inf, np.float32)
        share = spread.copy()

        def assign(slot: int, picks: Index) -> None:
            chosen[slot] = picks
            spread[slot] = share[slot] = apart(lab[..., picks])
            if hue_sep:
                gaps = hue_gap(hue[picks, None], hue) / hue_sep
                share[slot] = np.minimum(spread[slot], gaps)

        def merit(slot: int) -> NDArray[Any]:
            """Score candidates by separation, and once that is met, by appeal."""
            others = np.arange(n) != slot
            met = np.minimum(share[others].min(axis=0, initial=np.inf), base)
            room = spread[others].min(axis=0) if n > 1 else base
            liked = np.where(
                room < plenty, room * mild, 2 * plenty + (plenty + 0.1 * room) * favour
            )
            if slot < len(self.slots) <= n:
                met = np.where(self.slots[slot][pool], met, -1)
            return np.where(met >= _MET, _MET + liked, met)

        # Fill the slots, each with the colour farthest from those before it...
        for slot in range(n):
            if not fresh:
                assign(slot, chosen[slot])
            elif slot == 0:
                ranked = np.argsort(-base[0])
                assign(0, ranked[starts * len(pool) // (2 * len(starts))])
            else:
                assign(slot, merit(slot).argmax(axis=1))

        # ...and then re-pick each, until none changes.
        for _ in range(sweeps):
            before = chosen.copy()
            for slot in range(n):
                picks = np.broadcast_to(merit(slot).argmax(axis=1), chosen[slot].shape)
                if (picks != chosen[slot]).any():
                    assign(slot, picks)
            if (before == chosen).all():
                break

        scores = np.min(
            [merit(slot)[starts, chosen[slot]] for slot in range(n)], axis=0
        )
        winner = int(scores.argmax())
        reached = 1.0 if scores[winner] >= _MET else min(float(scores[winner]), 0.999)
        return Found(pool[chosen[:, winner]], reached)
