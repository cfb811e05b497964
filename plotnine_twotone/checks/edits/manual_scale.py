"""The manual scale that differs from a plot's own scale only in its colours."""

from __future__ import annotations

import pandas as pd
from plotnine.scales.scale_discrete import scale_discrete

from ..._compat import aesthetics_with_guides, built
from ..code import Settings
from ..measuring.scales import ColorScale
from ..measuring.subjects import ScaleId
from .changes import Repalette

_MANUAL_DEFAULTS = {
    "name": None,
    "limits": None,
    "breaks": True,
    "labels": True,
    "drop": True,
    "na_translate": True,
    "guide": "legend",
}
_MANUAL_NA = "#7F7F7F"


def repalette(scale: ColorScale, colors: list[str]) -> Repalette:
    """Return the change that gives a scale new hex `colors`, one for each level.

    It keeps the scale's name, labels, limits and guide, and the order of the legends.
    """
    settings = _settings(scale.scale)
    is_missing = [
        layer.data[scale.aesthetic].isin(scale.values).eq(False).any()
        for layer in scale.layers.values()
    ]
    if any(is_missing) and scale.scale.na_value != _MANUAL_NA:
        settings["na_value"] = scale.scale.na_value

    # plotnine puts the legends of the scales that it adds itself after all others.
    earlier = {
        found.aesthetics[0]: type(found)
        for found in built(scale.plot).scales[scale.given : scale.position]
        if found.aesthetics[0] in aesthetics_with_guides(scale.plot)
    }
    subject = ScaleId(scale.plot_index, scale.aesthetic)
    return Repalette(
        subject, dict(zip(scale.levels, colors, strict=True)), settings, earlier
    )


def _settings(scale: scale_discrete) -> Settings:
    """Return the user's arguments to a scale, with functions evaluated."""
    worked_out = {
        "limits": lambda: scale.final_limits,
        "breaks": scale.get_breaks,
        "labels": scale.get_labels,
    }
    settings = {}
    for name, default in _MANUAL_DEFAULTS.items():
        value = getattr(scale, name)
        if name in worked_out and (callable(value) or pd.api.types.is_list_like(value)):
            settings[name] = list(worked_out[name]())
        elif value != default:
            settings[name] = value
    return settings
