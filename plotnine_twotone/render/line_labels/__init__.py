"""Labels that name lines.

The `namer` runs these steps on a layer's panels as they are laid out:

1. `line_map` rasterises the panel's lines and other marks, and knows whose each is.
2. `candidates` offers each label places along its line, with a cost for each.
3. Labels that have no clear place, or are asked to, go to the ends of their lines.
   `room` widens the panel's limits for them, and `render.repel` makes their column.
4. `gaps` cuts contours where their values stand on them.

Lengths are in points, from the lower left corner of the panel.
"""
