"""Choosing the colour of a label for the background under it."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from .._arrays import Bytes, Floats
from .pages import Pages
from .pairs import starting_tones
from .parse import BLACK, WHITE
from .spaces import shades, to_hcl
from .threshold import Threshold

_LEVELS = np.linspace(0, 100, 201)

Luminance: TypeAlias = float | tuple[float, ...]
"""That of a background, or one for each page that the background may be seen on."""


class Inks:
    """The colours that a label may take, to reach a threshold.

    Backgrounds are given as luminances on the threshold's scale.

    Parameters
    ----------
    color
        RGB whose hue the label has, or None for black and white.
    as_pair
        Start from the light and dark tones of `color`, not from itself.
    recolor
        What becomes of `color` where it does not read: the nearest tone that does if
        True, black or white if "swap", and nothing if False.
    """

    def __init__(
        self,
        level: Threshold,
        color: Bytes | None,
        as_pair: bool,
        recolor: bool | str = True,
    ) -> None:
        self.level, self.hued = level, color is not None
        self.exact = not recolor and self.hued and not as_pair
        self._swaps = recolor == "swap"
        self._plain = np.array([WHITE, BLACK])
        if color is None:
            self._starts = self._plain
        elif as_pair:
            self._starts = np.vstack(starting_tones(color[None]))
        else:
            self._starts = color[None]
        self.given: dict[object, bytes] = {}
        """The RGB that each label has been given, for legend keys to follow."""
        self._known: dict[tuple[Luminance, Luminance], Bytes] = {}
        self._for_pages: dict[Pages, Inks] = {}

    def on(self, darkest: Luminance, lightest: Luminance) -> Bytes:
        """Return an ink that reaches the threshold on a background, or the best."""
        if (darkest, lightest) not in self._known:
            self._known[darkest, lightest] = self._solve(darkest, lightest)
        return self._known[darkest, lightest]

    def on_each(self, backgrounds: Bytes) -> Bytes:
        """Return an ink for all of (k, 3) RGB, but not for what lies between them."""
        y = tuple(self.level.metric.luminance(backgrounds).tolist())
        return self.on(y, y)

    def for_pages(self, pages: Pages) -> Inks:
        """Return these inks for a label on the bare page.

        Their threshold is one that can be reached, and the pages' own tone takes the
        place of black and white.
        """
        if pages not in self._for_pages:
            inks = self._for_pages[pages] = copy(self)
            value = min(self.level.value, pages.reach(self.level.metric))
            inks.level, inks._known = replace(self.level, value=value), {}
            inks._plain = pages.tone[None]
            if not self.hued:
                inks._starts = inks._plain
        return self._for_pages[pages]

    def halo_for(self, ink: Bytes, background: float) -> Bytes:
        """Return the opposite tone, on which `ink` reads.

        A mid-tone reads on both white and black, and takes the side of its background.
        """
        metric = self.level.metric
        y = metric.luminance(ink)
        if len(self._starts) == 2:
            start = self._starts[np.argmax(metric.between(ink, self._starts))]
            if metric.between(ink, start) >= self.level.value:
                return start
        reached = metric.contrast(y, np.array([0.0, 1.0]))
        light = bool(background > y)
        enough = reached[int(light)] >= min(self.level.value, reached.max())
        return WHITE if light == enough else BLACK

    def _solve(self, darkest: Luminance, lightest: Luminance) -> Bytes:
        def least(tones: Bytes) -> Floats:
            y = self.level.metric.luminance(tones)[:, None]
            contrast = self.level.metric.contrast(y, y.clip(darkest, lightest))
            return np.asarray(contrast.min(axis=1))

        reached = least(self._starts)
        if self.exact or reached.max() >= self.level.value:
            return self._starts[np.argmax(reached)]
        if self._swaps:
            return self._plain[np.argmax(least(self._plain))]
        ramps = shades(self._starts, np.tile(_LEVELS, (len(self._starts), 1)))
        moves = np.abs(_LEVELS - to_hcl(self._starts)[2][:, None]).ravel()
        tones = ramps.reshape(-1, 3)
        reached = least(tones)
        enough = reached >= min(self.level.value, reached.max())
        return tones[np.argmin(np.where(enough, moves, np.inf))]
