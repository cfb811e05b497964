"""Marks on heatmaps, maps and photographs, which are both light and dark.

The photographs come with scikit-image, whose documentation credits them.
"""

import geopandas
import numpy as np
import pandas as pd
import plotnine as p9
import shapely
from plotnine import aes, ggplot
from plotnine.data import faithful, faithfuld, mpg, mtcars, seals
from skimage import data

from plotnine_twotone import annotation_image

from .common import districts, figure

ROUTE = pd.DataFrame(
    {
        "waiting": [50, 55, 63, 72, 80, 90],
        "eruptions": [2.4, 1.95, 3, 3.6, 4.4, 4.6],
        "name": list("ABCDEF"),
    }
)


def heatmap():
    plot = ggplot(faithfuld, aes("waiting", "eruptions"))
    return plot + p9.geom_raster(aes(fill="density"))


def photograph(image):
    return ggplot() + annotation_image(image) + p9.coord_fixed()


def wave(phase):
    x = np.linspace(10, 500, 100)
    return pd.DataFrame({"x": x, "y": 260 + 170 * np.sin(x / 70 + phase)})


@figure
def contours_and_points():
    plot = heatmap() + p9.geom_density_2d(data=faithful, levels=3)
    return plot + p9.geom_point(data=faithful[::6])


@figure
def red_rules_on_a_heatmap():
    plot = heatmap() + p9.geom_hline(yintercept=4.4, color="red")
    return plot + p9.geom_vline(xintercept=54, color="white", linetype="dashed")


@figure
def route_over_its_points():
    plot = heatmap() + p9.geom_point(data=ROUTE, size=2) + p9.geom_path(data=ROUTE)
    return plot + p9.geom_text(aes(label="name"), ROUTE, nudge_y=0.15)


@figure
def labels_touching_their_points():
    plot = heatmap() + p9.geom_point(data=ROUTE)
    return plot + p9.geom_text(aes(label="name"), ROUTE, color="white", nudge_x=0.9)


@figure
def box_on_a_heatmap():
    edges = {"xmin": 72, "xmax": 88, "ymin": 3.8, "ymax": 4.5}
    return heatmap() + p9.annotate("rect", **edges, fill=None, color="black", alpha=0.1)


@figure
def groups_on_a_heatmap():
    mapping = aes(color="eruptions > 3")
    plot = heatmap() + p9.geom_point(mapping, faithful[::4])
    return plot + p9.stat_ellipse(mapping, faithful) + p9.geom_rug(data=faithful)


@figure
def correlations():
    table = mtcars.iloc[:, 1:8].corr().stack().rename_axis(["a", "b"])
    plot = ggplot(table.reset_index(name="r"), aes("a", "b", fill="r", label="r"))
    return plot + p9.geom_tile(color="white") + p9.geom_text(format_string="{:.2f}")


@figure
def counts_in_blue():
    counts = mpg.value_counts(["class", "drv"]).reset_index()
    plot = ggplot(counts, aes("class", "drv", fill="count", label="count"))
    plot += [p9.geom_tile(), p9.scale_fill_gradient(low="white", high="navy")]
    return plot + p9.geom_text(color="white") + p9.theme_minimal()


@figure
def bins_with_a_fit():
    plot = ggplot(mpg, aes("displ", "hwy")) + p9.geom_bin_2d(bins=12)
    return plot + p9.geom_smooth(method="lm", se=False)


@figure
def arrows_on_a_field():
    field = seals.assign(speed=np.hypot(seals.delta_long, seals.delta_lat))
    plot = ggplot(field, aes("long", "lat")) + p9.geom_tile(aes(fill="speed"))
    ends = aes(xend="long + 2 * delta_long", yend="lat + 2 * delta_lat")
    return plot + p9.geom_segment(ends, field[::23], arrow=p9.arrow(length=0.08))


@figure
def default_map():
    return ggplot(districts()) + p9.geom_map() + p9.coord_fixed()


@figure
def choropleth():
    return ggplot(districts()) + p9.geom_map(aes(fill="value")) + p9.coord_fixed()


@figure
def choropleth_with_towns():
    land = districts()
    towns = pd.DataFrame({"x": land.centroid.x, "y": land.centroid.y})[::4]
    plot = ggplot(land) + p9.geom_map(aes(fill="value"), color="white", size=0.2)
    plot += p9.geom_point(aes("x", "y"), towns)
    plot += p9.geom_text(aes("x", "y + 0.35"), towns, label="Town", size=8)
    return plot + p9.coord_fixed() + p9.theme_void()


@figure
def rivers_by_flow():
    lines = [shapely.LineString([(1, y), (4, y + 1), (9, y - 0.5)]) for y in (3, 5, 7)]
    rivers = geopandas.GeoDataFrame({"flow": [1, 2, 3]}, geometry=lines)
    plot = ggplot(districts()) + p9.geom_map(aes(fill="value"), color="none")
    plot += p9.geom_map(aes(alpha="flow"), rivers, color="blue", size=1.5)
    return plot + p9.scale_alpha(range=(0.7, 1)) + p9.coord_fixed()


@figure
def black_and_white_on_a_photograph():
    plot = photograph(data.camera()) + p9.geom_path(aes("x", "y"), wave(0))
    plot += p9.geom_path(aes("x", "y"), wave(2), color="white")
    return plot + p9.geom_point(aes("x", "y"), wave(4)[::9], color="white", size=2)


@figure
def notes_on_a_photograph():
    plot = photograph(data.astronaut())
    plot += p9.annotate("text", x=[110, 400, 350], y=[470, 300, 60], label="Look here")
    plot += p9.annotate(
        "rect", xmin=150, xmax=300, ymin=320, ymax=500, fill=None, color="lime"
    )
    return plot + p9.annotate(
        "text", x=120, y=120, label="Suit", color="yellow", size=14
    )


@figure
def tracks_on_a_photograph():
    tracks = pd.concat([wave(i).assign(track=f"t{i}") for i in range(3)])
    return photograph(data.moon()) + p9.geom_path(aes("x", "y", color="track"), tracks)


@figure
def stars():
    spots = pd.DataFrame(
        np.random.default_rng(1).uniform(50, 800, (15, 2)), columns=["x", "y"]
    )
    circles = p9.geom_point(aes("x", "y"), spots, fill="none", size=7)
    return photograph(data.hubble_deep_field()) + circles
