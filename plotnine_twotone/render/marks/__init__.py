"""Marks other than lines: `point_rings` round points, and `mask_outlines` of regions.

`markers` describes the points, and `ring_lines` finds the lines round them.
`borders` drops the edges that neighbouring regions or polygons share, and `nesting`
tells holes from islands.
"""
