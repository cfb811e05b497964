"""A remedy for a layer of one colour: another tone of it, with the geom unchanged."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np
from plotnine import element_rect

from ..._arrays import Bytes, Flags
from ..._compat import aesthetics_with_guides, legend_key_fills
from ...contrast.metrics import distance
from ...contrast.parse import distinct, parse_color, seen_through, to_hex
from ...contrast.spaces import is_neutral, to_hcl, vivid_shades
from ...contrast.vision import simulate
from ..code import Code
from ..edits.changes import Proposal, Restyle
from ..edits.layout_changes import Append
from ..measuring.paint import Source, mapped_aesthetics
from ..measuring.samples import POINT
from ..measuring.scales import color_scales
from ..measuring.subjects import LayerId, Subject
from .judged_layer import JudgedLayer, reinked
from .twins import is_ours

LEVELS = np.arange(101.0)  # of lightness
# Black and white ink, which take the opposite tone on the wrong background.
DARK_INK, LIGHT_INK = 35, 90
SLIGHT = 15
"""The CIEDE2000 difference up to which a colour still looks like itself."""
# A colour keeps its name as it is lightened, but darkened further than this a yellow
# is olive and an orange is brown.
_MOST_DARKENING = 25  # CIEDE2000
_BRIGHTER = 10  # units of lightness; a colour that only just passes on dark looks dim
# Colours that differed keep this share of their difference, or else this much of it.
KEPT_DIFFERENCE, AMPLE_DIFFERENCE = 0.8, 20
_IN_LEGENDS = {"alpha", "color", "fill", "linetype", "shape", "size", "stroke"}


def tones_of(rgb: Bytes) -> Bytes:
    """Return the (101, 3) RGB of a colour's hue at each of the `LEVELS`."""
    return np.asarray(vivid_shades(rgb[None], LEVELS[None])[0])


def retoned(
    judged: JudgedLayer,
    judged_layers: Mapping[LayerId, JudgedLayer],
    planned: Mapping[Subject, Bytes],
) -> Iterator[Proposal]:
    """Yield the best tone that would pass, and then the nearest, if that is another.

    Parameters
    ----------
    judged
        A layer of one colour. Layers that are set to the same hue change with it.
    judged_layers
        All layers.
    planned
        The RGB that other layers are about to get, from which it must stay apart.
    """
    old = fixed_color(judged)
    if old is None or follows_scale(judged):
        return
    rgb, lightness = old[:3], float(to_hcl(old[:3])[2])
    tones = tones_of(rgb)
    users = _changing_with(judged, rgb, judged_layers)

    usable = _stays_apart(judged, rgb, tones, planned)
    for user in users:
        usable &= user.reads_in(rgb, tones)
    if not judged.is_serious:
        usable &= distance(tones, rgb) <= SLIGHT
    elif not is_neutral(rgb):
        usable &= (lightness < LEVELS) | (distance(tones, rgb) <= _MOST_DARKENING)
    if not usable.any():
        return

    def closest(level: float) -> int:
        return int(np.argmin(np.where(usable, np.abs(LEVELS - level), np.inf)))

    nearest = closest(lightness)
    best = closest(_best_lightness(judged, rgb, lightness, nearest))
    for level in dict.fromkeys([best, nearest]):
        yield in_tone(users, tones[level])


def visible_tone(
    judged: JudgedLayer,
    judged_layers: Mapping[LayerId, JudgedLayer],
    planned: Mapping[Subject, Bytes],
) -> Iterator[Proposal]:
    """Yield a tone that is lost nowhere, for a layer that no tone would make pass.

    It is the strongest that is only slightly different, or else the nearest. The
    parameters are those of `retoned`.
    """
    old = fixed_color(judged)
    if old is None or follows_scale(judged):
        return
    rgb, tones = old[:3], tones_of(old[:3])
    grade = judged.grade(reinked(judged.unique_samples, rgb, tones))
    moves = distance(tones, rgb)
    usable = ~grade.lost.reshape(len(tones), -1).any(axis=1)
    usable &= _stays_apart(judged, rgb, tones, planned)
    # Translucent ink of the wrong kind takes the opposite tone, however far that is.
    if not (is_neutral(rgb) and judged.is_one_sided):
        usable &= moves <= np.clip(
            moves[usable].min(initial=np.inf), SLIGHT, _MOST_DARKENING
        )
    if usable.any():
        least = grade.contrast.reshape(len(tones), -1).min(axis=1, initial=np.inf)
        best = tones[np.argmax(np.where(usable, least, 0))]
        yield in_tone(_changing_with(judged, rgb, judged_layers), best)

    # Thin ink may reach no threshold. In the page's own tone it is faint, but not gone.
    samples = judged.measured.samples
    if samples.on_page.any() and samples.own_ink[:, 3].max() < 255:
        level = round(judged.options.judge.pages.tone_lightness)
        yield in_tone([judged], tones[level])


def _changing_with(
    judged: JudgedLayer, rgb: Bytes, judged_layers: Mapping[LayerId, JudgedLayer]
) -> list[JudgedLayer]:
    """Return the layers that share a layer's RGB if all may change, else that layer."""
    users = [] if judged.is_area else set_to(rgb, judged_layers)
    return (
        users
        if users and all(u.options.allows(u.layer_id) for u in users)
        else [judged]
    )


