"""Images, from a file or an array to the page.

`loading` picks a reader: `tiff` (with `tiff_segments` for codecs and `calibration`
for the size of a pixel), `pillow` (with `png` for what Pillow drops) or `arrays`.
Each returns a `raster`: the values as stored, and what they mean. `levels` turns
those into 8-bit `pixels`, by way of `profiles`, and `panel_image` draws as many of
them as the page can show.
"""
