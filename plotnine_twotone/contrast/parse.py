"""Reading colours as users write them, and writing them as hex."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache
from numbers import Real
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._arrays import Bytes

Color: TypeAlias = str | Sequence[float] | tuple[str, float]
Colors: TypeAlias = Color | Iterable[Any]

WHITE: Bytes = np.full(3, 255, np.uint8)
BLACK: Bytes = np.zeros(3, np.uint8)


def r_color(name: str) -> str:
    """Return the hex code that R gives a colour name.

    Five names mean another colour in R than in plotnine: green, gray, grey,
    purple and maroon. Layers follow plotnine; this function follows R.

    Parameters
    ----------
    name : str
        One of R's 657 colour names, or `"transparent"`. Case and spaces are
        ignored.

    Returns
    -------
    str
        Upper-case hex.

    Examples
    --------
    >>> from plotnine_twotone import r_color
    >>> r_color("green"), r_color("Firebrick 3")
    ('#00FF00', '#CD2626')
    """
    try:
        return _r_colors()[_squeeze(str(name))]
    except KeyError:
        hint = _nearest_names(str(name), _r_colors()) or "Use a name such as 'gray20'."
        raise ValueError(f"name={name!r} is not an R colour name. {hint}") from None


def parse_color(value: Any, argument: str) -> Bytes:
    """Return one colour as (4,) 8-bit RGBA, or raise an error naming `argument`."""
    from matplotlib.colors import to_rgba

    spellings = [value]
    if isinstance(value, str):
        squeezed = _squeeze(value)
        spellings += [value.strip(), squeezed, _r_colors().get(squeezed)]
    elif not is_one_color(value) or not np.iterable(value):
        spellings = []
    for spelling in spellings:
        try:
            rgba = np.array(to_rgba(spelling))
        except (TypeError, ValueError):
            continue
        if np.isfinite(rgba).all():
            return to_bytes(rgba)
    raise ValueError(f"{argument}={value!r} is not a colour. {_remedy(value)}")


def parse_colors(values: Colors, argument: str) -> Bytes:
    """Return one colour, or any nesting of sequences of them, as (..., 4) RGBA."""
    if is_one_color(values):
        return parse_color(values, argument)
    if isinstance(values, np.ndarray) and _is_rgb_array(values):
        opaque = np.ones((*values.shape[:-1], 4))
        opaque[..., : values.shape[-1]] = values
        return to_bytes(opaque)
    items: list[Any] = list(values)
    known = {
        v: parse_color(v, argument) for v in {v for v in items if isinstance(v, str)}
    }
    rows = [
        known[v] if isinstance(v, str) else parse_colors(v, argument) for v in items
    ]
    return np.array(rows) if rows else np.empty((0, 4), np.uint8)


def is_one_color(value: Any) -> bool:
    """Return True for one colour, even a tuple, and False for a sequence of them."""
    if isinstance(value, str) or not np.iterable(value):
        return True
    if not isinstance(value, tuple | list | np.ndarray):
        return False
    if isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], Real):
        return bool(value[1] == value[1])  # (colour, alpha), unless NaN
    return len(value) in (3, 4) and all(isinstance(v, Real) for v in value)


def to_bytes(unit: NDArray[Any]) -> Bytes:
    """Round channels from 0 to 1 to 8 bits, clipping any that are outside."""
    return (np.clip(unit, 0, 1) * 255 + 0.5).astype(np.uint8)


def to_hex(color: Bytes) -> str:
    """Write RGB or RGBA as upper-case hex, leaving out an opaque alpha."""
    channels = color[:3] if len(color) == 3 or color[3] == 255 else color
    return "#" + channels.tobytes().hex().upper()


def over(rgba: Bytes, background: Bytes = WHITE) -> Bytes:
    """Composite (..., 4) RGBA on an opaque (..., 3) RGB background. They broadcast."""
    if (rgba[..., 3] == 255).all():
        return np.broadcast_arrays(rgba[..., :3], background)[0]
    alpha = rgba[..., 3:] / 255
    return (rgba[..., :3] * alpha + background * (1 - alpha) + 0.5).astype(np.uint8)


def seen_through(fills: Iterable[Color | None], page: Bytes | None = None) -> Bytes:
    """Return the RGB that fills show, painted in order on a page or on white paper.

    `page` is (3,) RGB, or (k, 3) for a result on each of k pages.
    """
    color = WHITE if page is None else page
    for fill in fills:
        color = over(parse_color(fill or "none", "fill"), color)
    return color


def distinct(colors: Bytes) -> tuple[Bytes, NDArray[np.intp]]:
    """Deduplicate (..., k) colours, where k is at most 8.

    Returns the unique rows and the inverse index, as `np.unique` does.
    """
    rows = colors.reshape(-1, colors.shape[-1])
    padded = np.zeros((len(rows), 8), np.uint8)
    padded[:, : rows.shape[1]] = rows
    keys, index = np.unique(padded.view(np.uint64)[:, 0], return_inverse=True)
    unique = keys.view(np.uint8).reshape(-1, 8)[:, : rows.shape[1]]
    return unique, index.reshape(colors.shape[:-1])


def _is_rgb_array(values: NDArray[Any]) -> bool:
    return (
        values.dtype.kind == "f"
        and values.shape[-1] in (3, 4)
        and bool(((values >= 0) & (values <= 1)).all())
    )


@cache
def _r_colors() -> dict[str, str]:
    rows = Path(__file__).with_name("r_colors.csv").read_text("ascii").split()[1:]
    table = dict(row.split(",") for row in rows)
    return table | {"transparent": "#FFFFFF00"}


def _squeeze(name: str) -> str:
    return "".join(name.split()).lower()


def _nearest_names(name: str, names: Iterable[str]) -> str:
    from difflib import get_close_matches

    close = get_close_matches(_squeeze(name), sorted(names), cutoff=0.5)
    return f"Nearest names: {', '.join(map(repr, close))}. " if close else ""


def _remedy(value: object) -> str:
    from matplotlib.colors import CSS4_COLORS

    hint = ""
    if isinstance(value, str) and not value.startswith("#"):
        hint = _nearest_names(value, {*CSS4_COLORS, *_r_colors()})
    return (
        f"{hint}Use a matplotlib or R colour name, hex such as '#1A2B3C', "
        "or an RGB(A) tuple of numbers from 0 to 1."
    )
