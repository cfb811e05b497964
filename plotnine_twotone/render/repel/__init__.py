"""Labels that move to where a reader can tell which point each one names.

The `arranger` runs these steps on a panel as it is laid out:

1. `measuring` describes the labels, and `obstacles` all else, as a `scene`.
2. `thinning` drops the most crowded labels, if the user has asked for that.
3. `candidates` offers each label places round its point, and costs what is wrong with
   each by itself. The `occupancy` tells what is drawn there.
4. The `solver` picks a place for each label, at a cost for its `conflicts` with the
   others. Labels that move along one axis go to `columns` instead.
5. `leaders` draws the lines that tie labels to their points.

Lengths are in points, from the lower left corner of the panel. Costs are in the
points that a label would rather move. The faults, *unclear*, *struck* and *run-on*,
are defined in `docs/labels.md`.
"""
