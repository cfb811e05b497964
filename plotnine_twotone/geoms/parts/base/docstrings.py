"""The parameter descriptions that the layers share."""

from __future__ import annotations

from inspect import cleandoc
from typing import TypeVar

from .signatures import LayerSignature

T = TypeVar("T", bound=type)

_DATA = """\
mapping : aes, optional
    Aesthetic mappings, as for any plotnine layer.
data : DataFrame or callable, optional
    The layer's data; the plot's by default."""

_STROKE = """\
style : {"auto", "split", "rimmed"}, default "auto"
    `"split"` is a light and a dark half. `"rimmed"` is the line in its own
    colour between a white and a black rim. `"auto"` is rimmed where `color` is
    mapped and no `color1`, `color2` or `base_color` is given.
color1, color2 : colour, optional
    The halves or rims on the left and right of travel: one literal colour, one
    for each row, or a mapped column. Given one, the other is white or black.
    With no colour at all they are white and black.
base_color, color : colour, optional
    A colour whose light and dark tones a split line takes, and a rimmed line's
    own. A mapped `color` goes through its scale and has a legend; `base_color` is
    literal. `color="none"` hides the line.
background : colour, default "white"
    The background on which one derived tone must reach `contrast`.
contrast : float, optional
    That threshold: 4.5 by default under WCAG, 60 under APCA.
method_contrast : {"auto", "WCAG", "APCA"}, default "auto"
    `"auto"` reads a threshold up to 21 as a WCAG ratio, a higher one as Lc.
min_contrast : float, default 3.0
    The WCAG ratio that one derived tone reaches on every background, up to 4.58.
size : float, default 1.5, or 1 if rimmed
    The width of both halves together, or of the line between the rims, in
    plotnine's unit of 1.772 pt.
rim : float, default 1
    The width of each rim, in points.
rim_under : int, optional
    The index of an earlier layer, from 0. The rims of an opaque, rimmed line are
    drawn beneath it, so that they cover none of its marks.
linewidth : float, optional
    The width in ggplot2's unit of 2.134 pt, in place of `size`.
linetype : str, int or tuple, default "solid"
    A matplotlib or R line type.
alpha : float
    <alpha>
lineend : {"butt", "round", "square"}, default "<lineend>"
    The cap at the ends of lines and dashes.
linejoin : {"round", "mitre", "bevel"}, default "<linejoin>"
    The outside of corners.
linemitre : float, default 10
    The longest mitre, in stroke widths.
arrow : plotnine.arrow, optional
    Arrowheads. Their `length` is in inches.
arrow_fill : colour, optional
    The inside of closed arrowheads, in place of the line's colour."""

_PATTERN = """\
pattern : str, default "stripe"
    Set or mapped: `"none"`, `"stripe"`, `"circle"`, `"crosshatch"`, `"horizontal"`,
    `"backstripe"`, `"grid"`, `"ring"`, `"vertical"`, or a matplotlib hatch string.
pattern_color : colour, optional
    Its ink. By default that is a lighter or darker tone of each fill.
pattern_spacing : float, default 5.04
    From one line or row of dots to the next, in points.
pattern_size : float, optional
    The width of its lines in points, by default 0.72. Dots grow in proportion."""

_LAYER = """\
**kwargs
    `stat` and its parameters, `position`, `na_rm`, `inherit_aes`,
    `show_legend` and `raster`, as for any plotnine layer. `colour` may be
    written for `color` in any name."""


def documented(cls: T) -> T:
    """Fill `{data}`, `{stroke}`, `{pattern}` and `{layer}` in a layer's docstring.

    The layer also gets a signature that lists the parameters named there.
    """
    stroke = _STROKE.replace(
        "<alpha>", getattr(cls, "ALPHA_DOC", "Opacity from 0 to 1, by default 1.")
    )
    for name in ("lineend", "linejoin"):
        default = cls.DEFAULT_PARAMS.get(name, "")  # type: ignore[attr-defined]
        stroke = stroke.replace(f"<{name}>", default)
    doc = cleandoc(cls.__doc__ or "")
    parts = {"data": _DATA, "stroke": stroke, "pattern": _PATTERN, "layer": _LAYER}
    for name, text in parts.items():
        doc = doc.replace(f"{{{name}}}", text)
    cls.__doc__ = doc
    cls.__signature__ = LayerSignature()  # type: ignore[attr-defined]
    return cls
