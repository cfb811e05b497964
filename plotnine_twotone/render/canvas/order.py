"""The order in which the artists of one layer draw, as offsets from its zorder.

0. Rims and rings of later layers that `rim_under` has put here are painted.
1. An arranger moves labels and strokes to where they belong on this page.
2. The inker reads the backdrop and colours the labels. Their leaders then get their
   tones, and are painted.
3. The sampler of the checks sees those colours, on the same backdrop.
4. The halos are painted.
5. The layer's own marks are painted, at offset 0, the rings of points among them.
6. Points are painted, over all their rings.

All come after the arrows of `adjust_text`, which plotnine puts at -0.5.

Before any panel is drawn, the figure itself has these steps, at these zorders:

1. Names at the ends of lines widen their panels' limits.
2. Other names of lines, and fitted labels, are placed within the final limits.
3. The prepass draws the figure off-screen, for the readers of its backdrop.
"""

LINE_ENDS, ALONG_LINES, FITTING, PREPASS = -4e9, -3e9, -2e9, -1e9

RIMS = -0.03
ARRANGER, INKER, LEADER_TONES, LEADERS = -0.02, -0.015, -0.012, -0.01
SAMPLER, HALOS = -0.005, -0.001
POINTS = 0.001
WITHIN_LAYER = 1e-4
"""The range of offsets that puts each pattern straight after its own shapes."""
