"""How much contrast an ink has, and a stroke once its tones have shared pixels."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._arrays import Bytes, Floats
from ..contrast.metrics import Metric
from ..contrast.parse import over
from ..contrast.vision import simulate


@dataclass(frozen=True)
class Judge:
    """How contrast is measured, and how much is enough."""

    metric: Metric
    vision: str
    required: float

    def contrast(self, ink: Bytes, ground: Bytes) -> Floats:
        """Return the contrast of RGBA ink, painted on RGB ground, with that ground."""
        seen = simulate(over(ink, ground), self.vision)
        return self.metric.between(seen, simulate(ground, self.vision))

    def blended(self, inks: Bytes, widths: Floats, ground: Bytes) -> Floats:
        """Return the contrast of bands of RGBA ink, side by side, on pixels.

        `inks` are (n, bands, 4), and `widths` (n, bands) in pixels. Each band is
        taken at its worst place, where two pixels meet along its middle.
        """
        ground = ground[:, None]
        stops = np.cumsum(widths, axis=1)
        starts = stops - widths
        pixels = np.hstack([(starts + stops) / 2 - 1, (starts + stops) / 2])[..., None]
        shares = np.minimum(stops[:, None], pixels + 1) - np.maximum(
            starts[:, None], pixels
        )
        mixed = ground + shares.clip(0) @ (over(inks, ground) - ground.astype(float))
        seen = simulate(mixed.round().astype(np.uint8), self.vision)
        return np.asarray(
            self.metric.between(seen, simulate(ground, self.vision)).max(axis=1)
        )
