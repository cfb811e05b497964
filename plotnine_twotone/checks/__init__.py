"""Checks of a finished figure, and its repair.

`measuring` draws a plot and records each mark's ink and what lies under it. `judging`
says whether that reads. `findings` makes the rows of all checks. `repair` proposes
changes, tries them and undoes those that make a row worse. Each imports only from those
before it, and all write `code` for the user in one way.

`check_figure` and `check_contrast` tabulate the findings, with the repair's changes as
their advice, and `improve_figure` and `improve_contrast` make those changes.
`assert_readable` raises for the serious ones. `reporting` shows the table, and the
views of `preview_vision`.
"""
