"""From the aesthetics of a layer's rows to a table of stroke styles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..._arguments import number
from ..._arrays import Floats, Ints
from ...contrast.threshold import Threshold
from ...render.ragged import firsts
from ...render.strokes.inputs import Styles
from .colors import rimmed_tones, stroke_tones
from .columns import check_range, decode, factorize, floats
from .linetypes import dashes
from .literals import HIDDEN
from .text_aes import POINTS_PER_MM

POINTS_PER_SIZE = np.sqrt(np.pi)
POINTS_PER_LINEWIDTH = POINTS_PER_MM * 72 / 96
_STYLING = (
    *("color", "color1", "color2", "base_color", "background"),
    *("size", "linewidth", "linetype", HIDDEN),
)


@dataclass(frozen=True)
class Look:
    """What all the strokes of a layer share."""

    level: Threshold
    min_contrast: float
    base_color: str | None
    """The colour of rows that are given none."""
    rim: float | None
    """The width of a rim in points, or None for split strokes."""
    arrow_fill: tuple[int, ...] | None


def stroke_styles(
    data: pd.DataFrame, alpha: Floats, look: Look
) -> tuple[Styles, Ints, str]:
    """Return a table of styles, each row's place in it, and a warning or ''."""
    new = firsts(alpha, *(factorize(data[c])[0] for c in _STYLING if c in data))
    rows = data[new]
    if ((alpha < 0) | (alpha > 1)).any():
        number("alpha", float(alpha[np.argmax(np.abs(alpha - 0.5))]), 0, 1)

    thresholds = look.level, look.min_contrast
    if look.rim is None:
        first, second, problem = stroke_tones(rows, *thresholds, look.base_color)
        core = first
    else:
        default = look.base_color or "black"
        first, second, core, problem = rimmed_tones(rows, *thresholds, default)
    fill = core if look.arrow_fill is None else np.array(look.arrow_fill)
    colors = np.stack(np.broadcast_arrays(first, second, fill, core), axis=1) / 255
    shown = (first[:, 3] | second[:, 3] | core[:, 3]) > 0
    colors[..., 3] *= alpha[new, None]

    dash, patterns = decode(rows, "linetype", dashes)
    shown &= np.array([pattern is not None for pattern in patterns] + [True])[dash]
    shown &= floats(rows, HIDDEN, 0) == 0
    table = tuple(pattern or (0, ()) for pattern in [*patterns, None])
    line = widths(rows) * shown
    width = line + 2 * (look.rim or 0) * (line > 0)
    cores = line * (look.rim is not None)
    styles = Styles(colors, width, cores, line, dash % len(table), table)
    return styles, np.cumsum(new) - 1, problem


def widths(data: pd.DataFrame) -> Floats:
    """Return stroke widths in points."""
    size, linewidth = floats(data, "size", 0), floats(data, "linewidth")
    check_range("size", size, 0, 1000)
    check_range("linewidth", linewidth, 0, 1000)
    return np.where(
        np.isnan(linewidth), size * POINTS_PER_SIZE, linewidth * POINTS_PER_LINEWIDTH
    )
