"""Whether measured marks can be read. Nothing here draws or changes a plot.

`judge` computes the contrast of each sample. `verdict` is the entry point: it applies
that to a layer, and says which failures are serious. It allows for short `crossings` of
other marks, for what the user has made `faint`, and for the `merging` of marks into a
shape. `occlusion` tells a repair what an outline or a halo would hide.
"""
