"""Two-tone strokes, worked out in points each time the figure is drawn.

`dual_strokes` is the artist, and `inputs` what it is given. `geometry` takes the
centre lines through `simplify` or `curves` to straight `segments`, then through
`arrows`, `joins`, `jitter` and `dashes` to `outline`, which gives closed `rings`.
`edges` and `laps` help it, and `head_design` draws the arrowheads out of `polygons`.
`fills` paints the rings, through `flatten` if they are translucent and overlap.

`beziers` and `ribbons` keep vector files small, with real strokes for plain curves and
for jagged lines. `borders` drops the steps that neighbouring outlines share.
"""
