"""Drawing with matplotlib, with no plotnine and no data frames.

`strokes`, `labels` and `images` each draw one kind of thing on the shared `canvas`.
`marks` builds on strokes; `measures` and `repel` arrange strokes and labels. `ragged`
has their array helpers, and `_internals` all that they assume about matplotlib beyond
its documentation.

plotnine imports matplotlib only when it draws. The layers import the modules
that need it just as late, which keeps `import plotnine_twotone` quick.
"""
