"""Changing a text of the theme through the setting that is in force for it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import plotnine as p9

from ..code import Settings
from ..edits.changes import Proposal, Retheme
from ..findings.texts import TextGroup
from ..measuring.drawn_text import DrawnText
from ..measuring.subjects import Element, ScaleId, Style
from .guides import Guide


def restyled(
    texts: TextGroup, settings_of: Callable[[Style, list[DrawnText]], Settings]
) -> Proposal:
    """Return the changes that give the texts of a theme element new settings.

    The plot's theme is changed if that serves them all. Otherwise a side of the panel
    gets its own element, and a guide its own theme.

    Parameters
    ----------
    texts
        The texts of an element.
    settings_of
        Gives the arguments of `element_text` for those of one style, or none.
    """
    element, measurement = texts.source, texts.measurement
    assert isinstance(element, Element)
    by_style = measurement.theme[element].by_style
    wanted = {style: settings_of(style, drawn) for style, drawn in by_style.items()}
    guides = {
        style: Guide(measurement, ScaleId(element.plot or 0, style.guide))
        for style in by_style
        if style.guide
    }

    first = next(iter(wanted.values()))
    are_alike = all(settings == first for settings in wanted.values())
    if are_alike and all(guide.follows_theme for guide in guides.values()):
        return [Retheme(element, first)] if first else []

    changes: Proposal = []
    for style, settings in wanted.items():
        if settings and style.guide:
            theme = p9.theme(**{element.name: p9.element_text(**settings)})
            changes += guides[style].changed(theme=theme)
        elif settings:
            changes.append(Retheme(element, settings, style.name))
    return changes


def for_each(texts: list[DrawnText], value_of: Callable[[DrawnText], Any]) -> Any:
    """Return a setting for some texts: their one value, or a list of one for each.

    Facets repeat the texts of an axis, and the list with them.
    """
    values = list({text.string: value_of(text) for text in texts}.values())
    return values if len(set(values)) > 1 else values[0]
