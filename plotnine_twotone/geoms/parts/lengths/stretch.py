"""Warning that a page gives lengths one scale across and another up."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...._arrays import Extent
from ...._compat import shared_by_layers
from ...._errors import warn
from .ruler import Ruler

if TYPE_CHECKING:
    from plotnine.facets.layout import Layout
    from plotnine.iapi import panel_view

_NOTICEABLE = 1.03
_BY_PROJECTION = 1.1  # a map that is drawn as its projection means it may differ more


def extent_of(view: panel_view) -> Extent:
    """Return the left, right, bottom and top of a panel."""
    (left, right), (bottom, top) = sorted(view.x.range), sorted(view.y.range)
    return left, right, bottom, top


def watch_stretch(
    layer: object, ruler: Ruler, layout: Layout, panel: int, is_bar: bool
) -> None:
    """Warn, once for a plot, if a panel turns out to stretch its image or scale bar.

    That is known only after layout, so this adds an artist to the panel with index
    `panel`. The warning is in the name of `layer`.
    """
    from ....render.measures.aspect import AspectWatch

    left, right, bottom, top = view = extent_of(layout.panel_params[panel])
    is_free = any(layout.facet.free.values())
    across, up = ruler.middle_scales(view).tolist()
    if not (across > 0 and up > 0):
        return
    check = _StretchCheck(
        layer=type(layer).__name__,
        true_aspect=up / across,
        nominal_aspect=ruler.up / ruler.across,
        is_bar=is_bar,
        free_shape=(top - bottom) / (right - left) if is_free else None,
        warned=shared_by_layers(layout, "stretch"),
    )
    layout.axs[panel].add_artist(AspectWatch(check))


@dataclass(frozen=True)
class _StretchCheck:
    """An aspect is how much longer a unit of y is than one of x."""

    layer: str
    true_aspect: float
    nominal_aspect: float
    is_bar: bool
    free_shape: float | None
    """The height of the view over its width, if the facets have free scales."""
    warned: dict[str, bool]

    def __call__(self, aspect: float) -> None:
        stretch = _factor(aspect, self.true_aspect)
        allowed = _NOTICEABLE
        if _factor(aspect, self.nominal_aspect) <= _NOTICEABLE:
            allowed = _BY_PROJECTION if self.is_bar else math.inf
        if stretch <= allowed or self.warned:
            return

        self.warned[self.layer] = True
        is_square = _factor(self.true_aspect, 1) <= math.sqrt(_NOTICEABLE)
        ratio = "" if is_square else f"ratio={self.true_aspect:.3g}"
        way = "taller" if aspect > self.true_aspect else "wider"
        harm = "the bar is true only across" if self.is_bar else "shapes are not true"
        remedy = f"Use coord_fixed({ratio})."
        if self.free_shape is not None:  # plotnine then ignores a fixed ratio
            remedy = (
                "Facets with free scales keep no fixed ratio. Give them fixed scales, "
                "or if their views have one shape, add "
                f"theme(aspect_ratio={self.free_shape * self.true_aspect:.3g})."
            )
        warn(
            self.layer,
            f"the panel is stretched {stretch - 1:.0%} {way}, so {harm}. {remedy}",
        )


def _factor(a: float, b: float) -> float:
    return max(a / b, b / a)
