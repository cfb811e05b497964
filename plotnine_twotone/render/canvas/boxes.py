"""The room that boxes of a fixed size need, when turned or at the edge of a view."""

from __future__ import annotations

from typing import TypeVar

import numpy as np

from ..._arrays import Floats, Points

Rotation = TypeVar("Rotation", complex, Points)


def upright(size: complex | Points, rotation: Rotation) -> Rotation:
    """Return the size of the axis-aligned bounding box of a rotated one.

    A size is `width + 1j * height`, and a `rotation` is a unit complex number.
    """
    cos, sin = np.abs(rotation.real), np.abs(rotation.imag)
    result: Rotation = size.real * (cos + 1j * sin) + size.imag * (sin + 1j * cos)
    return result


def view_that_holds(positions: Floats, reaches: Floats) -> Floats:
    """Return how far to widen an axis, so that labels of a fixed size fit in it.

    Parameters
    ----------
    positions : (n,) array
        The labels' anchors, with the present view running from 0 to 1.
    reaches : (n,) array
        How far each label extends from its anchor, as a share of the panel's length.
        A negative one extends towards the start of the axis.

    Returns
    -------
    (2,) array
        The new start and stop of the view, which include 0 and 1.
    """
    # A label covers ever more data as the view widens, so this iterates to a fixed
    # point.
    view = np.array([0.0, 1.0])
    for _ in range(30):
        ends = positions + reaches * np.ptp(view)
        view = np.array([ends.min(initial=0), ends.max(initial=1)])
    return view
