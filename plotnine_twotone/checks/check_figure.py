from __future__ import annotations

from collections.abc import Iterable, Mapping

from .._arguments import number
from .._lengths import read_length
from .._warnings import warn_user
from ..contrast.parse import Colors
from ..contrast.vision import COMMON_VISIONS
from .findings.finding import Finding
from .findings.review import Review
from .judging.judge import make_judge
from .measuring.measurement import Plot, check_is_plot
from .measuring.randomness import repeatable
from .measuring.saving import read_pages
from .options import Options
from .repair.advice import Adviser
from .repair.trial import review_of, try_remedies
from .reporting.report import Report
from .rules import RULES

_POINTS_PER_PIXEL = 0.75  # of CSS, in which a web page gives its widths


def check_figure(
    plot: Plot,
    *,
    method: str = "WCAG",
    required: float | Mapping[str, float] | None = None,
    vision: str | Iterable[str] = ("normal", "deuteranopia", "protanopia"),
    min_size: float = 5,
    method_contrast: str | None = None,
    page: Colors | None = None,
    printed_width: str | None = None,
) -> Report:
    """Check everything in a figure that a reader has to read.

    That is the contrast of its marks, areas and texts, whether its series can be told
    apart, whether any text overlaps, is cropped, is too small, lacks a glyph or has no
    clear place, whether any mark is hidden, and whether each plot shows something and
    has room for it. A layer that cannot be judged gets a minor row and a warning.

    Parameters
    ----------
    plot : ggplot or composition
        It is measured at its own size and dpi, and left unchanged.
    method, method_contrast : {"WCAG", "APCA", "auto"}, default "WCAG"
        The scale of contrast.
    required : float or dict, optional
        The contrast that passes. The default is `{"line": 3, "text": 4.5,
        "area": 1.5}`, and `{"area": 3}` is strict WCAG. Large text needs only 3.
        One number holds for lines and text. If it is given, every failure of contrast
        is serious.
    vision : str or list of str, default ("normal", "deuteranopia", "protanopia")
        The readers to judge for. "tritanopia" and "greyscale" are the others. Contrast
        is measured for the first, and a mark fails too if it is seriously lost on any.
    min_size : float, default 5
        The smallest font size that passes, in points.
    page : colour or list of colours, optional
        What may be behind a figure that will be saved as a transparent one. By default
        that is the pages of its `theme_page`, or else white paper. With several, a row
        has its worst result, and names the page.
    printed_width : str, optional
        The width to which the figure will be scaled, such as `"89 mm"`. Text sizes are
        then judged, and given, as they will be printed.

    Returns
    -------
    pandas.DataFrame
        It prints as a short list of the failures. A notebook shows that beside the
        figure, with the serious ones numbered, and its method `draw()` returns that
        picture. It has a row for each thing checked, the most severe first, with the
        columns

        - `check`: "contrast", "distinct", "overlap", "cropped", "size", "hidden",
          "glyphs", "empty", "room", "unclear" or "unmeasured";
        - `what`: a layer, a theme element, two levels of a scale, or a plot;
        - `value`, `required`: a contrast, a CIEDE2000 difference, a size or a share,
          which must reach what is required; or a count of faults, which must be 0;
        - `passes`;
        - `advice`: for a failure, code to add to the plot or how to change its layer,
          or else why no change is needed or safe;
        - `severity`: "serious" if a reader is in trouble, "minor" for any other
          failure, and "" for a pass;
        - `where`: for a failure, its texts, levels, position or panel, in words. Write
          `table["where"]`, since `table.where` is a method of pandas;
        - `box`: the (left, bottom, right, top) of its worst place, as fractions of the
          page, or None.

    See Also
    --------
    assert_readable : The same checks, as an assertion.
    improve_figure : Repair what it finds.
    check_contrast : The contrast of lines and labels, panel by panel.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import check_figure
    >>> plot = ggplot(mtcars, aes("wt", "mpg", color="factor(cyl)")) + geom_point()
    >>> check_figure(plot).query("not passes")[["severity", "what"]]
      severity                                   what
    0  serious  color: '4' and '6', with deuteranopia
    1    minor                   layer 0 (geom_point)
    """
    options = figure_options(
        method, required, vision, min_size, method_contrast, page, printed_width
    )
    plot, review = reviewed(plot, options, "check_figure")
    return Report.of(advised(review.findings, plot, review), plot, review)


def figure_options(
    method: str = "WCAG",
    required: float | Mapping[str, float] | None = None,
    vision: str | Iterable[str] = COMMON_VISIONS,
    min_size: float = 5,
    method_contrast: str | None = None,
    page: Colors | None = None,
    printed_width: str | None = None,
) -> Options:
    """Check the arguments of `check_figure`, and return options for all checks."""
    return Options(
        judge=make_judge(method, method_contrast, vision, required),
        pages=read_pages(page),
        min_size=number("min_size", min_size, 0),
        printed_width=_in_points(printed_width),
        checks=frozenset(RULES),
    )


def _in_points(printed_width: str | None) -> float | None:
    if printed_width is None:
        return None
    length = read_length("printed_width", printed_width)
    return (
        _POINTS_PER_PIXEL * length.value
        if length.in_pixels
        else 72 * length.to("in").value
    )


def reviewed(plot: Plot, options: Options, caller: str) -> tuple[Plot, Review]:
    """Return a `repeatable` copy of a plot, and its review.

    It warns, in the name of the public function `caller`, of what cannot be judged.
    """
    check_is_plot(plot)
    plot = repeatable(plot)
    review = review_of(plot, options)
    if names := list(map(review.measurement.name, review.measurement.unmeasured)):
        warn_user(f"{caller} cannot judge {', '.join(names)}.")
    return plot, review


def advised(findings: list[Finding], plot: Plot, review: Review) -> list[Finding]:
    """Return some of a review's findings with their advice.

    This runs the repair on `plot`, so that advice is a change which has been tried.
    """
    return list(map(Adviser(try_remedies(plot, review)).advised, findings))
