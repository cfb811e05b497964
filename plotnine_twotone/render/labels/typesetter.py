"""Where the letters of a matplotlib text really land."""

from __future__ import annotations

import cmath
import math
import weakref
from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeAlias

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D

from .._internals import (
    GLYPH_OUTLINE_SIZE,
    draw_text_undecorated,
    first_glyph_height,
    line_spacing,
    note_renderer,
)
from ..canvas.renderers import figure_of, is_raster, offscreen, scratch, sets_real_text

MathMode: TypeAlias = bool | Literal["TeX"]


@dataclass(frozen=True)
class Line:
    """One line of a text, in pixels with y upwards."""

    string: str
    font: FontProperties
    math: MathMode
    origin: complex
    """The start of the baseline."""
    direction: complex
    width: float
    ascent: float
    descent: float

    def corners(self) -> list[complex]:
        """Return the corners of the box around the ink."""
        return [
            self.origin + self.direction * complex(x, y)
            for x in (0, self.width)
            for y in (-self.descent, self.ascent)
        ]

    def scaled(self, factor: float, about: complex = 0j) -> Line:
        """Return it enlarged by a factor, about a position that stays put."""
        return replace(
            self,
            origin=about + (self.origin - about) * factor,
            width=self.width * factor,
            ascent=self.ascent * factor,
            descent=self.descent * factor,
        )


class Typesetter(RendererBase):
    """A renderer that records where another would draw each line of a text."""

    def __init__(self, renderer: RendererBase) -> None:
        super().__init__()
        self._real = weakref.ref(renderer)  # which keeps this typesetter
        self._settings: dict[Hashable, tuple[complex, list[Line]]] = {}
        self._lines: list[Line] = []
        self._sizes: dict[tuple[str, int, MathMode], tuple[float, float, float]] = {}
        self._outlines: dict[tuple[str, int, MathMode], Path] = {}

    @property
    def real(self) -> Any:
        """The renderer whose measures are used."""
        return self._real()

    @classmethod
    def of(cls, renderer: RendererBase) -> Typesetter:
        """Return the typesetter that all labels share in this draw."""
        store, key = scratch(renderer), (cls, is_raster(renderer))
        if key not in store:
            store[key] = cls(renderer)
        result: Typesetter = store[key]
        return result

    def lines(self, text: Text) -> list[Line]:
        """Return the lines of `text` that have ink; alike texts are set once."""
        anchor = complex(*text.get_transform().transform(text.get_unitless_position()))
        if not text.get_visible() or not cmath.isfinite(anchor):
            return []
        if text.get_bbox_patch() is not None or text.get_wrap():
            return self._set(text)
        key = (
            text.get_text(),
            hash(text.get_fontproperties()),
            text.get_horizontalalignment(),
            text.get_verticalalignment(),
            text.get_rotation(),
            text.get_rotation_mode(),
            text.get_parse_math(),
            text.get_usetex(),
            line_spacing(text),
        )
        if key not in self._settings:
            self._settings[key] = anchor, self._set(text)
        first, lines = self._settings[key]
        return [replace(line, origin=line.origin - first + anchor) for line in lines]

    def width(self, text: Text) -> float:
        """Return the length of a text's longest line, in pixels."""
        return max((line.width for line in self.lines(text)), default=0)

    def _set(self, text: Text) -> list[Line]:
        self._lines = []
        effects, box = text.get_path_effects(), text.get_bbox_patch()
        text.set_path_effects([])
        try:
            draw_text_undecorated(text, self)
        finally:
            text.set_path_effects(effects)
        if box is not None:
            text.update_bbox_position_size(self.real)
        return self._lines

    def outline(self, line: Line) -> tuple[Path, Affine2D]:
        """Return the outlines of a line's glyphs, and their transform to pixels."""
        key = line.string, hash(line.font), line.math
        if key not in self._outlines:
            vertices, codes = text_to_path.get_text_path(
                line.font, line.string, line.math
            )
            self._outlines[key] = Path(np.reshape(vertices, (-1, 2)), codes)
        size = self.points_to_pixels(line.font.get_size_in_points())
        way, at = line.direction * size / GLYPH_OUTLINE_SIZE, line.origin
        if line.math is True and sets_real_text(self.real):
            at += 1j * line.direction * _math_lift(line)
        matrix = [
            [way.real, -way.imag, at.real],
            [way.imag, way.real, at.imag],
            [0, 0, 1],
        ]
        return self._outlines[key], Affine2D(np.array(matrix))

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: MathMode = False,
        mtext: Text | None = None,
    ) -> None:
        if s.strip():
            width, height, descent = self.get_text_width_height_descent(s, prop, ismath)
            direction = cmath.rect(1, math.radians(angle))
            self._lines.append(
                Line(
                    string=s,
                    font=prop,
                    math=ismath,
                    origin=complex(x, y),
                    direction=direction,
                    width=width,
                    ascent=height - descent,
                    descent=descent,
                )
            )

    def draw_tex(self, gc: GraphicsContextBase, *args: Any, **kwargs: Any) -> None:
        self.draw_text(gc, *args, **kwargs, ismath="TeX")  # type: ignore[misc]

    def draw_path(self, *args: Any, **kwargs: Any) -> None:
        """Ignore the box of a text."""

    def get_text_width_height_descent(
        self, s: str, prop: FontProperties, ismath: MathMode
    ) -> tuple[float, float, float]:
        key = s, hash(prop), ismath
        if key not in self._sizes:
            self._sizes[key] = self.real.get_text_width_height_descent(s, prop, ismath)
        return self._sizes[key]

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self.real.get_canvas_width_height()

    def points_to_pixels(self, points: Any) -> Any:
        return self.real.points_to_pixels(points)

    def flipy(self) -> bool:
        return False


def baselines(text: Text) -> tuple[float, float]:
    """Return the points from a level text's anchor up to its two outer baselines."""
    figure = figure_of(text)
    canvas = offscreen(1, 1, figure.dpi)
    anchor = text.get_transform().transform(text.get_unitless_position())[1]
    heights = [line.origin.imag - anchor for line in Typesetter(canvas).lines(text)]
    note_renderer(text, canvas)
    if not heights:
        return 0, 0
    return heights[0] * 72 / figure.dpi, heights[-1] * 72 / figure.dpi


def _math_lift(line: Line) -> float:
    """Return how far above its outlines real maths text lands, in points.

    matplotlib rounds the height of a formula up to a whole point at its own size,
    but takes outlines from a much larger one.
    """
    large = line.font.copy()
    large.set_size(GLYPH_OUTLINE_SIZE)
    small, big = (first_glyph_height(line.string, f) for f in (line.font, large))
    scale = line.font.get_size_in_points() / GLYPH_OUTLINE_SIZE
    return 0.0 if small is None or big is None else small - big * scale
