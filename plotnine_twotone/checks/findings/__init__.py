"""What the rules make of a measurement, and what they share to do so.

A `review` holds one measurement with the verdicts on it, and asks each rule for its
rows. Each row is a `finding`. `texts` groups the texts of layers and of the theme
alike, and `where` puts the position of a fault in words.
"""
