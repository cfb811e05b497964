"""Marks other than lines: `point_rings` round points, and `mask_outlines` of cells."""
