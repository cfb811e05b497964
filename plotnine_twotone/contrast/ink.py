"""Choosing the colour of a label for the background under it."""

from __future__ import annotations

import numpy as np

from .._arrays import Bytes, Floats
from .pairs import starting_tones
from .parse import BLACK, WHITE
from .spaces import shades, to_hcl
from .threshold import Threshold

_LEVELS = np.linspace(0, 100, 201)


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
        if color is None:
            self._starts = np.array([WHITE, BLACK])
        elif as_pair:
            self._starts = np.vstack(starting_tones(color[None]))
        else:
            self._starts = color[None]
        self._start_y = level.metric.luminance(self._starts)
        self.given: dict[object, bytes] = {}
        """The RGB that each label has been given, for legend keys to follow."""
        self._known: dict[tuple[float, float], Bytes] = {}

    def on(self, darkest: float, lightest: float) -> Bytes:
        """Return an ink that reaches the threshold on a background, or the best."""
        if (darkest, lightest) not in self._known:
            self._known[darkest, lightest] = self._solve(darkest, lightest)
        return self._known[darkest, lightest]

    def halo_for(self, ink: Bytes, background: float) -> Bytes:
        """Return the opposite tone, on which `ink` reads.

        A mid-tone reads on both white and black, and takes the side of its background.
        """
        metric = self.level.metric
        y = metric.luminance(ink)
        if len(self._starts) == 2:
            start = self._starts[np.argmax(metric.contrast(y, self._start_y))]
            if metric.between(ink, start) >= self.level.value:
                return start
        reached = metric.contrast(y, np.array([0.0, 1.0]))
        light = bool(background > y)
        enough = reached[int(light)] >= min(self.level.value, reached.max())
        return WHITE if light == enough else BLACK

    def _solve(self, darkest: float, lightest: float) -> Bytes:
        reached = self._least(self._start_y, darkest, lightest)
        if self.exact or reached.max() >= self.level.value:
            return self._starts[np.argmax(reached)]
        if self._swaps:
            white, black = self._least(np.array([1.0, 0.0]), darkest, lightest)
            return WHITE if white >= black else BLACK
        ramps = shades(self._starts, np.tile(_LEVELS, (len(self._starts), 1)))
        moves = np.abs(_LEVELS - to_hcl(self._starts)[2][:, None]).ravel()
        tones = ramps.reshape(-1, 3)
        reached = self._least(self.level.metric.luminance(tones), darkest, lightest)
        enough = reached >= min(self.level.value, reached.max())
        return tones[np.argmin(np.where(enough, moves, np.inf))]

    def _least(self, y: Floats, darkest: float, lightest: float) -> Floats:
        return self.level.metric.contrast(y, y.clip(darkest, lightest))
