"""Draw the example figure: python docs/scripts/demo.py OUTPUT.png

The photograph (Grace Hopper, US Navy, public domain) and the elevation grid
(Jacksboro fault) are matplotlib's sample data.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import plotnine as p9
from matplotlib.cbook import get_sample_data
from plotnine import aes, annotate, arrow, ggplot

import plotnine_twotone as tt

head = arrow(length=0.14, type="closed")
photo = (
    ggplot()
    + tt.annotation_image(get_sample_data("grace_hopper.jpg", asfileobj=False))
    + annotate("curve_dual", x=70, y=75, xend=235, yend=60, curvature=0.25, arrow=head)
    + annotate("segment_dual", x=440, y=250, xend=352, yend=198, arrow=head)
    + annotate(
        "segment_dual",
        x=30,
        y=400,
        xend=490,
        yend=400,
        arrow=arrow(ends="both", length=0.16),
    )
    + annotate("rect_dual", xmin=325, xmax=470, ymin=462, ymax=528)
    + annotate(
        "text_contrast",
        x=[75, 455, 260, 398],
        y=[98, 270, 425, 550],
        label=["Cap badge", "Glasses", "460 pixels", "Ribbons"],
    )
    + p9.scale_y_reverse()
    + p9.coord_fixed(expand=False)
    + p9.labs(title="A photograph")
    + p9.theme_void()
)

elevation = get_sample_data("jacksboro_fault_dem.npz")["elevation"]
blocks = elevation[:340, :400].reshape(10, 34, 8, 50).mean(axis=(1, 3))[::-1]
north, east = np.indices(blocks.shape).reshape(2, -1)
cells = pd.DataFrame({"east": east, "north": north, "metres": blocks.ravel()})
summits = cells.loc[cells.groupby("east").metres.idxmax()]
heatmap = (
    ggplot(cells, aes("east", "north"))
    + p9.geom_tile(aes(fill="metres"))
    + tt.geom_function_dual(lambda x: 7.5 + 1.1 * np.sin(x), xlim=(-0.5, 7.5))
    + tt.geom_lm_dual(summits, linetype="dashed")
    + tt.geom_text_contrast(aes(label="metres"), format_string="{:.0f}", size=8)
    + p9.scale_fill_cmap("magma")
    + p9.coord_cartesian(expand=False)
    + p9.labs(title="Elevation, a function and a fit", fill="m")
)

output = Path(sys.argv[1])
output.parent.mkdir(parents=True, exist_ok=True)
((photo | heatmap) & p9.theme(figure_size=(9.5, 4.8), dpi=130)).save(output)
print(output.resolve())
