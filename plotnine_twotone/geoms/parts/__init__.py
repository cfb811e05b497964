"""What the layers are built from.

- Bases: `literals` of them all, with `row_lists` and `hook`; `dual` of the two-tone
  lines; `rule` of reference lines; `shapes` of outlines; `inked_text` of labels;
  `placement` and `fitting` of labels that move. `points` draws points in their rings.
- From a layer's data, which `columns` reads, to what `render` takes: `centre_lines` for
  positions; `styles`, `colors`, `linetypes`, `curve_aes` and `text_aes` for aesthetics;
  `pen`, `rim_under`, `nudging` and `repelling` for parameters; `boundaries` for the
  rings of polygons. `naming/` finds the mark that a label belongs to.
- Arrays: `placed` puts them in data coordinates, and `image_legend` keys their colours.
  `lengths/` says what the coordinates measure.
- `docstrings` holds the shared parameter descriptions, and `signatures` spells out each
  layer's keywords.
"""
