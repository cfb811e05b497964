"""Checks of a finished figure, and its repair.

`measuring` draws a plot and records each mark's ink and what lies under it. `judging`
says whether that reads. `repair` proposes changes, tries them and undoes those that do
harm. Each imports only from those before it.

`check_contrast` tabulates the verdicts, and `improve_contrast` reports on a repair.
`preview_vision` lays out simulated views of a plot on a `contact_sheet`.
"""
