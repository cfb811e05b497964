"""The text elements of a theme, as a survey holds them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .lettering import Lettering
from .spots import Spots

TEXT_ELEMENTS = (
    *(
        f"{name}_{a}"
        for name in ("axis_text", "axis_title", "strip_text")
        for a in "xy"
    ),
    *(f"plot_{name}" for name in ("title", "subtitle", "caption", "tag", "footer")),
    "legend_text",
    "legend_title",
)


class Element(NamedTuple):
    """An element such as `axis_text_x`, in one plot or else of a composition."""

    plot: int | None
    name: str


@dataclass(frozen=True)
class ThemeText:
    """All the texts of an element."""

    spots: Spots | None
    """None if none of them is on the page."""
    letterings: list[Lettering]
