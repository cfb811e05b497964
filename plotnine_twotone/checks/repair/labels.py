"""Remedies for labels that no one tone can serve: automatic colours, and halos."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...contrast.metrics import WCAG
from ...contrast.parse import to_hex
from ...contrast.spaces import is_neutral
from ...geoms.parts.inked_text import InkedText
from ..code import Settings
from ..judging.judge import SERIOUS_RATIOS
from ..measuring.paint import Source
from .case import Case
from .changes import Restyle, Swap
from .tones import has_legend
from .twins import swap, twin_of

# Font sizes in points. A halo fills the counters of small letters, and a dark one
# swamps light letters that are a good deal larger.
_LEAST_FOR_HALO, _LEAST_FOR_DARK_HALO = 7, 12
_LIGHT_LETTERS = 0.18  # the luminance above which a halo is black
_GONE = 1.5  # the WCAG ratio under which even swamped letters are a gain


def relabelled(case: Case) -> Iterator[Swap]:
    """Yield our twin in place of `geom_text` or `geom_label`, the plainest first."""
    geom, paint = case.measured.layer.geom, case.measured.paint
    twin = twin_of(geom)
    if twin is None:
        return
    settings = standard(case)

    if is_plain_ink(case) and case.rules.recolor and case.fails_on_background:
        if not paint.is_fixed:
            settings["recolor"] = "swap"
        elif "color" in geom.aes_params:
            # A missing colour is automatic, and still overrides the plot's mapping.
            settings["color"] = math.nan
        if _font_size(case) >= _LEAST_FOR_HALO:
            yield swap(case, twin, settings)
        yield swap(case, twin, settings | {"halo": False})
    elif not halo_clogs(case):
        if paint.source is Source.DEFAULT:
            settings["color"] = geom.DEFAULT_AES["color"]
        # Halos on labels that can be read would look like emphasis.
        mark = case.measured.spots.mark
        if (
            not settings
            and not np.isin(mark[case.verdict.failing], mark[case.faults]).all()
        ):
            settings["contrast"] = SERIOUS_RATIOS["text"]
        yield swap(case, twin, settings | {"recolor": False})


def reset_labels(case: Case) -> Iterator[Restyle]:
    """Yield the settings that give our own labels their full contrast back."""
    layer, page = case.measured.layer, case.survey.page
    if not isinstance(layer.geom, InkedText):
        return
    settings = standard(case)
    if layer.geom.params["contrast"] is not None:
        level = case.rules.judge.text
        settings = {"contrast": level.value, "method_contrast": level.metric.name}
    if layer.geom.params["halo"] is False and _font_size(case) >= _LEAST_FOR_HALO:
        settings["halo"] = "auto"
    if page is not None and (case.looks.bare == page).all():
        settings["background"] = to_hex(page)
    elif layer.data["background"].notna().any():
        settings["background"] = math.nan
    if settings:
        yield Restyle(case.place, settings)
    if layer.geom.params["halo"] is not True and not halo_clogs(case):
        yield Restyle(case.place, settings | {"halo": True})


def halo_clogs(case: Case) -> bool:
    """Return True if the failing labels would be harder to read with a halo."""
    if case.rules.names(case.place) or case.rules.judge.is_stated:
        return False
    is_light = WCAG.luminance(case.measured.spots.own_ink[:, :3]) > _LIGHT_LETTERS
    is_gone = np.median(case.verdict.contrast[case.faults]) < _GONE
    swamps = (is_light & case.faults).any() and not is_gone
    return _font_size(case) < (_LEAST_FOR_DARK_HALO if swamps else _LEAST_FOR_HALO)


def standard(case: Case) -> Settings:
    """Return the arguments that hold labels to the user's own standard."""
    level = case.rules.judge.text
    settings: Settings = {}
    if level.metric is not WCAG:
        settings["method_contrast"] = level.metric.name
    if level.stated:
        settings["contrast"] = level.value
    return settings


def is_plain_ink(case: Case) -> bool:
    """Return True for black, grey or white labels, unless a legend tells them apart."""
    colors = case.measured.colors
    is_keyed = len(colors) > 1 and has_legend(case, {"color"})
    return bool(is_neutral(colors).all()) and not is_keyed


def _font_size(case: Case) -> float:
    return min((text.size for text in case.survey.letterings[case.place]), default=0)
