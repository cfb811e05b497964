"""Reading the names by which users pick layers and the theme's text elements."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from numbers import Integral

import plotnine as p9

from .._arguments import as_list
from .measuring.subjects import LINE_ELEMENTS, TEXT_ELEMENTS, Element, LayerId

LayerName = int | str | tuple[int, int]


def listed(
    names: LayerName | Iterable[LayerName], plots: list[p9.ggplot]
) -> list[object]:
    """Return the user's one name, or several, as a list.

    In a composition, a tuple of two integers is one name: a plot and its layer.
    """
    is_pair = isinstance(names, tuple) and len(names) == 2 and len(plots) > 1
    if is_pair and all(isinstance(part, Integral) for part in names):  # type: ignore[union-attr]
        return [names]
    return as_list(names)


def subjects_named(name: object, plots: list[p9.ggplot]) -> set[LayerId | Element]:
    """Return the layers and theme elements that a name matches, which may be none.

    A name is an index, a geom's name, `(plot, layer)`, a row's `what`, or an element
    such as "axis_text".
    """
    elements = {
        Element(plot_index, element)
        for element in (*TEXT_ELEMENTS, *LINE_ELEMENTS)
        for plot_index in (None, *range(len(plots)))
        if name in (element, re.sub("(_major)?_[xy]$", "", element))
    }
    return {*_layers_named(name, plots), *elements}


def layer_choices(plots: list[p9.ggplot]) -> str:
    """List the layers of some plots, for an error message."""
    return " | ".join(
        ", ".join(f"{i} ({type(x.geom).__name__})" for i, x in enumerate(plot.layers))
        for plot in plots
    )


def _layers_named(name: object, plots: list[p9.ggplot]) -> Iterator[LayerId]:
    for plot_index, plot in enumerate(plots):
        for index, layer in enumerate(plot.layers):
            from_end, geom = index - len(plot.layers), type(layer.geom).__name__
            in_words = [geom, f"layer {index}", f"layer {index} ({geom})"]
            spellings = [
                index,
                from_end,
                (plot_index, index),
                (plot_index, from_end),
                *in_words,
            ]
            spellings.append(f"plot {plot_index}, {in_words[-1]}")
            if isinstance(name, Integral | str | tuple) and name in spellings:
                yield LayerId(plot_index, index)


def named_layers(
    layers: LayerName | Iterable[LayerName], plots: list[p9.ggplot]
) -> frozenset[LayerId | Element]:
    """Return the subjects in the user's `layers`, or raise for an unknown name."""
    named: set[LayerId | Element] = set()
    for name in listed(layers, plots):
        if not (found := subjects_named(name, plots)):
            raise ValueError(
                f"layers={layers!r} has {name!r}, which names no layer. Use the index "
                f"or the geom of one of these: {layer_choices(plots)}; or a text "
                "element of the theme."
            )
        named |= found
    return frozenset(named)
