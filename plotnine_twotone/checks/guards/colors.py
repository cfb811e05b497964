"""The guards of colours that carry data."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine.scales.scale_discrete import scale_discrete

from ..._arrays import Bytes, Floats
from ..._compat import built
from ...contrast.palettes import APART, differences
from ...contrast.parse import parse_colors
from ..measuring.measurement import Measurement
from ..measuring.scales import color_scales, layers_with
from ..measuring.subjects import LayerId
from .breach import Breach

_KEPT = 0.5  # of a colour's pixels
_FEWEST_PIXELS = 20  # under which a shift in the layout can halve a count
_MOST_COLORS = 24  # of one layer, which stand for all of a gradient
_MOST_PIXELS = 50_000  # that are looked at in one plot
# The distance in 8-bit RGB within which a pixel is a tint of a colour. It is less for
# a pale pixel, which is that near to any other.
_OFF_COLOR, _OFF_PALE = 12, 0.25
_FAINTEST = 1 / 6  # the share of a pixel that a colour must have to count


def closer_levels(before: Measurement, after: Measurement) -> Iterator[Breach]:
    """Yield a breach if two levels have come too close for normal vision."""
    colors = {scale.id: scale.colors for scale in color_scales(after)}
    for scale in color_scales(before):
        old, new = (
            differences(rgba[:, :3], ["normal"])
            for rgba in (scale.colors, colors[scale.id])
        )
        if old.shape != new.shape or (new < old.clip(max=APART) - 1e-6).any():
            reason = f"it brought two levels of {scale.aesthetic} closer together"
            yield Breach(scale.id, reason, is_of_layout=False)


def lost_colors(before: Measurement, after: Measurement) -> Iterator[Breach]:
    """Yield a breach if a mapped colour, or its replacement, loses half its pixels."""
    for plot_index in range(len(before.plots)):
        rows = _replacements(before, after, plot_index)
        colors = pd.DataFrame(rows, columns=["layer", "level", "old", "new"])
        if colors.empty:
            continue
        # A level has what stays in its colour, and what is in the replacement.
        both = colors.melt(["layer", "level"], value_name="color").astype(
            {"color": str}
        )
        both = both.drop_duplicates(["layer", "level", "color"])
        rgba, is_old = parse_colors(list(both.color), "color"), both.variable == "old"
        both["new"], both["old"] = _pixels_of(rgba, after, plot_index), 0.0
        both.loc[is_old, "old"] = _pixels_of(rgba[is_old], before, plot_index)

        # Bars shrink with their panels, which the repair limits otherwise.
        shrinkage = min(_area(after, plot_index) / _area(before, plot_index), 1)
        pixels = both.groupby(["layer", "level"])[["old", "new"]].sum()
        is_lost = (pixels.old >= _FEWEST_PIXELS) & (
            pixels.new < _KEPT * shrinkage * pixels.old
        )
        for layer_index in pixels[is_lost].index.unique("layer"):
            at = LayerId(plot_index, layer_index)
            reason = f"it took most of a colour from {before.name(at)}"
            yield Breach(at, reason, is_of_layout=False)


def _replacements(
    before: Measurement, after: Measurement, plot_index: int
) -> Iterator[tuple[int, str, Any, Any]]:
    """Yield the mapped colours of a plot, with what the same rows have afterwards.

    Each comes after the index of its layer and a name for its level. All the colours of
    a gradient have one name, since a pixel cannot be given to just one of them.
    """
    plot = before.plots[plot_index]
    for name in ("color", "fill"):
        is_discrete = isinstance(built(plot).scales.get_scales(name), scale_discrete)
        for at, layer in layers_with(name, plot_index, plot).items():
            if isinstance(layer.geom, p9.geom_text):  # its colours are only ink
                continue
            old, new = layer.data[name], after.layer(at).data[name]
            pairs = pd.DataFrame({"old": list(old), "new": list(new)}).dropna()
            # Where translucent marks overlap, other colours blend to other tints.
            if (layer.data["alpha"] < 1).any():
                pairs = pairs[pairs.old == pairs.new]
            rows = pairs.astype(str).drop_duplicates().index
            for row in rows[:: len(rows) // _MOST_COLORS + 1]:
                level = f"{name} {old.iloc[row]}" if is_discrete else name
                yield at.layer, level, old.iloc[row], new.iloc[row]


def _pixels_of(rgba: Bytes, measurement: Measurement, plot_index: int) -> Floats:
    """Count the pixels of (k, 4) RGBA in a plot, without those of its set colours.

    A pale band would otherwise pass for a tint of a stronger colour.
    """
    layers = [*measurement.marks.values(), *measurement.areas.values()]
    fixed = [
        m.colors for m in layers if m.layer_id.plot == plot_index and m.paint.is_fixed
    ]
    colors = np.vstack([rgba[:, :3], *fixed])
    return _pixels_in(colors, measurement.inked[plot_index])[: len(rgba)]


def _pixels_in(colors: Bytes, inked: Bytes) -> Floats:
    """Count the pixels that show each of some colours.

    A pixel shows the colour that it is most nearly a tint of: a blend with the bare
    panel, as alpha and antialiasing make. A blend with any other ink shows none.

    Parameters
    ----------
    colors : (k, 3) array
        RGB. Colours that are the same get the same count.
    inked : (n, 2, 3) array
        The RGB of pixels without and with the layers.
    """
    palette, index = np.unique(colors, axis=0, return_inverse=True)
    share = min(_MOST_PIXELS / max(len(inked), 1), 1)
    sample = inked[np.random.default_rng(0).random(len(inked)) < share]
    bare, drawn = sample.astype(np.float32).swapaxes(0, 1)

    # Project each pixel on the line from the bare panel to each colour.
    full, seen = palette[:, None] - bare, drawn - bare
    strength = ((full * seen).sum(axis=2) / (full**2).sum(axis=2).clip(1)).clip(0, 1)
    off = np.linalg.norm(seen - strength[..., None] * full, axis=2)
    # A light grey is also a tint of a dark one, so the stronger match wins a tie.
    best, pixel = (off - strength).argmin(axis=0), np.arange(len(sample))
    tolerance = np.minimum(_OFF_PALE * np.linalg.norm(seen, axis=1), _OFF_COLOR)
    shows = (off[best, pixel] <= tolerance) & (strength[best, pixel] >= _FAINTEST)
    return np.bincount(best[shows], minlength=len(palette))[index.ravel()] / share


def _area(measurement: Measurement, plot_index: int) -> float:
    """Return the area of a plot's panels, in square points."""
    sizes = np.diff(measurement.panels(plot_index))
    return max(float(np.abs(sizes.real * sizes.imag).sum()), 1)
