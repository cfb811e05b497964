"""A seeded generator of ordinary plots, which nobody has designed a repair for.

Each takes one of the geoms with its positions, and one of the facets, coords, scales,
guides, themes and sizes.
"""

import random

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine import aes

IS_0_16 = hasattr(p9, "coord_radial")
SHORT = list("ABCDEFGHIJKLMNOPQR")
LONG = [
    f"{word} {thing}"
    for thing in ("region", "and its islands", "coastal districts")
    for word in ("Northern", "Southern", "Eastern", "Western", "Central", "Outer")
]


def data_of(pick):
    """Return three rows for each category and group, with a number and a date."""
    categories = pick([SHORT, LONG])[: pick([3, 5, 9, 16])]
    groups = pick([SHORT, LONG])[::-1][: pick([2, 3, 3, 5, 7, 12])]
    index = pd.MultiIndex.from_product([categories, groups, ["one", "two", "three"]])
    data = index.to_frame(index=False, name=["category", "group", "block"])
    rng = np.random.default_rng(pick(range(1000)))
    step, level = (data[name].factorize()[0] for name in ("category", "group"))
    scale = pick([1, 1, 1000, 100_000])
    data["x"] = (step + 1 + rng.uniform(0, 0.6, len(data))) * pick([1, 1, 10_000])
    data["y"] = (rng.gamma(6, 2, len(data)) + 2 * level).round() * scale
    data["date"] = pd.Timestamp("2020-01-01") + pd.to_timedelta(step * 45, unit="D")
    return data


def bars(data, pick):
    position = pick([p9.position_stack(0.5), p9.position_dodge(0.9)])
    plot = p9.ggplot(data[data.block == "one"], aes("category", "y", fill="group"))
    plot += p9.geom_col(position=position)
    labels = p9.geom_text(
        aes(label="y"), position=position, size=8, format_string="{:g}"
    )
    return plot + pick([None, labels])


def totals(data, pick):
    sums = data.groupby(["category", "block"], as_index=False).y.sum()
    plot = p9.ggplot(sums[sums.block == "one"], aes("category", "y"))
    plot += p9.geom_col(fill=pick(["steelblue", "#222222", "#F0F0F0"]))
    return plot + p9.geom_text(aes(label="y"), va=pick(["bottom", "top"]), size=9)


def points(data, pick):
    mapping = pick(
        [{"color": "group"}, {"color": "y"}, {"color": "group", "size": "x"}]
    )
    layer = p9.geom_point(aes(**mapping), alpha=pick([1, 1, 0.5]))
    fit = p9.geom_smooth(method="lm", se=False)
    return p9.ggplot(data, aes("x", "y")) + layer + pick([None, fit])


def named_points(data, pick):
    some = data.sample(min(len(data), 14), random_state=0)
    label = pick([p9.geom_text, p9.geom_label])(aes(label="category"), size=8)
    return p9.ggplot(some, aes("x", "y")) + p9.geom_point() + label


def lines(data, pick):
    mapping = aes(pick(["x", "date"]), "y", color="group")
    layer = p9.geom_line(
        linetype=pick(["solid", "solid", "dashed"]), size=pick([0.5, 1])
    )
    return p9.ggplot(data[data.block == "one"], mapping) + layer


def areas(data, pick):
    plot = p9.ggplot(data[data.block == "one"], aes("date", "y", fill="group"))
    return plot + p9.geom_area(position=pick(["stack", "fill"]))


def distributions(data, pick):
    layer = pick([p9.geom_density(alpha=0.4), p9.geom_histogram(bins=pick([12, 60]))])
    return p9.ggplot(data, aes("y", fill="group")) + layer


def boxes(data, pick):
    layer = pick([p9.geom_boxplot, p9.geom_violin])(aes(fill="category"))
    dots = p9.geom_jitter(width=0.1, random_state=1)
    return p9.ggplot(data, aes("category", "y")) + layer + pick([None, dots])


def tiles(data, pick):
    plot = p9.ggplot(data[data.block == "one"], aes("category", "group", fill="y"))
    return plot + p9.geom_tile() + p9.geom_text(aes(label="y"), format_string="{:g}")


GEOMS = bars, totals, points, named_points, lines, areas, distributions, boxes, tiles


def palette(plot, aesthetic, pick):
    """Return a scale for an aesthetic that a plot maps to a discrete variable."""
    brewer = getattr(p9, f"scale_{aesthetic}_brewer")
    named = getattr(p9, f"scale_{aesthetic}_hue")(
        name="The part of the country in which it was measured",
        guide=p9.guide_legend(reverse=True),
    )
    count = plot.data[plot.mapping.get(aesthetic) or "group"].nunique()
    pastels = brewer("qual", pick(["Paired", "Set3"])) if count <= 12 else None
    return pick([None, None, pastels, named, getattr(p9, f"scale_{aesthetic}_grey")()])


def ordinary_plot(seed):
    """Return the same plot for the same seed, on one version of plotnine."""
    pick = random.Random(seed).choice
    geom = pick(GEOMS)
    plot = geom(data_of(pick), pick)

    mapped = dict(plot.layers[0].mapping) | dict(plot.mapping)
    for aesthetic in ("color", "fill"):
        if mapped.get(aesthetic) == "group":
            plot += palette(plot, aesthetic, pick)
            own = p9.guide_legend(position="bottom", nrow=1)
            plot += pick([None, None, None, p9.guides(**{aesthetic: own})])

    facets = [p9.facet_wrap("block"), p9.facet_wrap("block", scales="free")]
    if "group" in plot.data:
        facets.append(p9.facet_grid("group" if geom is points else "block"))
    plot += pick([None] * 5 + facets)

    coords = [p9.coord_flip()]
    if geom in (points, named_points):
        coords.append(p9.coord_trans(x="log10"))
        coords += [p9.coord_radial()] if IS_0_16 and geom is points else []
        plot += pick([None, None, p9.scale_y_log10()])
    if IS_0_16 and mapped["x"] == "category":
        plot += pick([None, None, p9.scale_x_discrete(position="top")])
    plot += pick([None] * 4 + coords)

    title = "What was measured in each part of the country, from one year to the next"
    plot += pick([None, None, p9.labs(title=title)])
    themes = (
        p9.theme_gray,
        p9.theme_bw,
        p9.theme_minimal,
        p9.theme_classic,
        p9.theme_dark,
    )
    size = pick([(3.5, 2.6), (4, 4), (5, 3), (6.4, 4.8), (6.4, 4.8), (8, 4)])
    legend = pick(["right", "right", "bottom", "top"])
    return plot + pick(themes)() + p9.theme(figure_size=size, legend_position=legend)
