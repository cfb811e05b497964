"""What a unit of a panel's axes measures, for scale bars and measurements.

A `ruler` gives lengths, by way of `ground` on a map. `images` and `maps` make one for
each image and map layer, and `calibration` picks the one for a panel. `stretch` warns
where the page distorts it, and `captions` writes lengths out.
"""
