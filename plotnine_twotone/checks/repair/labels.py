"""Remedies for labels that no one tone can serve: automatic colours, and halos."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...contrast.metrics import WCAG
from ...contrast.spaces import is_black, is_neutral, is_white
from .case import Case
from .changes import Settings, Swap
from .tones import fixed_color, rival_colors
from .twins import swap, twin_of


def relabelled(case: Case) -> Iterator[Swap]:
    """Yield our twin in place of `geom_text` or `geom_label`, the plainest first."""
    twin = twin_of(case.measured.layer.geom)
    if twin is None:
        return
    level = case.rules.judge.text
    settings: Settings = {}
    if level.metric is not WCAG:
        settings["method_contrast"] = level.metric.name
    if level.stated:
        settings["contrast"] = level.value

    if _is_plain_ink(case) and case.rules.recolor and case.fails_on_background:
        # A missing colour is automatic, and still overrides the plot's mapping.
        if "color" in case.measured.layer.geom.aes_params:
            settings["color"] = math.nan
        yield swap(case, twin, settings)
        yield swap(case, twin, settings | {"halo": False})
    else:
        if (
            case.measured.paint.is_fixed
            and "color" not in case.measured.layer.geom.aes_params
        ):
            settings["color"] = case.measured.layer.geom.DEFAULT_AES["color"]
        yield swap(case, twin, settings | {"recolor": False})


def _is_plain_ink(case: Case) -> bool:
    """Tell black, grey or white labels, unless that tells them from another layer's."""
    color = fixed_color(case)
    if color is None or color[3] < 255:
        return False
    rivals = rival_colors(case).values()
    if is_black(color[:3]):
        return not any(is_white(rgb).any() for rgb in rivals)
    if is_white(color[:3]):
        return not any(is_black(rgb).any() for rgb in rivals)
    return bool(is_neutral(color[:3])) and not rivals
