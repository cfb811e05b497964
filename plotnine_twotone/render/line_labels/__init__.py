"""Labels that name lines.

The `namer` runs these steps on a layer's `named_lines`, once the figure is laid out:

1. `line_map` rasterises a panel's lines and other marks.
2. `candidates` makes positions for each label along its line, each with a cost.
3. Labels that have no clear position, or are asked to, go into a `column` at the ends
   of their lines. `room` widens the panel's limits for that.
4. `gaps` cuts contours where their values stand on them.

Positions are `x + 1j * y`, in points from the lower left corner of the panel.
"""
