"""`rim_under`, which puts a layer's rims or rings beneath earlier layers."""

from __future__ import annotations

from typing import Any

from ...._arguments import whole_number
from ...._compat import zorder_of_layer
from ....render.canvas import order

_MOST_LAYERS = 10_000


def check_rim_under(params: dict[str, Any]) -> None:
    """Raise unless it is the index of a layer, or None."""
    if params["rim_under"] is not None:
        whole_number("rim_under", params["rim_under"], 0, _MOST_LAYERS)


def rim_zorder(params: dict[str, Any]) -> float:
    """Return the zorder of a layer's rims, which are never above the layer itself."""
    own = float(params["zorder"])
    if params["rim_under"] is None:
        return own
    return min(zorder_of_layer(params["rim_under"]) + order.RIMS, own)
