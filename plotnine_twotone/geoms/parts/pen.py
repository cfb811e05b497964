"""The parameters that shape the ends and corners of a layer's strokes."""

from __future__ import annotations

from typing import Any

from ..._arguments import choice, number
from ...contrast.parse import parse_color
from ...render.strokes.inputs import Arrow, Pen


def pen_of(params: dict[str, Any]) -> Pen:
    """Return the caps, joins and arrowheads that a layer asks for."""
    cap = choice(
        "lineend", params["lineend"], ("butt", "round", "square", "projecting")
    )
    join = choice("linejoin", params["linejoin"], ("round", "mitre", "miter", "bevel"))
    fill = params["arrow_fill"]
    return Pen(
        "square" if cap == "projecting" else cap,
        "miter" if join == "mitre" else join,
        number("linemitre", params["linemitre"], 1, 1000),
        _arrow(
            params["arrow"], None if fill is None else parse_color(fill, "arrow_fill")
        ),
    )


def _arrow(arrow: Any, fill: Any) -> Arrow | None:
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
    turned = number("arrow angle", arrow.angle) + 180 * (length < 0)
    angle = abs((turned + 180) % 360 - 180)
    if not angle or not length:  # the barbs lie on the shaft
        return None
    rgba = None if fill is None else tuple(fill.tolist())
    return Arrow(angle, abs(length), ends != "last", ends != "first", closed, rgba)
