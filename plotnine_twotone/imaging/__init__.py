"""Reading images, from a file or an array to 8-bit sRGB. Nothing here draws.

`loading` picks a reader: `tiff`, `pillow` (with `png` for what Pillow drops) or
`arrays`. Each takes the user's `choice` of frame and channel, and returns a `raster`:
the values as stored, and what they mean. `levels` turns those into 8-bit `pixels`, by
way of `ranges`, `missing` and `profiles`. `_internals` holds all that the readers
assume about Pillow beyond its documentation.
"""
