"""Repairing a plot, by the promises in `docs/checking.md`.

A *remedy* looks at a `case`, one layer that fails, and yields the `changes` that it
expects to work. `tones` and `palettes` change colours, `outlines` adds rims and rings
through `twins`, `labels` adds halos, and `widths` widens what is too thin. `plan` puts
them in order. `trial` makes the changes on a copy, measures that, and drops those that
break a promise. `advice` words a remedy for a user to apply, and `report` the whole
outcome.
"""
