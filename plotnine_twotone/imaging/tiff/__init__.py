"""Reading TIFF with tifffile.

`reader` asks `stacks` for the pages that are meant, and `samples` for what their values
mean. `segments` decodes where tifffile would need imagecodecs. `channels`,
`calibration` and `geotiff` read what instruments and mapping programs add.
"""
