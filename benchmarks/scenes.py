"""The plots that the benchmark saves, each with a stock layer and with ours."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine import aes, ggplot
from plotnine.data import economics_long
from scipy import ndimage

import plotnine_twotone as tt


def segments(n, reach=None):
    rng = np.random.default_rng(1)
    start = rng.random((n, 2))
    end = rng.random((n, 2)) if reach is None else start + rng.normal(0, reach, (n, 2))
    data = pd.DataFrame(np.hstack([start, end]), columns=["x", "y", "xend", "yend"])
    return ggplot(data, aes("x", "y", xend="xend", yend="yend"))


def walk(n, plane):
    x, y = np.random.default_rng(2).normal(size=(2, n)).cumsum(axis=1)
    return ggplot(pd.DataFrame({"x": x if plane else range(n), "y": y}), aes("x", "y"))


def lines(n):
    y = np.random.default_rng(3).normal(size=(n, 100)).cumsum(axis=1)
    line, x = np.indices(y.shape).reshape(2, -1)
    data = pd.DataFrame({"x": x, "y": y.ravel(), "line": line, "kind": line % 10})
    return ggplot(data, aes("x", "y", group="line", color="factor(kind)"))


def tiles(n, panels, inches):
    """Tiles with a number each. `inches` is the figure's width for 1,000."""
    index = np.arange(n)
    panel, cell = index % panels, index // panels
    columns = round(np.sqrt(1.6 * n / panels))
    z = np.random.default_rng(4).integers(0, 100, n)
    data = pd.DataFrame({"x": cell % columns, "y": cell // columns, "z": z, "p": panel})
    width = inches * np.sqrt(n / 1000)
    plot = ggplot(data, aes("x", "y", fill="z", label="z")) + p9.geom_tile()
    plot += p9.theme(figure_size=(width, width * 0.75))
    return plot + p9.facet_wrap("p") if panels > 1 else plot


def noisy(n):
    y = np.random.default_rng(6).normal(size=(n, 200)).cumsum(axis=1)
    line, x = np.indices(y.shape).reshape(2, -1)
    data = pd.DataFrame({"x": x, "y": y.ravel(), "line": line})
    return ggplot(data, aes("x", "y", group="line"))


def economics(_):
    return ggplot(economics_long, aes("date", "value01", color="variable"))


def cloud(n):
    x, y = np.random.default_rng(7).normal(size=(2, n))
    names = [f"Gene{i:03}" for i in range(n)]
    return ggplot(pd.DataFrame({"x": x, "y": y, "name": names}), aes("x", "y"))


def cells(n):
    """Return a 2048 x 2048 label image of `n` round cells, many of them touching."""
    seeds = np.ones((2048, 2048), bool)
    seeds[tuple(np.random.default_rng(8).integers(0, 2048, (2, n)))] = False
    distance, nearest = ndimage.distance_transform_edt(seeds, return_indices=True)
    return ndimage.label(~seeds)[0][tuple(nearest)] * (distance < 18)


def districts(n):
    """Return a plot of `n` polygons of 40 corners that tile a square."""
    side, t = round(np.sqrt(n)), np.arange(10) / 10
    ring = np.concatenate([t, 1 + 1j * t, 1j + 1 - t, 1j - 1j * t])
    cell = np.arange(side**2)
    z = np.round((cell % side + 1j * (cell // side))[:, None] + ring, 6).ravel()
    x, y = z.real + 0.1 * np.sin(5 * z.imag), z.imag + 0.1 * np.sin(4 * z.real)
    data = pd.DataFrame({"x": x, "y": y, "cell": cell.repeat(40)})
    return ggplot(data, aes("x", "y", group="cell", fill="cell"))


def facets(n, dpi):
    return tiles(12 * n, n, 8 * np.sqrt(1000 / (12 * n))) + p9.theme(dpi=dpi)


def named_walks(n):
    """Return `n` random walks with no legend, which would make the stock plot slow."""
    y = np.random.default_rng(9).normal(size=(n, 1000)).cumsum(axis=1)
    data = pd.DataFrame({"x": np.tile(np.arange(1000), n), "y": y.ravel()})
    data["name"] = np.repeat([f"Series {i}" for i in range(n)], 1000)
    return ggplot(data, aes("x", "y", color="name")) + p9.geom_line(show_legend=False)


def regions(n):
    """Return a map of `n` irregular regions, each with a name."""
    import geopandas
    import shapely

    seeds = shapely.MultiPoint(np.random.default_rng(10).random((n, 2)))
    land = shapely.box(0, 0, 1, 1)
    shapes = [cell & land for cell in shapely.voronoi_polygons(seeds).geoms]
    data = geopandas.GeoDataFrame({"value": range(n)}, geometry=shapes)
    data["name"] = [f"R{i}" for i in range(n)]
    plot = ggplot(data) + p9.geom_map(aes(fill="value"))
    return plot + p9.theme(figure_size=(10, 8))


def notes(geom):
    return lambda: [
        p9.annotate(geom, x=i % 6 - 2.5, y=i // 6 - 2, label=f"Note {i}")
        for i in range(30)
    ]


@dataclass(frozen=True)
class Work:
    """A plot of so many rows, a stock layer and ours, and the arguments of both."""

    rows: int
    plot: Callable
    layers: tuple[Callable, Callable]
    arguments: dict

    def plots(self, times=1):
        return [self.plot(self.rows * times) + f(**self.arguments) for f in self.layers]


SEGMENT = p9.geom_segment, tt.geom_segment_dual
CURVE = p9.geom_segment, tt.geom_curve_dual
PATH = p9.geom_path, tt.geom_path_dual
LINE = p9.geom_line, tt.geom_line_dual
TEXT = p9.geom_text, tt.geom_text_contrast
WIDE = {"size": 1.5}
SMALL = {"size": 7}


def short(n):
    return segments(n, 0.03)


def stacks(n):
    data = pd.DataFrame({"x": np.arange(n) // 5, "g": np.resize(list("abcde"), n)})
    data["y"] = np.random.default_rng(0).uniform(1, 3, n)
    return ggplot(data, aes("x", "y", fill="g", pattern="g"))


WORK = {
    "20,000 short segments": Work(20_000, short, SEGMENT, WIDE),
    "20,000 long segments": Work(20_000, segments, SEGMENT, WIDE),
    "20,000 arrows": Work(20_000, short, SEGMENT, WIDE | {"arrow": p9.arrow(30, 0.1)}),
    "200,000-point walk, in time": Work(200_000, lambda n: walk(n, False), PATH, WIDE),
    "200,000-point walk, in a plane": Work(
        200_000, lambda n: walk(n, True), PATH, WIDE
    ),
    "500 lines of 100 points, rimmed": Work(500, lines, LINE, WIDE),
    "100 noisy series, alpha 0.3": Work(100, noisy, LINE, WIDE | {"alpha": 0.3}),
    "5,000-step track, alpha 0.6": Work(
        5000, lambda n: walk(n, True), PATH, WIDE | {"alpha": 0.6}
    ),
    "`economics_long`, rimmed": Work(1, economics, LINE, {"size": 1}),
    "`economics_long`, split": Work(
        1, economics, (p9.geom_line, partial(tt.geom_line_dual, style="split")), WIDE
    ),
    "5,000 short curves": Work(5000, short, CURVE, WIDE),
    "5,000 long curves": Work(5000, segments, CURVE, WIDE),
    "2,000 patterned bars": Work(2000, stacks, (p9.geom_col, tt.geom_col_pattern), {}),
    "100,000 points": Work(100_000, cloud, (p9.geom_point, tt.geom_point_dual), {}),
    "5,000 error bars": Work(
        5000,
        lambda n: cloud(n) + aes(ymin="y - 0.1", ymax="y + 0.1"),
        (p9.geom_errorbar, tt.geom_errorbar_dual),
        WIDE | {"width": 0.1},
    ),
    "900 filled polygons": Work(
        900,
        districts,
        (partial(p9.geom_polygon, color="black"), tt.geom_polygon_dual),
        WIDE,
    ),
    "1,000 labels": Work(1000, lambda n: tiles(n, 1, 12), TEXT, SMALL),
    "1,000 labels, 25 panels": Work(1000, lambda n: tiles(n, 25, 12), TEXT, SMALL),
    "1,000 labels, too big for their cells": Work(
        1000, lambda n: tiles(n, 1, 6.4), TEXT, {}
    ),
    "1,000 fitted labels": Work(
        1000,
        lambda n: tiles(n, 1, 12),
        (p9.geom_text, partial(tt.geom_text_contrast, fit=True)),
        {},
    ),
    "200 regions, named": Work(
        200,
        regions,
        (p9.geom_blank, partial(tt.geom_text_contrast, aes(label="name"), fit=True)),
        {},
    ),
    "20 lines of 1,000 points, named": Work(
        20, named_walks, (p9.geom_blank, tt.geom_line_label), {}
    ),
    "labels in 24 facets, 300 dpi": Work(24, lambda n: facets(n, 300), TEXT, SMALL),
    "labels in 12 facets, 1,200 dpi": Work(12, lambda n: facets(n, 1200), TEXT, SMALL),
    "30 label layers over 20,000 points": Work(
        20_000,
        lambda n: cloud(n) + p9.geom_point(),
        (notes("text"), notes("text_contrast")),
        {},
    ),
}
