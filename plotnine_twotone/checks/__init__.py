"""Checks of a finished figure, and the call that mends one.

`audit` saves a plot with a `probe` under each layer. A probe takes `samples` of lines
and points, or reads `texts`, and a `judge` gives their contrast. `check_contrast`
tabulates the findings, and `improve_contrast` applies their `remedies`.
`preview_vision` lays out simulated views of a plot on a `contact_sheet`.
"""
