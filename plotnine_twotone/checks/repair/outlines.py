"""Remedies that keep a mark's colour, and put rims or rings round it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..._arrays import Floats
from ...contrast.parse import parse_color
from ...contrast.spaces import is_black, is_white
from ...geoms.geom_point_dual import geom_point_dual
from ...geoms.parts.styles import POINTS_PER_SIZE
from ..code import Settings
from ..judging.occlusion import spoils, touches
from ..measuring.roles import Role
from ..measuring.spots import FIRST, OWN, POINT, SECOND, Spots
from .case import Case
from .changes import Swap
from .tones import fixed_color, rival_colors
from .twins import stock_defaults, swap, twin_of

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
_WIDEST_RING = 0.6  # of a point's radius, for the same reason


@dataclass(frozen=True)
class _Outline:
    """The settings of a twin, and how far its marks would reach from their centres."""

    settings: Settings
    reach: Floats


def outlined(case: Case) -> Iterator[Swap]:
    """Yield twins of a stock layer that would read, and would spoil no other layer."""
    twin = twin_of(case.measured.layer.geom)
    if twin is None or (case.is_crowded and not case.rules.names(case.place)):
        return
    if twin is geom_point_dual:
        defaults: Settings | None = {}
        outlines = _rings(case)
    else:
        defaults = stock_defaults(case, twin)
        outlines = _lines(case)
    if defaults is None:
        return

    for outline in outlines:
        for placed in _clear_of_other_marks(case, outline):
            yield _swap(case, twin, defaults | outline.settings | placed)


def _swap(case: Case, twin: type[Geom], settings: Settings) -> Swap:
    # A split line needs no colours. One that is set stays, to override any mapping.
    stock = case.measured.layer.geom
    if settings.get("style") == "split" and "color" not in stock.aes_params:
        implied = ("color", "color1", "color2", "style")
        settings = {name: settings[name] for name in settings if name not in implied}
    return swap(case, twin, settings)


def _lines(case: Case) -> Iterator[_Outline]:
    """Yield a split line if one suits, and then the thinnest rims of each kind."""
    if _suits_split(case):
        yield from _split(case)

    spots = case.measured.spots
    # Between a white and a black rim, a black and a white line would look alike.
    colors = case.measured.colors
    is_ink = is_black(colors) | is_white(colors)
    for tones in _TONES[:2] if is_ink.any() and _can_widen(case) else _TONES:
        for rim in _rim_widths(case):
            settings: Settings = {
                "style": "rimmed",
                "color1": tones[0],
                "color2": tones[1],
                "rim": rim,
            }
            core = 0.0
            if _can_widen(case):
                core = rim * _CORE_IN_RIMS[tones]
                if not case.measured.paint.is_fixed:
                    core = max(core, _CORE_PIXELS * 72 / case.survey.dpi)
                if core > spots.widths[:, OWN].max():
                    settings["size"] = rounded_up(core / POINTS_PER_SIZE)
            if case.reads(_with_rims(case.looks, tones, rim, core)):
                yield _Outline(settings, np.maximum(spots.radius, core / 2) + rim)
                break


def _suits_split(case: Case) -> bool:
    """Tell a plain black line on both light and dark, with no white line beside it."""
    color = fixed_color(case)
    if color is None or not is_black(color[:3]):
        return False
    if not case.rules.recolor or not _can_widen(case):
        return False
    has_white_rival = any(is_white(rgb).any() for rgb in rival_colors(case).values())
    return case.fails_on_background and not case.is_one_sided and not has_white_rival


def _split(case: Case) -> Iterator[_Outline]:
    spots, tones = case.measured.spots, ("white", "black")
    for pixels in SPLIT_PIXELS:
        width = max(pixels * 72 / case.survey.dpi, 2 * float(spots.radius.max()))
        looks = _with_rims(case.looks, tones, width / 2, core=0)
        looks.widths[:, OWN] = 0
        if case.reads(looks):
            size = rounded_up(width / POINTS_PER_SIZE)
            settings = {
                "style": "split",
                "color1": "white",
                "color2": "black",
                "size": size,
            }
            yield _Outline(settings, np.full(len(spots), width / 2))
            return


def _rings(case: Case) -> Iterator[_Outline]:
    """Yield the thinnest rings of each kind."""
    spots = case.measured.spots
    widest = _WIDEST_RING * float(np.median(spots.radius))
    if case.rules.names(case.place) or case.rules.judge.is_stated:
        widest = math.inf

    for tones in _TONES:
        for width in _rim_widths(case):
            # Two rings of one tone count as one.
            rim = rounded_up(width / 2) if tones[0] == tones[1] else width
            looks = _with_rims(case.looks, tones, width, core=0)
            if width <= widest and case.reads(looks):
                settings = {"color1": tones[0], "color2": tones[1], "rim": rim}
                yield _Outline(settings, spots.radius + 2 * rim)
                break


def _rim_widths(case: Case) -> list[float]:
    ladder = [*_RIM_PIXELS]
    if not case.measured.paint.is_fixed:
        ladder += _QUIET_RIM_PIXELS
    widths = [max(pixels * 72 / case.survey.dpi, _THINNEST_RIM) for pixels in ladder]
    return sorted(set(map(rounded_up, widths)))


def _with_rims(looks: Spots, tones: tuple[str, str], rim: float, core: float) -> Spots:
    """Return looks with rims of their own opacity, and a line at least `core` wide."""
    inks, widths = looks.inks.copy(), looks.widths.copy()
    for band, tone in zip((FIRST, SECOND), tones, strict=True):
        inks[:, band, :3] = parse_color(tone, "tone")[:3]
        inks[:, band, 3] = looks.own_ink[:, 3]
        widths[:, band] = rim
    widths[:, OWN] = np.maximum(widths[:, OWN], core)
    return replace(looks, inks=inks, widths=widths, two_tone=looks.part != POINT)


def _can_widen(case: Case) -> bool:
    """Tell whether `size` is one number, and is only the width of a line."""
    data = case.measured.layer.data
    has_points = (case.measured.spots.part == POINT).any()
    is_mapped = "size" in case.measured.layer.mapping
    return not has_points and not is_mapped and data["size"].nunique() == 1


def _clear_of_other_marks(case: Case, outline: _Outline) -> Iterator[Settings]:
    """Yield settings that keep an outline from spoiling earlier points and labels."""
    spots, reach = case.measured.spots, outline.reach
    met = [m for m in case.survey.below(case.place) if touches(spots, reach, m)]
    spoiled = [below.place[1] for below in met if spoils(spots, reach, below)]

    # Rims can go under those marks, but not under the background that they show on.
    # A layer that is lost among the marks has to go over them.
    lowest = _lowest_above_background(case)
    above = [below.place[1] for below in met if below.place[1] >= lowest]
    if above and case.fails_on_background:
        if outline.settings.get("style") == "split":  # it has no rims
            return
        if all(index >= lowest for index in spoiled):
            yield {"rim_under": min(above)}
    if not spoiled:
        yield {}


def _lowest_above_background(case: Case) -> int:
    """Return the layer just above the last one below this that has opaque areas."""
    plot, index = case.place
    while index > 0:
        place = plot, index - 1
        measured = case.survey.measured.get(place)
        is_area = case.survey.roles[place] in (Role.BACKGROUND, Role.AREAS)
        if is_area or (measured and (measured.spots.fill[:, 3] > 127).any()):
            break
        index -= 1
    return index


def rounded_up(value: float) -> float:
    """Round a width up to two decimals."""
    return math.ceil(value * 100 - 1e-6) / 100
