"""From a layer's rows to labels.

`inked_text` is the base class, and `text_aes` reads its aesthetics. `label_placement`
moves labels by `nudging`, `repelling` or `fitting`. `naming/` finds the mark that a
label belongs to.
"""
