"""Whether measured marks read. Nothing here draws or changes a plot.

`judge` gives the contrast of inks on colours. `verdict` applies it to a layer, excusing
what a reader does not miss, such as the short `crossings` of other marks. `intent`
tells what is faint on purpose, and `occlusion` what one mark would hide of another.
"""
