"""What the remedies of several rules share.

A remedy is given a `case`: one fault, with all that is known of its figure. A trial
takes a whole save, so a remedy proposes only what is predicted to work, most often from
a `judged_layer`.

- `tones` changes a layer's one colour, and `palettes` a whole discrete scale. `cues`
  adds shapes, names, line types or patterns to one.
- `twins` swaps in our geom for a stock one. `inks` chooses the colours and halos of
  such labels, and `moves` fits or repels them.
- `wrapping` breaks titles, strips and names into lines, `legends` rearranges legends,
  and `theming` restyles the theme's texts.
- `axes` and `guides` have what those need to know of a plot's scales and legends.
"""
