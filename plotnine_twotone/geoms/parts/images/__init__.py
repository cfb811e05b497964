"""`image_placement` puts an array in data coordinates, and `image_legend` keys it."""
