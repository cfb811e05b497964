"""Making a plot that uses random numbers the same in every measurement."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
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
            with _state_restored(np.random):
                self.results.value.append(self.function(plot_data))
        (data,) = self.results.value
        return data.copy() if isinstance(data, pd.DataFrame) else data


@contextmanager
def global_state_kept(plot: Any) -> Iterator[None]:
    """Restore the generators from which the user's code draws as a plot is built.

    Those are numpy's global one, and any that a mapping names. That also rewinds what
    other threads draw meanwhile, so it is not done for a plot that runs no such code.
    """
    with ExitStack() as stack:
        for part in plots_in(plot):
            for layer in part.layers:
                code = _code_of(layer, part.mapping)
                if _runs_user_code(layer, code):
                    stack.enter_context(_state_restored(np.random))
                for name in re.findall(r"\w+(?=\.)", code):
                    found = part.environment.namespace.get(name)
                    if isinstance(found, np.random.Generator | np.random.RandomState):
                        stack.enter_context(_state_restored(found))
        yield


def _code_of(layer: Layer, inherited: dict[str, Any]) -> str:
    """Return the expressions that a layer maps, one on each line."""
    expressions = [
        getattr(value, stage, value)
        for value in (*layer.mapping.values(), *inherited.values())
        for stage in ("start", "after_stat", "after_scale")
    ]
    return "\n".join(text for text in expressions if isinstance(text, str))


def _runs_user_code(layer: Layer, code: str) -> bool:
    """Return True if a layer calls functions that might draw random numbers."""
    return (
        bool(_CALL.search(code))
        or any(map(callable, layer.stat.params.values()))
        or layer.geom.params.get("adjust_text") is not None
    )


@contextmanager
def _state_restored(generator: Any) -> Iterator[None]:
    is_new_kind = isinstance(generator, np.random.Generator)
    state = generator.bit_generator.state if is_new_kind else generator.get_state()
    try:
        yield
    finally:
        if is_new_kind:
            generator.bit_generator.state = state
        else:
            generator.set_state(state)
