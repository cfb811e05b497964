"""Checks of a finished figure, and its repair.

`measuring` draws a plot and records each mark's ink, what lies under it and what covers
it. `judging` says whether that reads. Each of the `rules` is one check: it makes
`findings` of those, and proposes `edits`, some through shared `remedies`. `repair`
tries them and undoes those that make a row worse. All write `code` for the user in one
way, and go by the user's `options`.

`check_figure` and `check_contrast` tabulate the findings, with the repair's changes as
their advice, and `improve_figure` and `improve_contrast` make those changes.
`assert_readable` raises for the serious ones. `reporting` shows the table, and the
views of `preview_vision`.
"""
