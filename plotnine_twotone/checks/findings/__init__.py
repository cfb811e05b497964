"""The rows of `check_figure`. Each kind of check is a module that yields a `finding`
for each thing that it looks at in a measurement, and a `review` gathers them all.

`distinct` asks `levels` what else tells two levels apart. `overlap`, `cropped` and
`size` work on the `texts` of layers and of the theme alike. So does `glyphs`.
`gradients` is `distinct` for continuous scales, and `buried` is `hidden` for
highlights. `where` puts a place in words.
"""
