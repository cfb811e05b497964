from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

from .._arguments import as_list, choice, flag
from .._compat import plots_in
from ..contrast.parse import Colors
from .check_figure import figure_options
from .measuring.measurement import check_is_plot
from .names import LayerName, named_layers
from .repair.summary import AnyPlot, repaired
from .rules import RULES


def improve_figure(
    plot: AnyPlot,
    *,
    checks: str | Iterable[str] | None = None,
    layers: LayerName | Iterable[LayerName] | None = None,
    recolor: bool = True,
    quiet: bool = False,
    method: str = "WCAG",
    required: float | Mapping[str, float] | None = None,
    vision: str | Iterable[str] = ("normal", "deuteranopia", "protanopia"),
    min_size: float = 5,
    method_contrast: str | None = None,
    page: Colors | None = None,
    cues: bool = True,
    printed_width: str | None = None,
) -> AnyPlot:
    """Return a copy of a plot with the least change that leaves nothing serious.

    It repairs contrast as `improve_contrast` does. It also moves look-alike colours
    apart, keeping their names, or adds a second cue where colours cannot do the job;
    fits or repels labels; thins, wraps or turns tick labels; rearranges legends; wraps
    titles and strips; and enlarges texts that are too small.

    It never changes the figure's size, the wording, the data, a continuous colour
    scale or where the legend is. Each change is printed, and is the advice of
    `check_figure`. A warning names what could not be repaired, and what you can do.

    Parameters
    ----------
    plot : ggplot or composition
        It is left unchanged.
    checks : str or list of str, optional
        The kinds of fault to repair, by their `check` in `check_figure`, such as
        "contrast" or "overlap". By default, all.
    layers : int, str, (int, int) or list of them, optional
        Change only these layers and text elements, as in `improve_contrast`. A palette
        changes only if all its layers are named.
    recolor : bool, default True
        If False, every colour stays exactly as it is.
    cues : bool, default True
        If False, look-alike levels get no shapes, names, line types or patterns.
    quiet : bool, default False
        Do not print the changes.
    method, method_contrast, required, vision, min_size, page, printed_width
        As for `check_figure`.

    Returns
    -------
    ggplot or composition

    See Also
    --------
    check_figure : See the faults, and where they are.
    assert_readable : Keep the figure free of them.

    Examples
    --------
    >>> from plotnine import aes, geom_col, ggplot
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import improve_figure
    >>> before = ggplot(mtcars[:12], aes("name", "mpg")) + geom_col()
    >>> plot = improve_figure(before, quiet=True)
    """
    check_is_plot(plot)
    options = replace(
        figure_options(
            method, required, vision, min_size, method_contrast, page, printed_width
        ),
        checks=_named_checks(checks),
        recolor=flag("recolor", recolor),
        cues=flag("cues", cues),
        named=None if layers is None else named_layers(layers, plots_in(plot)),
    )
    return repaired(plot, options, "improve_figure", flag("quiet", quiet))


def _named_checks(checks: str | Iterable[str] | None) -> frozenset[str]:
    if checks is None:
        return frozenset(RULES)
    return frozenset(choice("checks", name, RULES) for name in as_list(checks))
