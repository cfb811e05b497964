from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TypeVar, cast

import plotnine as p9
from plotnine.composition import Compose

from .._arguments import flag
from .._compat import plots_in
from .._warnings import warn_user
from ..contrast.parse import Color
from .findings.finding import SERIOUS, shown_value
from .judging.judge import make_judge, with_common_visions
from .measuring.elements import Element
from .measuring.saving import page_color
from .measuring.survey import Place, check_is_plot
from .names import LayerName, layer_choices, listed, subjects_named
from .repair.advice import changes_made, why_left
from .repair.case import Rules
from .repair.trial import changed, repair

AnyPlot = TypeVar("AnyPlot", p9.ggplot, Compose)


def improve_contrast(
    plot: AnyPlot,
    *,
    method: str = "WCAG",
    vision: str | Iterable[str] = "normal",
    required: float | Mapping[str, float] | None = None,
    quiet: bool = False,
    method_contrast: str | None = None,
    layers: LayerName | Iterable[LayerName] | None = None,
    recolor: bool = True,
    page: Color | None = None,
) -> AnyPlot:
    """Return a copy of a plot with the least change that makes its marks readable.

    A line, point, label, area or text of the theme that `check_figure` finds seriously
    lost gets another tone, or its scale does. On a background that is both light and
    dark, it gets an outline or a halo. A minor fault gets a slight change of tone, or
    nothing.

    What reads well is left alone, and so is what is faint on purpose, such as a grey
    guide. A change that does not help, or that makes any row of `check_figure` worse,
    is undone. Each change is printed, and a warning names what could not be repaired.

    Parameters
    ----------
    plot : ggplot or composition
        It is left unchanged.
    method, method_contrast, required, page
        As for `check_figure`.
    vision : str or list of str, default "normal"
        A list is as for `check_figure`. One name is put before its default list, so
        that what is lost on colour-blind readers is repaired too.
    quiet : bool, default False
        Do not print the changes.
    layers : int, str, (int, int) or list of them, optional
        Repair only these layers, even if their faults are minor or meant. Each is an
        index in `plot.layers`, a geom's name, or a text element such as `"axis_text"`.
        In a composition those hold for every plot, and
        `(plot, layer)` is one layer of one plot.
    recolor : bool, default True
        If False, every colour stays exactly as it is, and only outlines are added.

    Returns
    -------
    ggplot or composition

    See Also
    --------
    check_figure, check_contrast : The measurements behind it.

    Examples
    --------
    >>> from plotnine import aes, element_rect, geom_point, ggplot, theme
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import improve_contrast
    >>> dark = theme(panel_background=element_rect(fill="#202020"))
    >>> before = ggplot(mtcars, aes("wt", "mpg")) + geom_point() + dark
    >>> plot = improve_contrast(before)
    improve_contrast: layer 0 (geom_point) had a contrast of 1.29. Set color='#FFFFFF'.
    """
    check_is_plot(plot)
    rules = Rules(
        judge=make_judge(
            method, method_contrast, with_common_visions(vision), required
        ),
        page=page_color(page),
        recolor=flag("recolor", recolor),
        named=None if layers is None else _named_layers(layers, plots_in(plot)),
    )
    outcome = repair(plot, rules)

    lines, problems = list(changes_made(outcome)), []
    for left in outcome.left.values():
        if left.passes or left.check != "contrast" or not rules.allows(left.subject):
            continue
        value, reason = shown_value(left.value, left.required), why_left(left, outcome)
        if left.severity == SERIOUS or rules.names(left.subject):
            problems.append(f"{left.what}, which has a contrast of {value}. {reason}")
        else:
            lines.append(f"{left.what} is left at {value}, a minor fault. {reason}")
    if foreign := outcome.review.survey.foreign():
        lines.append(f"{foreign} cannot be judged.")

    if not quiet:
        for line in lines if lines or problems else ["nothing needed a change."]:
            print(f"improve_contrast: {line}")
    for problem in problems:
        warn_user(f"improve_contrast could not repair {problem}")
    return cast("AnyPlot", changed(plot, outcome.kept))


def _named_layers(
    layers: LayerName | Iterable[LayerName], plots: list[p9.ggplot]
) -> frozenset[Place | Element]:
    """Return the plot and the index of each layer that the user has named."""
    named: set[Place | Element] = set()
    for name in listed(layers, plots):
        if not (found := subjects_named(name, plots)):
            raise ValueError(
                f"layers={layers!r} has {name!r}, which names no layer. Use the index "
                f"or the geom of one of these: {layer_choices(plots)}; or a text "
                "element of the theme."
            )
        named |= found
    return frozenset(named)
