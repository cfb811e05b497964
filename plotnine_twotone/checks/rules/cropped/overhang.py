"""Whether texts are cut by their panel or by the page."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from plotnine import guide_colorbar

from ...._arrays import Floats
from ....render.ragged import as_points, as_xy
from ...findings.finding import Finding
from ...findings.review import Review
from ...findings.texts import TextGroup
from ...measuring.drawn_text import DrawnText, bounds
from ...remedies.guides import guides_of
from ...remedies.legends import overhang_of_legends
from ...remedies.wrapping import CLEARANCE

UNSEEN = 0.6
"""The overhang in points that does not show, since a text's box exceeds its ink."""
_MARGINS = 1.2  # the margins of a page grow along with it
_LEAST_SHRINK = 0.75  # of its size, below which a title rather gets a larger page


def cropped_findings(review: Review) -> Iterator[Finding]:
    """Yield a row for each group of texts, which counts those that are cut."""
    for texts in review.texts.values():
        if "legend" in str(texts.element):
            yield _of_legends(texts)
            continue
        cut, advice = cut_texts(texts), ""
        if cut and texts.layer is None:
            advice = _for_theme(texts, cut, review.options.least_size)
        elif not all(found.is_anchored_in_view for found in cut):
            advice = "Widen the limits, or leave out the rows that are beyond them."
        elif cut and not texts.movable:
            advice = texts.enlarged(1.5, 1.5)
        yield texts.finding("cropped", len(cut), 0, cut, advice)


def _of_legends(texts: TextGroup) -> Finding:
    """Return the row on the titles or the labels of a plot's legends.

    A key or an end of a colour bar that is cut counts against the nearest label.
    """
    cut, beyond = cut_texts(texts), overhang_of_legends(texts)
    guides = guides_of(texts.measurement, texts.source.plot)
    # A key has some blank space round its mark, and a bar has none.
    has_bar = any(isinstance(guide.drawn, guide_colorbar) for guide in guides)
    is_beyond = beyond.max() > (UNSEEN if has_bar else CLEARANCE)
    if is_beyond and not cut and texts.element == "legend_text":
        cut = [max(texts.drawn, key=lambda text: overhang_of(text).max())]
    page = as_xy(np.array([texts.measurement.size]))[0]
    growth = 1 + _MARGINS * np.where(beyond > 0, 2 * beyond + CLEARANCE, 0) / page
    row = texts.finding("cropped", len(cut), 0, cut, texts.enlarged(*growth.tolist()))
    # A legend that is rearranged and still cut is no gain, so only a whole cure counts.
    return replace(row, extent=0)


def cut_texts(texts: TextGroup) -> list[DrawnText]:
    """Return the texts of a group that are cut, the worst first."""
    cut = [found for found in texts.drawn if overhang_of(found).max() > UNSEEN]
    return sorted(cut, key=lambda found: -overhang_of(found).max())


def overhang_of(drawn_text: DrawnText) -> Floats:
    """Return the points by which a text exceeds its clip box; negative if inside.

    The result is [[left, right], [bottom, top]].
    """

    def beyond(low: complex, high: complex) -> Floats:
        before, after = drawn_text.clip[0] - low, high - drawn_text.clip[1]
        return np.array([[before.real, after.real], [before.imag, after.imag]])

    overhang = beyond(*drawn_text.box)
    if overhang.max() > UNSEEN and not drawn_text.is_upright:
        vertices = np.asarray(drawn_text.outline.vertices)
        overhang = beyond(*bounds(as_points(vertices))) if len(vertices) else overhang
    return overhang


def _for_theme(texts: TextGroup, cut: list[DrawnText], least_size: float) -> str:
    """Return code that shrinks a theme's cut text a little, or else enlarges the page.

    The text may be centred, so twice its overhang is taken to be lacking. No
    text shrinks below `least_size` points.
    """
    overhangs = np.array([overhang_of(found).max(axis=1).clip(0) for found in cut])
    lacking = np.where(overhangs > UNSEEN, 2 * overhangs + CLEARANCE, 0)
    page = np.array([texts.measurement.size.real, texts.measurement.size.imag])
    growth = 1 + _MARGINS * lacking.max(axis=0) / page

    sizes = [found.box[1] - found.box[0] for found in cut]
    shares = (1 - lacking / [(size.real, size.imag) for size in sizes]).min(axis=0)
    size = math.floor(2 * shares.min() * cut[0].size) / 2
    if size >= max(least_size, _LEAST_SHRINK * cut[0].size):
        return texts.themed(size=size)
    if (texts.element or "").startswith("strip"):  # each has a share of the page
        rooms = [found.clip[1] - found.clip[0] for found in cut]
        growth = 1 + (lacking / [(r.real, r.imag) for r in rooms]).max(axis=0)
    return texts.enlarged(*growth.tolist())
