from __future__ import annotations

from collections.abc import Iterable, Mapping

import plotnine as p9
from plotnine.geoms.geom import geom

from .._arguments import flag
from .._compat import plots_in
from ..contrast.parse import Colors
from .check_figure import advised, figure_options, reviewed
from .findings.finding import SERIOUS
from .measuring.measurement import Plot, check_is_plot
from .measuring.subjects import ScaleId, Subject
from .names import LayerName, layer_choices, listed, subjects_named
from .options import Options
from .reporting.report import Report
from .rules import RULES


def assert_readable(
    plot: Plot,
    *,
    strict: bool = False,
    ignore: LayerName | Iterable[LayerName] = (),
    method: str = "WCAG",
    required: float | Mapping[str, float] | None = None,
    vision: str | Iterable[str] = ("normal", "deuteranopia", "protanopia"),
    min_size: float = 5,
    method_contrast: str | None = None,
    page: Colors | None = None,
    printed_width: str | None = None,
) -> None:
    """Raise AssertionError if `check_figure` finds anything serious.

    The message is the list that its result prints: each fault, where it is, and what
    to do about it.

    Parameters
    ----------
    plot : ggplot or composition
        It is left unchanged.
    strict : bool, default False
        Raise for minor faults too.
    ignore : name or list of names, optional
        What to let pass. Each is a check, such as `"overlap"`; a layer, by its index,
        its geom's name or `(plot, layer)`; a text element, such as `"axis_text"`; or
        the `"color"` or `"fill"` scale.
    method, method_contrast, required, vision, min_size, page, printed_width
        As for `check_figure`.

    See Also
    --------
    check_figure : The same findings as a table.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import assert_readable
    >>> assert_readable(ggplot(mtcars, aes("wt", "mpg")) + geom_point())
    """
    __tracebackhide__ = True  # pytest then points at the user's own line
    check_is_plot(plot)
    flag("strict", strict)
    ignored = read_ignored(ignore, plots_in(plot))
    options = figure_options(
        method, required, vision, min_size, method_contrast, page, printed_width
    )

    report = failures(plot, options, ignored, strict, "assert_readable")
    if report is not None:
        raise AssertionError(repr(report))


def failures(
    plot: Plot, options: Options, ignored: set[Subject | str], strict: bool, caller: str
) -> Report | None:
    """Return the report on a figure that has a fault which counts, or else None.

    Only a figure that fails costs the trials from which its advice comes.

    Parameters
    ----------
    plot, options
        What to check, and by which standards.
    ignored
        What to let pass, from `read_ignored`.
    strict
        Count minor faults too.
    caller
        The name in which to warn of layers that cannot be judged.
    """
    plot, review = reviewed(plot, options, caller)
    findings = [
        finding
        for finding in review.findings
        if finding.check not in ignored and finding.subject not in ignored
    ]
    if not any(f.severity == SERIOUS or (strict and not f.passes) for f in findings):
        return None
    return Report.of(advised(findings, plot, review), plot, review, strict)


def read_ignored(
    ignore: LayerName | Iterable[LayerName], plots: list[p9.ggplot]
) -> set[Subject | str]:
    """Return the names of checks, and the subjects, that the user lets pass."""
    ignored: set[Subject | str] = set()
    for name in listed(ignore, plots):
        if name in RULES:
            ignored.add(str(name))
        elif name in ("color", "colour", "fill"):
            aesthetic = "fill" if name == "fill" else "color"
            ignored.update(
                ScaleId(plot_index, aesthetic) for plot_index in range(len(plots))
            )
        elif found := subjects_named(name, plots):
            ignored.update(found)
        # One list may serve many figures, of which only some have a geom.
        elif name not in _names_under(geom):
            raise ValueError(
                f"ignore={ignore!r} has {name!r}, which names nothing. Use a check "
                f"({', '.join(RULES)}), a text element of the theme, 'color', 'fill', "
                f"or the index or the geom of a layer: {layer_choices(plots)}."
            )
    return ignored


def _names_under(kind: type[geom]) -> list[str]:
    """Return the names of a class and of all its descendants."""
    names = [kind.__name__]
    for child in kind.__subclasses__():
        names += _names_under(child)
    return names
