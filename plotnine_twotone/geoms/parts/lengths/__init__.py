"""What a unit of a panel's axes measures, for scale bars and measurements.

A `ruler` gives lengths, by way of `ground` on a map. `images` and `maps` make one for
each image and map layer, and `calibration` picks the one for a panel. `insets` says
which images it is true for, `stretch` warns where the page distorts it, and `captions`
writes lengths out.
"""
