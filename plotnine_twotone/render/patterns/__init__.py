"""Patterns on filled shapes.

`motifs` says what each pattern is made of, and `lattice` lays that out on the page.
`hatching` is the artist, which clips it to its shapes and chooses its ink.
`overprint` puts hatchings over the shapes of a stock geom, and on its legend keys.
"""
