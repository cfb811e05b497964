"""Drawing with matplotlib, with no plotnine and no data frames.

`geometry` takes a stroke through `simplify`, `segments`, `bends`, `arrows`,
`joins`, `jitter`, `dashes` and `outline`, all in points; `fills` and `flatten`
paint it. `strokes` holds the artist that runs these steps at draw time. Points
on the page are complex numbers, so multiplying by `1j` turns left.

plotnine imports matplotlib only when it draws. The layers import the modules
that need it just as late, which keeps `import plotnine_twotone` quick.
"""
