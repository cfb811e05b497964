"""Ordinary charts on light themes. Most need little or no repair."""

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine import aes, ggplot
from plotnine.data import (
    anscombe_quartet,
    diamonds,
    economics,
    economics_long,
    faithful,
    huron,
    meat,
    midwest,
    mpg,
    mtcars,
    txhousing,
)

from .common import BILLS, BIRDS, CLASSES, ERRORS, SOME_CARS, figure, walks

OKABE_ITO = ["#E69F00", "#56B4E9", "#009E73", "#0072B2", "#D55E00"]
SERIES = aes("date", "value01", color="variable")


@figure
def scatter_with_fit():
    return (
        ggplot(mpg, aes("displ", "hwy")) + p9.geom_point() + p9.geom_smooth(method="lm")
    )


@figure
def groups_with_fits():
    return ggplot(BIRDS, BILLS) + p9.geom_point() + p9.geom_smooth(method="lm")


@figure
def groups_with_filled_bands():
    plot = ggplot(mpg, aes("displ", "hwy", color="drv", fill="drv")) + p9.geom_point()
    return plot + p9.geom_smooth(method="lm", alpha=0.2) + p9.theme_bw()


@figure
def anscombe():
    plot = ggplot(anscombe_quartet, aes("x", "y"))
    plot += p9.geom_point(color="sienna", fill="orange", size=3)
    plot += p9.geom_smooth(method="lm", se=False, fullrange=True, color="steelblue")
    return plot + p9.facet_wrap("dataset") + p9.theme_tufte()


@figure
def translucent_cloud():
    return ggplot(diamonds[::5], aes("carat", "price")) + p9.geom_point(alpha=0.2)


@figure
def fit_in_a_dense_cloud():
    plot = ggplot(diamonds[::6], aes("carat", "price")) + p9.geom_point()
    plot += [p9.scale_x_log10(), p9.scale_y_log10()]
    return plot + p9.geom_smooth(method="lm", se=False)


@figure
def red_fit_in_a_dense_cloud():
    plot = ggplot(diamonds[::6], aes("carat", "price")) + p9.geom_point(color="#555555")
    return plot + p9.geom_smooth(method="lowess", color="red")


@figure
def cloud_by_ordered_level():
    plot = ggplot(diamonds[::12], aes("carat", "price", color="cut"))
    return plot + p9.geom_point(size=1)


@figure
def continuous_colour():
    return ggplot(mtcars, aes("wt", "mpg", color="hp")) + p9.geom_point(size=3)


@figure
def diverging_colour():
    plot = ggplot(midwest, aes("percollege", "percbelowpoverty", color="perchsd - 74"))
    return plot + p9.geom_point() + p9.scale_color_gradient2() + p9.theme_minimal()


@figure
def bubbles():
    mapping = aes("wt", "mpg", size="hp", fill="factor(cyl)")
    return ggplot(mtcars, mapping) + p9.geom_point(color="white", alpha=0.8)


@figure
def white_points_without_edges():
    plot = ggplot(mtcars, aes("wt", "mpg")) + p9.theme_classic()
    return plot + p9.geom_point(fill="white", stroke=0, size=3)


@figure
def pastel_points():
    plot = ggplot(mpg, aes("displ", "hwy", color="class")) + p9.geom_point(size=2.5)
    return plot + p9.scale_color_brewer(type="qual", palette="Set2") + p9.theme_light()


@figure
def line_through_points():
    return ggplot(huron, aes("year", "level")) + p9.geom_line() + p9.geom_point()


@figure
def line_over_a_chain_of_points():
    return ggplot(economics, aes("date", "unemploy")) + p9.geom_point() + p9.geom_line()


@figure
def series_over_their_points():
    plot = ggplot(walks(3, 15), aes("t", "y", color="series"))
    return plot + p9.geom_point(size=2) + p9.geom_line() + p9.theme_bw()


