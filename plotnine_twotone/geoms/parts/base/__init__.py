"""What all our layers share.

`literals` is their base class, with `row_lists` for aesthetics that are given as lists.
`hook` lets one see its plot. `columns` reads a layer's data, and `colors` and
`linetypes` resolve those aesthetics. `docstrings` holds the shared descriptions of
parameters, and `signatures` spells out each layer's keywords.
"""
