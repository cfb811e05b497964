"""The parameters that shape the ends and corners of a layer's strokes."""

from __future__ import annotations

from typing import Any

from ...._arguments import choice, number
from ...._arrays import Bytes
from ....contrast.parse import parse_color
from ....render.strokes.inputs import Arrow, Pen

# R's and matplotlib's names, and ours for each.
_CAPS = {"butt": "butt", "round": "round", "square": "square", "projecting": "square"}
_JOINS = {"round": "round", "mitre": "miter", "miter": "miter", "bevel": "bevel"}


def pen_of(params: dict[str, Any]) -> Pen:
    """Return the caps, joins and arrowheads that a layer asks for."""
    cap = choice("lineend", params["lineend"], _CAPS)
    join = choice("linejoin", params["linejoin"], _JOINS)
    fill = params["arrow_fill"]
    if fill is not None:
        fill = parse_color(fill, "arrow_fill")
    return Pen(
        cap=_CAPS[cap],
        join=_JOINS[join],
        miter_limit=number("linemitre", params["linemitre"], 1, 1000),
        arrow=arrow_of(params["arrow"], fill),
    )


def arrow_of(arrow: Any, fill: Bytes | None) -> Arrow | None:
    """Read plotnine's `arrow`. Returns None if there would be no heads to see."""
    if arrow is None or arrow is False:
        return None
    if not all(hasattr(arrow, name) for name in ("angle", "length", "ends", "type")):
        raise ValueError(
            f"arrow={arrow!r} is not an arrow. Use plotnine's arrow(), such as "
            "arrow(length=0.15, type='closed')."
        )
    ends = choice("arrow ends", arrow.ends, ("last", "first", "both"))
    closed = choice("arrow type", arrow.type, ("open", "closed")) == "closed"
    length = number("arrow length", arrow.length, -100, 100) * 72

    angle = number("arrow angle", arrow.angle)
    if length < 0:  # the barbs point the other way
        angle += 180
    angle = abs((angle + 180) % 360 - 180)
    if not angle or not length:  # the barbs lie on the shaft
        return None
    return Arrow(
        angle=angle,
        length=abs(length),
        first=ends != "last",
        last=ends != "first",
        closed=closed,
        fill=None if fill is None else tuple(fill.tolist()),
    )
