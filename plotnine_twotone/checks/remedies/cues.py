"""Remedies for look-alike levels that keep their colours: a second cue."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import plotnine as p9
from plotnine.layer import layer as Layer
from scipy.spatial import KDTree

from ..._arrays import Floats, Ints
from ..._compat import all_guides, built
from ...contrast.palettes import differences, fewest_groups
from ...geoms.parts.patterned import Patterned
from ...render.patterns.motifs import PATTERNS
from ...render.ragged import as_xy
from ..edits.changes import Proposal, Remap, Restyle
from ..edits.layout_changes import Append
from ..edits.scales import cue_scale
from ..judging.judge import ALIKE, CLEARLY_DIFFERENT
from ..measuring.measurement import Measurement
from ..measuring.paint import mapped_aesthetics
from ..measuring.roles import has_points
from ..measuring.samples import LINE, Samples
from ..measuring.scales import ColorScale, variable_of
from ..measuring.subjects import LayerId
from .guides import Guide
from .palettes import Legend
from .twins import PATTERN_TWINS, swap_layer

_MOST_LEVELS, _MOST_NAMED = 24, 12
_SMALL_SHAPES, _CLEAR_SIZE = 3, 2.4  # shapes that differ at the stock size; for more
_VALUES: dict[str, list[Any]] = {
    # All are filled, to keep their colour.
    "shape": ["o", "^", "s", "v", "D", "P", "X", "<", ">"],
    # Each is over half ink, so that a line keeps its colour. The gaps are wide, because
    # the square caps in a density's key close narrow ones.
    "linetype": [
        "solid",
        (0, (6, 3)),
        (0, (2.4, 2.2)),
        (0, (7, 2.3, 1.3, 2.3)),
        (0, (13, 3)),
        (0, (7, 2.3, 1.3, 2.3, 1.3, 2.3)),
        (0, (12, 2.3, 4, 2.3)),
    ],
    "pattern": list(PATTERNS),
}
_LINES = (p9.geom_path, p9.geom_smooth, p9.geom_hline, p9.geom_vline, p9.geom_abline)
_THIN = 10  # points, across which a pattern is hard to tell
_OUTLINE = {"color": "#222222", "size": 0.3}
_FAINTEST = 0.2  # the alpha under which a point shows no shape
_MOST_WINDING = 4  # a line's length over its extent, beyond which dashes are lost
_SHORT_TYPES, _WIDE_KEY = 2, 32  # line types that a stock key shows; points for more


def named_lines(legend: Legend) -> Iterator[Proposal]:
    """Yield `geom_line_label`, for levels that are one line each, with any points."""
    changes: Proposal = []
    for scale in {s.plot_index: s for s in legend.scales}.values():
        layers = list(built(scale.plot).layers)
        lines = [layer for layer in layers if isinstance(layer.geom, p9.geom_path)]
        # The legend will go, so no other marks may depend on it.
        variables = {variable_of(x, scale.aesthetic) for x in scale.layers.values()}
        others = [
            layer
            for layer in layers
            if variables & _colored_by(layer) and not has_points(layer.geom)
        ]
        if len(lines) != 1 or others != lines or len(scale.levels) > _MOST_NAMED:
            return
        groups = lines[0].data.groupby(["PANEL", scale.aesthetic], observed=True).group
        if groups.nunique().max() > 1:
            return
        changes.append(Append(scale.id, "geom_line_label", {}))
    yield changes


def _colored_by(layer: Layer) -> set[str | None]:
    """Return the variables that a layer shows by its colour and its fill."""
    names = {"color", "fill"} & layer.geom.aesthetics()
    return {variable_of(layer, name) for name in names}


def lines_meet(legend: Legend) -> bool:
    """Return True if any two lines of a legend touch or cross."""
    for at in legend.layer_ids:
        if at in legend.measurement.marks:
            samples = legend.measurement.marks[at].samples
            samples = samples[samples.part == LINE]
            near = KDTree(as_xy(samples.position)).query_pairs(1, output_type="ndarray")
            if (samples.mark[near[:, 0]] != samples.mark[near[:, 1]]).any():
                return True
    return False


def cued(legend: Legend, alpha: float, visions: Sequence[str]) -> Iterator[Proposal]:
    """Yield the fewest shapes, line types or patterns that tell levels apart.

    Parameters
    ----------
    legend
        Each layer that maps its variable gets the cue that suits its marks.
    alpha, visions
        The opacity with which its colours are drawn, and the readers to serve.
    """
    measurement = legend.measurement
    # Each layer once, with the first of its aesthetics that the legend has.
    scales = {at: s for s in reversed(legend.scales) for at in s.layers}
    cues = {at: cue for at in scales if (cue := cue_for(measurement, at, scales[at]))}
    if not cues or len(legend.colors) > _MOST_LEVELS:
        return

    apart = differences(legend.as_drawn(legend.colors, alpha), visions).min(axis=0)
    groups = fewest_groups(apart, ALIKE, CLEARLY_DIFFERENT)
    if not 0 < groups.max() < min(len(_VALUES[cue]) for cue in cues.values()):
        return

    if "pattern" in cues.values():
        groups = _thinnest_first(legend, groups)

    changes: Proposal = []
    for at, cue in cues.items():
        changes += _mapped(measurement, at, scales[at], cue, groups.max() + 1)
    for (_, cue), scale in {(at.plot, c): scales[at] for at, c in cues.items()}.items():
        values = [_VALUES[cue][group] for group in legend.of_levels(scale, groups)]
        for_missing = _VALUES[cue][min(groups.max() + 1, len(_VALUES[cue]) - 1)]
        changes += _keyed(measurement, scale, cue, [*values, for_missing])

    # In grey, nothing else says where one patterned shape ends and the next begins.
    bare = [
        at
        for at, cue in cues.items()
        if cue == "pattern" and _can_outline(measurement, at)
    ]
    if bare and "greyscale" in visions:
        yield [*changes, *(Restyle(at, _OUTLINE) for at in bare)]
    yield changes


def _mapped(
    measurement: Measurement, at: LayerId, scale: ColorScale, cue: str, count: int
) -> Proposal:
    """Return the changes that let a layer show `count` values of a cue."""
    layer = measurement.layer(at)
    changes: Proposal = []
    if cue == "pattern" and not isinstance(layer.geom, Patterned):
        changes.append(swap_layer(at, layer, PATTERN_TWINS[type(layer.geom)], {}))
    changes.append(Remap(at, {cue: layer.mapping[scale.aesthetic]}))
    has_size = "size" in mapped_aesthetics(layer) | layer.geom.aes_params.keys()
    if isinstance(layer.geom, p9.geom_point) and not has_size and count > _SMALL_SHAPES:
        changes.append(Restyle(at, {"size": _CLEAR_SIZE}))
    return changes


def _can_outline(measurement: Measurement, at: LayerId) -> bool:
    """Return True for shapes with no outline, of which most are wide enough for one."""
    geom, areas = measurement.layer(at).geom, measurement.areas.get(at)
    is_styled = at in measurement.marks or {"color", "size"} & geom.aes_params.keys()
    if areas is None or is_styled:
        return False
    return bool(np.median(_sides(areas.samples)) > _THIN / 2)


def _sides(samples: Samples) -> Floats:
    """Return for each sample the shorter side of the box round its shape, in points."""
    sizes = np.diff(samples.mark_boxes()[samples.mark]).ravel()
    return np.asarray(np.minimum(sizes.real, sizes.imag))


def _thinnest_first(legend: Legend, groups: Ints) -> Ints:
    """Renumber groups so that the one with the thinnest shapes gets no pattern."""
    thickness = np.full(len(groups), np.inf)
    for at in legend.layer_ids:
        if areas := legend.measurement.areas.get(at):
            samples, sides = areas.samples, _sides(areas.samples)
            for index, rgb in enumerate(legend.colors):
                is_its = (samples.own_ink[:, :3] == rgb).all(axis=1)
                thickness[index] = sides[is_its].max() if is_its.any() else np.inf
    first = groups[thickness.argmin()] if thickness.min() < _THIN else 0
    return np.where(groups == first, 0, groups + (groups < first))


def _keyed(
    measurement: Measurement, scale: ColorScale, cue: str, values: list[Any]
) -> Proposal:
    """Return the changes that give a cue its values, in a colour scale's legend."""
    has_guide = scale.aesthetic in all_guides(scale.plot)
    guide = Guide(measurement, scale.id).given if has_guide else None
    changes = cue_scale(measurement, scale, cue, values, guide)
    if has_guide and cue == "linetype" and len(set(values[:-1])) > _SHORT_TYPES:
        changes.append(Append(scale.id, "theme", {"legend_key_width": _WIDE_KEY}))
    return changes


