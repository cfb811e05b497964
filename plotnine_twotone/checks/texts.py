"""Measuring texts on the pixels that their letters touch."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.text import Text

from .._arrays import Bytes, Floats, Points
from ..contrast.parse import over, to_bytes
from ..render._internals import stroke_settings
from ..render.labels.footprint import footprint_of
from .judge import Judge


def measure_texts(
    texts: list[Text], sheet: RendererAgg, judge: Judge
) -> tuple[Floats, Points]:
    """Return the contrast of each text that is in view, and its place on the sheet."""
    values, spots = [], []
    for text in texts:
        footprint = footprint_of(text, sheet)
        if footprint is None:
            continue
        rgb, box = footprint.rgb, text.get_bbox_patch()
        even = (rgb == rgb[0, 0]).all()
        rgb = rgb[0, :1] if even else rgb[footprint.judged]
        if box is not None:
            rgb = over(_rgba(box.get_facecolor()), rgb)
        ink = _rgba(text.get_color(), text.get_alpha())
        contrast = judge.contrast(ink, rgb)
        for halo in _halos(text):
            contrast = np.maximum(contrast, judge.contrast(ink, over(halo, rgb)))
        failing = contrast < judge.required
        spoilt = failing.all() or footprint.is_spoilt_by(failing)
        values.append((contrast if spoilt else contrast[~failing]).min())
        spots.append(footprint.centre)
    return np.array(values), np.array(spots, complex)


def _halos(text: Text) -> Iterator[Bytes]:
    if getattr(text, "halo", None) is not None:
        yield _rgba(text.halo)  # type: ignore[attr-defined]
    for effect in text.get_path_effects():
        stroke = stroke_settings(effect)
        if "foreground" in stroke and stroke.get("linewidth", 1) >= 1:
            yield _rgba(stroke["foreground"], stroke.get("alpha"))


def _rgba(color: Any, alpha: float | None = None) -> Bytes:
    return to_bytes(np.array(to_rgba(color, alpha)))
