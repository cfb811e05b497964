"""Figures whose texts lack room, or whose series look alike."""

import pandas as pd
import plotnine as p9
from matplotlib import colormaps
from matplotlib.colors import to_hex
from plotnine import aes, ggplot, labs
from plotnine.data import diamonds, economics, midwest, mpg, msleep, mtcars, txhousing

from .common import figure, walks

ANSWERS = pd.DataFrame(
    {
        "answer": [
            "Strongly disagree",
            "Somewhat disagree",
            "Neither agree nor disagree",
            "Somewhat agree",
            "Strongly agree",
        ],
        "share": [4, 11, 23, 38, 24],
    }
).pipe(lambda d: d.assign(answer=pd.Categorical(d.answer, d.answer)))
COUNTS = mpg.value_counts(["class", "drv"]).reset_index()


def sized(width, height):
    return p9.theme(figure_size=(width, height))


@figure
def long_answers():
    return ggplot(ANSWERS, aes("answer", "share")) + p9.geom_col()


@figure
def many_makers():
    return ggplot(mpg, aes("manufacturer", "hwy")) + p9.geom_boxplot()


@figure
def many_cities():
    return ggplot(txhousing.dropna(), aes("city", "median")) + p9.geom_boxplot()


@figure
def dates_in_a_column():
    return ggplot(economics, aes("date", "unemploy")) + p9.geom_line() + sized(3.4, 2.4)


@figure
def prices_in_facets():
    plot = ggplot(diamonds[::20], aes("price")) + p9.geom_histogram(bins=20)
    return plot + p9.facet_wrap("cut", nrow=1) + sized(7, 2.5)


@figure
def free_facets_of_large_numbers():
    plot = ggplot(midwest, aes("poptotal", "percollege")) + p9.geom_point()
    return plot + p9.facet_wrap("state", scales="free_x")


@figure
def yearly_breaks_flipped():
    sales = txhousing.groupby("year", as_index=False).sales.sum()
    plot = ggplot(sales, aes("year", "sales")) + p9.geom_col() + p9.coord_flip()
    return plot + p9.scale_x_continuous(breaks=range(2000, 2016)) + sized(4, 1.9)


@figure
def long_title_and_caption():
    return (
        ggplot(mpg, aes("displ", "hwy"))
        + p9.geom_point()
        + labs(
            title="Larger engines go fewer miles on a gallon, sports cars apart",
            y="Miles per gallon on the highway, as the agency has measured them",
            caption="Source: fuel economy data of the US Environmental Protection "
            "Agency, for 38 popular models of 1999 and 2008",
        )
        + sized(5, 3.5)
    )


@figure
def long_strips():
    names = {"4": "Four-wheel drive", "f": "Front wheels driven by the engine"}
    cars = mpg.assign(
        drive=mpg.drv.astype(str).map(names).fillna("Rear-wheel drive only")
    )
    plot = ggplot(cars, aes("displ", "hwy")) + p9.geom_point()
    return plot + p9.facet_wrap("drive") + sized(5, 3)


@figure
def correlation_matrix_in_a_column():
    matrix = mtcars.drop(columns="name").corr().stack().rename_axis(["a", "b"])
    plot = ggplot(matrix.reset_index(name="r"), aes("a", "b", fill="r", label="r"))
    return plot + p9.geom_tile() + p9.geom_text(format_string="{:.2f}") + sized(5, 3.4)


@figure
def counts_on_the_ends_of_bars():
    plot = ggplot(mpg, aes("class")) + p9.geom_bar() + p9.coord_flip()
    return plot + p9.geom_text(aes(label=p9.after_stat("count")), stat="count")


@figure
def counts_in_thin_slices():
    plot = ggplot(COUNTS, aes("drv", "count", fill="class", label="count"))
    plot += [p9.geom_col(), p9.geom_text(position=p9.position_stack(vjust=0.5))]
    return plot + sized(4.5, 2.6)


@figure
def values_past_the_longest_bar():
    plot = ggplot(ANSWERS, aes("answer", "share", label="share")) + p9.geom_col()
    text = p9.geom_text(ha="left", nudge_y=0.5, format_string="{} per cent")
    return plot + text + p9.coord_flip()


@figure
def names_on_their_points():
    plot = ggplot(mtcars, aes("wt", "mpg", label="name"))
    return plot + p9.geom_point() + p9.geom_text(size=8)


@figure
def boxed_names_in_colour():
    animals = msleep.dropna(subset=["brainwt", "vore"])[::3]
    plot = ggplot(animals, aes("brainwt", "sleep_total", color="vore", label="name"))
    labels = p9.geom_label(size=8, show_legend=False)
    return plot + p9.geom_point() + labels + p9.scale_x_log10()


@figure
def names_in_place_of_points():
    return ggplot(mtcars[::2], aes("hp", "mpg", label="name")) + p9.geom_text(size=9)


@figure
def four_hundred_names():
    plot = ggplot(midwest[:400], aes("percollege", "percbelowpoverty", label="county"))
    return plot + p9.geom_point() + p9.geom_text(size=8)


@figure
def names_at_the_ends_of_lines():
    series = walks(5, seed=4)
    series["name"] = "Portfolio " + series.series
    ends = p9.geom_text(data=series[series.t == 59], ha="left", nudge_x=1, size=9)
    return (
        ggplot(series, aes("t", "y", group="name", label="name"))
        + p9.geom_line()
        + ends
    )


@figure
def sizes_from_r():
    plot = ggplot(mtcars[::4], aes("wt", "mpg", label="name")) + p9.geom_point()
    small = p9.theme(axis_text=p9.element_text(size=4))
    return plot + p9.geom_text(size=3.5, va="bottom", nudge_y=0.3) + small


@figure
def six_series_in_tab10():
    lines = ggplot(walks(6), aes("t", "y", color="series")) + p9.geom_line()
    return lines + p9.scale_color_manual(list(map(to_hex, colormaps["tab10"].colors)))


@figure
def crowded_composition():
    bars = long_answers() + labs(
        title="Most of those whom we asked agree, at least somewhat"
    )
    dots = ggplot(mpg, aes("displ * 1000", "hwy", color="drv")) + p9.geom_point()
    return (bars | dots + labs(title="Engines")) & sized(6.4, 3.6)
