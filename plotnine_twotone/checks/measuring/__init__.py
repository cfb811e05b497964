"""What a figure's marks look like, and what lies under them. Nothing is judged here.

`measurement` is the entry point. It saves a copy of a plot with a `sampler` under each
of its `layers`. `roles` says what each kind of layer draws. The sampler calls
`sampling` for lines, points and areas and `texts` for labels, and looks up the colours
behind them through `backgrounds`. The result is a table of `samples` for each layer.

`visibility` then says how much of each sample shows at the end, under the `covers` that
are drawn later. `snapshots` records which pixels the layers change at all.

`theme_texts` measures titles, ticks, strips and legends on the finished page, and
`axis_lines` the lines round the panels of a transparent figure.
`drawn_text` says where the letters of any text are, and `fonts` which glyphs are
missing.

`paint` and `scales` say where a layer's colour comes from, and `coordinates` converts
between the page and the data. `saving` and `randomness` make every save of a plot give
the same pixels. `subjects` has the identifiers of layers, elements and scales.
"""
