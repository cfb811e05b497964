"""Labels that can be read on what is under them.

A `label` is a real matplotlib text, and a `boxed_label` has a filled box. The
`typesetter` says where its letters land, and `footprint` cuts the pixels there from the
backdrop. From those the `inker` picks its colour, and whether `halos` outlines it,
sparing the `named_points`. `markup` tells prices from maths, and `wrapping` breaks a
text into lines.
"""
