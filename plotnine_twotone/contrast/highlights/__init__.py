"""Highlight palettes.

`palette` holds the public functions and turns their arguments into `rules`.
`choice` decides which rules give way, and asks `search` for the colours that lie
furthest apart among those that are left.
"""
