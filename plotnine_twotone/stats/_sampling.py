"""Evaluating a user's function, and finding its poles."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from .._arrays import Floats

_ZOOM = np.linspace(0, 1, 9)  # each round narrows a bracket to a quarter
_MOST_POLES = 2000  # spikes that are zoomed in on, which bounds the calls of a function


def evaluate(
    fun: Callable[..., Any], args: object, x: Floats, strict: bool = True
) -> Floats:
    """Return `fun` at each x, or NaN where it is undefined.

    Any other error, and being undefined everywhere, raises if `strict`.
    """
    keywords = args if isinstance(args, dict) else {}
    extra = () if args is None or isinstance(args, dict) else args
    extra = extra if isinstance(extra, list | tuple) else (extra,)
    with np.errstate(all="ignore"):
        try:
            whole = _real(fun(x.copy(), *extra, **keywords))
            if whole.shape == x.shape:
                return whole
        except Exception:  # it takes one number at a time, or fails again below
            pass

        y, failures = np.full(len(x), np.nan), 0
        for i, value in enumerate(x.tolist()):
            try:
                y[i] = _real(fun(value, *extra, **keywords)).item()
            except Exception as error:
                failures += 1
                if strict and (failures == len(x) or not _is_undefined(error)):
                    name = getattr(fun, "__name__", repr(fun))
                    raise ValueError(
                        f"fun={name} failed at x={value!r} with {error!r}. "
                        "Check the function, args and xlim."
                    ) from error
    return y


def find_poles(f: Callable[[Floats], Floats], x: Floats, y: Floats) -> Floats:
    """Return where `f`, sampled as `y`, is unbounded.

    Each spike is zoomed in on. A peak or a jump levels off; a pole keeps growing.
    """
    known = y[np.isfinite(y)]
    if len(known) < 3:
        return np.empty(0)
    middle = np.median(known)
    height = np.nan_to_num(np.abs(y - middle), nan=0, posinf=0)

    # A spike is a sample that stands out from both neighbours.
    before, after = np.pad(height, 1)[:-2], np.pad(height, 1)[2:]
    spike = np.flatnonzero(
        (height >= before)
        & (height >= after)
        & (height > 1.02 * np.minimum(before, after))
    )
    spike = spike[np.argsort(-height[spike])[:_MOST_POLES]]
    if not len(spike):
        return np.empty(0)

    # `sides` has the height just beside each peak, after each round of zooming.
    low, high = x[np.maximum(spike - 1, 0)], x[np.minimum(spike + 1, len(x) - 1)]
    rows, sides = np.arange(len(spike)), []
    for _ in range(12):
        grid = low[:, None] + (high - low)[:, None] * _ZOOM
        size = np.abs(f(grid.ravel()).reshape(grid.shape) - middle)
        size[~np.isfinite(size)] = 0
        peak = size.argmax(axis=1)
        left, right = np.maximum(peak - 1, 0), np.minimum(peak + 1, len(_ZOOM) - 1)
        low, high = grid[rows, left], grid[rows, right]
        sides.append(np.sort(size, axis=1)[:, -3])

    # Four rounds zoom in 256 times. A pole as mild as 1 / sqrt(x) then grows 16 times.
    growing = (sides[-1] > 4 * sides[-5]) & (sides[-5] > 4 * sides[-9])
    return np.asarray((low + high)[growing] / 2)


def _real(values: Any) -> Floats:
    array = np.asanyarray(values)
    if array.dtype.kind == "c":
        array = np.where(array.imag == 0, array.real, np.nan)
    return np.ma.filled(array.astype(float), np.nan)


def _is_undefined(error: Exception) -> bool:
    """Return True for an error by which a function says that it has no value."""
    domain = str(error).startswith(("math domain error", "expected a "))
    return isinstance(error, ZeroDivisionError | OverflowError) or (
        isinstance(error, ValueError) and domain
    )
