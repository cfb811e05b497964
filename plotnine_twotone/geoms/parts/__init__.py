"""What the layers are built from, by subject.

`base/` serves all layers. `strokes/` is for two-tone lines, outlines and points,
`text/` for labels, `images/` for arrays, `lengths/` for what coordinates measure, and
`patterned` for filled shapes.
"""
