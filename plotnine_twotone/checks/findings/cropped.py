"""Whether texts are cut by their panel or by the page."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
import plotnine as p9
from plotnine.scales.scale_continuous import scale_continuous

from ..._arrays import Floats
from ..._compat import built
from ...render.ragged import as_points
from ..code import as_code
from ..measuring.lettering import Lettering, bounds
from .finding import Finding
from .texts import Texts

_UNSEEN = 0.6  # points; a text's box is about so much larger than its letters
_CLEARANCE = 3.0  # points that advice leaves between a text and the edge
_MARGINS = 1.2  # the margins of a page grow along with it
_SIDES = ("left", "right", "bottom", "top")
_USUAL_MARGIN, _MOST_MARGINS = 0.01, 0.3  # of the page's width
_LEAST_SHRINK = 0.75  # of its size, below which a title rather gets a larger page


def cropped_findings(all_texts: list[Texts], least_size: float) -> Iterator[Finding]:
    """Yield how many texts of each layer or element are cut."""
    for texts in all_texts:
        cut = [found for found in texts.letterings if _overhang(found).max() > _UNSEEN]
        cut.sort(key=lambda found: -_overhang(found).max())
        advice = ""
        if cut and texts.layer is not None:
            advice = _for_labels(texts, cut)
        elif cut:
            advice = _wider_margins(texts, cut) or _for_theme(texts, cut, least_size)
        yield texts.finding("cropped", len(cut), 0, cut, advice)


def _overhang(lettering: Lettering) -> Floats:
    """Return how far a text is beyond its clip: [[left, right], [bottom, top]]."""

    def beyond(low: complex, high: complex) -> Floats:
        before, after = lettering.clip[0] - low, high - lettering.clip[1]
        return np.array([[before.real, after.real], [before.imag, after.imag]])

    overhang = beyond(*lettering.box)
    if overhang.max() > _UNSEEN and not lettering.is_upright:
        vertices = np.asarray(lettering.outline.vertices)
        overhang = beyond(*bounds(as_points(vertices))) if len(vertices) else overhang
    return overhang


def _wider_margins(texts: Texts, cut: list[Lettering]) -> str | None:
    """Return the plot's margins that bring a text onto the page, if any would."""
    element, page = texts.element or "", texts.survey.size
    if texts.source[0] is None:
        return None
    overhangs = np.max([_overhang(found) for found in cut], axis=0).ravel()
    reads_up = abs(cut[0].direction.imag) > abs(cut[0].direction.real)

    margins = {}
    for side, overhang in zip(_SIDES, overhangs, strict=True):
        if overhang <= _UNSEEN:
            continue
        name = f"plot_margin_{side}"
        margin = texts.plot.theme.getp(name) or 0
        # A margin moves ticks, and titles sideways. It does not shorten anything.
        is_sideways = (side in ("left", "right")) == reads_up
        moves = element.startswith("axis_text") or (
            is_sideways and "legend" not in element
        )
        if not moves and margin >= 0:
            return None
        # All four margins are shares of the page's width.
        needed = margin + (overhang + _CLEARANCE) / page.real
        margins[name] = max(math.ceil(needed * 200) / 200, _USUAL_MARGIN)
    if sum(margins.values()) > _MOST_MARGINS:
        return None
    return f"theme({as_code(margins)})"


def _for_theme(texts: Texts, cut: list[Lettering], least_size: float) -> str:
    """Shrink a text a little, or else enlarge the page. It may be centred."""
    overhangs = np.array([_overhang(found).max(axis=1).clip(0) for found in cut])
    lacking = np.where(overhangs > _UNSEEN, 2 * overhangs + _CLEARANCE, 0)
    page = np.array([texts.survey.size.real, texts.survey.size.imag])
    growth = 1 + _MARGINS * lacking.max(axis=0) / page

    if not (texts.element or "").startswith("legend"):
        sizes = [found.box[1] - found.box[0] for found in cut]
        shares = (1 - lacking / [(size.real, size.imag) for size in sizes]).min(axis=0)
        size = math.floor(2 * shares.min() * cut[0].size) / 2
        if size >= max(least_size, _LEAST_SHRINK * cut[0].size):
            return texts.themed(size=size)
        if (texts.element or "").startswith("strip"):  # each has a share of the page
            rooms = [found.clip[1] - found.clip[0] for found in cut]
            growth = 1 + (lacking / [(r.real, r.imag) for r in rooms]).max(axis=0)
    return texts.enlarged(*growth.tolist())


def _for_labels(texts: Texts, cut: list[Lettering]) -> str:
    """Widen the scales where that is simple, and else have the labels move."""
    limits = {}
    for axis in (0, 1):
        if any(_overhang(found)[axis].max() > _UNSEEN for found in cut):
            name = "xy"[axis != isinstance(texts.plot.coordinates, p9.coord_flip)]
            limits[name] = _wider_limits(texts, axis, name)
    if all(limits.values()):
        # One call would need as many values for x as for y.
        return " + ".join(f"expand_limits({name}={v})" for name, v in limits.items())

    if not all(found.is_anchored_in_view for found in cut):
        return "Widen the limits, or leave out the rows that are beyond them."
    return texts.repelled() or texts.enlarged(1.5, 1.5)


def _wider_limits(texts: Texts, axis: int, name: str) -> list[float] | None:
    """Return data values that would bring all labels in, along an axis of the page."""
    plot, layout = texts.plot, built(texts.plot).layout
    scales = getattr(layout, f"panel_scales_{name}")
    scale, coord = scales[0], plot.coordinates
    is_free = (
        len(scales) == 1
        and isinstance(scale, scale_continuous)
        and scale.limits is None
        and type(coord) in (p9.coord_cartesian, p9.coord_flip)
        and getattr(coord.limits, name) is None  # type: ignore[attr-defined]
    )
    span = _span_of_labels(texts.letterings, axis) if is_free else None
    if span is None:
        return None

    start, stop = getattr(layout.panel_params[0], "xy"[axis]).range
    values = []
    for share, outwards in ((span[0], -1), (span[1], 1)):
        if not 0 <= share <= 1:
            ends = start + (stop - start) * np.array([share, share + outwards / 50])
            found = np.asarray(scale.inverse(ends))
            if found.dtype.kind != "f":
                return None
            values.append(_roundest(*found.tolist()))
    return values


def _span_of_labels(letterings: list[Lettering], axis: int) -> Floats | None:
    """Return the view that holds all labels, in shares of the present one."""
    along = np.real if axis == 0 else np.imag
    low, high = along(np.array([found.box for found in letterings])).T
    start, stop = along(np.array([found.clip for found in letterings])).T
    anchor = along(np.array([found.anchor for found in letterings]))
    place = (anchor - start) / (stop - start)
    before = (anchor - low + _CLEARANCE) / (stop - start)
    after = (high - anchor + _CLEARANCE) / (stop - start)

    # A label keeps its size as the view widens, so it takes up ever more of the data.
    span = np.array([0.0, 1.0])
    for _ in range(30):
        width = span[1] - span[0]
        span = np.array([(place - before * width).min(), (place + after * width).max()])
        span = np.array([min(span[0], 0), max(span[1], 1)])
    return span if span[1] - span[0] < 3 else None


def _roundest(a: float, b: float) -> float:
    """Return a number between two with as few digits as will do."""
    low, high = sorted((a, b))
    step = 10.0 ** math.floor(math.log10(high - low))
    value = float(f"{math.ceil(low / step) * step:.12g}")
    return int(value) if value.is_integer() else value
