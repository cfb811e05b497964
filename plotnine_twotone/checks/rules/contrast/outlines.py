"""Remedies that keep a mark's colour, and put rims or rings round it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ...._arrays import Floats
from ....contrast.parse import parse_color
from ....contrast.spaces import is_black, is_white
from ....geoms.geom_point_dual import geom_point_dual
from ....geoms.parts.strokes.styles import POINTS_PER_SIZE
from ...code import Settings, rounded_up
from ...edits.changes import Swap
from ...judging.occlusion import spoils, touches
from ...measuring.roles import Role
from ...measuring.samples import FIRST, OWN, POINT, SECOND, Samples
from ...measuring.subjects import LayerId
from ...remedies.judged_layer import JudgedLayer
from ...remedies.tones import fixed_color, rival_colors
from ...remedies.twins import stock_defaults, swap, twin_of

if TYPE_CHECKING:
    from plotnine.geoms.geom import geom as Geom

# One tone on both sides is cleaner than two, and white is quieter than black.
_TONES = (("white", "white"), ("black", "black"), ("white", "black"))
# The widths to try for a rim or a ring, in pixels. Under one, a tone is diluted. That
# suits a mapped colour, all of whose marks are outlined for the sake of the faintest.
_RIM_PIXELS = (0.85, 1, 1.2, 1.4, 1.7, 2)
_QUIET_RIM_PIXELS = (0.4, 0.6)
_THINNEST_RIM = 0.3  # points, which still shows in print
SPLIT_PIXELS = (2.8, 3.2, 3.6, 4)
"""The widths of a split line that reach 3 to 4.5 on the hardest greys."""

# The width that a line needs, in rims, to be what a reader sees first. Dark
# rims swallow a colour more than light ones.
_CORE_IN_RIMS = {_TONES[0]: 2.2, _TONES[1]: 2.6, _TONES[2]: 2.2}
_CORE_PIXELS = 2  # and so that a mapped colour has a pixel to itself
_THIN_DASHES = 1.5  # points
_WIDEST_RING = 0.6  # of a point's radius, for the same reason


@dataclass(frozen=True)
class _Outline:
    """A twin's settings, and how many points it would extend from each sample."""

    settings: Settings
    reach: Floats


def outlined(judged: JudgedLayer) -> Iterator[Swap]:
    """Yield swaps of a stock layer for its two-tone twin, the plainest first.

    Each has the thinnest rims or rings that are predicted to pass, and covers no point
    or label of an earlier layer.
    """
    twin = twin_of(judged.measured.layer.geom)
    if twin is None or (
        judged.is_crowded and not judged.options.names(judged.layer_id)
    ):
        return
    if twin is geom_point_dual:
        defaults: Settings | None = {}
        outlines = _rings(judged)
    else:
        defaults = stock_defaults(judged, twin)
        outlines = _lines(judged)
    if defaults is None:
        return

    for outline in outlines:
        for stacking in _clear_of_other_marks(judged, outline):
            yield _swap(judged, twin, defaults | outline.settings | stacking)


def _swap(judged: JudgedLayer, twin: type[Geom], settings: Settings) -> Swap:
    # A split line needs no colours. One that is set stays, to override any mapping.
    stock = judged.measured.layer.geom
    if settings.get("style") == "split" and "color" not in stock.aes_params:
        implied = ("color", "color1", "color2", "style")
        settings = {name: settings[name] for name in settings if name not in implied}
    return swap(judged, twin, settings)


def _lines(judged: JudgedLayer) -> Iterator[_Outline]:
    """Yield a split line if one suits, and then the thinnest rims of each kind."""
    if _suits_split(judged):
        yield from _split(judged)

    # On a plain background, rims on dashes only clog them and grey their colours.
    is_plain = judged.fails_on_background and judged.is_one_sided
    if is_plain and _is_dashed(judged) and not judged.options.names(judged.layer_id):
        return

    samples = judged.measured.samples
    # Between a white and a black rim, a black and a white line would look alike.
    colors = judged.measured.colors
    is_ink = (is_black(colors) | is_white(colors)).any() and _can_widen(judged)
    for tones in _TONES[:2] if is_ink or is_plain else _TONES:
        for rim in _rim_widths(judged):
            settings: Settings = {
                "style": "rimmed",
                "color1": tones[0],
                "color2": tones[1],
                "rim": rim,
            }
            core = 0.0
            if _can_widen(judged):
                core = rim * _CORE_IN_RIMS[tones]
                if not judged.measured.paint.is_fixed:
                    core = max(core, _least_core(judged))
                if core > samples.widths[:, OWN].max():
                    settings["size"] = rounded_up(core / POINTS_PER_SIZE, 0.01)
            if judged.reads(_with_rims(judged.unique_samples, tones, rim, core)):
                yield _Outline(settings, np.maximum(samples.radius, core / 2) + rim)
                break


def _is_dashed(judged: JudgedLayer) -> bool:
    """Return True for thin lines of a mapped colour, of which any is not solid."""
    styles = judged.measured.layer.data["linetype"].astype(str)
    is_thin = judged.measured.samples.widths[:, OWN].max() < _THIN_DASHES
    return (
        is_thin
        and not judged.measured.paint.is_fixed
        and not styles.isin(["solid", "-"]).all()
    )


