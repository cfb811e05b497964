"""From a layer's rows to the two-tone strokes that `render` draws.

`dual` is the base class, with `rule` for reference lines and `shapes` for outlines.
`centre_lines` and `boundaries` give positions, `styles` and `curve_aes` aesthetics, and
`pen` and `rim_under` parameters. `points` draws stock points in their rings.
"""
