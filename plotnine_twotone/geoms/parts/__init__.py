"""What the layers are built from.

`literals` is the base of them all, `dual` of the two-tone ones, `rule` of the
reference lines and `shapes` of outlines; `points` draws points in rings.
`columns` reads a layer's data; `styles`, `colors`, `linetypes`,
`curve_aes` and `text_aes` turn its aesthetics into what `render` takes, `pen` its
parameters and `centre_lines` its positions. `row_lists` keeps lists with their rows.
`placed` puts arrays in data coordinates, and `rulers` says what those measure.
`docstrings` holds the shared parameter descriptions.
"""
