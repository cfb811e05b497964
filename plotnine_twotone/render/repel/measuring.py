"""Measuring texts, in points from the lower left corner of their panel."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.textpath import text_to_path

from .._internals import note_renderer
from ..canvas import boxes
from ..canvas.renderers import offscreen
from ..labels.typesetter import Line, Typesetter
from ..surroundings.panel import Panel
from .scene import Boxes

# Before matplotlib 3.11 a text's box is tight, and hinting moves letters in it by this
# many points.
_LEAST_LEADING = 0.25
_USUAL_DPI = 100  # plotnine's default, at which hinting makes some words 7% wider


class _Extent(NamedTuple):
    """The geometry of one text. `Boxes` describes the fields."""

    home: complex
    half: complex
    rotation: complex
    outer: complex
    ink: complex
    ink_offset: complex
    slack: float


def measure(texts: Sequence[Text], panel: Panel) -> Boxes:
    """Return the boxes of texts at their present positions.

    Each is as wide as its text can be in any usual output, since font hinting makes
    widths vary. The result has a row for each text, in points in the `panel`.
    """
    usual = offscreen(1, 1, _USUAL_DPI)
    rows = [_measure(text, panel, Typesetter.of(usual)) for text in texts]
    columns = np.reshape(rows, (-1, len(_Extent._fields))).T + 0j
    home, half, rotation, outer, ink, offset, slack = columns
    return Boxes(
        home=home,
        half=half,
        rotation=rotation,
        outer=outer,
        ink=ink,
        ink_offset=offset,
        slack=slack.real,
        em=np.array([text.get_fontsize() for text in texts], float),
        is_number=np.array([text.get_text()[:1].isdigit() for text in texts], bool),
        is_boxed=np.array([bool(text.get_bbox_patch()) for text in texts], bool),
    )


def _measure(text: Text, panel: Panel, usual: Typesetter) -> _Extent:
    """Measure one text. `usual` is a renderer at plotnine's default dpi."""
    rotation = cmath.rect(1, math.radians(text.get_rotation()))
    typesetter = Typesetter.of(panel.canvas)  # which measures each string only once
    centre, upright = panel.box(text.get_window_extent(typesetter))
    lines = typesetter.lines(text)
    note_renderer(text, panel.canvas)
    if not lines:
        return _Extent(centre, upright, 1, upright, upright, 0, 0)

    # The letters, along and across the text, from the centre.
    corners = np.array([corner for line in lines for corner in line.corners()])
    corners = ((corners - panel.origin) / panel.point - centre) / rotation
    low = complex(corners.real.min(), corners.imag.min())
    high = complex(corners.real.max(), corners.imag.max())
    ink, ink_offset = (high - low) / 2, 1j * (high + low).imag / 2
    least_height = ink.imag + abs(ink_offset) + _LEAST_LEADING
    outer = complex(
        ink.real, max(_half_height(upright, ink.real, rotation), least_height)
    )

    # The text grows from its anchor, in an output where it is wider.
    least, most = _width_ratios(max(lines, key=lambda line: line.width), panel, usual)
    anchor = text.get_transform().transform([text.get_unitless_position()])
    from_anchor = ((centre - panel.from_pixels(anchor)[0]) / rotation).real
    from_anchor = min(max(from_anchor, -ink.real), ink.real)
    centre += (most - 1) * from_anchor * rotation
    slack = (most - least) * (ink.real + abs(from_anchor))
    growth = (most - 1) * ink.real

    if text.get_bbox_patch() is not None:
        outer = ink = _half_of_frame(text, panel)
        ink_offset = 0j
    outer, ink = outer + growth, ink + growth
    half = boxes.upright(outer, rotation)
    return _Extent(centre, half, rotation, outer, ink, ink_offset, slack)


def _half_height(upright: complex, half_length: float, rotation: complex) -> float:
    """Return half the height of a rotated box, from its axis-aligned bounds."""
    cos, sin = abs(rotation.real), abs(rotation.imag)
    by_height = upright.imag - half_length * sin
    by_width = upright.real - half_length * cos
    return max(by_height * cos + by_width * sin, 0.5)


def _width_ratios(line: Line, panel: Panel, usual: Typesetter) -> tuple[float, float]:
    """Return a line's least and greatest width in usual outputs, relative to here."""
    if line.math or not line.width:
        return 1, 1
    exact = text_to_path.get_text_width_height_descent(line.string, line.font, False)[0]
    hinted = usual.get_text_width_height_descent(line.string, line.font, False)[0]
    here = line.width / panel.point
    ratios = 1, exact / here, hinted * 72 / _USUAL_DPI / here
    return min(ratios), max(ratios)


def _half_of_frame(text: Text, panel: Panel) -> complex:
    """Return half the size of the box that is drawn round a text."""
    text.update_bbox_position_size(panel.canvas)
    patch = text.get_bbox_patch()
    assert patch is not None
    path = patch.get_path()
    corners = np.asarray(path.vertices)[np.asarray(path.codes) != Path.CLOSEPOLY]
    size = complex(*np.ptp(corners, axis=0)) / panel.point
    return (size + patch.get_linewidth() * (1 + 1j)) / 2
