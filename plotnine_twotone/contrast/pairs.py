"""Light and dark tones of one hue, of which one shows on any background."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from .._arguments import number
from .._arrays import Bytes, Floats
from .._warnings import warn_user
from .metrics import WCAG
from .parse import (
    BLACK,
    WHITE,
    Color,
    distinct,
    is_one_color,
    over,
    parse_color,
    to_hex,
)
from .spaces import from_hcl, lightness, shades, to_hcl
from .swatches import swatches
from .threshold import Threshold, named_method, threshold

BEST_FLOOR = math.sqrt(21)
_STEPS = np.linspace(0, 1, 129)
_CHUNK = 1024  # colours solved at once, which bounds memory


@dataclass(frozen=True)
class ContrastPair:
    """The result of `adjust_contrast_pair`. A notebook shows it as swatches.

    Attributes
    ----------
    light, dark : str
        The two tones, as hex.
    contrast : float
        The better tone's contrast on `background`, on the scale of `method`.
    method : str
        `"WCAG"` or `"APCA"`.
    floor : float
        The least contrast that the better tone has on any background. Like
        `min_contrast`, it is always a WCAG ratio.
    background : str
        The background that `contrast` was measured on, as hex.

    Examples
    --------
    >>> from plotnine_twotone import adjust_contrast_pair
    >>> adjust_contrast_pair("#777777").dark
    '#303030'
    """

    light: str
    dark: str
    contrast: float
    method: str
    floor: float
    background: str = field(default="#FFFFFF", repr=False)

    def _repr_html_(self) -> str:
        caption = f"{self.method} {self.contrast:.2f} here, floor {self.floor:.2f}"
        return swatches([self.light, self.dark], self.background, caption)


def adjust_contrast_pair(
    color: Color,
    contrast: float | None = None,
    method: str = "auto",
    background: Color = "#FFFFFF",
    quiet: bool = False,
    *,
    min_contrast: float = 3.0,
    method_contrast: str | None = None,
) -> ContrastPair:
    """Derive a light and a dark tone from one colour.

    The tones start as ggtwotone's: HCL lightness 95 and 20 at the colour's hue
    and chroma. They move apart only as far as the two thresholds need.

    Parameters
    ----------
    color : colour
        The base colour. One that cannot be read gives white and black, with a
        warning.
    contrast : float, optional
        What one tone must reach on `background`: 4.5 by default under WCAG,
        60 under APCA.
    method, method_contrast : {"auto", "WCAG", "APCA"}, default "auto"
        `"auto"` reads a threshold up to 21 as a WCAG ratio, a higher one as Lc.
    background : colour, default "#FFFFFF"
        The background for `contrast`.
    quiet : bool, default False
        Give no warnings.
    min_contrast : float, default 3.0
        The WCAG ratio that one tone must reach on every background. The most
        that exists is 4.58.

    Returns
    -------
    ContrastPair

    Examples
    --------
    >>> from plotnine_twotone import adjust_contrast_pair
    >>> pair = adjust_contrast_pair("#777777")
    >>> pair.light, pair.dark, round(pair.floor, 2)
    ('#F1F1F1', '#303030', 3.42)
    """
    name, method = named_method("method", method, "auto", method_contrast)
    level = threshold(contrast, method, ("contrast", name), quiet=quiet)
    min_contrast = number("min_contrast", min_contrast, 1)
    for argument, value in (("color", color), ("background", background)):
        if not is_one_color(value):
            raise ValueError(
                f"{argument}={value!r} is not one colour. Call once for each colour."
            )
    background_rgb = WHITE
    try:
        background_rgb = over(parse_color(background, "background"))
        base = parse_color(color, "color")[None, :3]
    except ValueError as error:
        light, dark = WHITE, BLACK
        problem = f"{error} White and black are used instead."
    else:
        (light,), (dark,) = derive_pairs(
            base, background_rgb[None], level, min_contrast
        )
        problem = out_of_reach(background_rgb, level, min_contrast)
    if problem and not quiet:
        warn_user(problem)
    return ContrastPair(
        to_hex(light),
        to_hex(dark),
        float(level.metric.between(np.array([light, dark]), background_rgb).max()),
        level.metric.name,
        float(floor_of(light, dark)),
        to_hex(background_rgb),
    )


def floor_of(light: Bytes, dark: Bytes) -> Floats:
    """Return the least WCAG ratio that the better tone has on any background."""
    return np.sqrt(WCAG.between(light, dark))


def partner(rgb: Bytes) -> Bytes:
    """Return white or black for each RGB, whichever gives the pair a higher floor."""
    white_wins = WCAG.between(rgb, WHITE) > WCAG.between(rgb, BLACK)
    return np.where(white_wins[..., None], WHITE, BLACK)


def starting_tones(base: Bytes) -> tuple[Bytes, Bytes]:
    """Return ggtwotone's light and dark tones for each of n base colours.

    Vivid blues and purples lie so far outside sRGB at lightness 20 that
    clipping brightens them, or turns them green. R's dark tone is the darkest
    that steps of 5 up from there give.
    """
    hue, chroma, _ = to_hcl(base)
    darks = np.array([from_hcl(hue, chroma, level) for level in range(20, 50, 5)])
    darkest = WCAG.luminance(darks).argmin(axis=0)
    return from_hcl(hue, chroma, 95), darks[darkest, np.arange(len(base))]


def derive_pairs(
    base: Bytes, background: Bytes, level: Threshold, min_contrast: float
) -> tuple[Bytes, Bytes]:
    """Derive a light and a dark tone from each base colour.

    Parameters
    ----------
    base, background : (n, 3) arrays
        8-bit RGB.
    level
        What one tone must reach on its background, or else the best there is.
    min_contrast
        The WCAG ratio that one tone must reach on every background.

    Returns
    -------
    light, dark : (n, 3) arrays
    """
    cases, index = distinct(np.hstack([base, background]))
    light, dark = starting_tones(cases[:, :3])
    metric = level.metric
    background_y = metric.luminance(cases[:, 3:])
    target = np.minimum(level.value, metric.best(background_y))
    floor = min(min_contrast, BEST_FLOOR)
    reached = metric.contrast(metric.luminance(np.array([light, dark])), background_y)
    weak = np.flatnonzero((reached.max(0) < target) | (floor_of(light, dark) < floor))
    for start in range(0, len(weak), _CHUNK):
        rows = weak[start : start + _CHUNK]
        light[rows], dark[rows] = _move_apart(
            light[rows], dark[rows], background_y[rows], target[rows], level, floor
        )
    return light[index], dark[index]


def out_of_reach(background: Bytes, level: Threshold, min_contrast: float = 1) -> str:
    """Return a warning if no colour can meet a stated threshold, or else "".

    `background` is (..., 3) RGB, and `min_contrast` is a WCAG ratio.
    """
    problems = []
    best = level.metric.best(level.metric.luminance(background))
    if level.stated and (best < level.value).any():
        worst = background.reshape(-1, 3)[np.argmin(best)]
        problems.append(
            f"No colour reaches contrast={level} on {to_hex(worst)}; the best "
            f"there is, {best.min():.2f}, is used. Lower it or change the background."
        )
    if min_contrast > BEST_FLOOR:
        problems.append(
            f"No pair reaches min_contrast={min_contrast:g} on every background; "
            "white and black, the best there is, are used. Lower it to 4.58."
        )
    return " ".join(problems)


def _move_apart(
    light: Bytes,
    dark: Bytes,
    background_y: Floats,
    target: Floats,
    level: Threshold,
    floor: float,
) -> tuple[Bytes, Bytes]:
    """Lighten and darken pairs by the least that meets both thresholds.

    Each tone has a `_ladder` of steps, or rungs, to white or to black.
    """
    lights, light_move = _ladder(light, 100)
    darks, dark_move = _ladder(dark, 0)
    light_ok, dark_ok = (
        level.metric.contrast(level.metric.luminance(tones), background_y[:, None])
        >= target[:, None]
        for tones in (lights, darks)
    )
    rows = np.arange(len(light))[:, None]
    end = len(_STEPS)

    # For each light rung, the first dark rung that makes the floor. Rows are
    # spread two apart so that one sorted search serves them all.
    darkest_allowed = (WCAG.luminance(lights) + 0.05) / floor**2 - 0.05 - 1e-10
    rung = np.searchsorted(
        (2 * rows - WCAG.luminance(darks)).ravel(), 2 * rows - darkest_allowed
    )
    rung = np.clip(rung - rows * end, 0, end)
    rung[:, -1] = np.minimum(rung[:, -1], end - 1)  # white on black always does

    # Where the light tone misses the background, the dark one must reach it.
    passing = np.where(dark_ok, np.arange(end), end)
    passing = np.pad(passing, ((0, 0), (0, 1)), constant_values=end)
    next_passing = np.minimum.accumulate(passing[:, ::-1], axis=1)[:, ::-1]
    rung = np.where(light_ok, rung, next_passing[rows, rung])

    dark_move = np.pad(dark_move, ((0, 0), (0, 1)), constant_values=np.inf)
    best = np.argmin(light_move**2 + dark_move[rows, rung] ** 2, axis=1)[:, None]
    return lights[rows, best][:, 0], darks[rows, rung[rows, best]][:, 0]


def _ladder(tone: Bytes, end: float) -> tuple[Bytes, Floats]:
    """Return 129 steps from each RGB to the lightness `end`, and each one's move."""
    start = lightness(WCAG.luminance(tone))[:, None]
    move = (end - start) * _STEPS
    rungs = shades(tone, start + move)
    rungs[:, 0] = tone
    return rungs, move
