"""Changes to a plot, each of which can make itself and say how to make it by hand.

`changes` has those to layers, palettes and the theme's texts, and `layout_changes`
those to axes, titles, guides and strips. `scales` changes a scale and keeps all else
about it. `merging` joins the changes to one thing.
"""
