"""Saving a copy of a plot with a probe under each layer that can be judged."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from io import BytesIO
from typing import Any

import plotnine as p9
from plotnine.composition import Compose

from .._arguments import choice
from .._compat import built, plots_in, undrawn_copy
from ..contrast.threshold import Threshold, threshold
from ..contrast.vision import vision_name
from ..geoms.annotation_image import annotation_image
from ..geoms.annotation_scalebar import annotation_scalebar
from ..geoms.geom_measure_dual import geom_measure_dual
from ..geoms.geom_point_dual import geom_point_dual
from ..geoms.parts.dual import DualGeom
from ..render.canvas import order

_LINE_GEOMS = (
    DualGeom,
    geom_point_dual,
    p9.geom_abline,
    p9.geom_errorbar,
    p9.geom_errorbarh,
    p9.geom_hline,
    p9.geom_linerange,
    p9.geom_path,
    p9.geom_rug,
    p9.geom_segment,
    p9.geom_smooth,
    p9.geom_vline,
)
_DEFAULTS = {"line": 3.0, "text": 4.5}
_MARK_GEOMS = (p9.geom_point, p9.geom_pointrange)
_OUTLINE_GEOMS = (p9.geom_polygon, p9.geom_rect, p9.geom_map, p9.geom_crossbar)
_NO_MARKS = (p9.geom_blank, annotation_image)


@dataclass(frozen=True)
class Finding:
    """The measured lines, or labels, of one layer in one panel. All count from 0."""

    plot: int
    layer: int
    panel: int
    kind: str
    geom: Any
    probe: Any
    required: float

    @property
    def passes(self) -> bool:
        """Whether every spot reaches the threshold."""
        return bool(self.probe.contrast.min() >= self.required)


@dataclass(frozen=True)
class Audit:
    """What was found, on the `plots` that were drawn to find it."""

    plots: list[p9.ggplot]
    findings: list[Finding]
    unjudged: list[tuple[int, int]]
    """The plot and layer of all marks that could not be judged."""
    dpi: float
    levels: dict[str, Threshold]

    @property
    def failing(self) -> dict[tuple[int, int], Finding]:
        """For the plot and layer of each that fails, its last finding that does."""
        return {(f.plot, f.layer): f for f in self.findings if not f.passes}

    def unjudged_names(self) -> str:
        """Name the layers that could not be judged, for the user."""
        return ", ".join(self.name(*place) for place in self.unjudged)

    def name(self, plot: int, layer: int) -> str:
        """Name a layer for the user."""
        geom = type(built(self.plots[plot]).layers[layer].geom).__name__
        return f"plot {plot}, " * (len(self.plots) > 1) + f"layer {layer} ({geom})"


def audit(
    plot: Any, method: tuple[str, str], vision: str, required: Any, marks: bool
) -> Audit:
    """Measure a plot or a composition, which is left unchanged."""
    from matplotlib import rc_context
    from matplotlib.text import Text

    from .judge import Judge
    from .probe import Probe

    if not isinstance(plot, p9.ggplot | Compose):
        raise TypeError(
            f"plot is a {type(plot).__name__}. Pass a ggplot or a composition."
        )
    vision, levels = vision_name("vision", vision), _levels(required, *method)
    plot = undrawn_copy(plot)
    figure, plots = plot.draw(), plots_in(plot)
    findings, unjudged = [], []
    for number, part in enumerate(plots):
        layout = built(part).layout
        for index, layer in enumerate(built(part).layers):
            kinds = _kinds(layer, marks)
            if not kinds and not isinstance(layer.geom, _NO_MARKS):
                unjudged.append((number, index))
            for panel, ax in enumerate(
                part.axs[: len(layout.panel_params)] if kinds else []
            ):
                own = [
                    artist
                    for artist in (*ax.texts, *ax.lines, *ax.collections, *ax.artists)
                    if 0 <= artist.get_zorder() - layer.zorder < 2 * order.POINTS
                ]
                for kind in kinds:
                    level = levels[kind]
                    probe = Probe(
                        [a for a in own if isinstance(a, Text) == (kind == "text")],
                        Judge(level.metric, vision, level.value),
                        figure.dpi,
                        type(layer.geom) in _OUTLINE_GEOMS,
                    )
                    probe.add_to(ax, layer.zorder + order.PROBE)
                    findings.append(
                        Finding(
                            number, index, panel, kind, layer.geom, probe, level.value
                        )
                    )
    with rc_context(plots[-1].theme.rcParams):
        figure.savefig(BytesIO(), format="rgba", dpi=figure.dpi)
    findings = [finding for finding in findings if len(finding.probe.contrast)]
    return Audit(plots, findings, unjudged, figure.dpi, levels)


def _kinds(layer: Any, marks: bool) -> list[str]:
    """Return the thresholds that a layer's marks are held to."""
    geom = layer.geom
    if isinstance(geom, geom_measure_dual | annotation_scalebar):
        return ["line", "text"]
    if isinstance(geom, p9.geom_text):
        return ["text"]
    if marks and type(geom) in _OUTLINE_GEOMS:  # a fill alone is no mark to judge
        colors = layer.data.get("color")
        return ["line"] * (
            colors is None or not colors.isin([None, "none", "None", ""]).all()
        )
    return ["line"] * (
        isinstance(geom, _LINE_GEOMS) or (marks and isinstance(geom, _MARK_GEOMS))
    )


def _levels(required: Any, name: str, method: str) -> dict[str, Threshold]:
    given = (
        required
        if isinstance(required, Mapping)
        else dict.fromkeys(_DEFAULTS, required)
    )
    given = {
        choice("required", kind, _DEFAULTS): value for kind, value in given.items()
    }
    names = ("required", name)
    stated = [
        threshold(v, method, names, quiet=True) for v in given.values() if v is not None
    ]
    method = stated[0].metric.name if stated else method
    return {
        kind: threshold(given.get(kind), method, names, default=default)
        for kind, default in _DEFAULTS.items()
    }
