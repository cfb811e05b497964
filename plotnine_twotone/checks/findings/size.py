"""Whether texts are large enough."""

from __future__ import annotations

from collections.abc import Iterator

import plotnine as p9
from plotnine.layer import layer as Layer
from plotnine.scales.scale_discrete import scale_discrete

from ..._compat import built
from ...geoms.parts.inked_text import InkedText
from ...geoms.parts.text_aes import POINTS_PER_MM
from ..code import rounded_up
from ..measuring.paint import mapped_aesthetics
from .finding import Finding
from .texts import TextGroup


def size_findings(all_texts: list[TextGroup], least: float) -> Iterator[Finding]:
    """Yield a row for each group of texts, whose smallest must be `least` points."""
    for texts in all_texts:
        by_size = sorted(texts.drawn, key=lambda text: text.size)
        small = [text for text in by_size if text.size < least - 1e-9]
        advice = _advice(texts, least) if small else ""
        yield texts.finding("size", by_size[0].size, least, small, advice)


def _advice(texts: TextGroup, least: float) -> str:
    """Return advice for sizes that the repair leaves: mapped ones, and `text_size`."""
    layer = texts.layer
    if layer is not None and not isinstance(layer.geom, p9.geom_text | InkedText):
        return f"Set text_size={rounded_up(least, 0.1)}."
    if layer is None or "size" not in mapped_aesthetics(layer):
        return ""

    unit = points_per_size(layer)
    size = rounded_up(least / unit, 0.1)
    largest = max(drawn_text.size for drawn_text in texts.drawn) / unit
    span = size, rounded_up(max(largest, 2 * size), 0.1)
    scale = built(texts.plot).scales.get_scales("size")
    kind = "ordinal" if isinstance(scale, scale_discrete) else "continuous"
    return f"scale_size_{kind}(range={span})"


def points_per_size(layer: Layer) -> float:
    """Return the font size, in points, of a text layer's `size=1`."""
    return POINTS_PER_MM if layer.geom.params.get("size_unit") == "mm" else 1
