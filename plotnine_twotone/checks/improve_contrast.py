from __future__ import annotations

from collections.abc import Iterable, Mapping

from .._arguments import flag
from .._compat import plots_in
from ..contrast.parse import Colors
from .judging.judge import make_judge, with_common_visions
from .measuring.measurement import check_is_plot
from .measuring.saving import read_pages
from .names import LayerName, named_layers
from .options import Options
from .repair.summary import AnyPlot, repaired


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
    page: Colors | None = None,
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
    improve_figure : Repair all other faults too.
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
    options = Options(
        judge=make_judge(
            method, method_contrast, with_common_visions(vision), required
        ),
        pages=read_pages(page),
        checks=frozenset({"contrast", "unmeasured"}),
        recolor=flag("recolor", recolor),
        named=None if layers is None else named_layers(layers, plots_in(plot)),
    )
    return repaired(plot, options, "improve_contrast", quiet)
