"""What a unit of a panel's axes measures, for scale bars and measurements.

A *ruler* converts distances on the axes to physical lengths. Start at
`calibration.ruler_of`, which picks one for a panel.

- `ruler` is that class. On a map it asks `ground` for geodesic distances.
- `images` and `maps` make a ruler for each image and each map layer.
- `insets` says which images a ruler is true for, where one is an enlarged crop.
- `stretch` warns if the page gives lengths one scale across and another up.
- `captions` writes lengths out.
"""
