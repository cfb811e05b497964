"""Highlight colours that stand out from a background and from a base colour."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import wraps
from numbers import Real
from typing import Any, ParamSpec, TypeVar

import numpy as np

from ..._arguments import as_list, choice, number, whole_number
from ..._arrays import Bytes
from ..._warnings import warn_user
from ..metrics import WCAG
from ..pages import Pages
from ..parse import Color, Colors, is_one_color, over, parse_color, to_hex
from ..spaces import from_linear, hue_gap, to_hcl
from ..swatches import swatches
from ..threshold import Threshold, named_method, threshold
from .choice import Chooser
from .rules import Rules
from .search import Swatchbook

MOST_COLORS = 20
_GREY_CHROMA = 5  # below it, a colour has no hue to speak of
_TARGET_BAND = 15  # degrees either side of a listed hue
_R_ORDER = ("hue_targets", "anchor_band", "hcl_L_range", "hcl_C_range", "min_hue_sep")

P = ParamSpec("P")
T = TypeVar("T")


class HighlightPalette(list[str]):
    """A list of hex colours that carries its `highlight_info`."""

    info: dict[str, Any]
    background: str

    def _repr_html_(self) -> str:
        relaxed = ", ".join(self.info["relaxed"]) or "nothing"
        return swatches(self, self.background, f"relaxed: {relaxed}")


def _also_in_r_order(function: Callable[P, T]) -> Callable[P, T]:
    """Read positional arguments in R's order, if the seventh is no number."""

    @wraps(function)
    def reordered(*args: Any, **kwargs: Any) -> T:
        if len(args) > 6 and np.iterable(args[6]) and len(args) <= 6 + len(_R_ORDER):
            return function(
                *args[:6], **dict(zip(_R_ORDER, args[6:], strict=False)), **kwargs
            )  # type: ignore[arg-type]
        return function(*args, **kwargs)

    return reordered


