"""The contrast engine: colours in, numbers and colours out, with no plotnine.

Inside this package a colour is a row of 8-bit sRGB values, so every promise is
checked on the colour that is really drawn.
"""
