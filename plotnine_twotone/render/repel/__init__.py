"""Labels that move to a clear place.

The `arranger` measures the labels and hands them to the `solver`, with a `board` of
what is taken and what is busy. `leaders` holds the geometry of the lines that tie
labels to their points, and `options` what the user may set. All lengths are in points,
from the lower left corner of the panel.
"""
