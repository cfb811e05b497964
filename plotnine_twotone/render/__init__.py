"""Drawing with matplotlib, with no plotnine and no data frames.

A stroke passes through `segments`, `simplify`, `bends`, `arrows`, `joins`,
`dashes` and `outline`, which are geometry in points, and is then painted by
`paint`. `strokes` holds the artist that runs these steps at draw time. Points
on the page are complex numbers, so multiplying by `1j` turns left.

plotnine imports matplotlib only when it draws. The layers import this package
just as late, which keeps `import plotnine_twotone` quick.
"""
