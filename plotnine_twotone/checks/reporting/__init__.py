"""Showing results to the user.

A `report` is the table of `check_figure`. It prints as a `listing`, and in a notebook
adds the `marked_figure`. `contact_sheet` lays out the views of `preview_vision`.
"""
