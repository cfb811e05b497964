"""Sampling a label: one sample for each distinct colour that its letters touch."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.font_manager import weight_dict
from matplotlib.text import Text

from ..._arrays import Bytes, Floats
from ...contrast.parse import distinct, over
from ...render._internals import stroke_settings
from ...render.labels.footprint import Footprint, footprint_of
from .drawn_text import bounds, rgba_of
from .samples import AMPLE, OWN, TEXT, Samples, make_samples

# A label with this share of its area on other marks, as on a bubble, stands on them.
_STANDS_ON_MARKS = 0.6
_LARGE, _LARGE_IF_BOLD = 18, 14  # points


def measure_text(
    text: Text, canvas: RendererAgg, without_marks: Bytes
) -> Samples | None:
    """Return the samples of a text, or None if none of it is in view.

    Parameters
    ----------
    text
        A matplotlib text, which is not yet drawn on the canvas.
    canvas
        All that lies under the text.
    without_marks : (height, width, 4) array
        The same pixels without lines, points and labels, bottom row first.
    """
    ink = rgba_of(text.get_color(), text.get_alpha())
    footprint = footprint_of(text, canvas)
    if footprint is None or not ink[3]:
        return None
    colors, area = _touched_colors(footprint, without_marks)
    box = text.get_bbox_patch()
    if box is not None:
        colors = over(rgba_of(box.get_facecolor()), colors)
    halo = _halo_of(text)
    with_halo = colors if halo is None else over(halo, colors)
    under, background = np.stack([colors, with_halo], axis=2).swapaxes(0, 1)

    count = len(area)
    low, high = bounds(np.array([line.corners() for line in footprint.lines]))
    inks, widths = np.zeros((count, 4, 4), np.uint8), np.zeros((count, 4))
    inks[:, OWN], widths[:, OWN] = ink, AMPLE
    samples = make_samples(
        position=np.full(count, (low + high) / 2 / footprint.point),
        part=TEXT,
        mark=np.zeros(count, np.intp),
        weight=area,
        radius=np.zeros(count),
        inks=inks,
        widths=widths,
    )
    return replace(
        samples,
        corner=np.full(count, (high - low) / 2 / footprint.point),
        largeness=np.full(count, largeness(text)),
        under=under,
        background=background,
        around=under[:, 0],
        bare=background[:, 0],
    )


def largeness(text: Text) -> float:
    """Return a text's size over the least that WCAG calls large."""
    weight = text.get_fontweight()
    is_bold = float(weight_dict.get(str(weight), weight)) >= weight_dict["bold"]
    return float(text.get_fontsize()) / (_LARGE_IF_BOLD if is_bold else _LARGE)


def _touched_colors(footprint: Footprint, without_marks: Bytes) -> tuple[Bytes, Floats]:
    """Return the colours that letters touch, with and without marks, and their areas.

    The colours are (n, 2, 3) RGB, and the areas are in square points.
    """
    (under,) = footprint.rgb
    left, bottom = int(footprint.corner.real), int(footprint.corner.imag)
    height, width = under.shape[:2]
    background = over(without_marks[bottom : bottom + height, left : left + width])
    pairs = np.concatenate([under, background], axis=-1)
    if not (under == under[0, 0]).all():  # tracing the letters takes time
        pairs = pairs[footprint.judged[0]]
    pairs = pairs.reshape(-1, 6)

    if (pairs[:, :3] != pairs[:, 3:]).any(axis=1).mean() >= _STANDS_ON_MARKS:
        pairs[:, 3:] = pairs[:, :3]
    colors, index = distinct(pairs)
    return colors.reshape(-1, 2, 3), np.bincount(index) / footprint.point**2


def _halo_of(text: Text) -> Bytes | None:
    """Return the RGBA of our own halo, or of the user's last stroke effect."""
    if getattr(text, "halo", None) is not None:
        return rgba_of(text.halo)  # type: ignore[attr-defined]
    for effect in reversed(text.get_path_effects()):
        stroke = stroke_settings(effect)
        if "foreground" in stroke and stroke.get("linewidth", 1) >= 1:
            return rgba_of(stroke["foreground"], stroke.get("alpha"))
    return None
