"""An uncrowded plot for each stock geom, with no colour mapped."""

import geopandas
import numpy as np
import pandas as pd
import plotnine as p9
import shapely
from plotnine import aes, ggplot
from plotnine.data import faithful, mpg

FEW = pd.DataFrame({"x": [1.0, 2, 3, 4], "y": [2.0, 4, 3, 5], "t": list("abcd")})
XY = ggplot(FEW, aes("x", "y"))
RANGES = ggplot(FEW, aes("x", "y", ymin="y - 1", ymax="y + 1"))
SPREAD = ggplot(mpg, aes("drv", "hwy"))
VALUES = ggplot(faithful[:60], aes("waiting"))
CLOUD = ggplot(faithful[:60], aes("waiting", "eruptions"))
GRID = pd.DataFrame({"x": [1, 2, 1, 2], "y": [1, 1, 2, 2]})
SHAPES = geopandas.GeoDataFrame(geometry=shapely.buffer(shapely.points(np.eye(2)), 0.4))

STOCK = {
    "abline": XY + p9.geom_abline(),
    "area": XY + p9.geom_area(),
    "bar": ggplot(mpg, aes("drv")) + p9.geom_bar(),
    "bin_2d": CLOUD + p9.geom_bin_2d(),
    "blank": XY + p9.geom_blank(),
    "boxplot": SPREAD + p9.geom_boxplot(),
    "col": XY + p9.geom_col(),
    "count": XY + p9.geom_count(),
    "crossbar": RANGES + p9.geom_crossbar(),
    "density": VALUES + p9.geom_density(),
    "density_2d": CLOUD + p9.geom_density_2d(),
    "dotplot": VALUES + p9.geom_dotplot(bins=20),
    "errorbar": RANGES + p9.geom_errorbar(),
    "errorbarh": XY + p9.geom_errorbarh(aes(xmin="x - 1", xmax="x + 1")),
    "freqpoly": VALUES + p9.geom_freqpoly(bins=9),
    "histogram": VALUES + p9.geom_histogram(bins=20),
    "hline": XY + p9.geom_hline(yintercept=3),
    "jitter": XY + p9.geom_jitter(random_state=0),
    "label": XY + p9.geom_label(aes(label="t")),
    "line": XY + p9.geom_line(),
    "linerange": RANGES + p9.geom_linerange(),
    "map": ggplot(SHAPES) + p9.geom_map(),
    "path": XY + p9.geom_path(),
    "point": XY + p9.geom_point(),
    "pointrange": RANGES + p9.geom_pointrange(),
    "polygon": XY + p9.geom_polygon(),
    "qq": ggplot(FEW, aes(sample="y")) + p9.geom_qq(),
    "qq_line": ggplot(FEW, aes(sample="y")) + p9.geom_qq_line(),
    "quantile": CLOUD + p9.geom_quantile(),
    "raster": ggplot(GRID, aes("x", "y")) + p9.geom_raster(),
    "rect": RANGES + p9.geom_rect(aes(xmin="x", xmax="x + 0.5")),
    "ribbon": RANGES + p9.geom_ribbon(),
    "rug": XY + p9.geom_rug(),
    "segment": XY + p9.geom_segment(aes(xend="x + 1", yend="y")),
    "sina": SPREAD + p9.geom_sina(random_state=0),
    "smooth": CLOUD + p9.geom_smooth(method="lm"),
    "spoke": XY + p9.geom_spoke(angle=1, radius=0.5),
    "step": XY + p9.geom_step(),
    "text": XY + p9.geom_text(aes(label="t")),
    "tile": XY + p9.geom_tile(),
    "violin": SPREAD + p9.geom_violin(),
    "vline": XY + p9.geom_vline(xintercept=2),
}
