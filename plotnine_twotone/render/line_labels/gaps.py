"""Cutting lines where labels stand on them, so that what is behind shows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from matplotlib.artist import Artist
from matplotlib.path import Path
from matplotlib.transforms import TransformedPath

from ..._arrays import Points
from ..ragged import as_xy
from ..surroundings.panel import Panel

_ANTICLOCKWISE = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j])


def corners(centre: complex, half: complex, rotation: complex) -> Points:
    """Return a rotated box's corners, anticlockwise and with the first repeated.

    `half` is half its width + 1j * half its height, in points. `rotation` is the unit
    vector along its width.
    """
    box = _ANTICLOCKWISE.real * half.real + 1j * _ANTICLOCKWISE.imag * half.imag
    return np.asarray(centre + box * rotation)


def cut(artists: Iterable[Artist], holes: Sequence[Points], panel: Panel) -> None:
    """Clip artists to their panel with holes in it, which must not overlap.

    Each hole is a closed outline from `corners`, in points in the panel.
    """
    to_axes = panel.ax.transAxes.inverted()
    outlines = [as_xy(_ANTICLOCKWISE[::-1] * 2)]
    for hole in holes:
        outlines.append(to_axes.transform(panel.to_pixels(hole)))
    path = Path.make_compound_path(*(Path(xy, closed=True) for xy in outlines))
    clip = TransformedPath(path, panel.ax.transAxes)
    for artist in artists:
        artist.set_clip_path(clip)