def cue_for(measurement: Measurement, at: LayerId, scale: ColorScale) -> str | None:
    """Return the aesthetic that can be a layer's second cue, or None.

    One that the user has set, or has mapped anywhere in the plot, is not taken over.
    """
    layer, cue = measurement.layer(at), None
    geom = layer.geom
    is_translucent = bool((layer.data["alpha"] < 1).any())
    if has_points(geom):
        cue = "shape" if layer.data["alpha"].max() >= _FAINTEST else None
    elif isinstance(geom, _LINES):
        cue = "linetype" if _is_smooth(measurement, at) else None
    elif isinstance(geom, p9.geom_density) and isinstance(
        layer.position, p9.position_identity
    ):
        # Patterns would cross where densities overlap.
        cue = "linetype" if at in measurement.marks else "pattern"
    elif type(geom) in PATTERN_TWINS or isinstance(geom, Patterned):
        is_band = type(geom) is p9.geom_ribbon and is_translucent
        cue = None if is_band and len(scale.layers) > 1 else "pattern"

    layers = built(scale.plot).layers
    is_taken = cue in geom.aes_params or any(
        cue in mapped_aesthetics(x) for x in layers
    )
    is_column = isinstance(layer.mapping.get(scale.aesthetic), str)
    return cue if is_column and not is_taken else None


def _is_smooth(measurement: Measurement, at: LayerId) -> bool:
    """Return True if most of a layer's lines are calm enough to show their dashes."""
    if at not in measurement.marks:
        return False
    samples = measurement.marks[at].samples
    samples = samples[samples.part == LINE]
    marks = np.unique(samples.mark)
    extents = np.abs(np.diff(samples.mark_boxes()[marks])).ravel()
    lengths = np.bincount(samples.mark, samples.weight)[marks]
    return bool(len(marks) and np.median(lengths / extents.clip(1)) <= _MOST_WINDING)
