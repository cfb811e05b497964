"""What would mend a layer that fails: its twin, and the width that a dpi needs."""

from __future__ import annotations

import math
from importlib import import_module
from typing import Any

import plotnine as p9

from ..geoms.geom_point_dual import geom_point_dual
from ..geoms.geom_text_contrast import geom_text_contrast
from ..geoms.parts.dual import DualGeom
from ..geoms.parts.styles import POINTS_PER_SIZE
from .audit import Finding

_DRAWING = {"setup_data", "draw_layer", "draw_panel", "draw_group", "draw_unit"}


def twin_of(geom: Any) -> Any:
    """Return our class that draws what a stock geom does, or None.

    `geom_jitter`, say, draws as `geom_point` does.
    """
    package = import_module(__name__.partition(".")[0])
    for kind in type(geom).__mro__:
        name = "geom_text_contrast" if kind is p9.geom_text else f"{kind.__name__}_dual"
        if kind.__module__.startswith("plotnine.") and name in package.__all__:
            return getattr(package, name)
        if _DRAWING & vars(kind).keys() or issubclass(kind, p9.geom_label):
            break
    return None


def needed_points(finding: Finding, dpi: float) -> float:
    """Return the width at which each of two tones shows enough on any grey."""
    # The measured widths for 3:1 and 4.5:1, which are Lc 45 and 60.
    ratio = finding.required if finding.required <= 21 else finding.required / 10 - 1.5
    return (2.8 if ratio <= 3 else min(2.8 + 0.8 * (ratio - 3), 4)) * 72 / dpi


def advice(finding: Finding, dpi: float) -> str:
    """Say what would make a finding pass, or nothing if it does."""
    if finding.passes:
        return ""
    geom, probe = finding.geom, finding.probe
    if (probe.thin | (probe.contrast >= finding.required)).all():
        width = needed_points(finding, dpi)
        if isinstance(geom, geom_point_dual) or (
            isinstance(geom, DualGeom) and geom.is_rimmed
        ):
            wider = f"rim={_up(width / 2)}"
        else:
            one_tone = not type(geom).__module__.startswith("plotnine_twotone")
            wider = f"size={_up((72 / dpi if one_tone else width) / POINTS_PER_SIZE)}"
        return f"Too thin at {dpi:g} dpi. Use {wider} or more, or raise the dpi."
    if twin := twin_of(geom):
        return f"Use {twin.__name__}, or call improve_contrast."
    if isinstance(geom, geom_text_contrast):
        return "Leave out halo=False, background or alpha, or lower the threshold."
    return "Choose colours that are further from what is under it, or raise alpha."


def _up(value: float) -> str:
    return f"{math.ceil(value * 100) / 100:g}"
