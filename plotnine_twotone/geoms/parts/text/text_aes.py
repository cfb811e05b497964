"""From R's and plotnine's text aesthetics to matplotlib's."""

from __future__ import annotations

from numbers import Real
from typing import TYPE_CHECKING, Any

from ...._arguments import choice, number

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
_ALIGNMENTS |= {"ha": _ALIGNMENTS["hjust"], "va": _ALIGNMENTS["vjust"]}


def fontface(value: object) -> str:
    """Read an R font face: a name, or a number from 1 to 4."""
    if isinstance(value, Real) and value in (1, 2, 3, 4):
        return _FACES[int(float(value)) - 1]
    return choice("fontface", value, _FACES)


def justification(argument: str, value: object) -> str | float:
    """Read `hjust`, `vjust`, `ha` or `va`: a matplotlib alignment, or R's number."""
    if not isinstance(value, str):
        return number(argument, value)
    name = "center" if value in ("middle", "centre") else value
    return choice(argument, name, _ALIGNMENTS[argument])


def font(row: dict[str, Any], points_per_size: float) -> FontProperties:
    """Return the font of a label.

    `row` has its aesthetics, with None for missing values. `points_per_size` converts
    its `size` to points.
    """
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
    work as in R, along the text's own directions: `vjust` runs from the last
    baseline to the top of the first line's capitals, whatever the letters.
    """
    from matplotlib.transforms import Affine2D, ScaledTranslation

    from ....render.labels.typesetter import baselines

    across, up = _first_given(row, "hjust", "ha"), _first_given(row, "vjust", "va")
    named = isinstance(across, str) and isinstance(up, str)
    text.set_rotation_mode("default" if named else "anchor")
    if across in (0, 0.5, 1):
        across = _ALIGNMENTS["hjust"][int(float(across) * 2)]

    # Other numbers become a shift from a named alignment.
    figure: Any = text.figure
    x = y = 0.0  # inches, measured while the text is not yet rotated
    if not isinstance(across, str):
        width = text.get_window_extent().width / figure.dpi
        x, across = (0.5 - across) * width, "center"
    if not isinstance(up, str):
        text.set_verticalalignment("baseline")
        first, last = baselines(text) if "\n" in text.get_text() else (0, 0)
        height = first - last + _capital_points(text.get_fontproperties())
        y, up = (-up * height - last) / 72, "baseline"

    text.set_horizontalalignment(across)  # type: ignore[arg-type]
    text.set_verticalalignment(up)  # type: ignore[arg-type]
    text.set_rotation(row["angle"] or 0)
    if x or y:
        x, y = Affine2D().rotate_deg(text.get_rotation()).transform((x, y))
        shift = ScaledTranslation(x, y, figure.dpi_scale_trans)
        text.set_transform(text.get_transform() + shift)


def _first_given(row: dict[str, Any], *arguments: str) -> str | float:
    for argument in arguments:
        if row[argument] is not None:
            return justification(argument, row[argument])
    return "center"


def _capital_points(font: FontProperties) -> float:
    from matplotlib.textpath import text_to_path

    return text_to_path.get_text_width_height_descent("M", font, False)[1]
