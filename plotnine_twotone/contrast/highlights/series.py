"""Palettes for series of equal rank, which stay apart in some visions."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..._arrays import Bytes, Flags, Floats
from ..metrics import distance
from ..vision import simulate
from .search import CVD_DELTA_E, Search, Swatchbook, grid

_CANDIDATES = 3000
_MOST_COLORS = 12  # no reader matches more to a legend
_FEW = 7  # colours, for which there is room to be choosy
_ROOMY = 30.0  # CIEDE2000 in normal vision, which is tried first
_CLEAR_CHROMA, _DARKEST_HUE = 35, 28  # a colour beyond these has a name


def series_colors(
    count: int,
    background: Bytes,
    reads: Callable[[Bytes], Flags],
    visions: Sequence[str],
    least: float,
) -> Bytes | None:
    """Return RGB that `reads` and is `least` apart in each vision, if there is any."""
    if count > _MOST_COLORS:
        return None
    rgb = grid(_CANDIDATES).rgb
    others = [vision for vision in visions if vision != "normal"]
    book, base = (
        Swatchbook(rgb[reads(rgb)], others),
        Swatchbook(background[None], others),
    )
    is_clear = (book.chroma >= _CLEAR_CHROMA) & (book.lightness >= _DARKEST_HUE)

    everything = np.arange(len(book.rgb))
    attempts = [(everything, CVD_DELTA_E)]
    if count <= _FEW:
        attempts.insert(0, (everything[is_clear], _ROOMY))
    for pool, delta_e in attempts:
        search = Search(book, base, delta_e, cvd_safe=True, favour=book.appeal)
        found = search.best(pool, count, hue_sep=0, need=least / CVD_DELTA_E)
        colors = book.rgb[found.colors]
        if len(colors) and differences(colors, visions).min() >= least:
            return colors
    return None


def differences(rgb: Bytes, visions: Sequence[str]) -> Floats:
    """Return the CIEDE2000 of each pair, in the order of `triu_indices`, by vision."""
    first, second = np.triu_indices(len(rgb), 1)
    seen = [simulate(rgb, vision) for vision in visions]
    return np.array([distance(colors[first], colors[second]) for colors in seen])
