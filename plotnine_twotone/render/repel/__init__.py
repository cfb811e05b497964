"""Moving labels to where a reader can tell which point each one names.

This is point-feature label placement: each label has many *candidates*, each with a
cost, and a solver picks one for each label so that the total is low. The `arranger`
runs these steps on a panel, once the figure is laid out:

1. `measuring` describes the labels, and `obstacles` all else, as a `scene`.
2. `thinning` drops the most crowded labels, if the user has asked for that.
3. `candidates` makes each label's candidates, and gives each the cost that it has
   whatever other labels do. `occupancy` tells what is drawn under it.
4. The `solver` chooses, adding the cost of `conflicts` between labels. Labels that move
   along one axis go to `columns` instead.
5. `leaders` draws the lines that tie labels to their points.

Positions are `x + 1j * y`, in points from the lower left corner of the panel. A box is
its centre and its half size. A cost of 10 is as bad as moving a label 10 points. The
faults *unclear*, *struck* and *run-on* are defined in `docs/labels.md`.
"""
