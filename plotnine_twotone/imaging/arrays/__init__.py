"""Reading arrays, xarray's among them.

`reader` asks `axes` which of an array's axes are its frames, rows, columns and
channels. `coordinates` reads where an xarray lies, and how large its pixels are.
"""
