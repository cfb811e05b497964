from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd
import plotnine as p9

from .._arrays import Flags, Floats, Ints
from .._warnings import warn_user
from ..contrast.parse import Colors
from ..contrast.vision import vision_name
from ..geoms.annotation_image import annotation_image
from ..render.ragged import firsts
from .findings.review import Review
from .findings.where import worst_of
from .judging.judge import make_judge, with_common_visions
from .judging.verdict import Verdict
from .measuring.coordinates import in_data_units
from .measuring.measurement import Plot, check_is_plot
from .measuring.roles import Role
from .measuring.samples import TEXT
from .measuring.saving import read_pages
from .measuring.subjects import LayerId
from .options import Options
from .repair.advice import Adviser
from .repair.trial import Outcome, repair

_COLUMNS = {
    "layer": int,
    "geom": object,
    "panel": int,
    "min_contrast": float,
    "median_contrast": float,
    "share_passing": float,
    "required": float,
    "passes": bool,
    "x": None,
    "y": None,
    "advice": object,
    "plot": int,
    "page": object,
}


def check_contrast(
    plot: Plot,
    *,
    method: str = "WCAG",
    vision: str = "normal",
    required: float | Mapping[str, float] | None = None,
    marks: bool = False,
    method_contrast: str | None = None,
    page: Colors | None = None,
) -> pd.DataFrame:
    """Measure how well the lines and labels of a plot show on what is under them.

    Stock layers are measured too. A dual stroke counts with its best tone. Opacity
    and halos count, and so does the width of a stroke that is too thin for the dpi.
    A short crossing of other marks does not. Fills and images are background and get
    no row; neither does a layer with nothing in view.

    Parameters
    ----------
    plot : ggplot or composition
        It is measured at its own size and dpi, and left unchanged.
    method, method_contrast : {"WCAG", "APCA", "auto"}, default "WCAG"
        The scale. APCA values are unsigned.
    vision : str, default "normal"
        Or "greyscale", "deuteranopia", "protanopia" or "tritanopia".
    required : float or dict, optional
        The contrast that passes: one number, or `{"line": 3, "text": 4.5}`, which
        is the default. Under APCA the default is 45 and 60.
    marks : bool, default False
        Also judge stock points and the outlines of all stock shapes, as lines, and
        name in a warning the layers that cannot be judged.
    page : colour or list of colours, optional
        As for `check_figure`.

    Returns
    -------
    pandas.DataFrame
        A row for each line or text layer and panel, with the columns

        - `layer`, `geom`, `panel`: the index in `plot.layers`, the geom's name,
          and the panel, counted from 1;
        - `min_contrast`, `median_contrast`, `share_passing`: over the length of
          the lines, or over the labels;
        - `required`, `passes`: the threshold, and whether all of it reaches that;
        - `x`, `y`: the worst sample in data units; on a discrete axis, the position
          counted from 1;
        - `advice`: for a failure, the change that `improve_contrast` makes, or why it
          makes none;
        - `plot`, for a composition only: which of its plots, counted from 0;
        - `page`, if there are several: each has rows of its own.

    See Also
    --------
    check_figure : Everything that a reader has to read.
    improve_contrast : Repair what fails.
    preview_vision : Pictures of the same views.

    Examples
    --------
    >>> from plotnine import geom_hline, ggplot
    >>> from plotnine_twotone import annotation_image, check_contrast, geom_hline_dual
    >>> plot = ggplot() + annotation_image([[0.0, 1.0]])
    >>> plot += [geom_hline(yintercept=0.3), geom_hline_dual(yintercept=0.7)]
    >>> check_contrast(plot)[["geom", "passes"]]
                  geom  passes
    0       geom_hline   False
    1  geom_hline_dual    True
    """
    check_is_plot(plot)
    visions = with_common_visions(vision_name("vision", vision))
    judge = make_judge(method, method_contrast, visions, required, has_areas=False)
    outcome = repair(plot, Options(judge, read_pages(page), frozenset({"contrast"})))
    measurement = outcome.review.measurement
    rows = []
    pages = outcome.review.options.judge.pages.names
    for page, review in zip(pages, outcome.review.on_each_page, strict=True):
        for layer_id in review.measurement.marks:
            if marks or measurement.roles[layer_id] is Role.LINES:
                for samples in _samples_of_rows(review.verdicts[layer_id]):
                    rows.append(
                        _row(layer_id, samples, review, outcome) | {"page": page}
                    )

    unjudged = [
        measurement.name(layer_id)
        for layer_id, role in measurement.roles.items()
        if (role in (Role.AREAS, Role.BACKGROUND) or layer_id in measurement.unmeasured)
        and not isinstance(measurement.layer(layer_id).geom, annotation_image)
    ]
    if marks and unjudged:
        warn_user(f"check_contrast cannot judge {', '.join(unjudged)}.")
    elif not rows:
        warn_user(
            "check_contrast found no line or text in view, so nothing was checked."
        )

    table = pd.DataFrame(rows, columns=list(_COLUMNS))
    table = table.astype({name: kind for name, kind in _COLUMNS.items() if kind})
    table = table if len(pages) > 1 else table.drop(columns="page")
    return table.drop(columns="plot") if isinstance(plot, p9.ggplot) else table


