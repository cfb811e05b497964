"""Repairing a plot, by the promises in `docs/checking.md`.

A *remedy* looks at a `case`, one layer that fails, and yields the `changes` that it
expects to work. `tones` and `palettes` change colours, `outlines` adds rims and rings
through `twins`, `labels` adds halos, `widths` widens what is too thin, and `areas`
outlines fills. `plan` puts them in order. `theme` is both the case and the remedy of
the theme's texts.

`trial` makes the changes on a copy, measures that, and drops those that break a
promise. `advice` words a remedy for a user to apply, and `report` the whole outcome.
"""
