from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

import pandas as pd

from .._arguments import number
from .._warnings import warn_user
from ..contrast.parse import Color
from .judging.judge import make_judge
from .measuring.saving import page_color
from .measuring.survey import Plot, check_is_plot
from .repair.advice import advice
from .repair.case import Rules
from .repair.trial import repair

_COLUMNS = ["check", "what", "value", "required", "passes", "advice", "severity"]


def check_figure(
    plot: Plot,
    *,
    method: str = "WCAG",
    required: float | Mapping[str, float] | None = None,
    vision: str | Iterable[str] = ("normal", "deuteranopia", "protanopia"),
    min_size: float = 5,
    method_contrast: str | None = None,
    page: Color | None = None,
) -> pd.DataFrame:
    """Check everything in a figure that a reader has to read.

    That is the contrast of its marks, areas and texts, whether its series can be told
    apart, and whether any text overlaps, is cropped or is too small. A warning names
    the layers that cannot be judged.

    Parameters
    ----------
    plot : ggplot or composition
        It is measured at its own size and dpi, and left unchanged.
    method, method_contrast : {"WCAG", "APCA", "auto"}, default "WCAG"
        The scale of contrast.
    required : float or dict, optional
        The contrast that passes. The default is `{"line": 3, "text": 4.5,
        "area": 1.5}`, and `{"area": 3}` is strict WCAG. One number holds for lines
        and text. If it is given, every failure of contrast is serious.
    vision : str or list of str, default ("normal", "deuteranopia", "protanopia")
        The readers to judge for. "tritanopia" and "greyscale" are the others. Contrast
        is measured for the first, and a mark fails too if it is seriously lost on any.
    min_size : float, default 5
        The smallest font size that passes, in points.
    page : colour, optional
        The colour behind a figure that will be saved as a transparent one. By default
        that is white paper.

    Returns
    -------
    pandas.DataFrame
        A row for each thing checked, the most severe first, with the columns

        - `check`: "contrast", "distinct", "overlap", "cropped" or "size";
        - `what`: a layer, a theme element, or two levels of a scale;
        - `value`, `required`: a contrast, a CIEDE2000 difference or a size, which must
          reach what is required; or a count of overlapping or cropped texts, which must
          be 0;
        - `passes`;
        - `advice`: for a failure, code to add to the plot or how to change its layer,
          or else why no change is needed or safe;
        - `severity`: "serious" if a reader is in trouble, "minor" for any other
          failure, and "" for a pass.

    See Also
    --------
    improve_contrast : Repair the contrast.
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
    check_is_plot(plot)
    rules = Rules(
        judge=make_judge(method, method_contrast, vision, required),
        page=page_color(page),
        min_size=number("min_size", min_size, 0),
        checks=frozenset({"contrast", "distinct"}),
    )
    outcome = repair(plot, rules)
    findings = [
        replace(finding, advice=advice(finding, outcome))
        if not finding.passes and finding.check in rules.checks
        else finding
        for finding in outcome.review.findings
    ]

    if foreign := outcome.review.survey.foreign():
        warn_user(f"check_figure cannot judge {foreign}.")
    elif not findings:
        warn_user("check_figure found no mark or text, so nothing was checked.")

    findings.sort(key=lambda finding: -finding.rank)
    rows = [[getattr(finding, name) for name in _COLUMNS] for finding in findings]
    table = pd.DataFrame(rows, columns=_COLUMNS)
    return table.astype({"value": float, "required": float, "passes": bool})
