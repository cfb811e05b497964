"""The register of figures, and the data and themes that several of them use."""

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine.data import mpg, mtcars, penguins

FIGURES = {}
"""For each name, a function that returns the figure."""


def figure(make):
    FIGURES[make.__name__] = make
    return make


def dark_panel(fill="#202020"):
    """Return the theme of someone who has darkened the panel and nothing else."""
    return p9.theme(
        panel_background=p9.element_rect(fill=fill),
        panel_grid_major=p9.element_line(color="#3a3a3a"),
        panel_grid_minor=p9.element_blank(),
    )


def dark_page(fill="#111318"):
    """Return a theme for slides, dark all over."""
    return p9.theme_minimal() + p9.theme(
        plot_background=p9.element_rect(fill=fill, color=fill),
        panel_grid=p9.element_line(color="#2a2d35"),
        text=p9.element_text(color="#dddddd"),
        axis_text=p9.element_text(color="#bbbbbb"),
    )


BIRDS = penguins.dropna()
BILLS = p9.aes("bill_length_mm", "bill_depth_mm", color="species")
CLASSES = mpg.groupby("class", observed=True).hwy.agg(["mean", "std"]).reset_index()
ERRORS = p9.aes("class", "mean", ymin="mean - std", ymax="mean + std")
SOME_CARS = mtcars.iloc[[0, 4, 7, 14, 17, 19, 24, 27, 30]]


def walks(series, steps=60, seed=0):
    rng = np.random.default_rng(seed)
    return pd.DataFrame(
        {
            "t": np.tile(np.arange(steps), series),
            "y": rng.normal(size=(series, steps)).cumsum(axis=1).ravel(),
            "series": np.repeat([f"s{i:02}" for i in range(series)], steps),
        }
    )


def districts():
    """Return a GeoDataFrame of made-up districts, each with a `value`."""
    import geopandas
    import shapely

    seeds = np.random.default_rng(3).uniform(0, 10, (45, 2))
    land = shapely.Point(5, 5).buffer(5)
    cells = shapely.voronoi_polygons(shapely.MultiPoint(seeds)).geoms
    shapes = [cell & land for cell in cells if cell.intersects(land)]
    values = [np.sin(s.centroid.x / 2) + s.centroid.y / 4 for s in shapes]
    return geopandas.GeoDataFrame({"value": values}, geometry=shapes)
