"""Remedies for labels that no one tone can serve: automatic colours, and halos."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...contrast.metrics import WCAG
from ...contrast.parse import to_hex
from ...contrast.spaces import is_neutral
from ...geoms.parts.text.inked_text import InkedText
from ..code import Settings
from ..edits.changes import Restyle, Swap
from ..judging.judge import SERIOUS_RATIOS
from ..measuring.paint import Source
from .judged_layer import JudgedLayer
from .tones import has_legend
from .twins import swap, twin_of

# Font sizes in points. A halo fills the counters of small letters, and a dark one
# swamps light letters that are a good deal larger.
_LEAST_FOR_HALO, _LEAST_FOR_DARK_HALO = 7, 12
_LIGHT_LETTERS = 0.18  # the luminance above which a halo is black
_GONE = 1.5  # the WCAG ratio under which even swamped letters are a gain


def relabelled(judged: JudgedLayer) -> Iterator[Swap]:
    """Yield swaps of `geom_text` or `geom_label` for our twin, the best first.

    Black, grey and white labels get automatic colours. Others keep their colour and get
    a halo, unless that would clog their letters.
    """
    geom, paint = judged.measured.layer.geom, judged.measured.paint
    twin = twin_of(geom)
    if twin is None:
        return
    settings = standard(judged)

    if is_plain_ink(judged) and judged.options.recolor and judged.fails_on_background:
        if not paint.is_fixed:
            settings["recolor"] = "swap"
        elif "color" in geom.aes_params:
            # A missing colour is automatic, and still overrides the plot's mapping.
            settings["color"] = math.nan
        if _font_size(judged) >= _LEAST_FOR_HALO:
            yield swap(judged, twin, settings)
        yield swap(judged, twin, settings | {"halo": False})
    elif not halo_clogs(judged):
        if paint.source is Source.DEFAULT:
            settings["color"] = geom.DEFAULT_AES["color"]
        # Halos on labels that can be read would look like emphasis.
        mark = judged.measured.samples.mark
        if (
            not settings
            and not np.isin(mark[judged.verdict.failing], mark[judged.faults]).all()
        ):
            settings["contrast"] = SERIOUS_RATIOS["text"]
        yield swap(judged, twin, settings | {"recolor": False})


def reset_labels(judged: JudgedLayer) -> Iterator[Restyle]:
    """Yield settings that undo what weakens one of our own text layers.

    That is a low `contrast`, `halo=False` or a wrong `background`.
    """
    layer, page = judged.measured.layer, judged.measurement.page
    if not isinstance(layer.geom, InkedText):
        return
    settings = standard(judged)
    if layer.geom.params["contrast"] is not None:
        level = judged.options.judge.text
        settings = {"contrast": level.value, "method_contrast": level.metric.name}
    if layer.geom.params["halo"] is False and _font_size(judged) >= _LEAST_FOR_HALO:
        settings["halo"] = "auto"
    if page is not None and (judged.unique_samples.bare == page).all():
        settings["background"] = to_hex(page)
    elif layer.data["background"].notna().any():
        settings["background"] = math.nan
    if settings:
        yield Restyle(judged.layer_id, settings)
    if layer.geom.params["halo"] is not True and not halo_clogs(judged):
        yield Restyle(judged.layer_id, settings | {"halo": True})


def halo_clogs(judged: JudgedLayer) -> bool:
    """Return True if the failing labels would be harder to read with a halo."""
    if judged.options.names(judged.layer_id) or judged.options.judge.is_stated:
        return False
    is_light = WCAG.luminance(judged.measured.samples.own_ink[:, :3]) > _LIGHT_LETTERS
    is_gone = np.median(judged.verdict.contrast[judged.faults]) < _GONE
    swamps = (is_light & judged.faults).any() and not is_gone
    return _font_size(judged) < (_LEAST_FOR_DARK_HALO if swamps else _LEAST_FOR_HALO)


def standard(judged: JudgedLayer) -> Settings:
    """Return the arguments that give our labels the check's method and threshold."""
    level = judged.options.judge.text
    settings: Settings = {}
    if level.metric is not WCAG:
        settings["method_contrast"] = level.metric.name
    if level.stated:
        settings["contrast"] = level.value
    return settings


def is_plain_ink(judged: JudgedLayer) -> bool:
    """Return True for black, grey or white labels, unless a legend tells them apart."""
    colors = judged.measured.colors
    is_keyed = len(colors) > 1 and has_legend(judged, {"color"})
    return bool(is_neutral(colors).all()) and not is_keyed


def _font_size(judged: JudgedLayer) -> float:
    return min(
        (text.size for text in judged.measurement.layer_texts[judged.layer_id]),
        default=0,
    )
