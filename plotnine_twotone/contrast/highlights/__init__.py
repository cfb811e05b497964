"""Highlight palettes.

`palette` holds the public functions and turns their arguments into `rules`.
`choice` decides which rules give way, and asks `search` for the colours that lie
furthest apart among those that are left.
"""

from .palette import HighlightPalette

__all__ = ["HighlightPalette"]  # where a pickled palette of 0.1.0 looks for its class
