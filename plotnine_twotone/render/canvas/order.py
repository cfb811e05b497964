"""The order in which the artists of one layer draw, as offsets from its zorder.

1. The inker reads the backdrop and colours the labels.
2. The probe of `check_contrast` sees those colours, on the same backdrop.
3. The halos are painted.
4. The layer's own marks are painted, at offset 0.

All come after the arrows of `adjust_text`, which plotnine puts at -0.5.
"""

INKER, PROBE, HALOS = -0.01, -0.005, -0.001
