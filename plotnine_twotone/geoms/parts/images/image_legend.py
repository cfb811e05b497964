"""The colour bar of a grey image."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from plotnine import scale_color_gradientn, scale_fill_gradientn

if TYPE_CHECKING:
    from plotnine import ggplot
    from plotnine.layer import layer as Layer

    from ....imaging.levels import ColorKey, Levels
    from ....imaging.raster import Raster

KEY_AES = {"fill": None, "color": None}


class _FillKey(scale_fill_gradientn):
    """A scale that only draws an image's colour bar."""


class _ColorKey(scale_color_gradientn):
    """The same, where other layers need `fill`."""


def shared_key(
    rasters: list[Raster], rows: list[dict[str, Any]], levels: Levels
) -> ColorKey:
    """Return a key whose range takes in those of all the images of a layer."""
    from ....imaging.levels import color_key

    found = [
        color_key(raster, replace(levels, channel=row["channel"]))
        for raster, row in zip(rasters, rows, strict=True)
    ]
    keys = [key for key in found if key is not None]
    if len(keys) < len(found):
        raise ValueError(
            "show_legend=True is for grey images, and this one has colour channels. "
            "Leave it out, or choose one with channel=."
        )
    if any((key.table != keys[0].table).any() for key in keys):
        raise ValueError(
            "show_legend=True draws one colour bar, and the images have different "
            "colours. Give them one cmap."
        )
    low, high = min(key.low for key in keys), max(key.high for key in keys)
    return replace(keys[0], low=low, high=high)


def add_color_bar(layer: Layer, plot: ggplot, key: ColorKey) -> None:
    """Give a plot that is being built a scale that shows the colours of an image.

    It takes an aesthetic that nothing else uses, since a scale that was shared or
    replaced would no longer describe the image.
    """
    kinds = {"fill": _FillKey, "color": _ColorKey}
    aesthetic = next((name for name in kinds if _is_free(name, layer, plot)), None)
    if aesthetic is None:
        raise ValueError(
            "show_legend=True needs the fill or the color scale to itself, and this "
            "plot uses both. Set one of them in its layer, instead of mapping it."
        )

    colors = ["#" + bytes(rgba[:3]).hex() for rgba in key.table]
    if plot.scales.get_scales(aesthetic) is None:
        plot.scales.append(kinds[aesthetic](colors, limits=(key.low, key.high)))
    # The guide looks for a layer that maps its aesthetic, and for a title.
    layer.mapping[aesthetic] = key.low
    layer.data[aesthetic] = key.low
    if getattr(plot.labels, aesthetic) is None:
        setattr(plot.labels, aesthetic, "value")


def _is_free(aesthetic: str, own: Layer, plot: ggplot) -> bool:
    scale = plot.scales.get_scales(aesthetic)
    if scale is not None and not isinstance(scale, _FillKey | _ColorKey):
        return False
    return not any(
        aesthetic in layer.mapping or aesthetic in layer.stat.DEFAULT_AES
        for layer in plot.layers
        if layer is not own
    )