def _samples_of_rows(verdict: Verdict) -> Iterator[Flags]:
    """Yield a mask for each table row: a panel's marks, and then its labels."""
    samples = verdict.samples
    for panel in np.unique(samples.panel):
        for is_text in (False, True):
            flags = (samples.panel == panel) & ((samples.part == TEXT) == is_text)
            if (flags & verdict.counts).any():
                yield flags & verdict.counts


def _advice(layer_id: LayerId, outcome: Outcome) -> str:
    """Return the advice on a layer's worst finding."""
    findings = [
        f for f in outcome.review.findings if f.key[:2] == ("contrast", layer_id)
    ]
    worst = max(findings, key=lambda finding: finding.rank)
    return Adviser(outcome).advised(worst).advice


def _row(
    layer_id: LayerId, flags: Flags, review: Review, outcome: Outcome
) -> dict[str, Any]:
    """Return the table row for the flagged samples of a layer, on one page."""
    measurement, verdict = review.measurement, review.verdicts[layer_id]
    samples = verdict.samples
    rows = np.flatnonzero(flags)
    weight = samples.weight[rows]
    if samples.part[rows[0]] == TEXT:  # each label counts once, with its worst sample
        rows = _worst_of_each(rows, samples.mark, verdict.contrast)
        weight = np.ones(len(rows))

    contrast, required = verdict.contrast[rows], verdict.required[rows]
    ranked = np.argsort(contrast)
    median = ranked[np.searchsorted(np.cumsum(weight[ranked]), weight.sum() / 2)]
    passes = (contrast >= required).all()

    (plot_index, layer), worst = layer_id, worst_of(rows, verdict.contrast)
    panel = samples.panel[worst]
    x, y = in_data_units(measurement.plots[plot_index], panel, samples.position[worst])
    return {
        "layer": layer,
        "geom": type(measurement.layer(layer_id).geom).__name__,
        "panel": panel + 1,
        "min_contrast": contrast.min(),
        "median_contrast": contrast[median],
        "share_passing": np.average(contrast >= required, weights=weight),
        "required": required[np.argmin(contrast - required)],
        "passes": passes,
        "x": x,
        "y": y,
        "advice": "" if passes else _advice(layer_id, outcome),
        "plot": plot_index,
    }


def _worst_of_each(rows: Ints, mark: Ints, contrast: Floats) -> Ints:
    """Return, for each mark, the one of `rows` that has the least contrast."""
    rows = rows[np.lexsort((contrast[rows], mark[rows]))]
    return rows[firsts(mark[rows])]