def in_tone(layers: list[JudgedLayer], rgb: Bytes) -> Proposal:
    """Return the changes that give one-colour layers a new RGB, with their alphas."""
    changes: Proposal = []
    for judged in layers:
        old, params = fixed_color(judged), judged.measured.layer.geom.aes_params
        assert old is not None
        new, names = np.append(rgb, old[3]), [judged.measured.paint.aesthetic]
        is_point = (judged.measured.samples.part == POINT).all()
        if is_point and params.get("fill", 0) == params.get("color", 1):
            names = ["color", "fill"]
        changes.append(Restyle(judged.layer_id, dict.fromkeys(names, to_hex(new))))
        if fill := _key_fill(judged, new):
            key = Code.call(element_rect, fill=fill)
            changes.append(Append(judged.layer_id, "theme", {"legend_key": key}))
    return changes


def set_to(
    rgb: Bytes, judged_layers: Mapping[LayerId, JudgedLayer]
) -> list[JudgedLayer]:
    """Return the stock layers of marks and labels that are set to an RGB.

    A shared hue says that they belong together. A shared grey does not, and gets none.
    """
    if is_neutral(rgb):
        return []
    colors = {
        p: fixed_color(judged)
        for p, judged in judged_layers.items()
        if not judged.is_area and not is_ours(judged.measured.layer.geom)
    }
    return [
        judged_layers[p]
        for p, c in colors.items()
        if c is not None and (c[:3] == rgb).all()
    ]


def follows_scale(judged: JudgedLayer) -> bool:
    """Return True if a layer is set to a hue that stands for a level of a scale."""
    color = fixed_color(judged)
    if color is None or is_neutral(color[:3]):
        return False
    scales = color_scales(judged.measurement)
    return any((s.colors[:, :3] == color[:3]).all(axis=1).any() for s in scales)


def fixed_color(judged: JudgedLayer) -> Bytes | None:
    """Return the RGBA of a layer that has one colour, set or by default; else None."""
    paint, geom = judged.measured.paint, judged.measured.layer.geom
    if not paint.is_fixed:
        return None
    value = (geom.DEFAULT_AES | geom.aes_params).get(paint.aesthetic)
    try:
        return parse_color(value, paint.aesthetic)
    except ValueError:  # it has none, and its marks take another aesthetic's
        return None


def _best_lightness(
    judged: JudgedLayer, rgb: Bytes, lightness: float, nearest: int
) -> float:
    """Return the lightness that looks best, given the `nearest` one that passes."""
    if judged.is_serious and judged.elsewhere and judged.measured.samples.on_page.any():
        return judged.options.judge.pages.tone_lightness  # fair to all pages
    lightens = nearest > lightness
    if not is_neutral(rgb):
        return nearest + _BRIGHTER if lightens else nearest

    # Ink of the wrong kind is mirrored: black becomes white, and dark grey light grey.
    # It is not of the wrong kind if it fails only on its own fill, as a median can.
    is_wrong_kind = lightness < DARK_INK if lightens else lightness > LIGHT_INK
    judge, samples = judged.options.judge, judged.measured.samples
    on_bare = judge.between(samples.own_ink, samples.bare)
    mostly_fails = (
        np.average(on_bare < judge.required(samples), weights=samples.weight) > 0.5
    )
    if is_wrong_kind and (judged.is_one_sided or mostly_fails):
        return 100 - lightness
    return nearest


def _stays_apart(
    judged: JudgedLayer, old: Bytes, tones: Bytes, planned: Mapping[Subject, Bytes]
) -> Flags:
    """Flag the tones that still differ from the colours that `old` differed from."""
    apart = np.ones(len(tones), bool)
    # Black and white are ink, and name no series.
    if judged.is_text and is_neutral(old):
        return apart
    rivals = rival_colors(judged)
    if not rivals:
        return apart
    news = [
        np.broadcast_to(planned.get(p, rgb), rgb.shape) for p, rgb in rivals.items()
    ]
    then, now = np.vstack(list(rivals.values())), np.vstack(news)
    for vision in judged.options.judge.visions:
        before = distance(simulate(old, vision), simulate(then, vision))
        after = distance(simulate(tones, vision)[:, None], simulate(now, vision))
        wanted = np.minimum(KEPT_DIFFERENCE * before, AMPLE_DIFFERENCE)
        apart &= (after >= wanted).all(axis=1)
    return apart


def rival_colors(judged: JudgedLayer) -> dict[LayerId, Bytes]:
    """Return the (n, 3) RGB of each other layer that this one could be confused with.

    Those are in the same plot and of the same kind: labels, areas or other marks.
    """
    rivals = {}
    others = judged.measurement.areas if judged.is_area else judged.measurement.marks
    for layer_id, other in others.items():
        is_other = layer_id.plot == judged.layer_id.plot and layer_id != judged.layer_id
        is_alike = bool(other.labels) == judged.is_text
        if is_other and is_alike and other.paint.source is not Source.DATA:
            rivals[layer_id] = other.colors
    return rivals


def has_legend(judged: JudgedLayer, aesthetics: set[str]) -> bool:
    """Return True if a layer has keys in the legend of any of some aesthetics."""
    layer, plot = judged.measured.layer, judged.plot
    if layer.show_legend is False:
        return False
    return bool(mapped_aesthetics(layer) & aesthetics & aesthetics_with_guides(plot))


def _key_fill(judged: JudgedLayer, ink: Bytes) -> str | None:
    """Return a hex fill for legend keys on which an RGBA ink would be lost, or None.

    It is the layer's most common background.
    """
    # On a transparent figure, the keys are on the page as the marks are.
    if not has_legend(judged, _IN_LEGENDS) or judged.measured.samples.on_page.any():
        return None
    plot = judged.plot
    judge = judged.options.judge
    key = seen_through(legend_key_fills(plot.theme), judged.measurement.page)
    if judge.between(ink, key) >= judge.line.value:
        return None
    backgrounds, index = distinct(judged.measured.samples.bare)
    return to_hex(backgrounds[np.argmax(np.bincount(index))])
