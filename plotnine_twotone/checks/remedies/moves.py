"""Remedies that move a layer's labels: into their bars and tiles, or off each other."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import plotnine as p9
from scipy.spatial import KDTree

from ..._compat import built
from ...geoms.geom_text_contrast import geom_text_contrast
from ...geoms.parts.text.nudging import points_of
from ..code import Settings
from ..edits.changes import Change, Restyle
from ..measuring.paint import Source
from ..measuring.roles import has_points
from .case import Case
from .inks import is_plain_ink, standard
from .judged_layer import JudgedLayer
from .twins import swap, twin_of

_CELLS = (p9.geom_bar, p9.geom_tile, p9.geom_raster)
# Labels in a panel, and their share of its area, beyond which repelling them takes
# long and is seldom clear.
MOST_LABELS, _MOST_COVERED = 150, 0.25


def moved(judged: JudgedLayer) -> Iterator[Change]:
    """Yield `fit=True` for labels on bars and tiles, and `repel=True` for others."""
    geom = judged.measured.layer.geom
    is_ours = isinstance(geom, geom_text_contrast)
    twin, is_boxed = twin_of(geom), isinstance(geom, p9.geom_label)
    if geom.params.get("fit") or geom.params.get("repel") or not (is_ours or twin):
        return
    settings: Settings = {"fit": True} if is_on_cells(judged) else _repelled(judged)
    if settings and geom.params["adjust_text"] is not None:
        settings["adjust_text"] = None
    variants: list[Settings] = [{}] if settings else []
    if "fit" in settings and _are_level(judged):  # they may fit along narrow bars
        variants.append({"angle": 90})
    # A box is translucent to show the points under it, and will now have none.
    if twin and "repel" in settings and is_boxed and "alpha" in geom.aes_params:
        variants.append({"alpha": 1})
    for variant in variants:
        if twin:
            inks = _inks(judged, "fit" in settings)
            yield swap(judged, twin, settings | inks | variant)
        else:
            yield Restyle(judged.layer_id, settings | variant)


def _are_level(judged: JudgedLayer) -> bool:
    """Return True for labels at no angle, in a plot whose bars would stand upright."""
    is_flipped = isinstance(judged.plot.coordinates, p9.coord_flip)
    return not is_flipped and not judged.measured.layer.data["angle"].any()


def is_on_cells(judged: JudgedLayer) -> bool:
    """Return True if a layer's labels are those of an earlier layer's bars or tiles."""
    if names_points(judged):
        return False
    layers = list(built(judged.plot).layers)[: judged.layer_id.layer]
    count = len(judged.measurement.layer_texts[judged.layer_id])
    return any(
        isinstance(layer.geom, _CELLS)
        or (isinstance(layer.geom, p9.geom_rect) and len(layer.data) == count > 1)
        for layer in layers
    )


def is_column(judged: JudgedLayer) -> bool:
    """Return True if a layer has three or more labels, all at the same x."""
    texts = judged.measurement.layer_texts[judged.layer_id]
    labels = {(text.string, text.anchor) for text in texts}
    return len(labels) > 2 and bool(np.ptp([text.anchor.real for text in texts]) < 0.5)


def straddles_an_edge(judged: JudgedLayer) -> bool:
    """Return True if any one label fails on one colour and passes on another."""
    mark = judged.measured.samples.mark
    reads = judged.verdict.counts & ~judged.verdict.failing
    return bool(np.isin(mark[judged.faults], mark[reads]).any())


def names_points(judged: JudgedLayer) -> bool:
    """Return True if most labels, before any nudge, sit on the points of some layer."""
    layer = judged.measured.layer
    positions = points_of(layer.data).to_numpy()
    if isinstance(layer.position, p9.position_nudge):
        positions = positions - [layer.position.params[axis] for axis in "xy"]
    positions = positions[np.isfinite(positions).all(axis=1)]
    for other in built(judged.plot).layers:
        if has_points(other.geom) and len(other.data) and len(positions):
            points = points_of(other.data).replace([np.inf, -np.inf], np.nan).dropna()
            scale = np.ptp(np.vstack([points, positions]), axis=0).clip(1e-9)
            away, _ = KDTree(points / scale).query(positions / scale)
            if np.median(away) < 1e-3:
                return True
    return False


def _repelled(judged: JudgedLayer) -> Settings:
    """Return the arguments that repel a layer's labels; none if they are too many."""
    texts = judged.measurement.layer_texts[judged.layer_id]
    # Rows that repeat a label give one.
    labels = {(text.string, text.anchor): text for text in texts}.values()
    for panel in {text.clip for text in labels}:
        sizes = [text.box[1] - text.box[0] for text in labels if text.clip == panel]
        area = sum(size.real * size.imag for size in sizes)
        room = panel[1] - panel[0]
        if len(sizes) > MOST_LABELS or area > _MOST_COVERED * room.real * room.imag:
            return {}

    settings: Settings = {"repel": True}
    if not names_points(judged):  # the label is the mark, and stays if it can
        settings["point_padding"] = None
    if is_column(judged):
        settings["direction"] = "y"
    return settings


def _inks(judged: JudgedLayer, changes_background: bool) -> Settings:
    """Return the twin's colour arguments, which keep the colours that can be read.

    `changes_background` is True if the labels move onto or off their bars.
    """
    paint, geom = judged.measured.paint, judged.measured.layer.geom
    if judged.options.recolor:
        if paint.source is Source.DEFAULT:
            return standard(judged)
        if is_plain_ink(judged) and (changes_background or judged.is_serious):
            return standard(judged) | {"recolor": "swap"}
        if paint.is_fixed and judged.is_serious and judged.fails_on_background:
            return standard(judged)
    color = (
        {"color": geom.DEFAULT_AES["color"]} if paint.source is Source.DEFAULT else {}
    )
    return color | {"recolor": False, "halo": False}


def room_hint(case: Case) -> str:
    """Suggest what the user can do about labels for which the repair found no room."""
    if case.has_layer and is_on_cells(case.judged):
        return (
            "Enlarge the figure, or leave out the labels that do not fit with "
            "geom_text_contrast(fit=True, overflow='hide')."
        )
    if case.has_layer and is_column(case.judged):
        return "If they name lines, use geom_line_label. If not, enlarge the figure."
    return (
        "Label fewer rows, enlarge the figure, or drop the most crowded labels with "
        "geom_text_contrast(repel=True, max_overlaps=3)."
    )
