"""Drawing with matplotlib, with no plotnine and no data frames.

`strokes`, `labels` and `images` each draw one kind of thing, with the helpers in
`canvas`. `marks` builds on strokes. `measures`, `repel`, `fitting` and `line_labels`
arrange strokes and labels. `ragged` and `table` have array helpers, and `_internals`
all that we assume about matplotlib beyond its documentation.

plotnine imports matplotlib only when it draws. The layers import the modules that need
it just as late, which keeps `import plotnine_twotone` quick.
"""