def _least_core(judged: JudgedLayer) -> float:
    """Return the points that a line of a mapped colour needs between its rims.

    On a plain background the blurred edges of a line show its colour too. Rims grey
    those, so it gains a pixel in their place.
    """
    pixel = 72 / judged.measurement.dpi
    width = float(judged.measured.samples.widths[:, OWN].max())
    return max(_CORE_PIXELS * pixel, width + pixel if judged.is_one_sided else 0)


def _suits_split(judged: JudgedLayer) -> bool:
    """Return True for a plain black line that crosses both light and dark.

    It does not suit if the plot has a white line too, which the split one would
    resemble.
    """
    color = fixed_color(judged)
    if color is None or not is_black(color[:3]):
        return False
    if not judged.options.recolor or not _can_widen(judged):
        return False
    has_white_rival = any(is_white(rgb).any() for rgb in rival_colors(judged).values())
    return (
        judged.fails_on_background and not judged.is_one_sided and not has_white_rival
    )


def _split(judged: JudgedLayer) -> Iterator[_Outline]:
    """Yield the narrowest white and black split line that would pass."""
    samples, tones = judged.measured.samples, ("white", "black")
    for pixels in SPLIT_PIXELS:
        width = max(
            pixels * 72 / judged.measurement.dpi, 2 * float(samples.radius.max())
        )
        predicted = _with_rims(judged.unique_samples, tones, width / 2, core=0)
        predicted.widths[:, OWN] = 0
        if judged.reads(predicted):
            size = rounded_up(width / POINTS_PER_SIZE, 0.01)
            settings = {
                "style": "split",
                "color1": "white",
                "color2": "black",
                "size": size,
            }
            yield _Outline(settings, np.full(len(samples), width / 2))
            return


def _rings(judged: JudgedLayer) -> Iterator[_Outline]:
    """Yield the thinnest rings that would pass, in white, in black and in both."""
    samples = judged.measured.samples
    widest = _WIDEST_RING * float(np.median(samples.radius))
    if judged.options.names(judged.layer_id) or judged.options.judge.is_stated:
        widest = math.inf

    for tones in _TONES:
        for width in _rim_widths(judged):
            # Two rings of one tone count as one.
            rim = rounded_up(width / 2, 0.01) if tones[0] == tones[1] else width
            predicted = _with_rims(judged.unique_samples, tones, width, core=0)
            if width <= widest and judged.reads(predicted):
                settings = {"color1": tones[0], "color2": tones[1], "rim": rim}
                yield _Outline(settings, samples.radius + 2 * rim)
                break


def _rim_widths(judged: JudgedLayer) -> list[float]:
    ladder = [*_RIM_PIXELS]
    if not judged.measured.paint.is_fixed:
        ladder += _QUIET_RIM_PIXELS
    widths = [
        max(pixels * 72 / judged.measurement.dpi, _THINNEST_RIM) for pixels in ladder
    ]
    return sorted({rounded_up(width, 0.01) for width in widths})


def _with_rims(
    samples: Samples, tones: tuple[str, str], rim: float, core: float
) -> Samples:
    """Return samples with rims, and a core no thinner than `core`, in points."""
    inks, widths = samples.inks.copy(), samples.widths.copy()
    for band, tone in zip((FIRST, SECOND), tones, strict=True):
        inks[:, band, :3] = parse_color(tone, "tone")[:3]
        inks[:, band, 3] = samples.own_ink[:, 3]
        widths[:, band] = rim
    widths[:, OWN] = np.maximum(widths[:, OWN], core)
    return replace(samples, inks=inks, widths=widths, two_tone=samples.part != POINT)


def _can_widen(judged: JudgedLayer) -> bool:
    """Return True if `size` is one number that sets only the width of a line."""
    data = judged.measured.layer.data
    has_points = (judged.measured.samples.part == POINT).any()
    is_mapped = "size" in judged.measured.layer.mapping
    return not has_points and not is_mapped and data["size"].nunique() == 1


def _clear_of_other_marks(judged: JudgedLayer, outline: _Outline) -> Iterator[Settings]:
    """Yield `rim_under`, or no setting, if the outline then spoils no other mark."""
    samples, reach = judged.measured.samples, outline.reach
    met = [
        m
        for m in judged.measurement.below(judged.layer_id)
        if touches(samples, reach, m)
    ]
    spoiled = [below.layer_id.layer for below in met if spoils(samples, reach, below)]

    # Rims can go under those marks, but not under the background that they show on.
    # A layer that is lost among the marks has to go over them.
    lowest = _lowest_above_background(judged)
    above = [below.layer_id.layer for below in met if below.layer_id.layer >= lowest]
    if above and judged.fails_on_background:
        if outline.settings.get("style") == "split":  # it has no rims
            return
        if all(index >= lowest for index in spoiled):
            yield {"rim_under": min(above)}
    if not spoiled:
        yield {}


def _lowest_above_background(judged: JudgedLayer) -> int:
    """Return the index of the lowest layer under which rims would still be seen.

    That is the one just above the last opaque areas.
    """
    plot, index = judged.layer_id
    while index > 0:
        layer_id = LayerId(plot, index - 1)
        measured = judged.measurement.marks.get(layer_id)
        is_area = judged.measurement.roles[layer_id] in (Role.BACKGROUND, Role.AREAS)
        if is_area or (measured and (measured.samples.fill[:, 3] > 127).any()):
            break
        index -= 1
    return index
