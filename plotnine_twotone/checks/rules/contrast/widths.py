"""Remedies for marks whose colours would pass, if they were wider or more opaque."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain

import numpy as np
from plotnine.scales.scale_discrete import scale_discrete

from ...._arrays import Bytes
from ...._compat import built
from ....contrast.parse import BLACK, WHITE
from ....geoms.parts.strokes.styles import POINTS_PER_LINEWIDTH, POINTS_PER_SIZE
from ...code import Settings, rounded_up
from ...edits.changes import Proposal, Restyle
from ...edits.layout_changes import Append
from ...measuring.paint import mapped_aesthetics
from ...measuring.samples import EDGE, FIRST, OWN, POINT, SECOND, TEXT, Samples
from ...measuring.subjects import ScaleId, Subject
from ...remedies.judged_layer import JudgedLayer
from ...remedies.tones import retoned
from .outlines import SPLIT_PIXELS

_ONE_TONE_PIXELS = (0.5, 0.6, 0.7, 0.85, 1)
_STARTS_OF_ALPHA = 0.2, 0.25, 0.3, 0.4  # higher ones would leave its levels too alike
_ALPHAS = (0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1)


def widened(judged: JudgedLayer) -> Iterator[Restyle]:
    """Yield the least width at which a layer is predicted to pass."""
    for settings, samples in wider_settings(judged, judged.unique_samples):
        if judged.reads(samples):
            yield Restyle(judged.layer_id, settings, too_thin_at=judged.measurement.dpi)
            return


def retoned_hairline(
    judged: JudgedLayer, planned: Mapping[Subject, Bytes]
) -> Iterator[Proposal]:
    """Yield a new tone and width together, for lines too thin for any tone to pass.

    `planned` is as in `tones.retoned`.
    """
    samples = judged.measured.samples
    if (
        samples.widths[judged.faults].sum(axis=1) * judged.measurement.dpi / 72 >= 1
    ).any():
        return
    for settings, wider in wider_settings(judged, samples):
        with_wider_marks = replace(
            judged, measured=replace(judged.measured, samples=wider)
        )
        for change, *of_keys in retoned(with_wider_marks, {}, planned):
            yield [replace(change, settings=change.settings | settings), *of_keys]
            return


def black_and_white(judged: JudgedLayer) -> Iterator[Restyle]:
    """Yield white and black tones for one of our dual layers, wider if need be."""
    layer = judged.measured.layer
    samples = judged.unique_samples[judged.unique_samples.part != TEXT]
    if not samples.widths[:, FIRST].any() or {"color1", "color2"} & mapped_aesthetics(
        layer
    ):
        return
    inks, widths = samples.inks.copy(), samples.widths.copy()
    inks[:, FIRST, :3], inks[:, SECOND, :3] = WHITE, BLACK
    # Rings of one tone were measured as one.
    widths[:, FIRST] = widths[:, SECOND] = widths[:, [FIRST, SECOND]].mean(axis=1)
    samples = replace(samples, inks=inks, widths=widths)

    tones: Settings = {"color1": "white", "color2": "black"}
    if getattr(layer.geom, "is_rimmed", False):
        tones["style"] = "rimmed"
    elif mapped_aesthetics(layer) & {"color", "base_color"} and samples.two_tone.any():
        return  # its two tones carry data
    for wider, predicted in chain([({}, samples)], wider_settings(judged, samples)):
        if judged.reads(predicted):
            yield Restyle(judged.layer_id, tones | wider)
            return


def wider_settings(
    judged: JudgedLayer, samples: Samples
) -> Iterator[tuple[Settings, Samples]]:
    """Yield ever wider settings for a layer, each with `samples` as they would then be.

    The setting is `rim`, `stroke`, `linewidth` or `size`, whichever widens only the
    band that gives the contrast.
    """
    geom, points_per_pixel = judged.measured.layer.geom, 72 / judged.measurement.dpi
    is_point = samples.part == POINT
    has_rims = samples.widths[:, FIRST].any()
    is_rimmed = (
        is_point.all() or samples.widths[~is_point & (samples.part != TEXT), OWN].any()
    )

    if has_rims and is_rimmed:
        for pixels in SPLIT_PIXELS:
            rim = max(
                rounded_up(pixels * points_per_pixel / 2, 0.01), getattr(geom, "rim", 0)
            )
            yield {"rim": rim}, _at_least(samples, [FIRST, SECOND], rim)
        return

    # `size` is also that of a layer's points. Only our geoms have `linewidth` for that.
    name, unit, bands = "size", POINTS_PER_SIZE, [FIRST, SECOND] if has_rims else [OWN]
    if is_point.all():
        name, bands = "stroke", [EDGE]
    elif has_rims and (is_point.any() or _has_linewidth(judged)):
        name, unit = "linewidth", POINTS_PER_LINEWIDTH
    if {name, "linewidth"} & mapped_aesthetics(judged.measured.layer):
        return
    for pixels in SPLIT_PIXELS if has_rims else _ONE_TONE_PIXELS:
        value = rounded_up(pixels * points_per_pixel / unit, 0.01)
        yield {name: value}, _at_least(samples, bands, value * unit / len(bands))


def _has_linewidth(judged: JudgedLayer) -> bool:
    data = judged.measured.layer.data
    return "linewidth" in data and bool(data["linewidth"].notna().any())


def _at_least(samples: Samples, bands: list[int], width: float) -> Samples:
    """Return samples whose `bands`, where present, are at least `width` points."""
    widths = samples.widths.copy()
    old = widths[:, bands]
    widths[:, bands] = np.where(old > 0, np.maximum(old, width), 0)
    return replace(samples, widths=widths)


def more_opaque(judged: JudgedLayer) -> Iterator[Restyle]:
    """Yield the least `alpha` at which a translucent layer would read."""
    if "alpha" in mapped_aesthetics(judged.measured.layer) or not is_translucent(
        judged
    ):
        return
    for alpha in _ALPHAS:
        if judged.reads(judged.unique_samples.with_alpha(alpha)):
            yield Restyle(judged.layer_id, {"alpha": alpha})
            return


def stronger_alpha_scale(judged: JudgedLayer) -> Iterator[Append]:
    """Yield a higher start for plotnine's default discrete scale of alpha."""
    subject = ScaleId(judged.layer_id.plot, "alpha")
    scale = built(judged.plot).scales.get_scales("alpha")
    is_given = judged.measurement.given_scale(subject)
    if is_given or not (isinstance(scale, scale_discrete) and is_translucent(judged)):
        return
    lost = judged.measured.samples[judged.faults]
    for alpha in _STARTS_OF_ALPHA:
        if not judged.grade(lost.with_alpha(alpha)).lost.any():
            yield Append(subject, "scale_alpha_ordinal", {"range": (alpha, 1)})
            return


def is_translucent(judged: JudgedLayer) -> bool:
    """Return True if `alpha` weakens any mark that fails."""
    data = judged.measured.layer.data
    has_alpha = "alpha" in data and (data["alpha"].astype(float) < 1).any()
    return bool(
        has_alpha and (judged.measured.samples.own_ink[judged.faults, 3] < 255).any()
    )
