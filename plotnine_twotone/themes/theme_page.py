from __future__ import annotations

from typing import Any

from plotnine import element_rect, ggplot, theme

from ..contrast.pages import Pages
from ..contrast.parse import Color, is_one_color
from .page_element import PageElement, recolor

_LIGHT_AND_DARK = "white", "#0d1117"  # those of a README on GitHub
_BACKGROUNDS = (
    "plot_background",
    "panel_background",
    "legend_background",
    "legend_box_background",
    "legend_key",
)


class theme_page(theme):
    """Make a transparent figure, for the pages that may be behind it.

    This partial theme removes the backgrounds, and sets texts, axes and ticks in the
    grey that reads best on all the pages. Grid lines become translucent. What the
    theme before it leaves blank stays blank.

    This package's labels, highlight scales, scale bars, patterns, checks and repairs
    take the pages from it. Other marks keep their colours, so use `improve_figure` to
    find tones for those.

    Add it after a complete theme such as `theme_bw`, which would replace it, and to a
    composition with `&`.

    Parameters
    ----------
    *colors : colour
        The pages. By default they are white and `"#0d1117"`.

    See Also
    --------
    preview_vision : See the figure on each page.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import improve_figure, theme_page
    >>> before = ggplot(mtcars, aes("wt", "mpg")) + geom_point() + theme_page()
    >>> plot = improve_figure(before, quiet=True)
    """

    def __init__(self, *colors: Color) -> None:
        is_list = len(colors) == 1 and not is_one_color(colors[0])
        pages = Pages.read(
            "colors", colors[0] if is_list else colors or _LIGHT_AND_DARK
        )
        pages.warn_if_illegible("colors")
        elements: dict[str, Any] = {
            name: element_rect(fill="none", color="none") for name in _BACKGROUNDS
        }
        super().__init__(twotone_page=PageElement(pages), **elements)

    def __radd__(self, other: Any) -> Any:
        if not isinstance(other, ggplot):
            return super().__radd__(other)
        # Elements that were added to this theme are to win, as they would one by one.
        other.theme += theme(twotone_page=self.themeables["twotone_page"].theme_element)
        recolor(other.theme)
        return super().__radd__(other)
