"""Second cues: what the check counts as one, and which the repair adds."""

from itertools import combinations

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes, ggplot
from plotnine.data import mpg
from skimage.color import deltaE_ciede2000, rgb2lab

import plotnine_twotone as tt
from benchmarks.repair.common import walks
from plotnine_twotone.contrast.palettes import fewest_groups
from tests.checks.by_hand import made_by_hand
from tests.checks.harmed import size
from tests.checks.scenes import failures, geoms, improved, layer_data
from tests.geoms.test_patterns import legend_texts
from tests.helpers import differences_with, luminance, page, rgb, saved, xy

READERS = ["normal", "deuteranopia", "protanopia", "greyscale"]
FEW = mpg[mpg["class"].isin(["compact", "midsize", "suv"])].astype({"class": str})
POINTS = ggplot(FEW, aes("displ", "hwy", color="class")) + size(4, 3)
CHARTS = {
    "bars": (ggplot(mpg, aes("drv", fill="class")) + p9.geom_bar(), "pattern"),
    "areas": (
        ggplot(walks(5, 12), aes("t", "y + 12", fill="series")) + p9.geom_area(),
        "pattern",
    ),
    "boxes": (
        ggplot(mpg, aes("factor(year)", "hwy", fill="drv")) + p9.geom_boxplot(),
        "pattern",
    ),
    "densities": (
        ggplot(mpg, aes("hwy", fill="drv")) + p9.geom_density(alpha=0.4),
        "linetype",
    ),
    "points": (
        ggplot(mpg, aes("displ", "hwy", color="class")) + p9.geom_point(),
        "shape",
    ),
    "several lines a level": (
        ggplot(walks(6, 8), aes("t", "y", color="series < 's03'", group="series"))
        + p9.geom_line(size=1),
        "linetype",
    ),
}


def greys_alike(codes):
    """Return the index pairs of colours that are under CIEDE2000 7 apart in grey."""
    grey = np.array([luminance(rgb(code)) ** (1 / 2.2) for code in codes])
    lab = rgb2lab(grey[:, None].repeat(3, axis=1))
    pairs = combinations(range(len(codes)), 2)
    return [(a, b) for a, b in pairs if deltaE_ciede2000(lab[a], lab[b]) < 6.5]


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("name", CHARTS)
def test_a_chart_for_print_keeps_its_colours_and_gets_a_cue(name, capsys):
    plot, cue = CHARTS[name]
    result, warned = improved(plot, vision=READERS)
    color = "fill" if "fill" in plot.mapping else "color"
    (old,), (new,) = layer_data(plot), layer_data(result)
    assert not warned and list(new[color]) == list(old[color])

    levels = new[[color, cue]].astype(str).drop_duplicates()
    alike = greys_alike(list(levels[color]))
    assert alike and all(levels[cue].iloc[a] != levels[cue].iloc[b] for a, b in alike)
    assert legend_texts(result) == legend_texts(plot)
    assert saved(made_by_hand(plot, capsys.readouterr().out)) == saved(result)


def test_lines_get_their_names():
    plot = (
        ggplot(walks(3, 10), aes("t", "y", color="series"))
        + p9.geom_line()
        + size(4, 3)
    )
    result, warned = improved(
        plot + p9.scale_color_hue(labels=["A", "B", "C"]), vision=READERS
    )
    assert not warned and geoms(result) == ["geom_line", "geom_line_label"]


@pytest.mark.slow
def test_jagged_lines_get_no_line_types():
    data = walks(4, 400).assign(y=np.random.default_rng(0).normal(size=1600))
    plot = ggplot(data, aes("t", "y", color="series < 's02'", group="series"))
    result, warned = improved(plot + p9.geom_line(), vision=READERS, recolor=False)
    assert warned and set(layer_data(result)[0].linetype) == {"solid"}


@pytest.mark.slow
def test_fifteen_hues_need_few_shapes():
    plot = ggplot(mpg, aes("displ", "hwy", color="manufacturer")) + p9.geom_point()
    result, warned = improved(plot)
    levels = layer_data(result)[0][["color", "shape"]].drop_duplicates()
    assert not warned and len(levels) == 15 and levels["shape"].nunique() <= 5
    for _, alike in levels.groupby("shape"):
        for kind in ("deuteranomaly", "protanomaly"):
            assert differences_with(kind, list(alike.color)).min() > 6.5


@pytest.mark.slow
def test_readers_in_colour_are_served_where_greyscale_cannot_be():
    plot = ggplot(mpg, aes("displ", "hwy", color="manufacturer")) + p9.geom_point()
    result, (warning,) = improved(plot, vision=READERS)
    assert "greyscale" in warning
    assert "serious" not in set(failures(result, "distinct").severity)


