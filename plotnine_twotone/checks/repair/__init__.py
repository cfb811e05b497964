"""Repairing a plot, by the promises in `docs/checking.md`.

A *remedy* is a list of `changes` that is expected to mend a finding. Most look at a
`judged`, one layer with the verdict on it. `tones` and `palettes` change colours, the
latter through a `manual_scale`. `outlines` adds rims and rings through `twins`,
`labels` adds halos, `widths` widens what is too thin, `areas` outlines fills, and
`theme` retones the theme's texts. `layout` has the remedies for texts that lack room,
with their `layout_changes`. `plan` puts them all in order.

`trial` makes the changes on a copy, reviews that, and drops those that meet
`objections`. `advice` words the outcome, for the checks and the repairs alike, and
`summary` prints it.
"""
