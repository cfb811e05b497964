"""Where the letters of a text are on the page, in points."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Bbox
from matplotlib.typing import ColorType

from ..._arrays import Bytes, Points
from ...contrast.parse import to_bytes
from ...render._internals import GLYPH_OUTLINE_SIZE
from ...render.labels.typesetter import Line, Typesetter
from .fonts import missing_characters

Box = tuple[complex, complex]
"""The lower left and the upper right corner, as `x + 1j * y`."""

_ON_EDGE = 0.5  # points


@dataclass(frozen=True, eq=False)
class DrawnText:
    """One matplotlib text as it is drawn. Lengths are in points on the page."""

    string: str
    size: float
    rgba: Bytes
    lines: list[Line]
    anchor: complex
    """The position that it is aligned on, such as its label's x and y."""
    home: complex
    """Its anchor before it was repelled or shifted: the place that it stands for."""
    clip: Box
    """The box that it is clipped to: its panel, its strip or the page."""
    cover: Box | None
    """The extent of its own opaque box, as of `geom_label`, or None."""
    is_unclear: bool
    """True if one of our layers found no clear place for it."""
    missing: str
    """The characters that its fonts lack."""

    @cached_property
    def box(self) -> Box:
        """The axis-aligned bounding box of its letters."""
        return bounds(np.array([line.corners() for line in self.lines]))

    @property
    def words(self) -> str:
        """What it reads as, wherever its lines are broken."""
        return unwrapped(self.string)

    @property
    def centre(self) -> complex:
        """The middle of its `box`."""
        return (self.box[0] + self.box[1]) / 2

    @property
    def direction(self) -> complex:
        """The direction of its baseline, as a unit complex number."""
        return self.lines[0].direction

    @property
    def is_anchored_in_view(self) -> bool:
        """True if its anchor lies within its `clip`."""
        before, after = self.anchor - self.clip[0], self.clip[1] - self.anchor
        return min(before.real, before.imag, after.real, after.imag) > -_ON_EDGE

    @property
    def is_upright(self) -> bool:
        """True if it is horizontal or vertical, so that its `box` fits it tightly."""
        return min(abs(self.direction.real), abs(self.direction.imag)) < 1e-3

    @cached_property
    def outline(self) -> Path:
        """The outlines of its glyphs, stretched to each line's width as it is drawn."""
        paths = []
        for line in self.lines:
            xy, codes = text_to_path.get_text_path(line.font, line.string, line.math)
            if len(codes):
                points = np.array(xy) @ [1, 1j] * self.size / GLYPH_OUTLINE_SIZE
                points[np.array(codes) == Path.CLOSEPOLY] = points[0]
                unhinted, *_ = text_to_path.get_text_width_height_descent(
                    line.string, line.font, line.math
                )
                stretch = np.clip(line.width / max(unhinted, 1e-9), 0.9, 1.1)
                points = points.real * stretch + 1j * points.imag
                points = line.origin + line.direction * points
                paths.append(Path(np.column_stack([points.real, points.imag]), codes))
        return Path.make_compound_path(*paths)


def unwrapped(string: object) -> str:
    """Undo what wrapping does to a text: line breaks, and escaped dollar signs."""
    return " ".join(str(string).replace(r"\$", "$").split())


def bounds(points: Points) -> Box:
    """Return the axis-aligned bounding box of some points."""
    x, y = points.real, points.imag
    return complex(x.min(), y.min()), complex(x.max(), y.max())


def in_points(box: Bbox, dpi: float) -> Box:
    """Convert a box of matplotlib's from pixels."""
    return complex(*box.min) * 72 / dpi, complex(*box.max) * 72 / dpi


def drawn_text_of(text: Text, canvas: RendererAgg) -> DrawnText | None:
    """Describe a text as `canvas` would draw it, or return None if it is invisible."""
    point = canvas.dpi / 72
    lines = [line.scaled(1 / point) for line in Typesetter.of(canvas).lines(text)]
    rgba = rgba_of(text.get_color(), text.get_alpha())
    if not lines or not rgba[3]:
        return None

    patch = text.get_bbox_patch()
    is_opaque = patch is not None and np.asarray(patch.get_facecolor())[3] > 0.5
    position, transform = text.get_unitless_position(), text.get_transform()
    unmoved = getattr(text, "unmoved", None) or transform
    return DrawnText(
        string=text.get_text(),
        size=float(text.get_fontsize()),
        rgba=rgba,
        lines=lines,
        anchor=complex(*transform.transform(position)) / point,
        home=complex(*unmoved.transform(position)) / point,
        clip=in_points(_clip_of(text) or canvas.bbox, canvas.dpi),
        cover=in_points(patch.get_window_extent(), canvas.dpi)
        if patch and is_opaque
        else None,
        is_unclear=getattr(text, "is_unclear", False),
        missing="".join(map(missing_characters, lines)),
    )


def _clip_of(text: Text) -> Bbox | None:
    if not text.get_clip_on():
        return None
    path = text.get_clip_path()
    if path is not None:
        return path.get_fully_transformed_path().get_extents()  # type: ignore[union-attr]
    return text.get_clip_box()


def rgba_of(color: ColorType, alpha: float | None = None) -> Bytes:
    """Return a matplotlib colour as 8-bit RGBA."""
    return to_bytes(np.array(to_rgba(color, alpha)))
