"""Ordinary plots that a careless repair spoils, and then finds nothing wrong with."""

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine import aes, ggplot
from plotnine.data import mpg, mtcars

from benchmarks.repair.common import walks


def size(width, height):
    return p9.theme(figure_size=(width, height))


def thin_bars(count=150, **settings):
    data = pd.DataFrame({"x": np.arange(count).repeat(3), "g": list("abc") * count})
    data["y"] = np.random.default_rng(0).uniform(1, 3, len(data))
    return (
        ggplot(data, aes("x", "y", fill="g"))
        + p9.geom_col(**settings)
        + p9.scale_fill_manual(["#EDEDEB", "#1B9E77", "#7570B3"])
        + size(4, 3)
    )


_LARGE_NUMBERS = (
    ggplot(mtcars, aes("disp * 1000", "mpg")) + p9.geom_point() + size(3, 3)
)


def transformed():
    return _LARGE_NUMBERS + p9.coord_trans(x="log10")


def radial():
    breaks = p9.scale_x_continuous(breaks=range(80_000, 470_000, 10_000))
    return _LARGE_NUMBERS + breaks + p9.coord_radial()


def binned():
    bars = ggplot(mtcars, aes("disp * 1000")) + p9.geom_bar()
    return bars + p9.scale_x_binned(n_breaks=10) + size(3, 3)


def tied(mapping=None, width=0.9):
    data = pd.DataFrame({"x": np.repeat(list("ABC"), 2), "g": ["u", "v"] * 3})
    data = data.assign(y=[5, 5, 3, 3, 4, 2], name=data.x + data.g + " label")
    return (
        ggplot(data[::-1], aes("x", "y", fill="g", label="name"))
        + p9.geom_col(position="dodge")
        + p9.geom_text(mapping, position=p9.position_dodge(width), va="bottom")
        + size(4, 2.5)
    )


def top_axis():
    bars = ggplot(mpg, aes("manufacturer")) + p9.geom_bar()
    return bars + p9.scale_x_discrete(position="top") + size(6, 3)


def eight_hues():
    return ggplot(walks(8, 20), aes("t", "y", color="series")) + p9.geom_line()


def pale_dashes(layer=None):
    return (
        ggplot(walks(11, 30), aes("t", "y", color="series"))
        + (layer or p9.geom_line(linetype="dashed"))
        + p9.scale_color_brewer("qual", "Paired")
        + p9.theme_bw()
    )


def two_peaks(second=p9.geom_text, **settings):
    data = pd.DataFrame({"x": range(5), "y": [1, 5, 2, 5, 1]})
    style = {"va": "bottom", "size": 16}
    return (
        ggplot(data, aes("x", "y"))
        + p9.geom_point()
        + p9.geom_text(data=data[1:2], label="First", **style)
        + second(data=data[3:4], label="Second", **style, **settings)
        + size(4, 3)
    )