@pytest.mark.slow
def test_each_layer_gets_its_cue_in_one_legend():
    plot = POINTS + p9.geom_point() + p9.geom_smooth(method="lm", se=False)
    plot += p9.guides(color=p9.guide_legend("Kind", reverse=True))
    result, _ = improved(plot, vision=READERS)
    points, lines = layer_data(result)
    assert points["shape"].nunique() == lines.linetype.astype(str).nunique() == 3
    assert legend_texts(result) == ["Kind", "suv", "midsize", "compact"]


@pytest.mark.slow
def test_points_with_a_missing_level_are_kept():
    data = FEW.assign(kind=FEW["class"].where(FEW.cyl != 8))
    plot = (
        ggplot(data, aes("displ", "hwy", color="kind")) + p9.geom_point() + size(4, 3)
    )
    (points,) = layer_data(improved(plot, recolor=False)[0])
    is_missing = data.kind.isna().to_numpy()
    assert len(points) == len(data)
    assert set(points["shape"][is_missing]).isdisjoint(points["shape"][~is_missing])


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize(
    ("layer", "options"),
    [
        (p9.geom_point(shape="s"), {}),
        (p9.geom_point(aes(shape="factor(year)")), {}),
        (p9.geom_point(), {"cues": False}),
    ],
    ids=["set", "mapped", "off"],
)
def test_no_cue_takes_over_the_users_own(layer, options):
    result, warned = improved(POINTS + layer, recolor=False, **options)
    assert saved(result) == saved(POINTS + layer) and "Map shape too" in warned[0]


@pytest.mark.slow
def test_the_advice_for_areas_is_not_shapes_or_line_types():
    _, (warning,) = improved(
        CHARTS["areas"][0], vision=READERS, cues=False, recolor=False
    )
    assert "pattern" in warning and "linetype" not in warning


def two_bars(width, patterns):
    _, data = xy([50, 150], 150, g=["a", "b"])
    bars = tt.geom_col_pattern(aes("x", "y", fill="g", pattern="g"), data, width=width)
    same = p9.scale_fill_manual(["tan", "tan"], guide=None)
    return page("white") + bars + same + tt.scale_pattern_manual(patterns)


@pytest.mark.parametrize(
    ("width", "patterns", "passes"),
    [
        (5, ["none", "stripe"], True),
        (4, ["none", "stripe"], False),
        (40, ["x", "x"], False),
    ],
)
def test_a_pattern_counts_if_it_differs_and_its_marks_show_it(width, patterns, passes):
    assert failures(two_bars(width, patterns), "distinct").empty == passes


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize(
    "plot",
    [
        POINTS + p9.geom_point(aes(shape="class")) + p9.scale_shape_manual(list("ooo")),
        # matplotlib 3.8 cannot draw the key of dashes that have no width.
        ggplot(FEW, aes("drv", fill="class", linetype="class"))
        + p9.geom_bar(show_legend=False)
        + size(4, 3),
    ],
    ids=["one shape for all", "no outline"],
)
def test_a_cue_that_is_mapped_and_does_not_show_counts_for_nothing(plot):
    assert "serious" in set(failures(plot, "distinct").severity)


def test_a_hatch_aesthetic_counts_as_a_cue():
    class geom_hatched(p9.geom_col):
        DEFAULT_AES = p9.geom_col.DEFAULT_AES | {"hatch": None}

    data = pd.DataFrame({"x": [50, 150], "y": 150, "g": ["a", "b"], "h": ["/", "x"]})
    bars = geom_hatched(aes("x", "y", fill="g", hatch="h"), data)
    plot = page("white") + bars + p9.scale_fill_manual(["tan", "#D2B48D"], guide=None)
    assert failures(plot, "distinct").empty


@pytest.mark.parametrize(("count", "expected"), [(6, 2), (7, 3)])
def test_a_ring_of_neighbours_needs_two_groups_if_it_is_even(count, expected):
    steps = np.abs(np.subtract.outer(range(count), range(count)))
    apart = np.where(np.minimum(steps, count - steps) <= 1, 0, 20)
    groups = fewest_groups(apart, 7, 10)
    assert groups[0] == 0 and groups.max() + 1 == expected
    assert (groups != np.roll(groups, 1)).all()


@pytest.mark.slow
@pytest.mark.parametrize(("slope", "types"), [(0, 1), (-1, 2)])
def test_named_lines_that_cross_also_get_line_types(slope, types):
    data = pd.DataFrame(
        {"x": [0, 1] * 2, "y": [0, 1, 1.5, 1.5 + slope], "g": list("aabb")}
    )
    plot = ggplot(data, aes("x", "y", color="g")) + p9.geom_line() + size(4, 3)
    result, _ = improved(plot, vision=READERS)
    assert geoms(result)[-1] == "geom_line_label" and legend_texts(result) == []
    assert layer_data(result)[0].linetype.astype(str).nunique() == types


@pytest.mark.slow
def test_a_cue_leaves_override_aes_in_force():
    guide = p9.guides(color=p9.guide_legend(override_aes={"size": 6}))
    _, warned = improved(POINTS + p9.geom_point() + guide, vision=READERS)
    assert warned == []  # plotnine warns as it drops one that is given twice
