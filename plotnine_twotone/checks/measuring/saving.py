"""Saving a figure to pixels, whatever the user's `savefig.*` settings are."""

from __future__ import annotations

from io import BytesIO
from typing import TYPE_CHECKING, Any

import numpy as np

from ..._arrays import Bytes
from ..._compat import plots_in
from ...contrast.parse import WHITE, over, parse_color
from .randomness import global_state_kept, repeatable

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from plotnine import theme as Theme


def page_color(page: Any) -> Bytes | None:
    """Return the RGB of the user's `page` argument, or None if it is not given."""
    return None if page is None else over(parse_color(page, "page"))


def saved_pixels(figure: Figure, theme: Theme, transparent: bool) -> Bytes:
    """Draw a figure as a save would.

    Parameters
    ----------
    figure, theme
        A drawn plot's figure, and the theme whose matplotlib settings apply to it.
    transparent
        Leave out the figure's own white, which lies under the theme's backgrounds.

    Returns
    -------
    (height, width, 4) array
        RGBA at the figure's dpi, with the top row first.
    """
    from matplotlib import rc_context

    # `savefig` has no argument that turns a tight bounding box off.
    with rc_context(theme.rcParams), rc_context({"savefig.bbox": None}):
        figure.savefig(
            file := BytesIO(),
            format="rgba",
            dpi=figure.dpi,
            transparent=False,
            facecolor="none" if transparent else "auto",
            edgecolor="auto",
        )
    width, height = figure.canvas.get_width_height(physical=True)
    return np.frombuffer(file.getbuffer(), np.uint8).reshape(height, width, 4)


def picture_of(plot: Any, page: Bytes | None) -> tuple[Bytes, float]:
    """Draw a copy of a plot on a `page` of some RGB, or on white for None.

    Returns
    -------
    rgb : (height, width, 3) array
        Top row first.
    dpi : float
    """
    plot = repeatable(plot)
    with global_state_kept(plot):
        figure = plot.draw()
    rgba = saved_pixels(figure, plots_in(plot)[-1].theme, transparent=page is not None)
    return over(rgba, WHITE if page is None else page), figure.dpi
