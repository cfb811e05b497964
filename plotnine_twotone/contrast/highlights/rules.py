"""The constraints on a highlight palette."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._arrays import Bytes, Flags, Floats
from ..metrics import ciede2000
from ..spaces import hue_gap, to_lab
from ..threshold import Threshold
from ..vision import DEFICIENCIES, simulate
from .search import CVD_DELTA_E, Swatchbook

_HUED = 12  # the least chroma at which a colour clearly has its hue


@dataclass(frozen=True)
class Rules:
    """The checked arguments of `highlight_colors`."""

    backgrounds: Bytes
    """The (k, 3) RGB on each of which the colours must read."""
    base: Bytes
    on_background: Threshold
    on_base: Threshold
    delta_e: float
    hue_sep: float
    targets: Sequence[float]
    target_band: float
    each_target: bool
    """Every target hue is to have a colour."""
    repelled: Sequence[float]
    repel_band: float
    lightness: tuple[float, float]
    chroma: tuple[float, float]
    bias: tuple[float, float, float] | None
    """The centre, width and strength of the favoured hues."""
    cvd_safe: bool
    n_candidates: int

    def tests(self, book: Swatchbook) -> dict[str, Flags]:
        """Flag the colours that meet each constraint that is on single colours."""
        return {
            "contrast_bg": self.contrast(book, "bg") >= self.on_background.value,
            "contrast_base": self.contrast(book, "base") >= self.on_base.value,
            "hcl_L_range": within(book.lightness, self.lightness),
            "hcl_C_range": within(book.chroma, self.chroma),
            "hue_targets": np.any(self.on_targets(book), axis=0)
            if self.targets
            else np.ones(len(book.hue), bool),
            "repel_from": ~_near(book, self.repelled, self.repel_band),
        }

    def on_targets(self, book: Swatchbook) -> list[Flags]:
        """Flag, for each target, the colours that clearly have its hue."""
        hued = book.chroma >= min(_HUED, self.chroma[0])
        return [hued & _near(book, [hue], self.target_band) for hue in self.targets]

    def contrast(self, book: Swatchbook, against: str) -> Floats:
        """Return each colour's contrast on the background ("bg") or the "base"."""
        level, backgrounds = (
            (self.on_background, self.backgrounds)
            if against == "bg"
            else (self.on_base, self.base[None])
        )
        metric = level.metric
        y = metric.luminance(backgrounds)[:, None]
        return np.asarray(metric.contrast(book.luminance(metric), y).min(axis=0))

    def separations(self, rgb: Bytes) -> dict[str, float]:
        """Return the least distances in a palette; infinite where it has no pairs."""

        def least(vision: str) -> tuple[float, float]:
            lab = to_lab(simulate(np.vstack([rgb, self.base]), vision)).T
            table = ciede2000(lab[:, :, None], lab[:, None])
            return table[pairs].min(initial=np.inf), table[-1, :-1].min(initial=np.inf)

        pairs = np.triu_indices(len(rgb), 1)
        hue = Swatchbook(rgb).hue
        between, from_base = least("normal")
        found = {
            "between": between,
            "min_deltaE": min(between, from_base),
            "min_hue_sep": hue_gap(hue[:, None], hue)[pairs].min(initial=180),
        }
        if self.cvd_safe:
            found["cvd_safe"] = min(min(least(vision)) for vision in DEFICIENCIES)
        return {name: float(value) for name, value in found.items()}

    def broken(self, rgb: Bytes) -> list[str]:
        """Name the constraints that a palette does not meet."""
        book = Swatchbook(rgb)
        met = {name: ok.all() for name, ok in self.tests(book).items()}
        if self.each_target and len(rgb) >= len(self.targets):
            met["hue_targets"] &= np.any(self.on_targets(book), axis=1).all()
        names = [name for name, ok in met.items() if not ok]
        found = self.separations(rgb)
        wanted = {
            "min_deltaE": self.delta_e,
            "min_hue_sep": self.hue_sep,
            "cvd_safe": min(self.delta_e, CVD_DELTA_E),
        }
        return names + [k for k, v in wanted.items() if found.get(k, np.inf) < v]


def within(
    values: NDArray[Any], limits: tuple[float, float], slack: float = 0
) -> Flags:
    """Flag the values between two limits, or within `slack` of them."""
    return (values >= limits[0] - slack) & (values <= limits[1] + slack)


def _near(book: Swatchbook, hues: Sequence[float], band: float) -> Flags:
    near = np.zeros(len(book.hue), bool)
    for hue in hues:
        if band:
            near |= hue_gap(book.hue, hue) <= band
    return near
