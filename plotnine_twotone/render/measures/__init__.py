"""Lengths on the page, built from strokes and labels.

Each module has an arranger, which draws nothing. After layout, and before the inker,
it moves a stroke or a label into place: `scale_bar` a bar and its label to a corner,
and `dimension` a label to the side of its line. `aspect` only reports a panel's shape.
"""
