"""From R's and plotnine's text aesthetics to matplotlib's."""

from __future__ import annotations

from numbers import Real
from typing import TYPE_CHECKING, Any

from ..._arguments import choice, number

if TYPE_CHECKING:
    from matplotlib.font_manager import FontProperties
    from matplotlib.text import Text

POINTS_PER_MM = 72.27 / 25.4
FONT_AES = ("size", "family", "fontweight", "fontstyle", "fontvariant", "fontface")
_FACES = ("plain", "bold", "italic", "bold.italic")
_ALIGNMENTS = {
    "hjust": ("left", "center", "right"),
    "vjust": ("bottom", "center", "top", "baseline", "center_baseline"),
}


def fontface(value: Any) -> str:
    """Read an R font face: a name, or a number from 1 to 4."""
    if isinstance(value, Real) and value in (1, 2, 3, 4):
        return _FACES[int(float(value)) - 1]
    return choice("fontface", value, _FACES)


def justification(argument: str, value: Any) -> str | float:
    """Read `hjust` or `vjust`: a matplotlib alignment, or R's number."""
    if not isinstance(value, str):
        return number(argument, value)
    name = "center" if value in ("middle", "centre") else value
    return choice(argument, name, _ALIGNMENTS[argument])


def font(row: dict[str, Any], points_per_size: float) -> FontProperties:
    """Return the font of a label, from a row with None for missing values."""
    from matplotlib.font_manager import FontProperties

    size = row["size"]
    face = "" if row["fontface"] is None else fontface(row["fontface"])
    result = FontProperties(
        size=float(size) * points_per_size if isinstance(size, Real) else size,
        weight="bold" if "bold" in face else row["fontweight"],
        style="italic" if "italic" in face else row["fontstyle"],
        variant=row["fontvariant"],
    )
    result.set_family(row["family"])
    return result


def align(text: Text, row: dict[str, Any]) -> None:
    """Align and rotate a label that is on its axes.

    Names work as in matplotlib, on the box around the rotated text. Numbers
    work as in R, along the text's own directions.
    """
    from matplotlib.transforms import Affine2D, ScaledTranslation

    shares, names, numeric = [], [], False
    for argument, stock in (("hjust", "ha"), ("vjust", "va")):
        given = row[stock] if row[argument] is None else row[argument]
        value = justification(argument, "center" if given is None else given)
        numeric |= not isinstance(value, str)
        if value in (0, 0.5, 1):
            value = _ALIGNMENTS[argument][int(float(value) * 2)]
        names.append(value if isinstance(value, str) else "center")
        shares.append(0 if isinstance(value, str) else 0.5 - value)
    text.set_horizontalalignment(names[0])  # type: ignore[arg-type]
    text.set_verticalalignment(names[1])  # type: ignore[arg-type]
    text.set_rotation_mode("anchor" if numeric else "default")
    figure: Any = text.figure
    size = text.get_window_extent().size if any(shares) else None  # while unrotated
    text.set_rotation(row["angle"] or 0)
    if size is not None:
        inches = size / figure.dpi * shares
        x, y = Affine2D().rotate_deg(text.get_rotation()).transform(inches)
        shift = ScaledTranslation(x, y, figure.dpi_scale_trans)
        text.set_transform(text.get_transform() + shift)
