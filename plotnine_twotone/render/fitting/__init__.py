"""Fitting labels into the marks that they name, on the page as it is laid out.

A geom describes each label's mark as one of the `cells`. The `fitter` makes an `entry`
of the two, and puts the label in its bar or tile. `regions` finds the room in any other
shape.
"""
