"""Marks other than lines: `point_rings` round points, and `mask_outlines` of regions.

`borders` drops the edges that neighbouring regions or polygons share, and `nesting`
tells holes from islands.
"""
