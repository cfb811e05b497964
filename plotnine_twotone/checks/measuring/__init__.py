"""What a figure's marks look like, and what lies under them. Nothing is judged here.

`measurement` saves a copy of a plot with a `sampler` under each layer. `roles` says
what each layer draws. A sampler takes `samples` of lines and points, or reads `texts`,
and looks up the colours behind them through `backgrounds`. The result is a table of
`samples` for each layer. `paint` says where a layer's colour comes from.

`theme_texts` measures the theme's `elements` on the finished page. `drawn_text` says
where the letters of any text are, and `fonts` which of them are missing. `covers` finds
what lies over the panels.
"""
