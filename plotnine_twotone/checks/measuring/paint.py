"""Where the colour of a layer's marks comes from."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING

from plotnine.scales.scale_discrete import scale_discrete

from ...contrast.parse import is_one_color

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer
    from plotnine.scales.scales import Scales


class Source(Enum):
    """What decides a layer's colour."""

    DEFAULT = auto()
    SET = auto()
    """One colour that the user has set for the whole layer."""
    DISCRETE_SCALE = auto()
    DATA = auto()
    """A continuous scale, an `after_scale` expression, or a list."""


@dataclass(frozen=True)
class Paint:
    """The aesthetic that colours a layer's marks, "color" or "fill", and its source."""

    aesthetic: str
    source: Source

    @property
    def is_fixed(self) -> bool:
        """True if the whole layer has one colour, which therefore carries no data."""
        return self.source in (Source.DEFAULT, Source.SET)


def mapped_aesthetics(layer: Layer) -> set[str]:
    """Return what a built layer maps, by itself, from the plot or through its stat."""
    return {*layer.mapping, *layer.stat.DEFAULT_AES} - layer.geom.aes_params.keys()


def paint_of(layer: Layer, scales: Scales, aesthetic: str) -> Paint:
    """Return where a built layer's "color" or "fill" comes from."""
    if aesthetic in layer.geom.aes_params:
        is_one = is_one_color(layer.geom.aes_params[aesthetic])
        return Paint(aesthetic, Source.SET if is_one else Source.DATA)
    if aesthetic not in mapped_aesthetics(layer):
        return Paint(aesthetic, Source.DEFAULT)

    is_discrete = isinstance(scales.get_scales(aesthetic), scale_discrete)
    is_modified = getattr(layer.mapping.get(aesthetic), "after_scale", None) is not None
    if is_discrete and not is_modified:
        return Paint(aesthetic, Source.DISCRETE_SCALE)
    return Paint(aesthetic, Source.DATA)
