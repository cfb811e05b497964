"""Errors and warnings of layers, which are plotnine's as well as our own."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from plotnine.exceptions import PlotnineError, PlotnineWarning

from ._warnings import warn_user

_IS_TRIAL = ContextVar("is_trial", default=False)


class LayerError(PlotnineError, ValueError):
    """Bad input to a layer."""

    def __str__(self) -> str:
        return str(self.message)


@contextmanager
def errors_of(layer: object) -> Iterator[None]:
    """Put a layer's name on any `ValueError` from checking its input.

    A layer's `spellings` map our names of arguments to those that the user wrote.
    """
    try:
        yield
    except LayerError:
        raise
    except ValueError as error:
        message = str(error)
        # Our messages begin with the argument, by the name that we keep it under.
        argument, equals, rest = message.partition("=")
        as_written = getattr(layer, "spellings", {}).get(argument, argument)
        message = f"{_name(layer)}: {as_written}{equals}{rest}"
        raise LayerError(message) from error.__cause__


def warn(layer: object, message: str) -> None:
    """Warn in the name of a layer or scale."""
    if not _IS_TRIAL.get():
        warn_user(f"{_name(layer)}: {message}", PlotnineWarning)


@contextmanager
def layers_silenced() -> Iterator[None]:
    """Keep our layers from warning, while a change that may be undone is tried."""
    token = _IS_TRIAL.set(True)
    try:
        yield
    finally:
        _IS_TRIAL.reset(token)


def _name(layer: object) -> str:
    """Name a layer. A stat passes the name of the geom that users know it by."""
    return layer if isinstance(layer, str) else type(layer).__name__
