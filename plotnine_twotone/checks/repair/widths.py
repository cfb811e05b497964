"""Remedies for marks whose colours would do, if there were more of them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain

import numpy as np
from plotnine.scales.scale_discrete import scale_discrete

from ..._arrays import Bytes
from ..._compat import built
from ...contrast.parse import BLACK, WHITE
from ...geoms.parts.styles import POINTS_PER_LINEWIDTH, POINTS_PER_SIZE
from ..code import Settings
from ..findings.finding import ScaleId, Subject
from ..measuring.paint import mapped_aesthetics
from ..measuring.spots import EDGE, FIRST, OWN, POINT, SECOND, TEXT, Spots
from .case import Case
from .changes import Restyle
from .layout_changes import Append
from .outlines import SPLIT_PIXELS, rounded_up
from .tones import retoned

_ONE_TONE_PIXELS = (0.5, 0.6, 0.7, 0.85, 1)
_STARTS_OF_ALPHA = 0.2, 0.25, 0.3, 0.4  # higher ones would leave its levels too alike
_ALPHAS = (0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1)


def widened(case: Case) -> Iterator[Restyle]:
    """Yield the least width at which a layer that is only too thin would read."""
    if not case.verdict.thin[case.faults].all():
        return
    for settings, looks in wider_looks(case, case.looks):
        if case.reads(looks):
            yield Restyle(case.place, settings, too_thin_at=case.survey.dpi)
            return


def retoned_hairline(case: Case, planned: Mapping[Subject, Bytes]) -> Iterator[Restyle]:
    """Yield a tone and a width for lines so thin that no tone would read alone."""
    spots = case.measured.spots
    if (spots.widths[case.faults].sum(axis=1) * case.survey.dpi / 72 >= 1).any():
        return
    for settings, wider in wider_looks(case, spots):
        wider_case = replace(case, measured=replace(case.measured, spots=wider))
        for (change,) in retoned(wider_case, {}, planned):
            assert isinstance(change, Restyle)
            yield replace(change, settings=change.settings | settings)
            return


def black_and_white(case: Case) -> Iterator[Restyle]:
    """Yield the tones and widths that give a dual layer its full contrast back."""
    layer, looks = case.measured.layer, case.looks[case.looks.part != TEXT]
    if not looks.widths[:, FIRST].any() or {"color1", "color2"} & mapped_aesthetics(
        layer
    ):
        return
    inks, widths = looks.inks.copy(), looks.widths.copy()
    inks[:, FIRST, :3], inks[:, SECOND, :3] = WHITE, BLACK
    # Rings of one tone were measured as one.
    widths[:, FIRST] = widths[:, SECOND] = widths[:, [FIRST, SECOND]].mean(axis=1)
    looks = replace(looks, inks=inks, widths=widths)

    tones: Settings = {"color1": "white", "color2": "black"}
    if getattr(layer.geom, "is_rimmed", False):
        tones["style"] = "rimmed"
    elif mapped_aesthetics(layer) & {"color", "base_color"} and looks.two_tone.any():
        return  # its two tones carry data
    for wider, wider_look in chain([({}, looks)], wider_looks(case, looks)):
        if case.reads(wider_look):
            yield Restyle(case.place, tones | wider)
            return


def wider_looks(case: Case, looks: Spots) -> Iterator[tuple[Settings, Spots]]:
    """Yield settings that widen a layer ever more, each with the looks they give."""
    geom, points_per_pixel = case.measured.layer.geom, 72 / case.survey.dpi
    is_point = looks.part == POINT
    has_rims = looks.widths[:, FIRST].any()
    is_rimmed = (
        is_point.all() or looks.widths[~is_point & (looks.part != TEXT), OWN].any()
    )

    if has_rims and is_rimmed:
        for pixels in SPLIT_PIXELS:
            rim = max(
                rounded_up(pixels * points_per_pixel / 2), getattr(geom, "rim", 0)
            )
            yield {"rim": rim}, _at_least(looks, [FIRST, SECOND], rim)
        return

    # `size` is also that of a layer's points. Only our geoms have `linewidth` for that.
    name, unit, bands = "size", POINTS_PER_SIZE, [FIRST, SECOND] if has_rims else [OWN]
    if is_point.all():
        name, bands = "stroke", [EDGE]
    elif has_rims and (is_point.any() or _has_linewidth(case)):
        name, unit = "linewidth", POINTS_PER_LINEWIDTH
    if {name, "linewidth"} & mapped_aesthetics(case.measured.layer):
        return
    for pixels in SPLIT_PIXELS if has_rims else _ONE_TONE_PIXELS:
        value = rounded_up(pixels * points_per_pixel / unit)
        yield {name: value}, _at_least(looks, bands, value * unit / len(bands))


def _has_linewidth(case: Case) -> bool:
    data = case.measured.layer.data
    return "linewidth" in data and bool(data["linewidth"].notna().any())


def _at_least(looks: Spots, bands: list[int], width: float) -> Spots:
    widths = looks.widths.copy()
    old = widths[:, bands]
    widths[:, bands] = np.where(old > 0, np.maximum(old, width), 0)
    return replace(looks, widths=widths)


def more_opaque(case: Case) -> Iterator[Restyle]:
    """Yield the least `alpha` at which a translucent layer would read."""
    if "alpha" in mapped_aesthetics(case.measured.layer) or not is_translucent(case):
        return
    for alpha in _ALPHAS:
        if case.reads(_with_alpha(case.looks, alpha)):
            yield Restyle(case.place, {"alpha": alpha})
            return


def stronger_alpha_scale(case: Case) -> Iterator[Append]:
    """Yield a higher start for plotnine's own discrete scale of alpha."""
    number, survey = case.place[0], case.survey
    added = built(survey.plots[number]).scales[survey.given_scales[number] :]
    scales = [scale for scale in added if "alpha" in scale.aesthetics]
    if not (scales and isinstance(scales[0], scale_discrete) and is_translucent(case)):
        return
    lost = case.measured.spots[case.faults]
    for alpha in _STARTS_OF_ALPHA:
        if not case.grade(_with_alpha(lost, alpha)).lost.any():
            subject = ScaleId(number, "alpha")
            yield Append(subject, "scale_alpha_ordinal", {"range": (alpha, 1)})
            return


def is_translucent(case: Case) -> bool:
    """Tell whether `alpha` weakens any mark that fails."""
    data = case.measured.layer.data
    has_alpha = "alpha" in data and (data["alpha"].astype(float) < 1).any()
    return bool(has_alpha and (case.measured.spots.own_ink[case.faults, 3] < 255).any())


def _with_alpha(spots: Spots, alpha: float) -> Spots:
    """Return spots whose inks have this opacity."""
    inks = spots.inks.copy()
    inks[..., 3] = np.where(inks[..., 3] > 0, round(255 * alpha), 0)
    return replace(spots, inks=inks)
