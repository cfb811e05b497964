"""What is drawn in a panel, for the code that places labels among it.

A `panel` converts positions to points from its lower left corner. `lines` and `marks`
list its lines, its markers and its earlier texts. Repelled labels, fitted labels and
the names of lines all look through these.
"""
