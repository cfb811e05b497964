"""The theme element that holds a plot's pages, and the colours that they call for.

A partial theme that sets the colour of `text` or `line` would bring back all that is
blank under them, such as the axes of `theme_void`. So the colours are instead written
into the elements that a theme already has.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from plotnine import element_line, element_rect, element_text, theme
from plotnine.themes.elements.element_base import element_base
from plotnine.themes.themeable import themeable

from .._compat import uncolored_keys
from ..contrast.pages import Pages
from ..contrast.parse import parse_color, to_hex

# Grid lines have about this WCAG ratio on a page, whether their tone is strong or not.
_GRID, _MINOR_GRID = 1.25, 1.12


class PageElement(element_base):
    """The value of the themeable `twotone_page`."""

    def __init__(self, pages: Pages) -> None:
        super().__init__()
        self.properties["pages"] = pages

    def setup(self, theme: theme, themeable_name: str) -> None:
        """Recolour a theme that is about to be drawn, if that is still to do.

        plotnine does not call the right-hand side of `theme_bw() + theme_page()`. By
        now the user may have added colours, so only the stock theme's are replaced.
        """
        if self.properties.get("recolored_for") != self.properties["pages"]:
            stock = None
            with suppress(TypeError):  # a theme of the user's may need arguments
                stock = type(theme)()
            recolor(theme, stock)


class twotone_page(themeable):
    """Tells a figure its pages. plotnine finds it by its name."""

    @property
    def rcParams(self) -> dict[str, Any]:
        # Themes that are built on matplotlib's styles have their colours here.
        pages = self.properties["pages"]
        names = "axes.edgecolor", "xtick.color", "ytick.color", "text.color"
        return dict.fromkeys(names, to_hex(pages.tone)) | {
            # matplotlib 3.8 makes grid lines opaque unless this is an RGBA tuple.
            "grid.color": tuple(parse_color(pages.faint(_GRID), "grid") / 255),
            "savefig.facecolor": "auto",
        }

    def apply(self, theme: theme) -> None:
        from ..render.canvas.page import retone_black, set_pages

        pages = self.properties["pages"]
        set_pages(theme.figure, pages)
        # Where marks have a mapped colour, their other legends fall back on black.
        for key in uncolored_keys(theme):
            retone_black(key, pages.tone)


def pages_in(of: theme) -> Pages | None:
    """Return the pages that a theme has from `theme_page`, or None."""
    pages: Pages | None = of.getp(("twotone_page", "pages"))
    return pages


def recolor(of: theme, stock: theme | None = None) -> None:
    """Give the texts, lines and frames of a theme the tone of its pages, in place.

    With a `stock` theme, a colour that differs from the one there is left alone.
    """
    page = of.themeables["twotone_page"].theme_element.properties  # type: ignore[union-attr]
    page["recolored_for"] = page["pages"]
    if "panel_border" not in of.themeables and not of.T.is_blank("panel_border"):
        of += theme(panel_border=element_rect())  # it is drawn all the same
    for name, part in of.themeables.items():
        for key, color in _colors_for(name, of, page["pages"]).items():
            if stock is None or of.getp((name, key)) == stock.getp((name, key)):
                part.theme_element.properties[key] = color  # type: ignore[union-attr]


def _colors_for(name: str, of: theme, pages: Pages) -> dict[str, str]:
    """Return the properties that suit one element of a theme to some pages."""
    element, tone = of.themeables[name].theme_element, to_hex(pages.tone)
    if isinstance(element, element_rect):
        edge = of.getp((name, "edgecolor"), "none")
        has_frame = name == "panel_border" or edge not in ("none", "None")
        return {"facecolor": "none"} | ({"edgecolor": tone} if has_frame else {})
    if isinstance(element, element_line) and name.startswith("panel_grid"):
        return {"color": pages.faint(_MINOR_GRID if "minor" in name else _GRID)}
    # The ticks of a colour bar are on the bar.
    if isinstance(element, element_text | element_line) and name != "legend_ticks":
        return {"color": tone}
    return {}