@_also_in_r_order
def highlight_colors(
    n: int,
    background: Colors = "#F0F0F0",
    base_color: Color = "#4a1919",
    contrast_bg: float | None = None,
    contrast_base: float | None = None,
    min_deltaE: float = 35,
    min_hue_sep: float = 35,
    hue_targets: str | float | Sequence[float] = "auto",
    *,
    anchor_band: float = 180,
    hcl_L_range: Sequence[float] = (25, 75),
    hcl_C_range: Sequence[float] = (40, 90),
    n_candidates: int = 100_000,
    relax: bool = True,
    quiet: bool = True,
    repel_from: Any = None,
    repel_band: float = 50,
    auto_bias: bool = True,
    bias_width: float = 120,
    bias_frac: float = 0.8,
    contrast_method: str = "option",
    cvd_safe: bool = False,
    base_colour: Color | None = None,
    method_contrast: str | None = None,
) -> HighlightPalette:
    """Return colours that stand out from a background, a base and each other.

    The same call always gives the same palette, most vivid colour first.

    Parameters
    ----------
    n : int
        The number of colours, from 1 to 20.
    background : colour or list of colours, default "#F0F0F0"
        What the colours are drawn on. With a list they read on each, as far as any
        colour can, and the first counts for all else.
    base_color, base_colour : colour, default "#4a1919"
        The colour of everything that is not highlighted. `"auto"` is a quiet grey
        that suits the background.
    contrast_bg, contrast_base : float, optional
        The contrast to reach on each: 4.5 and 3 under WCAG, 60 and 45 under
        APCA. 0 turns a test off.
    min_deltaE : float, default 35
        The least CIEDE2000 distance between colours, and from the base.
    min_hue_sep : float, default 35
        The least angle between hues, in degrees.
    hue_targets : {"auto", "spread", "anchored"} or list of float, default "auto"
        All hues, those within `anchor_band` of the base's, or those within 15
        degrees of the listed ones. These outrank `contrast_base`, and giving them
        up always warns. As in R, this may be the seventh argument.
    anchor_band : float, default 180
        Degrees either side of the base's hue.
    hcl_L_range, hcl_C_range : (float, float), default (25, 75) and (40, 90)
        The HCL lightness and chroma to look in.
    n_candidates : int, default 100000
        The most colours to consider, from 64 to 1,000,000.
    relax : bool, default True
        Give up constraints, least important first, to return `n` colours. If
        False, the palette may be short, with a warning.
    quiet : bool, default True
        If False, warn about the constraints that were given up.
    repel_from : "background", "base", colour, hue or list of them, optional
        Hues to stay away from; by default those of the background and the base.
        Greys have none.
    repel_band : float, default 50
        Degrees either side of those hues.
    auto_bias : bool, default True
        If the background and base hues are over 100 degrees apart, favour the
        hues opposite them.
    bias_width, bias_frac : float, default 120 and 0.8
        The width of that window in degrees, and how much to favour it, 0 to 1.
    contrast_method, method_contrast : {"option", "auto", "WCAG", "APCA"}
        The default, `"option"`, is `"auto"`: a threshold up to 21 is a WCAG ratio, and
        a higher one is Lc.
    cvd_safe : bool, default False
        Also keep a distance of 15 under protanopia, deuteranopia and tritanopia.

    Returns
    -------
    list of str
        Hex colours, which a notebook shows as swatches.

    See Also
    --------
    highlight_info : What a palette achieves, and what it gave up.

    Examples
    --------
    >>> from plotnine_twotone import highlight_colors, wcag_ratio
    >>> palette = highlight_colors(3, background="white", base_color="auto")
    >>> len(palette), bool(wcag_ratio(palette, "white").min() >= 4.5)
    (3, True)
    """
    n = whole_number("n", n, 1, MOST_COLORS)
    backgrounds = Pages.read("background", background).rgb
    background_rgb = backgrounds[0]
    base_name = "base_color"
    if base_colour is not None:
        base_name, base_color = "base_colour", base_colour
    base = over(base_rgba(base_color, background_rgb, base_name), background_rgb)
    name, method = named_method(
        "contrast_method", contrast_method, "option", method_contrast
    )
    on_bg, on_base = _thresholds(contrast_bg, contrast_base, name, method)
    mode, targets, band = _targets(hue_targets, base, anchor_band)
    bias = (
        number("bias_width", bias_width, 0, 360),
        number("bias_frac", bias_frac, 0, 1),
    )
    opposite = _opposite_hue(background_rgb, base) if auto_bias else None
    rules = Rules(
        backgrounds=backgrounds,
        base=base,
        on_background=on_bg,
        on_base=on_base,
        delta_e=number("min_deltaE", min_deltaE, 0),
        hue_sep=number("min_hue_sep", min_hue_sep, 0, 180),
        targets=targets,
        target_band=band,
        each_target=mode == "manual" and n >= len(targets),
        repelled=_repelled(repel_from, {"background": background_rgb, "base": base}),
        repel_band=number("repel_band", repel_band, 0, 180),
        lightness=_range("hcl_L_range", hcl_L_range, 100),
        chroma=_range("hcl_C_range", hcl_C_range, 360),
        bias=None if opposite is None else (opposite, *bias),
        cvd_safe=bool(cvd_safe),
        n_candidates=whole_number("n_candidates", n_candidates, 64, 1_000_000),
    )

    chooser = Chooser(rules)
    rgb, ran_out = (chooser.relaxed(n), "") if relax else chooser.strict(n)
    palette = HighlightPalette(map(to_hex, rgb))
    palette.background = to_hex(background_rgb)
    palette.info = _info(chooser, rgb) | {
        "hue_mode": mode,
        "auto_bias": bool(auto_bias),
    }
    if ran_out:
        warn_user(
            f"Only {len(rgb)} of {n} colours meet every constraint: {ran_out} ran out. "
            "Loosen it, or pass relax=True."
        )
    elif "hue_targets" in palette.info["relaxed"]:
        warn_user(
            f"hue_targets={hue_targets!r} was given up: those hues hold no {n} "
            "distinct colours that read on the background. Lower n or contrast_bg, or "
            "add hues."
        )
    elif palette.info["relaxed"] and not quiet:
        warn_user(
            f"To find {n} colours, these constraints were relaxed: "
            f"{', '.join(palette.info['relaxed'])}. See highlight_info()."
        )
    return palette


def highlight_info(
    palette: Sequence[str] | None = None, *, pal: Sequence[str] | None = None
) -> dict[str, Any]:
    """Report what a palette from `highlight_colors` really achieves.

    Parameters
    ----------
    palette, pal : list of str
        The result of `highlight_colors`, unchanged. `pal` is R's name for it.

    Returns
    -------
    dict
        - `contrast_bg_eff`, `contrast_base_eff`: the least contrast on each.
        - `min_deltaE_eff`: the least distance between colours or from the base;
          `min_deltaE_between` leaves the base out.
        - `min_deltaE_cvd`: the same under the deficiencies, if `cvd_safe`.
        - `min_hue_sep_eff`: the least angle between hues.
        - `relaxed`: the names of the constraints that are not met.
        - `n_candidates_in_gamut`, `n_after_contrast`, `n_selected`: the colours
          in the search ranges, those with enough contrast, and those returned.
        - `hue_mode`, `repel_band`, `auto_bias`, `contrast_method`: the settings.

    Examples
    --------
    >>> from plotnine_twotone import highlight_colors, highlight_info
    >>> palette = highlight_colors(2, background="white", base_color="auto")
    >>> highlight_info(palette)["relaxed"]
    []
    """
    argument = "palette"
    if palette is None and pal is not None:
        argument, palette = "pal", pal
    if not isinstance(palette, HighlightPalette):
        raise ValueError(
            f"{argument}={palette!r} carries no information. Pass the result of "
            "highlight_colors() itself, not a slice or a copy."
        )
    return palette.info | {"relaxed": list(palette.info["relaxed"])}


