"""Whether texts are large enough."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from plotnine.layer import layer as Layer
from plotnine.scales.scale_discrete import scale_discrete

from ..._compat import built
from ...geoms.parts.text.text_aes import POINTS_PER_MM
from ..code import Settings, rounded_up
from ..edits.changes import Proposal, Restyle
from ..findings.finding import Finding
from ..findings.review import Review
from ..findings.texts import TextGroup
from ..measuring.drawn_text import DrawnText
from ..measuring.paint import mapped_aesthetics
from ..measuring.roles import LABELS
from ..measuring.subjects import Element
from ..remedies.case import Case
from ..remedies.theming import for_each, restyled
from .cropped.expansion import more_room
from .rule import Remedy, Rule, Stage


def _find(review: Review) -> Iterator[Finding]:
    """Yield a row for each group of texts, with the printed size of the smallest."""
    options, least = review.options, review.options.least_size
    for texts in review.texts.values():
        by_size = sorted(texts.drawn, key=lambda text: text.size)
        small = [text for text in by_size if text.size < least - 1e-9]
        advice = _advice(texts, least) if small else ""
        printed = by_size[0].size * options.judge.print_scale
        yield texts.finding("size", printed, options.min_size, small, advice)


def _advice(texts: TextGroup, least: float) -> str:
    """Return advice for sizes that the repair leaves: mapped ones, and `text_size`."""
    layer = texts.layer
    if layer is not None and not isinstance(layer.geom, LABELS):
        return f"Set text_size={rounded_up(least, 0.1)}."
    if layer is None or "size" not in mapped_aesthetics(layer):
        return ""

    unit = _points_per_size(layer)
    size = rounded_up(least / unit, 0.1)
    largest = max(drawn_text.size for drawn_text in texts.drawn) / unit
    span = size, rounded_up(max(largest, 2 * size), 0.1)
    scale = built(texts.plot).scales.get_scales("size")
    kind = "ordinal" if isinstance(scale, scale_discrete) else "continuous"
    return f"scale_size_{kind}(range={span})"


def _points_per_size(layer: Layer) -> float:
    """Return the font size, in points, of a text layer's `size=1`."""
    return POINTS_PER_MM if layer.geom.params.get("size_unit") == "mm" else 1


def _enlarged(case: Case) -> Iterator[Proposal]:
    """Yield a change of size to the least that passes.

    Sizes that vary in a layer may be data, and are left. Labels that would then be cut
    get more room too.
    """
    texts, least, source = case.texts, case.options.least_size, case.texts.source
    if isinstance(source, Element):
        yield restyled(texts, lambda _, drawn: _sizes(drawn, rounded_up(least, 0.1)))
        return
    layer = texts.measurement.layer(source)
    settings = {}
    if layer.geom.params.get("fit") and layer.geom.params["min_size"] < least:
        settings["min_size"] = rounded_up(least, 0.1)
    size = rounded_up(least / _points_per_size(layer), 0.1)
    sizes = set(layer.data["size"])
    if len(sizes) == 1 and not any(
        isinstance(s, int | float) and s >= size for s in sizes
    ):
        settings["size"] = size
    if settings:
        grown = [_at_least(least, text) for text in texts.drawn]
        room, _ = more_room(replace(texts, drawn=grown), [])
        yield [Restyle(source, settings), *room]


def _sizes(texts: list[DrawnText], least: float) -> Settings:
    """Return the setting that enlarges those of some texts that are too small."""
    if min(text.size for text in texts) >= least:
        return {}
    return {
        "size": for_each(texts, lambda text: rounded_up(max(text.size, least), 0.01))
    }


def _at_least(size: float, text: DrawnText) -> DrawnText:
    """Predict a text's extent after it grows to a font size, about its anchor."""
    growth = max(size / text.size, 1)
    lines = [line.scaled(growth, text.anchor) for line in text.lines]
    return replace(text, lines=lines, size=text.size * growth)


def _hint(case: Case) -> str:
    """Say how to make room for texts of the least size."""
    is_reduced = case.options.printed_width is not None
    how = (
        "Make the figure taller, or print it wider"
        if is_reduced
        else "Enlarge the figure"
    )
    return f"{how}, so that they fit at {case.fault.required:g} pt."


RULE = Rule(
    "size",
    _find,
    complaint=lambda row: f"a size of {row.value:.3g} pt",
    headline=lambda rows: (
        f"is too small ({rows[0].value:.3g} pt, needs {rows[0].required:g})"
    ),
    remedies=[Remedy(_enlarged, when=lambda case: not case.fault.advice)],
    stage=Stage.SIZE,
    hint=_hint,
)
