"""The contrast engine: colours in, numbers and colours out, with no plotnine.

Inside this package a colour is a row of 8-bit sRGB values, so every promise is
checked on the colour that is really drawn. `parse` reads colours, `spaces` and
`vision` convert them, and `metrics` compares them against a `threshold`. On those,
`pairs` picks the tones of a stroke, `ink` the colour of a label, and `highlights`
a palette. `swatches` shows results in a notebook.
"""
