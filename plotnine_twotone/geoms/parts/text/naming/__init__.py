"""Tying each label to the mark that an earlier layer has drawn for it.

A `binding` says which marks of one layer a label's row identifies. `cells` finds bars,
tiles, rectangles and regions that way, and `places` those of labels that have only a
position. `lines` finds lines and bands, `vertices` their course, and `line_names` what
they are called. `outlines` turns regions and bands into paths.
"""
