"""Remedies for a mapped colour: other colours for its whole discrete scale."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cache, cached_property, partial
from itertools import islice, product
from typing import Any, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from ..._arrays import Bytes, Flags, Floats
from ..._compat import has_our_palette, has_plain_palette, panel_fills
from ...contrast.metrics import distance
from ...contrast.palettes import differences, is_ordered, nearest_palette, variants
from ...contrast.parse import over, seen_through, to_hex
from ...contrast.spaces import is_neutral, to_hcl
from ...contrast.vision import COMMON_VISIONS
from ...scales.highlight import scale_color_highlight
from ..edits.changes import Proposal
from ..edits.scales import repalette, rescaled
from ..judging.judge import CLEARLY_DIFFERENT
from ..measuring.measurement import Measurement
from ..measuring.samples import Samples
from ..measuring.scales import ColorScale, color_scales
from ..measuring.subjects import LayerId, ScaleId
from ..options import Options
from .judged_layer import JudgedLayer, refilled, reinked
from .tones import AMPLE_DIFFERENCE, KEPT_DIFFERENCE, SLIGHT, in_tone, set_to

_AUTO_BASE = {"base_color": "auto"}
_MOST_TO_RETONE = 40
_MOST_TO_SEPARATE = 8  # levels; no more can be told apart in all visions
_FEW = 6  # levels, which can be set further apart than more
# CIEDE2000 differences to aim for, well past the check's own.
_FOR_FEW, _FOR_MORE = 15, 12
_FAIR = 0.7  # of the contrast that a line needs
_FOR_FAINT = 8  # which leaves a minor fault
_IN_HAND = 0.4  # CIEDE2000, by which libraries differ
# Degrees of hue within which a colour looks the same, and within which red is still
# red.
_SAME_HUE, _SAME_NAME = 6, 24
_FURTHEST_MOVE = 32  # CIEDE2000; beyond it a colour is all but black or white
_FURTHEST_MEAN = 19  # of a palette's moves; beyond it, pastels turn into browns
# A colour whose lightness changes by so much needs so much chroma not to pass for grey,
# and so much lightness not to pass for black.
_OTHER_LIGHTNESS, _LEAST_CHROMA, _DARKEST = 12, 30, 24


class _Goal(Enum):
    """What new colours must do for the contrast of their marks, from most to least."""

    PASS = auto()
    SHOW = auto()
    """Pass as a line on the bare background, and be lost nowhere."""
    FAIR = auto()
    """Be lost nowhere, and come well on the way to passing on the bare background."""
    FOUND = auto()
    """Be lost nowhere, which leaves at most a minor fault."""
    HOLD = auto()
    """Be no worse."""


_Solver: TypeAlias = Callable[..., Bytes | None]


@dataclass(frozen=True, eq=False)
class Legend:
    """Scales that give a level the same colour, and so must change together.

    An example is the `color` and the `fill` of one variable, or two plots of a
    composition.
    """

    scales: list[ColorScale]
    measurement: Measurement
    judged_layers: Mapping[LayerId, JudgedLayer]
    options: Options
    _remedies: dict[tuple[object, ...], Proposal] = field(default_factory=dict)

    @cached_property
    def ids(self) -> set[ScaleId]:
        """The identifiers of its scales."""
        return {scale.id for scale in self.scales}

    @cached_property
    def layer_ids(self) -> list[LayerId]:
        """The layers that have its colours, whether mapped or set to match."""
        mapped = [layer_id for scale in self.scales for layer_id in scale.layers]
        matching = [
            c.layer_id for rgb in self.colors for c in set_to(rgb, self.judged_layers)
        ]
        return list(dict.fromkeys(mapped + matching))

    def as_drawn(self, rgb: Bytes, alpha: float) -> Bytes:
        """Return (n, 3) RGB as they show on the panel, with an opacity."""
        panel = self.measurement.panel_color(self.scales[0].plot_index)
        return over(np.insert(rgb, 3, round(255 * alpha), axis=1), panel)

    def retoned(self) -> Iterator[Proposal]:
        """Yield a palette of nearby tones in which the marks pass, or nearly do."""
        is_serious = any(judged.is_serious for judged in self._users)
        yield from self._highlights_for_pages()
        if not is_serious and "greyscale" in self.options.judge.visions:
            return  # a figure for print keeps its author's colours
        goals = (_Goal.PASS, _Goal.SHOW) if is_serious else (_Goal.SHOW,)
        remedies = (self._solved(Legend._retoning, goal) for goal in goals)
        yield from islice(filter(None, remedies), 1)

    def made_visible(self) -> Iterator[Proposal]:
        """Yield a palette of slightly other tones in which no mark is lost."""
        remedies = (
            self._solved(Legend._retoning, g) for g in (_Goal.FAIR, _Goal.FOUND)
        )
        yield from islice(filter(None, remedies), 1)

    def separated(self, alpha: float, serves_grey: bool) -> Iterator[Proposal]:
        """Yield palettes of nearby hues whose levels differ, drawn with an opacity.

        In the first the marks also show well, in the second none is lost, and in the
        third none is worse than before. Unless it `serves_grey`, a greyscale print is
        only no worse.
        """
        for goal in (_Goal.SHOW, _Goal.FOUND, _Goal.HOLD):
            yield from filter(
                None, [self._solved(Legend._separation, goal, alpha, serves_grey)]
            )

    def _highlights_for_pages(self) -> Iterator[Proposal]:
        """Yield changes that let highlight scales pick colours for the pages.

        A `base_color` that the user has chosen is given up only if that is not enough.
        """
        pages = self.options.pages
        scales = [s for s in self.scales if isinstance(s.scale, scale_color_highlight)]
        may_change = all(map(self.options.allows, self.layer_ids))
        if not (pages and scales and may_change and self.options.recolor):
            return
        is_chosen = any(cast("Any", s.scale).has_own_base for s in scales)
        for base in ({}, _AUTO_BASE) if is_chosen else (_AUTO_BASE,):
            changes: Proposal = []
            for scale in scales:
                panels = seen_through(panel_fills(scale.plot.theme), pages.rgb)
                codes = list(dict.fromkeys(map(to_hex, panels.reshape(-1, 3))))
                changes += rescaled(
                    self.measurement, scale.id, background=codes, **base
                )
            yield changes

    def _solved(self, solve: _Solver, goal: _Goal, *arguments: float) -> Proposal:
        """Search for a palette only once. The remedy is empty if there is none."""
        if (solve, goal, arguments) not in self._remedies:
            new = solve(self, goal, *arguments) if self._may_change else None
            self._remedies[solve, goal, arguments] = []
            if new is not None and (new != self.colors).any():
                self._remedies[solve, goal, arguments] = self._remedy(new)
        return self._remedies[solve, goal, arguments]

    def _retoning(self, goal: _Goal) -> Bytes | None:
        """Return slightly other RGB for each entry that meets a goal, or None.

        In each vision, no pair of colours comes closer unless it stays plainly apart,
        and further apart than the closest pair was.
        """
        # Two slight changes would add up to more than one may be.
        if any(has_our_palette(scale.scale) for scale in self.scales):
            return None
        visions = list(dict.fromkeys([*COMMON_VISIONS, *self.options.judge.visions]))
        before = differences(self.colors, visions)
        closest = np.min(before, axis=(1, 2), initial=100, where=before > 0)
        enough = closest.clip(_FOR_MORE, AMPLE_DIFFERENCE)
        enough = np.maximum(enough, KEPT_DIFFERENCE * closest)
        least = np.minimum(before, enough[:, None, None])

        choices = self._choices(goal, _SAME_HUE, SLIGHT)
        new = nearest_palette(self.colors, choices, least, visions)
        if new is not None and not self._keeps_order(new):
            choices = _within_their_steps(self.colors, choices)
            new = nearest_palette(self.colors, choices, least, visions)
        return new if new is not None and self._keeps_order(new) else None

    def _separation(self, goal: _Goal, alpha: float, serves_grey: bool) -> Bytes | None:
        """Return clearly distinct RGB for the entries that meet a goal, or None."""
        old, visions = self.colors, self.options.judge.visions
        if len(old) > _MOST_TO_SEPARATE:
            return None
        as_drawn = partial(self.as_drawn, alpha=alpha)

        apart = differences(as_drawn(old), visions)
        has_order = any(is_ordered(scale.colors[:, :3]) for scale in self.scales)
        most = np.full((len(visions), len(old), len(old)), np.inf)
        if "greyscale" in visions and not serves_grey:
            most[visions.index("greyscale")] = apart[visions.index("greyscale")]
        if has_order:  # it tells neighbours apart, so they need only come no closer
            are_neighbours = np.eye(len(old), k=1, dtype=bool)
            are_neighbours |= are_neighbours.T
            most[:, are_neighbours] = apart[:, are_neighbours]

        @cache
        def choices(may_dull: bool) -> list[Bytes]:
            found = self._choices(goal, _SAME_NAME, _FURTHEST_MOVE, may_dull)
            found = [_colourful(*pair) for pair in zip(old, found, strict=True)]
            return _within_their_steps(old, found) if has_order else found

        # Translucent colours cannot be as far apart, and would have to be garish.
        aims = [_FOR_FEW, _FOR_MORE] if len(old) <= _FEW else [_FOR_MORE]
        if goal is _Goal.HOLD:  # the last resort
            aims.append(CLEARLY_DIFFERENT)
        least_aim = _FOR_FAINT if goal is _Goal.HOLD else CLEARLY_DIFFERENT
        drawn_aims = dict.fromkeys(max(aim * alpha, least_aim) for aim in aims)
        # CIEDE2000 makes little of a loss of chroma, which a reader sees at once.
        for aim, may_dull in product(drawn_aims, (False, True)):
            least = most.clip(
                0, apart.clip(aim, max(aim, CLEARLY_DIFFERENT)) + _IN_HAND
            )
            new = nearest_palette(old, choices(may_dull), least, visions, as_drawn)
            is_near = new is not None and distance(old, new).mean() <= _FURTHEST_MEAN
            if new is not None and is_near and self._keeps_order(new):
                return new
        return None

    @cached_property
    def _entries(self) -> list[tuple[str, str]]:
        """The (level, hex) pairs to recolour. Levels that share a grey are one."""
        return list(dict.fromkeys(e for s in self.scales for e in _entries_of(s)))

    @cached_property
    def colors(self) -> Bytes:
        """The RGB of each entry."""
        return np.array(
            [list(bytes.fromhex(rgb[1:])) for _, rgb in self._entries], np.uint8
        )

    @cached_property
    def _users(self) -> list[JudgedLayer]:
        """The layers that have its colours, and are in view."""
        return [
            self.judged_layers[layer_id]
            for layer_id in self.layer_ids
            if layer_id in self.judged_layers
        ]

    @property
    def _may_change(self) -> bool:
        return (
            self.options.recolor
            and len(self.colors) <= _MOST_TO_RETONE
            and all(has_plain_palette(scale.scale) for scale in self.scales)
            and all(map(self.options.allows, self.layer_ids))
        )

    def _choices(
        self, goal: _Goal, most_turn: float, most_move: float, may_dull: bool = False
    ) -> list[Bytes]:
        """Return, for each entry, the (k, 3) RGB that meet a goal and harm no layer.

        They are within `most_turn` degrees of its hue, and `most_move` of it in
        CIEDE2000. With `may_dull`, they may have as little as half its chroma.
        """
        # An area needs little contrast, and a darker fill would be a loss.
        due = [
            judged
            for judged in self._users
            if goal is not _Goal.HOLD and (judged.is_serious or not judged.is_area)
        ]
        choices = []
        for old in self.colors:
            tones = variants(old, most_turn, may_dull)
            tones = tones[distance(tones, old) <= most_move]
            # Each test is a goal, a layer, and its samples with each of the tones.
            tests = [
                (goal, c, reinked(_off(c.unique_samples, old), old, tones)) for c in due
            ]
            for judged in self._users:
                tests.append(
                    (_Goal.HOLD, judged, reinked(judged.all_unique_samples, old, tones))
                )
            for judged in self.judged_layers.values():
                tests.append(
                    (
                        _Goal.HOLD,
                        judged,
                        refilled(judged.all_unique_samples, old, tones),
                    )
                )
            usable = np.ones(len(tones), bool)
            for test in tests:
                usable &= _meets(*test, len(tones))
            choices.append(tones[usable])
        return choices

    def _keeps_order(self, new: Bytes) -> bool:
        """Return False if an ordered palette would lose a step of lightness."""
        for scale in self.scales:
            old = scale.colors[:, :3]
            if is_ordered(old):
                steps = np.diff(to_hcl(old)[2])
                new_steps = np.diff(to_hcl(self.of_levels(scale, new))[2])
                if (new_steps * steps < steps**2 / 4).any():
                    return False
        return True

    def of_levels(self, scale: ColorScale, values: NDArray[Any]) -> NDArray[Any]:
        """Return for each level of one scale what `values` has for each entry."""
        return values[[self._entries.index(entry) for entry in _entries_of(scale)]]

    def _remedy(self, new: Bytes) -> Proposal:
        """Return the changes to its scales, and to layers that are set to match."""
        remedy: Proposal = []
        for scale in self.scales:
            rgba = np.column_stack([self.of_levels(scale, new), scale.colors[:, 3]])
            remedy += repalette(self.measurement, scale, list(map(to_hex, rgba)))
        for before, after in zip(self.colors, new, strict=True):
            if (before != after).any():
                remedy += in_tone(set_to(before, self.judged_layers), after)
        return remedy


def legends_of(
    measurement: Measurement,
    judged_layers: Mapping[LayerId, JudgedLayer],
    options: Options,
) -> list[Legend]:
    """Group the discrete colour scales that share a level and its colour."""
    groups: list[list[ColorScale]] = []
    for scale in color_scales(measurement):
        linked = [g for g in groups if any(_agree(scale, other) for other in g)]
        groups = [group for group in groups if group not in linked]
        groups.append([*(s for group in linked for s in group), scale])
    return [Legend(group, measurement, judged_layers, options) for group in groups]


def _agree(first: ColorScale, second: ColorScale) -> bool:
    """Return True if two scales share a level's colour, and mostly agree on the others.

    Default palettes of different lengths share their first colour by chance.
    """
    ours, theirs = (dict(_entries_of(scale)) for scale in (first, second))
    same = [ours[name] == theirs[name] for name in ours.keys() & theirs.keys() if name]
    return any(same) and 2 * sum(same) >= len(same)


def _entries_of(scale: ColorScale) -> Iterator[tuple[str, str]]:
    """Yield the name and the hex colour of each level of a scale.

    A grey that several levels share, as unhighlighted ones do, has the name "".
    """
    colors = scale.colors[:, :3]
    for level, rgb in zip(scale.levels, colors, strict=True):
        sharing = (colors == rgb).all(axis=1).sum()
        is_shared = 1 < sharing < len(colors) and is_neutral(rgb)
        yield "" if is_shared else str(level), to_hex(rgb)


def _colourful(old: Bytes, tones: Bytes) -> Bytes:
    """Drop the much lighter or darker tones of a colour that would pass for grey."""
    if is_neutral(old):
        return tones
    _, chroma, lightness = to_hcl(tones)
    is_like = np.abs(lightness - to_hcl(old)[2]) <= _OTHER_LIGHTNESS
    return np.asarray(
        tones[is_like | (chroma >= _LEAST_CHROMA) & (lightness >= _DARKEST)]
    )


def _within_their_steps(old: Bytes, choices: list[Bytes]) -> list[Bytes]:
    """Narrow the choices of an ordered palette so that none can pass its neighbour.

    If its lightest or darkest colour has to move, all its steps shrink alike.
    """
    if not all(map(len, choices)):
        return choices
    lightness, offered = to_hcl(old)[2], [to_hcl(tones)[2] for tones in choices]
    low, high = lightness.min(), lightness.max()
    new_low = max(low, offered[lightness.argmin()].min())
    new_high = min(high, offered[lightness.argmax()].max())
    wanted = np.interp(lightness, (low, high), (new_low, new_high))

    steps = np.abs(np.diff(wanted))
    reach = np.minimum(np.append(steps, np.inf), np.insert(steps, 0, np.inf)) / 3
    return [
        tones[np.abs(levels - level) <= most]
        for tones, levels, level, most in zip(
            choices, offered, wanted, reach, strict=True
        )
    ]


def _off(samples: Samples, rgb: Bytes) -> Samples:
    """Drop the samples that lie on this RGB, which will change along with their ink."""
    return samples[~(samples.background == rgb).all(axis=(1, 2))]


def _meets(goal: _Goal, judged: JudgedLayer, samples: Samples, count: int) -> Flags:
    """Flag which of `count` tones meet a goal, given the samples from `reinked`.

    The first tone must be the old one.
    """
    if not len(samples):
        return np.ones(count, bool)
    grade = judged.grade(samples)
    contrast, lost = grade.contrast.reshape(count, -1), grade.lost.reshape(count, -1)
    meets = ~grade.fails.reshape(count, -1)
    if goal is _Goal.HOLD:
        meets |= (contrast >= contrast[0]) & (lost <= lost[0])
    elif goal is _Goal.FOUND:
        meets = ~lost
    elif goal in (_Goal.SHOW, _Goal.FAIR):
        judge = judged.options.judge
        on_bare: Floats = judge.between(samples.own_ink, samples.bare).reshape(
            count, -1
        )
        share = _FAIR if goal is _Goal.FAIR else 1
        meets |= ~lost & (on_bare >= share * judge.line.value)
    return np.asarray(meets.all(axis=1))
