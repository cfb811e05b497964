"""A remedy for a layer of one colour: another tone of it, with the geom unchanged."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ..._arrays import Bytes, Flags
from ..._compat import built, legend_key_fills
from ...contrast.metrics import distance
from ...contrast.parse import distinct, parse_color, seen_through, to_hex
from ...contrast.spaces import is_neutral, to_hcl, vivid_shades
from ..measuring.paint import Source, mapped_aesthetics
from ..measuring.spots import OWN
from ..measuring.survey import Place
from .case import Case
from .changes import Restyle

_LEVELS = np.arange(101.0)  # of lightness
# Black and white ink, which take the opposite tone on the wrong background.
DARK_INK, LIGHT_INK = 35, 90
# A colour keeps its name as it is lightened, but darkened further than this a yellow
# is olive and an orange is brown.
_MOST_DARKENING = 25  # CIEDE2000
_BRIGHTER = 10  # units of lightness; a colour that only just passes on dark looks dim
# Colours that differed keep this share of their difference, or else this much of it.
KEPT_DIFFERENCE = 0.8
_AMPLE_DIFFERENCE = 20
_IN_LEGENDS = {"alpha", "color", "fill", "linetype", "shape", "size", "stroke"}


def retoned(case: Case, planned: Mapping[Place, Bytes]) -> Iterator[Restyle]:
    """Yield the best tone that would read, and then the nearest, if that is another.

    `planned` has the new colours of other layers, from which it must stay apart.
    """
    old = fixed_color(case)
    if old is None:
        return
    tones = vivid_shades(old[None, :3], _LEVELS[None])[0]
    lightness = float(to_hcl(old[:3])[2])

    usable = case.reads_in(old[:3], tones) & _stays_apart(case, old[:3], tones, planned)
    if not is_neutral(old[:3]):
        is_lighter = lightness < _LEVELS
        usable &= is_lighter | (distance(tones, old[:3]) <= _MOST_DARKENING)
    if not usable.any():
        return

    def closest(level: float) -> int:
        return int(np.argmin(np.where(usable, np.abs(_LEVELS - level), np.inf)))

    nearest = closest(lightness)
    best = closest(_best_lightness(case, old[:3], lightness, nearest))
    for level in dict.fromkeys([best, nearest]):
        new = np.append(tones[level], old[3])
        settings = {case.measured.paint.aesthetic: to_hex(new)}
        yield Restyle(case.place, settings, key_fill=_key_fill(case, new))


def fixed_color(case: Case) -> Bytes | None:
    """Return the RGBA of a layer that has one colour, set or by default."""
    paint, geom = case.measured.paint, case.measured.layer.geom
    if not paint.is_fixed:
        return None
    value = (geom.DEFAULT_AES | geom.aes_params).get(paint.aesthetic)
    try:
        return parse_color(value, paint.aesthetic)
    except ValueError:  # it has none, and its marks take another aesthetic's
        return None


def _best_lightness(case: Case, rgb: Bytes, lightness: float, nearest: int) -> float:
    """Return the lightness that would suit best, given the `nearest` that passes."""
    lightens = nearest > lightness
    if not is_neutral(rgb):
        return nearest + _BRIGHTER if lightens else nearest

    # Ink of the wrong kind is mirrored: black becomes white, and dark grey light grey.
    # It is not of the wrong kind if it fails only on its own fill, as a median can.
    is_wrong_kind = lightness < DARK_INK if lightens else lightness > LIGHT_INK
    judge, spots = case.rules.judge, case.measured.spots
    on_bare = judge.between(spots.own_ink, spots.bare)
    mostly_fails = (
        np.average(on_bare < judge.required(spots), weights=spots.weight) > 0.5
    )
    if is_wrong_kind and (case.is_one_sided or mostly_fails):
        return 100 - lightness
    return nearest


def _stays_apart(
    case: Case, old: Bytes, tones: Bytes, planned: Mapping[Place, Bytes]
) -> Flags:
    """Flag the tones that still differ from the colours that `old` differed from."""
    apart = np.ones(len(tones), bool)
    for place, rivals in rival_colors(case).items():
        for rival in rivals:
            wanted = min(
                KEPT_DIFFERENCE * float(distance(old, rival)), _AMPLE_DIFFERENCE
            )
            apart &= distance(tones, planned.get(place, rival)) >= wanted
    return apart


def rival_colors(case: Case) -> dict[Place, Bytes]:
    """Return the RGB of the other series in a plot: labels, areas or marks alike."""
    rivals = {}
    others = case.survey.areas if case.is_area else case.survey.measured
    for place, other in others.items():
        is_other = place[0] == case.place[0] and place != case.place
        is_alike = bool(other.labels) == case.is_text
        if is_other and is_alike and other.paint.source is not Source.DATA:
            of_one_tone = other.spots[
                ~other.spots.two_tone | (other.spots.widths[:, OWN] > 0)
            ]
            rivals[place] = distinct(of_one_tone.own_ink[:, :3])[0]
    return rivals


def _key_fill(case: Case, ink: Bytes) -> str | None:
    """Return the layer's background, if its legend keys would not show without it."""
    layer, plot = case.measured.layer, case.survey.plots[case.place[0]]
    scales = [
        built(plot).scales.get_scales(name)
        for name in mapped_aesthetics(layer) & _IN_LEGENDS
    ]
    has_keys = any(scale is not None and scale.guide for scale in scales)
    is_hidden = (
        layer.show_legend is False or plot.theme.getp("legend_position") == "none"
    )
    if not has_keys or is_hidden:
        return None

    judge, key = case.rules.judge, seen_through(legend_key_fills(plot.theme))
    if judge.between(ink, key) >= judge.line.value:
        return None
    backgrounds, index = distinct(case.measured.spots.bare)
    return to_hex(backgrounds[np.argmax(np.bincount(index))])
