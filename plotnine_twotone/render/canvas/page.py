"""The pages that a transparent figure will be put on, for what reads its pixels."""

from __future__ import annotations

from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ..._arrays import Bytes
from ...contrast.pages import PAPER, Pages
from ...contrast.parse import over


def set_pages(figure: Figure, pages: Pages) -> None:
    """Take away a figure's own white, and record what will be behind it instead."""
    figure.set_facecolor("none")
    vars(figure)["twotone_pages"] = pages


def pages_of(artist: Artist) -> Pages | None:
    """Return the pages of an artist's figure, or None if it has been given none."""
    return getattr(artist.figure, "twotone_pages", None)


def on_pages(rgba: Bytes, artist: Artist) -> Bytes:
    """Composite (..., 4) pixels on each page of an artist's figure: (pages, ..., 3).

    Opaque pixels look the same on all, and are given once.
    """
    pages = (pages_of(artist) or PAPER).rgb
    if len(pages) == 1 or (rgba[..., 3] == 255).all():
        return over(rgba, pages[0])[None]
    return over(rgba, pages.reshape(-1, *[1] * (rgba.ndim - 1), 3))


def retone_black(key: Artist, rgb: Bytes) -> None:
    """Give the black lines and markers in a legend key another RGB."""
    for line in key.findobj(Line2D):
        for name in ("color", "markeredgecolor", "markerfacecolor"):
            *old, alpha = to_rgba(getattr(line, f"get_{name}")())
            if alpha and not any(old):
                line.set(**{name: (*rgb / 255, alpha)})