@figure
def five_series():
    return ggplot(economics_long, SERIES) + p9.geom_line()


@figure
def okabe_ito_series():
    plot = ggplot(economics_long, SERIES) + p9.geom_line(size=0.8)
    return plot + p9.scale_color_manual(OKABE_ITO) + p9.theme_minimal()


@figure
def twelve_series():
    return ggplot(walks(12), aes("t", "y", color="series")) + p9.geom_line()


@figure
def pastel_series():
    plot = ggplot(walks(6, seed=2), aes("t", "y", color="series")) + p9.geom_line()
    return plot + p9.scale_color_brewer(type="qual", palette="Set3")


@figure
def sequential_series():
    plot = ggplot(walks(5, seed=4), aes("t", "y", color="series")) + p9.geom_line(
        size=1
    )
    return plot + p9.scale_color_brewer(palette="Blues") + p9.theme_bw()


@figure
def series_by_year():
    austin = txhousing.query("city == 'Austin'")
    return (
        ggplot(austin, aes("month", "sales", color="year", group="year"))
        + p9.geom_line()
    )


@figure
def one_series_among_grey_ones():
    plot = ggplot(txhousing.dropna(), aes("date", "median", group="city"))
    plot += p9.geom_line(color="lightgrey", size=0.3)
    plot += p9.geom_line(data=txhousing.query("city == 'Austin'"), color="firebrick")
    return plot + p9.theme_minimal()


@figure
def highlight_by_scale():
    plot = ggplot(walks(8), aes("t", "y", group="series", color="series == 's03'"))
    return plot + p9.geom_line() + p9.scale_color_manual(["#cccccc", "darkorange"])


@figure
def translucent_steps():
    plot = ggplot(economics[:60], aes("date", "psavert"))
    return plot + p9.geom_step(color="hotpink", alpha=0.5, size=2.5)


@figure
def hairlines():
    return ggplot(walks(30), aes("t", "y", group="series")) + p9.geom_line(size=0.1)


@figure
def band_behind_a_series():
    plot = ggplot(economics, aes("date", "unemploy"))
    return (
        plot + p9.geom_hline(yintercept=8000, size=20, color="#dddddd") + p9.geom_line()
    )


@figure
def guides_and_a_note():
    plot = ggplot(meat, aes("date", "beef")) + p9.geom_line(color="skyblue")
    plot += p9.geom_hline(yintercept=1750, color="gray", linetype="dashed")
    plot += p9.geom_vline(xintercept="1975-01-01", color="#bbbbbb")
    note = p9.annotate(
        "text", x=pd.Timestamp("1995"), y=900, label="USDA", color="#999999"
    )
    return plot + note + p9.theme_bw()


@figure
def gold_and_yellow_lines():
    plot = ggplot(meat[-120:], aes("date")) + p9.geom_line(aes(y="beef"), color="gold")
    return plot + p9.geom_line(aes(y="pork"), color="yellow", size=1) + p9.theme_bw()


@figure
def dumbbells():
    cars = mpg.groupby("class", observed=True)[["cty", "hwy"]].mean().reset_index()
    plot = ggplot(cars, aes(y="class"))
    plot += p9.geom_segment(
        aes(x="cty", xend="hwy", yend="class"), size=4, color="#d9d9d9"
    )
    plot += p9.geom_vline(xintercept=[15, 20, 25], color="#e5e5e5")
    plot += p9.geom_point(aes(x="cty"), color="#e3a72f", size=4)
    plot += p9.geom_point(aes(x="hwy"), color="#1380a1", size=4)
    return plot + p9.theme_classic()


@figure
def lollipops():
    plot = ggplot(CLASSES, aes("class", "mean")) + p9.geom_point(size=5, color="orange")
    plot += p9.geom_segment(aes(xend="class", yend=0), color="orange")
    return plot + p9.coord_flip() + p9.theme_light()


@figure
def bars_with_errors():
    return ggplot(CLASSES, ERRORS) + p9.geom_col() + p9.geom_errorbar(width=0.2)


