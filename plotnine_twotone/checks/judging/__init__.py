"""Whether measured marks read. Nothing here draws or changes a plot.

`judge` gives the contrast of inks on colours. `verdict` applies it to a layer, and says
which failures are serious. It allows for the short `crossings` of other marks, for what
the user has made `faint`, and for the `merging` of marks into a shape. `occlusion` says
what one mark would hide of another.
"""
