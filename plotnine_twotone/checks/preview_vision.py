from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .._arguments import as_list
from ..contrast.parse import Colors
from ..contrast.vision import VISIONS, simulate, vision_name
from .findings.finding import naming_pages
from .measuring.saving import pages_behind, pictures_of, read_pages

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def preview_vision(
    plot: Any, vision: str | Sequence[str] = VISIONS, *, page: Colors | None = None
) -> Figure:
    """Show a plot side by side as different readers see it.

    Greyscale keeps luminance. The deficiencies are complete ones, simulated by
    colorspacious.

    Parameters
    ----------
    plot : ggplot or composition
        It is left unchanged.
    vision : str or list of str, default all five
        The views, in order: "normal", "greyscale" (or "grayscale"),
        "deuteranopia", "protanopia" and "tritanopia".
    page : colour or list of colours, optional
        What may be behind a transparent figure; by default the pages of its
        `theme_page`. Each page gets all the views.

    Returns
    -------
    matplotlib.figure.Figure
        A notebook shows it once; use its `savefig` to keep it.

    See Also
    --------
    check_contrast : Numbers for the same views.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot
    >>> from plotnine.data import mpg
    >>> from plotnine_twotone import preview_vision
    >>> plot = ggplot(mpg, aes("displ", "hwy", color="drv")) + geom_point()
    >>> figure = preview_vision(plot, ["normal", "deuteranopia"])
    >>> [ax.get_title() for ax in figure.axes]
    ['Normal', 'Deuteranopia']
    """
    from .reporting.contact_sheet import contact_sheet

    names = [vision_name("vision", name) for name in as_list(vision)]
    if not names:
        raise ValueError(f"vision={vision!r} names no view. Use some of {VISIONS}.")
    if not hasattr(plot, "save"):
        raise TypeError(f"plot is a {type(plot).__name__}. Pass a plotnine plot.")
    pages = pages_behind(plot, read_pages(page))
    pictures, _ = pictures_of(plot, pages)
    titles = (
        [naming_pages([name]) for name in pages.names]
        if pages and len(pictures) > 1
        else [""]
    )
    return contact_sheet(
        [
            (name.capitalize() + title, simulate(rgb, name))
            for name in names
            for title, rgb in zip(titles, pictures, strict=True)
        ],
        len(pictures),
    )
