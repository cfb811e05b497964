"""What a check can be about: a layer, an element, a scale or a plot.

Each is a tuple that starts with the index of its plot in a composition, which is 0
for a plot alone.
"""

from typing import NamedTuple, TypeAlias

TEXT_ELEMENTS = (
    *(
        f"{name}_{axis}"
        for name in ("axis_text", "axis_title", "strip_text")
        for axis in "xy"
    ),
    *(f"plot_{name}" for name in ("title", "subtitle", "caption", "tag", "footer")),
    "legend_text",
    "legend_title",
)
LINE_ELEMENTS = (
    *(f"axis_{name}_{axis}" for name in ("line", "ticks_major") for axis in "xy"),
    "panel_border",
)


class LayerId(NamedTuple):
    """A layer, by its index in `plot.layers`. Sorting gives the order of drawing."""

    plot: int
    layer: int


class Element(NamedTuple):
    """An element of the theme, such as `axis_text_x` or `axis_line_y`."""

    plot: int | None
    """None for a title of the composition itself."""
    name: str


class Style(NamedTuple):
    """The most specific setting that reaches some texts of an `Element`."""

    name: str
    """A theme element, with its side where plotnine has one: `axis_text_y_right`."""
    guide: str = ""
    """The aesthetic of the guide that the texts are in. It has its own theme."""


class ScaleId(NamedTuple):
    """The scale of one aesthetic."""

    plot: int
    aesthetic: str


class PlotId(NamedTuple):
    """A plot as a whole."""

    plot: int


Subject: TypeAlias = LayerId | Element | ScaleId | PlotId
