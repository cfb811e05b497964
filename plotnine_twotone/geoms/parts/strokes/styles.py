"""From the aesthetics of a layer's rows to a table of stroke styles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...._arguments import number
from ...._arrays import Floats, Ints
from ....contrast.threshold import Threshold
from ....render.ragged import firsts
from ....render.strokes.inputs import Styles
from ....render.strokes.subpaths import CORE, LEFT, RIGHT
from ..base.colors import rimmed_tones, stroke_tones
from ..base.columns import check_range, decode, factorize, floats
from ..base.linetypes import dashes
from ..base.literals import HIDDEN
from ..text.text_aes import POINTS_PER_MM

POINTS_PER_SIZE = np.sqrt(np.pi)  # plotnine's unit
POINTS_PER_LINEWIDTH = POINTS_PER_MM * 72 / 96  # ggplot2's: R's lwd is 1/96 inch
_STYLING = (
    *("color", "color1", "color2", "base_color", "background"),
    *("size", "linewidth", "linetype", HIDDEN),
)


@dataclass(frozen=True)
class StyleOptions:
    """What all the strokes of a layer share."""

    level: Threshold
    min_contrast: float
    base_color: str | None
    """The colour of rows that are given none."""
    rim: float | None
    """The width of a rim in points, or None for split strokes."""
    arrow_fill: tuple[int, ...] | None


def stroke_styles(
    data: pd.DataFrame, alpha: Floats, options: StyleOptions
) -> tuple[Styles, Ints, str]:
    """Turn the aesthetics of a layer's rows into styles for the stroke renderer.

    Parameters
    ----------
    data
        The rows, after their scales.
    alpha : (n,) array
        The opacity of each row's stroke.
    options
        What all the strokes of the layer share.

    Returns
    -------
    styles
        A table with an entry for each run of rows that look alike.
    style : (n,) array
        Each row's index into it.
    problem : str
        A warning about thresholds that cannot be met, or "".
    """
    if ((alpha < 0) | (alpha > 1)).any():
        number("alpha", float(alpha[np.argmax(np.abs(alpha - 0.5))]), 0, 1)

    # A run of rows that look alike shares one style.
    codes = [factorize(data[name])[0] for name in _STYLING if name in data]
    is_new = firsts(alpha, *codes)
    rows = data[is_new]

    colors, problem = _colors(rows, options)
    has_color = colors[:, [LEFT, RIGHT, CORE], 3].any(axis=1)
    colors[..., 3] *= alpha[is_new, None]

    # The last pattern, a solid one, is for rows that have no line type.
    dash, patterns = decode(rows, "linetype", dashes)
    is_blank = np.array([pattern is None for pattern in patterns] + [False])[dash]
    table = tuple(pattern or (0, ()) for pattern in [*patterns, None])

    shown = has_color & ~is_blank & (floats(rows, HIDDEN, 0) == 0)
    line = np.where(shown, widths(rows), 0)
    if options.rim is None:
        width, core = line, np.zeros(len(line))
    else:
        width, core = np.where(line > 0, line + 2 * options.rim, 0), line
    styles = Styles(
        colors=colors,
        width=width,
        core=core,
        dash_unit=line,
        dash=dash % len(table),
        patterns=table,
    )
    return styles, np.cumsum(is_new) - 1, problem


def _colors(rows: pd.DataFrame, options: StyleOptions) -> tuple[Floats, str]:
    """Return the `colors` of `Styles` before `alpha`, and a warning or ''."""
    thresholds = options.level, options.min_contrast
    if options.rim is None:
        first, second, problem = stroke_tones(rows, *thresholds, options.base_color)
        core = first
    else:
        default = options.base_color or "black"
        first, second, core, problem = rimmed_tones(rows, *thresholds, default)
    fill = core if options.arrow_fill is None else np.array(options.arrow_fill)
    tones = np.broadcast_arrays(first, second, fill, core)
    return np.stack(tones, axis=1) / 255, problem


def widths(data: pd.DataFrame) -> Floats:
    """Return stroke widths in points."""
    size, linewidth = floats(data, "size", 0), floats(data, "linewidth")
    check_range("size", size, 0, 1000)
    check_range("linewidth", linewidth, 0, 1000)
    return np.where(
        np.isnan(linewidth), size * POINTS_PER_SIZE, linewidth * POINTS_PER_LINEWIDTH
    )


def check_one_width(has_size: bool, has_linewidth: bool) -> None:
    """Raise if a layer is given its width in both units."""
    if has_size and has_linewidth:
        raise ValueError(
            "size and linewidth are both given. Keep one: linewidth=1 "
            "(ggplot2's unit) is as wide as size=1.204."
        )
