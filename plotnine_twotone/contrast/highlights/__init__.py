"""Highlight palettes.

`palette` holds the public functions and turns their arguments into `rules`.
`choice` decides which rules give way, and asks `search` for the colours that lie
furthest apart among those that are left.

Candidates are the colours of a fixed sRGB grid, and a *pool* is the indices of those
that some rules allow. The search is max-min dispersion: farthest-point sampling, and
then each colour is picked again in turn. A palette's *share* is its least separation
over the one that is wanted, so 1 means that every separation is met.
"""

from .palette import HighlightPalette

__all__ = ["HighlightPalette"]  # where a pickled palette of 0.1.0 looks for its class
