"""The colours that may be behind a transparent figure, and what reads on them all."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from .._arrays import Bytes, Floats
from .._warnings import warn_user
from .metrics import WCAG, Metric
from .parse import is_one_color, over, parse_color, to_hex
from .spaces import to_hcl

_GREYS = np.arange(256, dtype=np.uint8)[:, None].repeat(3, axis=1)
_OFF_BLACK, _OFF_WHITE = 0x1A, 0xF2  # which glare less than the pure tones
_AMPLE, _LEGIBLE = 7, 3  # WCAG ratios
# Only one exact lightness has the best contrast. A hue comes within this share of it.
_NEARLY = 0.97


@dataclass(frozen=True)
class Pages:
    """One or more opaque colours, any of which may be behind a figure."""

    names: tuple[str, ...]
    """Each as the user has spelt it, or in hex."""

    @classmethod
    def read(cls, argument: str, value: Any) -> Pages:
        """Read a colour or a list of them, or raise an error naming `argument`."""
        colors = [value] if is_one_color(value) else list(value)
        if not colors:
            raise ValueError(
                f"{argument}={value!r} is empty. Give at least one colour."
            )
        names = {}
        for color in colors:
            code = to_hex(over(parse_color(color, argument)))
            names[code] = color if isinstance(color, str) else code
        return cls(tuple(names.values()))

    def warn_if_illegible(self, argument: str) -> None:
        """Warn if they are so many and so different that no text can read on all."""
        if (best := self._least(WCAG).max()) < _LEGIBLE:
            warn_user(
                f"{argument}={list(self.names)}: no text reaches more than "
                f"{best:.1f}:1 on all these pages. Leave one out, or give the figure a "
                "background."
            )

    @cached_property
    def rgb(self) -> Bytes:
        """Their colours, as (pages, 3)."""
        return np.array([over(parse_color(name, "page")) for name in self.names])

    @cached_property
    def tone(self) -> Bytes:
        """The RGB of the grey that reads best on all of them."""
        contrast = self._least(WCAG)
        best = contrast.argmax()
        softer = best.clip(_OFF_BLACK, _OFF_WHITE)
        return np.asarray(_GREYS[softer if contrast[softer] >= _AMPLE else best])

    @cached_property
    def tone_lightness(self) -> float:
        """The HCL lightness of their `tone`, at which a hue too reads best on all."""
        return float(to_hcl(self.tone)[2])

    @lru_cache(maxsize=32)  # noqa: B019 (pages are small, and compare by value)
    def faint(self, ratio: float) -> str:
        """Return their tone in hex, so translucent that no WCAG `ratio` is exceeded."""
        rgba = np.insert(np.tile(self.tone, (256, 1)), 3, _GREYS[:, 0], axis=1)
        contrast = WCAG.between(over(rgba[:, None], self.rgb), self.rgb).max(axis=1)
        return to_hex(rgba[contrast <= ratio][-1])

    @lru_cache(maxsize=32)  # noqa: B019
    def reach(self, metric: Metric) -> float:
        """Return the most contrast that can be asked of a colour on all of them.

        One page sets no limit of its own.
        """
        if len(self.names) == 1:
            return math.inf
        return math.floor(10 * _NEARLY * self._least(metric).max()) / 10

    def _least(self, metric: Metric) -> Floats:
        """Return the contrast of each grey on the page that is worst for it."""
        return np.asarray(metric.between(_GREYS[:, None], self.rgb).min(axis=1))


PAPER = Pages(("white",))
"""What a transparent figure is taken to lie on, unless the user says otherwise."""
