"""Saving a figure to pixels, whatever the user's `savefig.*` settings are."""

from __future__ import annotations

from io import BytesIO
from typing import TYPE_CHECKING, Any

import numpy as np

from ..._arrays import Bytes
from ..._compat import plots_in
from ...contrast.pages import PAPER, Pages
from ...contrast.parse import over
from ...themes.page_element import pages_in
from .randomness import global_state_kept, repeatable

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from plotnine import theme as Theme


def read_pages(page: Any) -> Pages | None:
    """Check the user's `page` argument. Returns None if it is not given."""
    if page is None:
        return None
    pages = Pages.read("page", page)
    pages.warn_if_illegible("page")
    return pages


def pages_behind(plot: Any, stated: Pages | None) -> Pages | None:
    """Return the `stated` pages, or else those of a figure's `theme_page`, or None."""
    return stated or next(
        filter(None, (pages_in(p.theme) for p in plots_in(plot))), None
    )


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


def pictures_of(plot: Any, pages: Pages | None) -> tuple[Bytes, float]:
    """Draw a copy of a plot on each of some pages, or on white for None.

    Returns
    -------
    rgb : (pages, height, width, 3) array
        Top row first.
    dpi : float
    """
    plot = repeatable(plot)
    with global_state_kept(plot):
        figure = plot.draw()
    rgba = saved_pixels(figure, plots_in(plot)[-1].theme, transparent=pages is not None)
    return over(rgba, (pages or PAPER).rgb[:, None, None]), figure.dpi
