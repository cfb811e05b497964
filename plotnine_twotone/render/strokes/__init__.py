"""Two-tone strokes, worked out in points each time the figure is drawn.

`dual_strokes` is the artist, and `inputs` what it is given. `geometry` takes the
centre lines through `simplify` or `curves` to straight `segments`, then through
`arrows`, `joins`, `jitter` and `dashes` to `outline`, which gives `subpaths`.
`edges` and `overlaps` help it, and `head_design` builds the arrowheads from
`polygons`. `fills` paints the subpaths, through `compositing` if they are translucent
and overlap. `hidden` finds those that need no painting. The diagram in `outline`
defines *pass*, *overlapped* and the names of the overlaps.

Each path takes one outline route, and then one painter:

Step               Taken                                   What it saves
-----------------  --------------------------------------  ---------------------------
Outline routes
`outline.halves`   for a split stroke                      (the general case)
`outline.rims`     for a rimmed stroke, with its `core`    (the general case)
`beziers`          in SVG and PDF, for a solid, opaque     size: a few control points
                   curve with no arrowhead                 in place of many steps
trend pass         on top of the halves, where a solid     the picture: jitter would
(in `geometry`)    path jitters within its own width       mottle the two tones

Painters
`fills.fill`       for opaque paths, and for translucent   (the general case)
                   ones whose subpaths only abut
the same, with     for the curves that `beziers` returns   size: a stroked curve is
stroked subpaths                                           half the points of a fill
the same, after    in vector output, above                 size: a tangle is mostly
`visible_subpaths` `_MANY_SUBPATHS`                        hidden under itself
`paint_through_    in a bitmap, for a translucent path     the picture: no pixel is
images`            that may touch itself, or one of few    painted twice, and no seam
`paint_as_groups`  for such a path in SVG and PDF          the same, and time
`uncovered_paths`  for such a path if its opacity varies,  the same; slow, and so the
                   or the format has no groups             last resort

Before any route, `simplify` drops the vertices that the page cannot show, and `jitter`
smooths a path of over 2,000 steps. `tests/render/strokes/test_routes.py` has a test
that fails without each of these, and `test_formats_agree.py` holds SVG and PDF to the
picture of the PNG.
"""
