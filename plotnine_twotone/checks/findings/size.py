"""Whether texts are large enough."""

from __future__ import annotations

import math
from collections.abc import Iterator

import plotnine as p9
from plotnine.scales.scale_discrete import scale_discrete

from ..._compat import built
from ...geoms.parts.inked_text import InkedText
from ...geoms.parts.text_aes import POINTS_PER_MM
from ..measuring.paint import mapped_aesthetics
from .finding import Finding
from .texts import Texts


def size_findings(all_texts: list[Texts], least: float) -> Iterator[Finding]:
    """Yield the smallest size of each layer or element."""
    for texts in all_texts:
        by_size = sorted(texts.letterings, key=lambda text: text.size)
        small = [text for text in by_size if text.size < least - 1e-9]
        advice = _advice(texts, least) if small else ""
        yield texts.finding("size", by_size[0].size, least, small, advice)


def _advice(texts: Texts, least: float) -> str:
    layer = texts.layer
    if layer is None:
        return texts.themed(size=_rounded_up(least))
    if not isinstance(layer.geom, p9.geom_text | InkedText):
        return f"Set text_size={_rounded_up(least)}."

    unit = POINTS_PER_MM if layer.geom.params.get("size_unit") == "mm" else 1
    size = _rounded_up(least / unit)
    if "size" not in mapped_aesthetics(layer):
        return f"Set size={size}."
    largest = max(lettering.size for lettering in texts.letterings) / unit
    span = size, _rounded_up(max(largest, 2 * size))
    is_discrete = isinstance(
        built(texts.plot).scales.get_scales("size"), scale_discrete
    )
    return f"scale_size_{'ordinal' if is_discrete else 'continuous'}(range={span})"


def _rounded_up(size: float) -> float:
    tenths = math.ceil(round(size * 10, 6))
    return tenths / 10 if tenths % 10 else tenths // 10
