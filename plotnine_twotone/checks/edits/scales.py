"""Changes to a scale that keep all else about it, and the order of the legends."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import pandas as pd
from plotnine.scales.scale_discrete import scale_discrete

from ..._compat import aesthetics_with_guides, built, drawn_guides
from ..code import Settings, literal
from ..measuring.measurement import Measurement
from ..measuring.scales import ColorScale
from ..measuring.subjects import ScaleId
from .changes import Proposal, Repalette
from .layout_changes import Append, Rescale

_MANUAL_DEFAULTS = {
    "name": None,
    "limits": None,
    "breaks": True,
    "labels": True,
    "drop": True,
    "na_translate": True,
}
_MANUAL_NA = "#7F7F7F"


def rescaled(measurement: Measurement, subject: ScaleId, **settings: Any) -> Proposal:
    """Return the changes that give a scale some settings, such as `breaks`."""
    scale = built(measurement.plots[subject.plot]).scales.get_scales(subject.aesthetic)
    default = None if measurement.given_scale(subject) else type(scale)
    return [*_earlier_scales(measurement, subject), Rescale(subject, settings, default)]


def repalette(
    measurement: Measurement, scale: ColorScale, colors: list[str]
) -> Proposal:
    """Return the changes that give a scale new hex `colors`, one for each level.

    It keeps the scale's name, labels, limits and guide.
    """
    subject, settings = scale.id, _settings(scale.scale)
    # Drawing fills in the title and the theme of a guide.
    given = measurement.given_scale(subject)
    guide = getattr(given, "guide", "legend")
    if guide != "legend":
        settings["guide"] = guide
    if _has_missing(scale) and scale.scale.na_value != _MANUAL_NA:
        settings["na_value"] = scale.scale.na_value

    values = dict(zip(scale.levels, colors, strict=True))
    keeps_place = given is not None and len(drawn_guides(scale.plot)) > 1
    change = Repalette(subject, values, settings, keeps_place)
    return [*_earlier_scales(measurement, subject), change]


def cue_scale(
    measurement: Measurement, scale: ColorScale, cue: str, values: list[Any], guide: Any
) -> Proposal:
    """Return the changes that add a manual scale which shares a colour scale's legend.

    Parameters
    ----------
    measurement, scale
        The figure, and the colour scale.
    cue, values
        The new scale's aesthetic, and its value for each level and then for missing
        values.
    guide
        The colour scale's guide as it was given, or None if it has none.
    """
    settings: Settings = {"values": dict(zip(scale.levels, values, strict=False))}
    if cue == "pattern":  # its scale follows the other by itself
        return [Append(scale.id, "scale_pattern_manual", settings)]

    settings |= _settings(scale.scale)
    settings["name"] = scale.scale.name or getattr(
        built(scale.plot).labels, scale.aesthetic
    )
    if hasattr(guide, "override_aes"):  # which merged legends may have only once
        guide = replace(guide, override_aes={})
    if literal(guide) != "guide_legend()":
        settings["guide"] = guide
    if _has_missing(scale):  # which would otherwise be dropped
        settings["na_value"] = values[-1]
    added = Append(scale.id, f"scale_{cue}_manual", settings)
    return [*_earlier_scales(measurement, scale.id), added]


def _has_missing(scale: ColorScale) -> bool:
    """Return True if any row has the colour of missing values."""
    return any(
        not layer.data[scale.aesthetic].isin(scale.values).all()
        for layer in scale.layers.values()
    )


def _earlier_scales(measurement: Measurement, subject: ScaleId) -> Proposal:
    """Return the default scales to add before one, so that legends keep their order.

    plotnine puts the legends of the scales that it adds itself after all others.
    """
    plot = measurement.plots[subject.plot]
    earlier: Proposal = []
    with_guides = aesthetics_with_guides(plot)
    for scale in built(plot).scales if subject.aesthetic in with_guides else ():
        other = ScaleId(subject.plot, scale.aesthetics[0])
        if subject.aesthetic in scale.aesthetics:
            break
        if other.aesthetic in with_guides and not measurement.given_scale(other):
            earlier.append(Rescale(other, {}, type(scale)))
    return earlier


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