@figure
def navy_bars_with_errors():
    plot = ggplot(CLASSES, ERRORS) + p9.geom_col(fill="midnightblue")
    return plot + p9.geom_errorbar(width=0.2)


@figure
def stacked_bars_with_counts():
    plot = ggplot(mpg, aes("drv", fill="factor(year)")) + p9.geom_bar(color="white")
    middle = p9.position_stack(vjust=0.5)
    counts = aes(label=p9.after_stat("count"))
    return plot + p9.geom_text(counts, stat="count", position=middle, color="white")


@figure
def bars_cut_by_white_rules():
    plot = ggplot(mpg, aes("class")) + p9.geom_bar(fill="gray") + p9.theme_tufte()
    return plot + p9.geom_hline(yintercept=[10, 20, 30, 40, 50], color="white", size=1)


@figure
def histogram_with_separators():
    plot = ggplot(faithful, aes("waiting")) + p9.theme_minimal()
    plot += p9.geom_histogram(bins=20, fill="skyblue", color="white")
    return plot + p9.geom_vline(xintercept=70.9, color="red", linetype="dashed")


@figure
def boxes_with_jitter():
    plot = ggplot(mpg, aes("class", "hwy")) + p9.geom_boxplot()
    return plot + p9.geom_jitter(width=0.2, random_state=1)


@figure
def violins_with_means():
    plot = (
        ggplot(BIRDS, aes("species", "body_mass_g", fill="species")) + p9.geom_violin()
    )
    plot += p9.geom_jitter(width=0.1, alpha=0.3, random_state=1)
    return plot + p9.stat_summary(color="red", random_state=1)


@figure
def densities():
    plot = ggplot(BIRDS, aes("flipper_length_mm", color="species", fill="species"))
    return plot + p9.geom_density(alpha=0.3) + p9.geom_rug()


@figure
def stacked_areas():
    plot = ggplot(economics_long, aes("date", "value01", fill="variable"))
    return plot + p9.geom_area(color="white", size=0.3)


@figure
def facets_with_grey_context():
    plot = ggplot(mpg, aes("displ", "hwy")) + p9.facet_wrap("drv") + p9.theme_bw()
    plot += p9.geom_point(data=mpg.drop(columns="drv"), color="#d0d0d0")
    return plot + p9.geom_point(aes(color="drv"))


@figure
def labels_on_their_points():
    plot = ggplot(SOME_CARS, aes("wt", "mpg", label="name"))
    return plot + p9.geom_point() + p9.geom_text(size=9)


@figure
def coloured_labels():
    plot = ggplot(SOME_CARS, aes("wt", "mpg", label="name", color="factor(cyl)"))
    return plot + p9.geom_point() + p9.geom_text(nudge_y=0.9, size=10)


@figure
def coloured_words():
    plot = ggplot(SOME_CARS, aes("wt", "mpg", label="gear", color="factor(cyl)"))
    return plot + p9.geom_text(aes(label="name.str[:6]"), size=10)


@figure
def boxed_labels():
    plot = ggplot(SOME_CARS, aes("wt", "mpg", label="name", fill="hp"))
    return plot + p9.geom_label(size=9)


@figure
def labels_on_bubbles():
    plot = ggplot(SOME_CARS, aes("wt", "mpg", label="cyl"))
    return plot + p9.geom_point(aes(color="hp"), size=13) + p9.geom_text()


@figure
def qq_plot():
    sample = pd.DataFrame({"x": np.random.default_rng(0).standard_t(5, 400)})
    return ggplot(sample, aes(sample="x")) + p9.geom_qq() + p9.geom_qq_line()


@figure
def two_plots_with_one_legend():
    left = ggplot(BIRDS, BILLS) + p9.geom_point(show_legend=False)
    return left | (ggplot(BIRDS, aes("island", fill="species")) + p9.geom_bar())
