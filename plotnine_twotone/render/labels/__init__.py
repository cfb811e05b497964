"""Labels that read on what is under them.

A `label` is a real matplotlib text. The `typesetter` says where its letters land,
and `footprint` cuts the pixels there from the backdrop. From those the `inker`
picks its colour and whether `halos` outlines it. `markup` tells prices from maths.

The `fitter` wraps, shrinks and moves labels into their `cells`, by the measures of
`wrapping`.
"""
