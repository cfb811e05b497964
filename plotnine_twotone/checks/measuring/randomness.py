"""Making a plot that uses random numbers the same in every measurement."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ..._compat import Shared, own_data, plots_in, set_own_data, undrawn_copy

if TYPE_CHECKING:
    from plotnine.layer import layer as Layer

# A call in a mapped expression, other than of plotnine's own helpers.
_CALL = re.compile(r"\b(?!factor\(|reorder\()\w+\(")


def repeatable(plot: Any) -> Any:
    """Return a copy of a plot or composition whose own copies all draw the same.

    Jitter and bootstraps get a copy of numpy's global generator, so that the global one
    is not touched. A function that gives a layer its data is called only once.
    """
    result = undrawn_copy(plot)
    generator = np.random.RandomState()
    generator.set_state(np.random.get_state())
    for part in plots_in(result):
        for layer in part.layers:
            for params in (layer.stat.params, layer.position.params):
                if params.get("random_state", 0) in (None, np.random):
                    params["random_state"] = generator
            if callable(own_data(layer)):
                set_own_data(layer, _CalledOnce(own_data(layer), Shared([])))
    return result


@dataclass(frozen=True)
class _CalledOnce:
    """A layer's data function, whose first result all copies of the layer share."""

    function: Any
    results: Shared[list[Any]]

    def __call__(self, plot_data: pd.DataFrame) -> Any:
        if not self.results.value:
            with _state_restored():
                self.results.value.append(self.function(plot_data))
        (data,) = self.results.value
        return data.copy() if isinstance(data, pd.DataFrame) else data


@contextmanager
def global_state_kept(plot: Any) -> Iterator[None]:
    """Restore numpy's global generator after a plot that runs user code is built.

    That also rewinds what other threads draw meanwhile, so it is not done for other
    plots.
    """
    if any(
        _runs_user_code(layer, p.mapping) for p in plots_in(plot) for layer in p.layers
    ):
        with _state_restored():
            yield
    else:
        yield


def _runs_user_code(layer: Layer, inherited: dict[str, Any]) -> bool:
    """Return True if a layer calls functions that might draw random numbers."""
    expressions = [
        getattr(value, stage, value)
        for value in (*layer.mapping.values(), *inherited.values())
        for stage in ("start", "after_stat", "after_scale")
    ]
    return (
        any(isinstance(text, str) and _CALL.search(text) for text in expressions)
        or any(map(callable, layer.stat.params.values()))
        or layer.geom.params.get("adjust_text") is not None
    )


@contextmanager
def _state_restored() -> Iterator[None]:
    state = np.random.get_state()
    try:
        yield
    finally:
        np.random.set_state(state)
