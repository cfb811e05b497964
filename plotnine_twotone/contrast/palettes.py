"""Moving the colours of a palette by the least that keeps them apart."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from .._arrays import Bytes, Floats, Ints
from .metrics import ciede2000, distance
from .parse import distinct
from .spaces import hue_gap, is_neutral, to_hcl, to_lab, within_srgb
from .vision import simulate

APART = 15
"""The CIEDE2000 difference in normal vision under which no two colours come closer."""

_LEVELS = np.arange(0, 100.1, 2)  # of lightness
_CHROMA_SHARES, _DULLER_TOO = np.array([0.85, 1, 1.3]), np.array([0.5, 0.75, 1, 1.4])
_RAMP = 20  # units of lightness that an ordered palette spans at least
_LEVEL_STEP = 2  # units of lightness within which two colours count as level
_MOST_SWEEPS = 40
_ORDERS = 100


def differences(rgb: Bytes, visions: Sequence[str]) -> Floats:
    """Return the CIEDE2000 of each pair of n colours, by vision: (visions, n, n)."""
    lab = _seen(rgb, visions)
    return ciede2000(lab[..., None], lab[..., None, :])


def is_ordered(rgb: Bytes) -> bool:
    """Return True for a sequential or diverging palette of three colours or more."""
    lightness = to_hcl(rgb)[2]
    if len(rgb) < 3 or np.ptp(lightness) < _RAMP:
        return False
    steps = np.diff(lightness)
    directions = np.sign(steps[np.abs(steps) > _LEVEL_STEP])
    turns = np.count_nonzero(np.diff(directions))

    # Each colour lies between its neighbours, which chance seldom brings about.
    near, far = distance(rgb[:-1], rgb[1:]), distance(rgb[:-2], rgb[2:])
    return bool(turns <= 1 and (far > np.maximum(near[:-1], near[1:])).all())


def furthest_grey(rgb: Bytes, background: Bytes, visions: Sequence[str]) -> Bytes:
    """Return the RGB grey that differs most from (n, 3) RGB and their background."""
    greys = np.arange(0, 256, 17, dtype=np.uint8)[:, None].repeat(3, axis=1)
    others = _seen(np.vstack([rgb, background]), visions)
    apart = ciede2000(_seen(greys, visions)[..., None], others[..., None, :])
    return np.asarray(greys[np.argmax(apart.min(axis=(0, 2)))])


def variants(rgb: Bytes, most_turn: float, may_dull: bool = False) -> Bytes:
    """Return a colour, then its other tones with hues up to `most_turn` degrees away.

    With `may_dull` there are more, down to half its chroma. A grey has only greys.
    """
    hue, chroma, _ = to_hcl(rgb)
    count, shares = (7, _DULLER_TOO) if may_dull else (5, _CHROMA_SHARES)
    turns = np.linspace(-most_turn, most_turn, count)
    if is_neutral(rgb):
        turns, shares = np.zeros(1), np.ones(1)
    grid = np.meshgrid(hue + np.unique(turns), chroma * shares, _LEVELS)
    found, _ = distinct(within_srgb(*grid))

    if not is_neutral(rgb):
        # HCL and CIELAB disagree about hue, most of all in blue. Both must hold.
        _, a, b = to_lab(np.vstack([rgb, found])).T
        lab_hue = np.degrees(np.arctan2(b, a)) % 360
        keeps_hue = hue_gap(lab_hue[1:], lab_hue[0]) <= max(most_turn, 15)
        found = found[keeps_hue & ~is_neutral(found)]
    return np.vstack([rgb, found])


def nearest_palette(
    old: Bytes,
    choices: list[Bytes],
    least: Floats,
    visions: Sequence[str],
    as_drawn: Callable[[Bytes], Bytes] = lambda rgb: rgb,
) -> Bytes | None:
    """Choose new colours that stay apart and are near the old ones.

    This is the breakout method: each colour in turn takes its best choice, and pairs
    that are still too close weigh more in the next sweep.

    Parameters
    ----------
    old : (n, 3) array
        RGB.
    choices : list of n (k, 3) arrays
        The RGB that each may become.
    least : (visions, n, n) array
        The CIEDE2000 difference that each pair must have in each of `visions`. For
        normal vision, no pair also comes closer unless it stays `APART`.
    as_drawn
        Gives the RGB that a reader sees of (k, 3) RGB, to which `least` applies.

    Returns
    -------
    (n, 3) array, or None if the search finds none
    """
    count = len(old)
    if not all(map(len, choices)):
        return None
    pool = np.concatenate(choices)
    owner = np.repeat(np.arange(count), list(map(len, choices)))
    rows = [np.flatnonzero(owner == color) for color in range(count)]
    moves = distance(pool, old[owner]) ** 2
    lab = np.hstack([_seen(as_drawn(pool), visions), _seen(pool, ["normal"])])
    least = np.vstack([least, differences(old, ["normal"]).clip(max=APART)])

    def shortfall(color: int, choice: int) -> Floats:
        """Return how much too close each of the pool is to one colour's choice."""
        apart = ciede2000(lab, lab[..., choice, None])
        lacking = (least[:, owner, color] - apart - 1e-9).max(axis=0).clip(0)
        # Any shortfall counts for a whole unit more, so that small ones go too.
        return np.where((owner != color) & (lacking > 0), lacking + 1, 0)

    chosen: Ints = np.array([own[moves[own].argmin()] for own in rows])
    shortfalls = np.array([shortfall(*pair) for pair in enumerate(chosen)])
    weights = np.full((count, count), 10.0)
    for _ in range(_MOST_SWEEPS):
        too_close = shortfalls[:, chosen] > 0
        if not too_close.any():
            break
        weights[too_close] *= 2
        for color, own in enumerate(rows):
            best = own[np.argmin(moves[own] + weights[color] @ shortfalls[:, own])]
            if best != chosen[color]:
                chosen[color], shortfalls[color] = best, shortfall(color, best)
    return None if shortfalls[:, chosen].any() else pool[chosen]


def fewest_groups(apart: Floats, needed: float, wanted: float) -> Ints:
    """Put colours in the fewest groups within which all can be told apart.

    This is graph colouring, done greedily in many seeded orders.

    Parameters
    ----------
    apart : (n, n) array
        The difference of each pair.
    needed, wanted
        The difference that colours of one group must have, and that which as many as
        possible should have.

    Returns
    -------
    (n,) array
        The group of each colour, numbered from 0 in the order of first appearance.
    """
    count, found = len(apart), []
    for order in np.random.default_rng(0).random((_ORDERS, count)).argsort(axis=1):
        groups: list[list[int]] = []
        for color in order:
            gaps = [apart[color, group].min() for group in groups]
            if max(gaps, default=-1) >= needed:
                groups[int(np.argmax(gaps))].append(color)
            else:
                groups.append([color])
        close = sum((apart[np.ix_(group, group)] < wanted).sum() for group in groups)
        found.append((len(groups), close, sorted(groups, key=min)))

    numbers = np.zeros(count, int)
    for number, group in enumerate(min(found)[2]):
        numbers[group] = number
    return numbers


def _seen(rgb: Bytes, visions: Sequence[str]) -> Floats:
    """Return the CIELAB of n colours in each vision: (3, visions, n)."""
    seen = np.array([simulate(rgb, vision) for vision in visions])
    return np.moveaxis(to_lab(seen), -1, 0)