def is_auto(color: Any) -> bool:
    """Return True if a colour is left for us to choose."""
    return isinstance(color, str) and color.lower() == "auto"


def base_rgba(
    base_color: Color, background: Bytes, argument: str = "base_color"
) -> Bytes:
    """Read a base colour. "auto" is a grey that shows on a background, and no more."""
    if not is_auto(base_color):
        return parse_color(base_color, argument)

    # The WCAG ratio to the background, above 1 for a lighter grey. Highlights have
    # little room on a mid-tone, so there the grey takes the side that they do not.
    shifted = float(WCAG.luminance(background)) + 0.05
    if shifted < 0.13:
        ratio = 2.1
    elif shifted < 0.23:
        ratio = 1 / 1.6
    elif shifted < 0.4:
        ratio = 1.6
    else:
        ratio = 1 / 1.7
    grey = from_linear(np.full(3, shifted * ratio - 0.05))
    return np.append(grey, np.uint8(255))


def _thresholds(
    contrast_bg: float | None, contrast_base: float | None, name: str, method: str
) -> tuple[Threshold, Threshold]:
    """Read the two thresholds. One that is not given takes the scale of the other."""
    method = choice(name, method, ("option", "auto", "WCAG", "APCA"))
    if method == "option":
        method = "auto"
    on_bg = threshold(contrast_bg, method, ("contrast_bg", name))
    base_method = method if contrast_base else on_bg.metric.name
    on_base = threshold(contrast_base, base_method, ("contrast_base", name), default=3)
    if contrast_bg is None:
        on_bg = threshold(None, on_base.metric.name)
    return on_bg, on_base


def _info(chooser: Chooser, rgb: Bytes) -> dict[str, Any]:
    rules, tests, book = chooser.rules, chooser.tests, Swatchbook(rgb)
    in_range = tests["hcl_L_range"] & tests["hcl_C_range"]
    apart = rules.separations(rgb)
    achieved = {
        "contrast_bg_eff": rules.contrast(book, "bg").min(initial=np.inf),
        "contrast_base_eff": rules.contrast(book, "base").min(initial=np.inf),
        "min_deltaE_eff": apart["min_deltaE"],
        "min_deltaE_between": apart["between"],
        "min_deltaE_cvd": apart.get("cvd_safe", np.nan),
        "min_hue_sep_eff": apart["min_hue_sep"],
    }
    return {k: float(v) if len(rgb) else np.nan for k, v in achieved.items()} | {
        "relaxed": rules.broken(rgb),
        "n_candidates_in_gamut": int(in_range.sum()),
        "n_after_contrast": int(
            (in_range & tests["contrast_bg"] & tests["contrast_base"]).sum()
        ),
        "n_selected": len(rgb),
        "repel_band": rules.repel_band,
        "contrast_method": rules.on_background.metric.name,
    }


def _hues(*colors: Bytes) -> list[float]:
    coordinates = [to_hcl(color) for color in colors]
    return [float(hue) for hue, chroma, _ in coordinates if chroma >= _GREY_CHROMA]


def _opposite_hue(background_rgb: Bytes, base: Bytes) -> float | None:
    hues = _hues(background_rgb, base)
    if len(hues) < 2 or hue_gap(*hues) <= 100:
        return None
    return float(np.angle(-np.exp(1j * np.radians(hues)).sum(), deg=True) % 360)


def _repelled(values: Any, named: dict[str, Bytes]) -> list[float]:
    values = list(named) if values is None else values
    hues = []
    # A tuple of three numbers is RGB; a list of them is hues.
    one = not isinstance(values, list | np.ndarray) and is_one_color(values)
    for value in [values] if one else values:
        if isinstance(value, Real):
            hues.append(number("repel_from", value) % 360)
        elif isinstance(value, str) and value.lower() in named:
            hues += _hues(named[value.lower()])
        else:
            hues += _hues(over(parse_color(value, "repel_from")))
    return hues


def _targets(
    value: Any, base: Bytes, anchor_band: float
) -> tuple[str, list[float], float]:
    """Return the hue mode, the hues to stay near, and how near."""
    band = number("anchor_band", anchor_band, 1, 360)
    if isinstance(value, str):
        mode = choice("hue_targets", value, ("auto", "spread", "anchored"))
        return mode, _hues(base) if mode == "anchored" and band < 180 else [], band
    listed = as_list(value)
    if not listed:
        raise ValueError(f"hue_targets={value!r} is empty. List hues, or use 'auto'.")
    hues = dict.fromkeys(number("hue_targets", hue) % 360 for hue in listed)
    return "manual", list(hues), _TARGET_BAND


def _range(argument: str, value: Any, most: float) -> tuple[float, float]:
    if np.shape(value) == (2,):
        low, high = (number(argument, end, 0, most) for end in value)
        if low < high:
            return low, high
    raise ValueError(
        f"{argument}={value!r} is not a range. Give (low, high) with low below high."
    )
