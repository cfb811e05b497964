"""The rows of `check_figure`.

Each check is a module that yields a `finding` for everything that it looks at, passes
included. A `review` gathers them all for one measurement.

- `contrast` sums up the verdicts of `judging`.
- `distinct` compares the levels of discrete scales, and asks `levels` what else tells
  them apart. `gradients` does the same for continuous scales.
- `overlap`, `cropped`, `size` and `glyphs` work on the `texts` of layers and of the
  theme alike.
- `hidden` finds marks under legends and boxes, and `buried` highlights under other
  levels.

`where` puts the position of a fault in words.
"""
