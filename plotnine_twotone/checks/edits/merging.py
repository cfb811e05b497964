"""Joining the changes that several trials make to one thing."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import replace

from .changes import Change, Remap, Repalette, Retheme, Swap
from .layout_changes import Append, Reguide, Rescale, WrapStrips


def merged(changes: Iterable[Change]) -> dict[Hashable, Change]:
    """Return by `slot` the one change that does what all those to it do in turn."""
    found: dict[Hashable, Change] = {}
    for change in changes:
        first = found.get(slot(change))
        found[slot(change)] = _joined(first, change) if first else change
    return found


def slot(change: Change) -> Hashable:
    """Identify the one call in the user's code that a change adds or rewrites."""
    if isinstance(change, Append):
        return change.subject.plot, change.function
    if isinstance(change, Reguide):
        return change.subject.plot, "guides", change.aesthetic
    if isinstance(change, WrapStrips):
        return change.subject.plot, "labeller"
    if isinstance(change, Remap):
        return change.subject, "aes"
    return change.subject, change.part if isinstance(change, Retheme) else ""


def _joined(first: Change, later: Change) -> Change:
    if isinstance(first, Reguide) and isinstance(later, Reguide):
        return replace(later, guide=first.applied_to(first.guide))
    if isinstance(later, Repalette) and not getattr(first, "keeps_place", False):
        # The scale that it replaces may be one that the first change has added.
        is_users = isinstance(first, Rescale) and first.default is None
        later = replace(later, keeps_place=later.keeps_place and is_users)
    # These name a new geom or scale, which takes the other's arguments too.
    main = later if isinstance(later, Swap | Repalette) else first
    return replace(main, settings=first.settings | later.settings)
