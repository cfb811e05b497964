"""The remedy for texts that are too small: the least size that passes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...code import rounded_up
from ...findings.size import points_per_size
from ...findings.texts import TextGroup
from ...measuring.drawn_text import DrawnText
from ...measuring.subjects import Element
from ..changes import Remedy, Restyle, Retheme
from .room import more_room


def enlarged(texts: TextGroup, least: float) -> Iterator[Remedy]:
    """Yield a change of size to `least` points, for texts that share one size.

    Sizes that vary may be data, and are left. Labels that would then be cut get more
    room too.
    """
    source = texts.source
    if isinstance(source, Element):
        yield [Retheme(source, {"size": rounded_up(least, 0.1)})]
        return
    layer = texts.measurement.layer(source)
    settings = {}
    if layer.geom.params.get("fit") and layer.geom.params["min_size"] < least:
        settings["min_size"] = rounded_up(least, 0.1)
    size, sizes = (
        rounded_up(least / points_per_size(layer), 0.1),
        set(layer.data["size"]),
    )
    if len(sizes) == 1 and not any(
        isinstance(s, int | float) and s >= size for s in sizes
    ):
        settings["size"] = size
    if settings:
        grown = [_at_least(least, text) for text in texts.drawn]
        room, _ = more_room(replace(texts, drawn=grown), [])
        yield [Restyle(source, settings), *room]


def _at_least(size: float, text: DrawnText) -> DrawnText:
    """Predict a text's extent after it grows to a font size, about its anchor."""
    growth = max(size / text.size, 1)
    lines = [
        replace(
            line,
            origin=text.anchor + (line.origin - text.anchor) * growth,
            width=line.width * growth,
            ascent=line.ascent * growth,
            descent=line.descent * growth,
        )
        for line in text.lines
    ]
    return replace(text, lines=lines, size=text.size * growth)
