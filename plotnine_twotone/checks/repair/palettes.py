"""A remedy for a mapped colour: other tones for its whole discrete scale."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from plotnine.scales.scale_discrete import scale_discrete

from ..._arrays import Bytes, Floats, Ints
from ..._compat import built, has_our_palette, has_plain_palette
from ...contrast.metrics import distance
from ...contrast.parse import distinct, parse_colors, to_hex
from ...contrast.spaces import to_hcl, vivid_shades
from ...contrast.vision import simulate
from ..measuring.paint import Source, mapped_aesthetics
from ..measuring.survey import Place, Survey
from .case import Case
from .changes import NewPalette, Retone
from .tones import KEPT_DIFFERENCE

_MOST_MOVE = 15  # CIEDE2000; further, and it no longer looks like the same palette
_STEPS = np.arange(-100, 100.5, 0.5)  # of lightness, from a colour's own
_MOST_LEVELS = 40
_ORDERED_STEP = 2  # units of lightness between neighbours, in an ordered palette
# A palette whose closest pair is this far apart for a colour-blind reader was chosen
# for that, and must stay so. Okabe and Ito's has 11.6.
_COLOR_BLIND_SAFE = 10


@dataclass(frozen=True)
class _Scale:
    """A built scale, with its levels and their RGBA."""

    plot: int
    scale: scale_discrete
    levels: list[Any]
    colors: Bytes

    @property
    def keys(self) -> set[tuple[str, str]]:
        """What its legend shows."""
        pairs = zip(self.levels, self.colors, strict=True)
        return {(str(level), to_hex(color)) for level, color in pairs}


def retoned_scale(
    case: Case, cases: Mapping[Place, Case], limited: bool = True
) -> Iterator[Retone]:
    """Yield new tones for a layer's scale, if some would read and keep its look.

    Without `limited`, any that read will do.
    """
    paint = case.measured.paint
    if paint.source is not Source.DISCRETE_SCALE:
        return
    scales = _linked_scales(case.survey, case.place[0], paint.aesthetic)
    places = [place for scale in scales for place in _layers_using(scale, case.survey)]
    if not scales or not all(map(case.rules.allows, places)):
        return

    # Labels follow the scale, but do not set its tones: they can have a halo.
    users = [cases[p] for p in dict.fromkeys(places) if p in cases]
    users = [user for user in users if user is case or not user.is_text]
    users = [u for u in users if u.measured.paint.source is Source.DISCRETE_SCALE]
    old, _ = distinct(np.concatenate([scale.colors[:, :3] for scale in scales]))

    # Tones that serve all of them are best. Failing that, the others gain a little.
    for served in (users, [case]) if len(users) > 1 else (users,):
        for new in _candidates(old, served):
            if not limited or all(_keeps_look(scale, old, new) for scale in scales):
                palettes = [_new_palette(scale, old, new) for scale in scales]
                name_plots = len(case.survey.plots) > 1
                yield Retone(sorted(set(places)), palettes, name_plots)
                return


def _linked_scales(survey: Survey, plot: int, aesthetic: str) -> list[_Scale]:
    """Return a scale, and all that show one of its levels in the same colour.

    A reader takes one legend for them all. If one cannot be retoned, none is.
    """
    scales = {}
    for number, part in enumerate(survey.plots):
        for name in ("color", "fill"):
            scale = built(part).scales.get_scales(name)
            if isinstance(scale, scale_discrete) and not scale.is_empty():
                scales[number, name] = _read(number, scale)
    if (plot, aesthetic) not in scales:
        return []

    keys = scales[plot, aesthetic].keys
    linked = [scale for scale in scales.values() if scale.keys & keys]
    can_change = all(
        has_plain_palette(s.scale) and len(s.levels) <= _MOST_LEVELS for s in linked
    )
    return linked if can_change else []


def _read(plot: int, scale: scale_discrete) -> _Scale:
    levels = [level for level in scale.final_limits if not pd.isna(level)]
    values = scale.map(pd.Series(levels, dtype=object))
    colors = ["none" if pd.isna(value) is True else value for value in values]
    return _Scale(plot, scale, levels, parse_colors(colors, "values").reshape(-1, 4))


def _layers_using(scale: _Scale, survey: Survey) -> list[Place]:
    return [
        place
        for place in survey.roles
        if place[0] == scale.plot
        and mapped_aesthetics(survey.layer(place))
        & survey.layer(place).geom.aesthetics()
        & set(scale.scale.aesthetics)
    ]


def _candidates(old: Bytes, users: list[Case]) -> Iterator[Bytes]:
    """Yield palettes in which every colour reads, the one that moves least first."""
    lightness = to_hcl(old)[2]
    ladders = vivid_shades(old, (lightness[:, None] + _STEPS).clip(0, 100))
    unmoved = len(_STEPS) // 2
    ladders[:, unmoved] = old

    reads = np.ones(ladders.shape[:2], bool)
    for row, (color, ladder) in enumerate(zip(old, ladders, strict=True)):
        tones, index = distinct(ladder)
        for user in users:
            reads[row] &= user.reads_in(color, tones)[index]
    if not reads.any(axis=1).all():
        return

    def closest(moves: Floats) -> Ints:
        errors = np.where(reads, np.abs(_STEPS - moves[:, None]), np.inf)
        return np.asarray(errors.argmin(axis=1))

    rows = np.arange(len(old))
    least = closest(np.zeros(len(old)))
    if (least == unmoved).all():
        return
    yield ladders[rows, least]

    # That brings the moved colours to one lightness. Moving the others along with them
    # keeps their order and more of their differences.
    moves = _STEPS[least]
    furthest = np.argmax(np.abs(moves))
    far_end = lightness.min() if moves[furthest] < 0 else lightness.max()
    span = lightness[furthest] - far_end
    if span:
        yield ladders[rows, closest(moves[furthest] * (lightness - far_end) / span)]
    yield ladders[rows, closest(np.full(len(old), moves[furthest]))]


def _keeps_look(scale: _Scale, all_old: Bytes, all_new: Bytes) -> bool:
    """Tell whether a scale's palette stays near the old one, distinct, and in order."""
    if has_our_palette(scale.scale):  # two steps would go further than one may
        return False
    old, new = scale.colors[:, :3], _looked_up(scale.colors, all_old, all_new)[:, :3]
    if distance(old, new).max() > _MOST_MOVE:
        return False
    if _closest_pair(new) < KEPT_DIFFERENCE * _closest_pair(old):
        return False

    visions = ("deuteranopia", "protanopia")
    before, after = (
        min(_closest_pair(simulate(colors, vision)) for vision in visions)
        for colors in (old, new)
    )
    if before >= _COLOR_BLIND_SAFE and after < min(
        KEPT_DIFFERENCE * before, _COLOR_BLIND_SAFE
    ):
        return False

    steps, new_steps = np.diff(to_hcl(old)[2]), np.diff(to_hcl(new)[2])
    is_ordered = (steps > _ORDERED_STEP).all() or (steps < -_ORDERED_STEP).all()
    return not is_ordered or bool((new_steps / steps > 0.25).all())


def _closest_pair(colors: Bytes) -> float:
    """Return the least difference of two colours. Levels may share one on purpose."""
    first, second = np.triu_indices(len(colors), 1)
    differences = distance(colors[first], colors[second])
    return float(differences[differences > 0].min(initial=100))


def _looked_up(rgba: Bytes, old: Bytes, new: Bytes) -> Bytes:
    """Return colours with each `old` RGB replaced by its `new` one."""
    rows = (rgba[:, None, :3] == old).all(axis=2).argmax(axis=1)
    return np.column_stack([new[rows], rgba[:, 3]])


def _new_palette(scale: _Scale, old: Bytes, new: Bytes) -> NewPalette:
    colors = map(to_hex, _looked_up(scale.colors, old, new))
    return NewPalette(
        scale.plot,
        scale.scale.aesthetics[0],
        dict(zip(scale.levels, colors, strict=True)),
    )
