"""Checks of a finished figure.

`check_contrast` puts a `probe` under each layer and saves the plot.
`preview_vision` saves it and lays out the simulated views on a `contact_sheet`.
"""
