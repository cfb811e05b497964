"""Whether colour-blind readers can read a continuous or binned colour scale."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np
from plotnine.scales.scale_continuous import scale_continuous
from plotnine.scales.scale_datetime import scale_datetime

from ...._arrays import Bytes, Floats
from ...._compat import built, is_binned
from ....contrast.metrics import distance
from ....contrast.palettes import differences, furthest_grey
from ....contrast.parse import over, parse_colors, to_hex
from ....contrast.spaces import to_hcl
from ...code import Settings, as_code
from ...findings.finding import MINOR, SERIOUS, Finding, with_reader
from ...judging.judge import ALIKE, CLEARLY_DIFFERENT, CONFUSED
from ...measuring.measurement import Measurement
from ...measuring.roles import is_filled_contour
from ...measuring.scales import color_scales, layers_with
from ...measuring.subjects import ScaleId
from .levels import mapped_again_as
from .pairs import MISSING

_STEPS = 61
_FAR_APART = 1 / 3  # of the range
_PLAINLY_DIFFERENT = 20  # CIEDE2000
# The ends and the middle of ColorBrewer's RdBu, and five colours of viridis.
_RED_BLUE = ["#B2182B", "#F7F7F7", "#2166AC"]
_VIRIDIS = ["#440154", "#3B528B", "#21918C", "#5EC962", "#FDE725"]
_KEPT = ("name", "limits", "breaks", "labels", "trans", "guide", "na_value", "n_breaks")


@dataclass(frozen=True)
class _Gradient:
    """A continuous or binned colour scale, sampled along its range."""

    subject: ScaleId
    scale: Any
    colors: Bytes
    """The RGB at even steps from its lower limit to its upper one: (n, 3)."""
    names: Sequence[Any]
    """The data value at each step, as it is to be printed."""

    @cached_property
    def is_diverging(self) -> bool:
        """True if its middle is lighter and paler than its ends."""
        _, chroma, lightness = to_hcl(self.whole)
        return bool(lightness.argmax() == 1 and chroma[1] < chroma[::2].mean())

    @cached_property
    def whole(self) -> Bytes:
        """The (3, 3) RGB at the ends and the middle of its whole palette."""
        if not isinstance(self.scale, scale_continuous):
            return self.colors[[0, len(self.colors) // 2, -1]]
        return _rgb(self.scale.palette(np.array([0, 0.5, 1])))


def gradient_findings(
    measurement: Measurement, visions: Sequence[str]
) -> Iterator[Finding]:
    """Yield a "distinct" row for each continuous or binned colour scale.

    A scale fails if values that are far apart look alike in any of `visions`. One with
    missing values gets a second row, for their colour.
    """
    for gradient in _gradients(measurement):
        plot_index, aesthetic = gradient.subject
        plot = measurement.plots[plot_index]
        layers = layers_with(aesthetic, plot_index, plot).values()
        if not layers:
            continue
        others = [mapped_again_as(plot, layer, aesthetic) for layer in layers]
        yield from _of_range(
            gradient, others[0] if all(others) else "", measurement, visions
        )

        na_value = gradient.scale.na_value
        has_missing = any(
            layer.data[aesthetic].isin([na_value]).any() for layer in layers
        )
        if isinstance(na_value, str) and has_missing:
            yield from _of_missing(gradient, measurement, visions[0])


def _gradients(measurement: Measurement) -> Iterator[_Gradient]:
    for plot_index, plot in enumerate(measurement.plots):
        for aesthetic in ("color", "fill"):
            scale = built(plot).scales.get_scales(aesthetic)
            if isinstance(scale, scale_continuous) and not scale.is_empty():
                steps = np.linspace(*scale.final_limits, _STEPS)
                if np.isfinite(steps).all():
                    colors, values = _rgb(scale.map(steps)), scale.inverse(steps)
                    names = [f"{v:.3g}" if isinstance(v, float) else v for v in values]
                    yield _Gradient(
                        ScaleId(plot_index, aesthetic), scale, colors, names
                    )

    # The levels of filled contours are the bins of a continuous variable.
    for found in color_scales(measurement):
        if all(map(is_filled_contour, found.layers.values())):
            yield _Gradient(found.id, found.scale, found.colors[:, :3], found.levels)


def _of_range(
    gradient: _Gradient, other: str, measurement: Measurement, visions: Sequence[str]
) -> Iterator[Finding]:
    """Yield the row for a scale's range, by the pair of values that is most confused.

    Only pairs count that are a third of the range apart, and plainly different in
    normal vision. `other` names what else shows the variable, such as "facet", or is
    "".
    """
    steps = np.linspace(0, 1, len(gradient.colors))
    normal, *seen = differences(gradient.colors, ["normal", *visions])
    counts = (steps - steps[:, None] >= _FAR_APART - 1e-9) & (
        normal >= _PLAINLY_DIFFERENT
    )
    if not counts.any():
        return
    apart: Floats = np.where(counts, seen, np.inf)
    index, low, high = map(int, np.unravel_index(np.argmin(apart), apart.shape))

    subject, value = gradient.subject, float(apart.min())
    name = measurement.in_plot(*subject)
    row = Finding("distinct", subject, name, value, CONFUSED, detail=": the gradient")
    if value < CONFUSED and other:
        row = replace(row, detail=f"{row.detail}, told apart by {other}", required=0)
    elif value < CONFUSED:
        row = replace(
            row,
            reader=visions[index],
            severity=SERIOUS,
            advice=_safe_scale(gradient, measurement.given_scale(subject), visions),
            where=f"{gradient.names[low]} and {gradient.names[high]}"
            + with_reader(visions[index]),
            box=measurement.legends.get(subject),
        )
    yield row


def _of_missing(
    gradient: _Gradient, measurement: Measurement, vision: str
) -> Iterator[Finding]:
    """Yield the row for the colour of missing values, in one vision only.

    The middle of most good colour maps looks grey to some colour-blind reader.
    """
    subject, colors = gradient.subject, gradient.colors
    (rgba,) = parse_colors([gradient.scale.na_value], "na_value")
    if not rgba[3]:
        return
    panel = measurement.panel_color(subject.plot)
    apart = differences(np.vstack([over(rgba, panel), colors]), [vision])[0, 0, 1:]
    value = float(apart.min())
    pair = f"{gradient.names[int(apart.argmin())]} and {MISSING}"
    name = measurement.in_plot(*subject)
    row = Finding(
        "distinct",
        subject,
        name,
        value,
        CLEARLY_DIFFERENT,
        detail=f": {pair}",
        part=MISSING,
    )
    if value < CLEARLY_DIFFERENT:
        grey = furthest_grey(colors, panel, [vision])
        is_apart = distance(grey, colors).min() >= CLEARLY_DIFFERENT
        color = to_hex(grey) if is_apart else "#B8860B"  # a hue, for a map of greys
        row = replace(
            row,
            severity=SERIOUS if value < ALIKE else MINOR,
            advice=f"Give the {subject.aesthetic} scale na_value={color!r}.",
            where=pair,
            box=measurement.legends.get(subject),
        )
    yield row


def _safe_scale(gradient: _Gradient, given: Any, visions: Sequence[str]) -> str:
    """Advise a scale of the same kind and direction that all can read.

    `given` is the scale as the user gave it, or None.
    """
    scale, (low, _, high) = gradient.scale, gradient.whole
    # In grey, the two arms of any diverging map look alike.
    diverges = gradient.is_diverging and "greyscale" not in visions
    name, colors = ("RdBu", _RED_BLUE) if diverges else ("viridis", _VIRIDIS)
    if diverges:  # the red end stays red
        is_reversed = distance(high, _rgb(colors)[0]) < distance(low, _rgb(colors)[0])
    else:  # the dark end stays dark
        is_reversed = to_hcl(high)[2] < to_hcl(low)[2] - CLEARLY_DIFFERENT
    if is_reversed:
        name, colors = f"{name}_r", colors[::-1]

    settings: Settings
    if not isinstance(scale, scale_continuous):
        kind, settings = "cmap_d", {"cmap_name": name}
    elif isinstance(scale, scale_datetime):
        kind, settings = "datetime", {"cmap_name": name}
    elif diverges and (midpoint := _midpoint(scale)) is not None:
        kind = "steps2" if is_binned(scale) else "gradient2"
        settings = dict(zip(("low", "mid", "high"), colors, strict=True))
        settings["midpoint"] = midpoint
    elif is_binned(scale):
        kind, settings = "stepsn", {"colors": colors}
    else:
        kind, settings = "cmap", {"cmap_name": name}
    own = _own_settings(scale, given)
    functions = [name for name, value in own.items() if callable(value)]
    settings |= {name: own[name] for name in own if name not in functions}
    code = f"scale_{gradient.subject.aesthetic}_{kind}({as_code(settings)})"
    return (
        f"Use {code}, with your own {' and '.join(functions)}." if functions else code
    )


def _midpoint(scale: scale_continuous) -> float | None:
    """Return the value in the middle of a palette, if the scale was given one."""
    if not type(scale).__name__.endswith("2"):
        return None
    limits = np.array(scale.final_limits, float)
    start, stop = scale.rescaler(limits, _from=scale.final_limits)
    midpoint = limits[0] + (0.5 - start) / (stop - start) * (limits[1] - limits[0])
    return float(f"{round(midpoint, 12):.6g}") + 0.0  # never -0.0


def _own_settings(scale: Any, given: Any) -> Settings:
    """Return the user's arguments to a drawn scale."""
    settings = {}
    for field in fields(scale):
        name = field.name
        # Drawing fills in the title and the theme of a guide.
        value: Any = getattr(given if given and name == "guide" else scale, name, None)
        if name not in _KEPT or value is field.default:
            continue
        if name == "trans" and not isinstance(value, str):
            value = getattr(value, "__name__", type(value).__name__).removesuffix(
                "_trans"
            )
        elif name == "limits" and not callable(value):
            value = tuple(
                np.asarray(scale.inverse(np.array(scale.final_limits))).tolist()
            )
        elif np.ndim(value):
            value = list(value)
        if value != field.default:
            settings[name] = value
    return settings


def _rgb(colors: Any) -> Bytes:
    return over(parse_colors(list(colors), "colors"))
