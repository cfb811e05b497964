"""Repairing a plot, by the promises in `docs/checking.md`.

`trial` is the entry point. It asks `plan` for steps, makes their `changes` and
`layout_changes` on a copy, measures that, and drops the steps that meet `objections`.
`rules` holds what the user has asked for. `advice` words the outcome, for the checks
and the repairs alike, and `summary` prints it.

A *remedy* is a list of changes that is predicted to mend a finding. Most remedies work
from a `judged_layer`:

- `tones` changes a layer's one colour, and `theme` that of a text element.
- `palettes` changes a whole discrete scale, through a `manual_scale`.
- `outlines` adds rims and rings, and `labels` halos, by swapping in our `twins`.
- `widths` makes marks wider or more opaque, and `areas` outlines pale fills.
- `layout` has the remedies for texts that lack room.
"""
