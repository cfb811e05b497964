from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import astuple, fields

import pandas as pd

from .._arguments import number
from .._warnings import warn_user
from ..contrast.vision import vision_name
from .findings.contrast import contrast_findings
from .findings.cropped import cropped_findings
from .findings.distinct import distinct_findings
from .findings.finding import Finding
from .findings.overlap import overlap_findings
from .findings.size import size_findings
from .findings.texts import texts_in
from .judging.judge import make_judge
from .measuring.randomness import repeatable
from .measuring.roles import Role
from .measuring.survey import Plot, check_is_plot, survey
from .repair.case import Rules


def check_figure(
    plot: Plot,
    *,
    method: str = "WCAG",
    required: float | Mapping[str, float] | None = None,
    vision: str | Iterable[str] = ("normal", "deuteranopia", "protanopia"),
    min_size: float = 5,
    method_contrast: str | None = None,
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
        and text.
    vision : str or list of str, default ("normal", "deuteranopia", "protanopia")
        The readers who must be able to tell the series apart. "tritanopia" and
        "greyscale" are the others. Contrast is judged for normal vision.
    min_size : float, default 5
        The smallest font size that passes, in points.

    Returns
    -------
    pandas.DataFrame
        A row for each thing checked, failures first, with the columns

        - `check`: "contrast", "distinct", "overlap", "cropped" or "size";
        - `what`: a layer, a theme element, or two levels of a scale;
        - `value`, `required`: a contrast, a CIEDE2000 difference or a size, which must
          reach what is required; or a count of overlapping or cropped texts, which must
          be 0;
        - `passes`;
        - `advice`: for a failure, code to add to the plot, or how to change its layer.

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
    >>> check_figure(plot).query("not passes")[["check", "what"]]
          check                                   what
    0  contrast                   layer 0 (geom_point)
    1  distinct  color: '4' and '6', with deuteranopia
    """
    judge = make_judge(method, method_contrast, "normal", required)
    visions, least_size = _visions(vision), number("min_size", min_size, 0)
    check_is_plot(plot)
    found = survey(repeatable(plot))

    texts = texts_in(found)
    findings = [
        *contrast_findings(found, Rules(judge)),
        *distinct_findings(found, judge, visions),
        *overlap_findings(texts),
        *cropped_findings(texts, least_size),
        *size_findings(texts, least_size),
    ]
    foreign = [found.name(p) for p, role in found.roles.items() if role is Role.FOREIGN]
    if foreign:
        warn_user(f"check_figure cannot judge {', '.join(foreign)}.")
    elif not findings:
        warn_user("check_figure found no mark or text, so nothing was checked.")

    rows = map(astuple, sorted(findings, key=lambda finding: finding.passes))
    table = pd.DataFrame(rows, columns=[field.name for field in fields(Finding)])
    return table.astype({"value": float, "required": float, "passes": bool})


def _visions(vision: str | Iterable[str]) -> list[str]:
    is_many = isinstance(vision, Iterable) and not isinstance(vision, str)
    names = [vision_name("vision", name) for name in (vision if is_many else [vision])]
    if not names:
        raise ValueError(f"vision={vision!r} is empty. Give at least 'normal'.")
    return names
