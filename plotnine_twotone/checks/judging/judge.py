"""How much contrast the inks at a spot have, and how much is enough."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..._arguments import choice
from ..._arrays import Bytes, Flags, Floats, Ints
from ...contrast.metrics import WCAG, Metric, distance
from ...contrast.parse import over
from ...contrast.threshold import Threshold, named_method, threshold
from ...contrast.vision import simulate, vision_name
from ..measuring.spots import AREA, TEXT, Spots

_DEFAULTS = {"line": 3.0, "text": 4.5, "area": 1.5}


@dataclass(frozen=True)
class Judge:
    """How contrast is measured, and the thresholds for lines, text and areas."""

    line: Threshold
    text: Threshold
    area: Threshold
    vision: str

    @property
    def metric(self) -> Metric:
        """The scale of all thresholds."""
        return self.line.metric

    @property
    def is_default(self) -> bool:
        """The user has asked for no standard of their own."""
        stated = self.line.stated or self.text.stated or self.area.stated
        return not stated and self.metric is WCAG and self.vision == "normal"

    def required(self, spots: Spots) -> Floats:
        """Return the contrast that each spot needs."""
        kinds = [spots.part == TEXT, spots.part == AREA]
        return np.select(kinds, [self.text.value, self.area.value], self.line.value)

    def between(self, ink: Bytes, background: Bytes) -> Floats:
        """Return the contrast of RGBA ink with the RGB that it is painted on."""
        return self._seen_contrast(over(ink, background), background)

    def difference(self, ink: Bytes, background: Bytes) -> Floats:
        """Return how different RGBA ink looks from the RGB under it, in CIEDE2000."""
        seen = simulate(over(ink, background), self.vision)
        return distance(seen, simulate(background, self.vision))

    def contrast(self, spots: Spots, behind: Bytes, dpi: float) -> tuple[Floats, Flags]:
        """Return each spot's contrast on the better of its two sides, `behind`.

        Width counts only where it turns a pass into a failure; those spots are flagged.
        """
        rows, case = distinct_looks(spots, behind)
        spots, behind = spots[rows], behind[rows]

        each = self.between(spots.inks[:, None], behind[:, :, None])
        by_side = np.where(spots.widths[:, None] > 0, each, 0).max(axis=2)
        solid = by_side.max(axis=1)
        background = behind[np.arange(len(spots)), by_side.argmax(axis=1)]

        pixels = spots.widths * dpi / 72
        blended = self._faded(spots.inks, pixels, background)
        mixes = spots.two_tone
        blended[mixes] = self._mixed(
            spots.inks[mixes], pixels[mixes], background[mixes]
        )

        required = self.required(spots)
        thin = (solid >= required) & (blended < required)
        return np.where(thin, blended, solid)[case], thin[case]

    def _faded(self, inks: Bytes, pixels: Floats, background: Bytes) -> Floats:
        """Return the contrast of the best band, each fading if under a pixel wide.

        One that is a pixel wide counts in full, as pixels line up with it often.
        """
        faded = inks.copy()
        faded[..., 3] = (inks[..., 3] * pixels.clip(0, 1)).round()
        return np.asarray(self.between(faded, background[:, None]).max(axis=1))

    def _mixed(self, inks: Bytes, pixels: Floats, background: Bytes) -> Floats:
        """Return the contrast of bands that lie side by side, and share pixels.

        Each band is taken at its worst place, where two pixels meet along its middle.
        """
        background = background[:, None]
        stops = np.cumsum(pixels, axis=1)
        starts = stops - pixels
        middles = (starts + stops) / 2
        pixel_starts = np.hstack([middles - 1, middles])[..., None]

        # The share of each of those pixels that each band covers.
        highs = np.minimum(stops[:, None], pixel_starts + 1)
        lows = np.maximum(starts[:, None], pixel_starts)
        change = over(inks, background) - background.astype(float)
        mixed = (background + (highs - lows).clip(0) @ change).round().astype(np.uint8)
        return np.asarray(self._seen_contrast(mixed, background).max(axis=1, initial=0))

    def _seen_contrast(self, rgb: Bytes, background: Bytes) -> Floats:
        vision = self.vision
        return self.metric.between(simulate(rgb, vision), simulate(background, vision))


def distinct_looks(spots: Spots, behind: Bytes) -> tuple[Ints, Ints]:
    """Return one spot for each that looks different, and which of them each is like."""
    count = len(spots)
    if not count:
        return np.empty(0, np.intp), np.empty(0, np.intp)
    columns = [
        spots.inks.reshape(count, -1),
        behind.reshape(count, -1),
        spots.widths.astype(np.float16, order="C").view(np.uint8),
        np.column_stack([spots.part, spots.two_tone]).astype(np.uint8),
    ]
    table = np.ascontiguousarray(np.hstack(columns))
    keys = table.view(f"V{table.shape[1]}")[:, 0]
    _, rows, case = np.unique(keys, return_index=True, return_inverse=True)
    return rows, case


def make_judge(
    method: str,
    method_contrast: str | None,
    vision: str,
    required: float | Mapping[str, float] | None,
    has_areas: bool = True,
) -> Judge:
    """Read the arguments that the checking functions share."""
    argument, method = named_method("method", method, "WCAG", method_contrast)
    given: dict[str, float | None]
    if isinstance(required, Mapping):
        kinds = list(_DEFAULTS) if has_areas else ["line", "text"]
        given = {choice("required", k, kinds): v for k, v in required.items()}
    else:
        given = dict.fromkeys(["line", "text"], required)

    # A threshold that is not given takes the scale of one that is.
    names = ("required", argument)
    stated = [value for value in given.values() if value is not None]
    if stated:
        method = threshold(stated[0], method, names, quiet=True).metric.name
    line, text, area = (
        threshold(given.get(kind), method, names, default=default)
        for kind, default in _DEFAULTS.items()
    )
    return Judge(line=line, text=text, area=area, vision=vision_name("vision", vision))
