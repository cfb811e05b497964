"""Checks of a finished figure, and its repair.

`measuring` draws a plot and records each mark's ink and what lies under it. `judging`
says whether that reads. `repair` proposes changes, tries them and undoes those that do
harm. `findings` adds the checks that are not of contrast. Each imports only from those
before it.

`check_figure` and `check_contrast` tabulate the results, and
 `improve_contrast` reports on a repair.
`preview_vision` lays out simulated views of a plot on a `contact_sheet`.
"""
