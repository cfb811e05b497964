"""Colours that look alike as they are drawn, in discrete and continuous scales."""

import re

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes, ggplot
from plotnine.data import faithful, faithfuld, mtcars

import plotnine_twotone as tt
from tests.checks.by_hand import followed
from tests.checks.scenes import advised, failures, severities
from tests.helpers import differences_with, rgb

SMALL = p9.theme(figure_size=(3.5, 2.5))
GRID = pd.DataFrame({"x": np.arange(12) % 4, "y": np.arange(12) // 4})
GRID["z"] = np.linspace(1, 9, 12)
TILES = ggplot(GRID, aes("x", "y", fill="z")) + p9.geom_tile() + SMALL
CARS = ggplot(mtcars, aes("wt", "mpg", color="factor(cyl)")) + SMALL
SAFE = p9.scale_color_manual(["#0072B2", "#D55E00", "#000000"])
ONLY_0_16 = pytest.mark.skipif(not hasattr(p9, "geom_contour"), reason="needs 0.16")


def gradient_row(plot):
    (row,) = tt.check_figure(plot).query("check == 'distinct'").itertuples()
    return row


@pytest.mark.parametrize("name", ["viridis", "RdBu", "BrBG", "Spectral"])
def test_a_safe_map_passes(name):
    row = gradient_row(TILES + p9.scale_fill_cmap(name))
    assert row.passes and row.value >= 7


UNSAFE = {
    "RdYlGn": (lambda: p9.scale_fill_cmap("RdYlGn"), "'RdBu'"),
    "reversed": (
        lambda: p9.scale_fill_cmap("RdYlGn_r", name="Z", limits=(1, 10), trans="log10"),
        "'RdBu_r', name='Z', limits=(1.0, 10.0), trans='log10'",
    ),
    "a midpoint": (
        lambda: p9.scale_fill_gradient2(low="red", high="green", midpoint=4),
        "low='#B2182B', mid='#F7F7F7', high='#2166AC', midpoint=4",
    ),
    "two colours": (lambda: p9.scale_fill_gradient("red", "green"), "viridis"),
    "binned": (lambda: p9.scale_fill_fermenter("div", "RdYlGn"), "stepsn"),
}


@pytest.mark.filterwarnings("ignore:Scale for")
@pytest.mark.parametrize(
    "name", [*list(UNSAFE)[:-1], pytest.param("binned", marks=ONLY_0_16)]
)
def test_red_to_green_is_serious_and_gets_a_safe_map_of_its_kind(name):
    scale, expected = UNSAFE[name]
    row = gradient_row(TILES + scale())
    assert row.severity == "serious" and row.value < 5 and expected in row.advice
    assert row.box[0] > 0.7  # the colour bar
    assert gradient_row(followed(TILES + scale(), "", row.advice)).passes


def test_the_two_values_that_are_named_do_look_alike():
    from matplotlib import colormaps
    from matplotlib.colors import to_hex

    row = gradient_row(TILES + p9.scale_fill_cmap("RdYlGn"))
    low, high, vision = re.fullmatch(
        r"(.*) and (.*), with (\w+)opia", row.where
    ).groups()
    codes = [to_hex(colormaps["RdYlGn"]((float(v) - 1) / 8)) for v in (low, high)]
    assert float(high) - float(low) > 8 / 3 - 0.02
    assert differences_with(f"{vision}omaly", codes).min() < 2.5


def test_a_gradient_may_repeat_an_axis_or_be_for_other_readers():
    scale = p9.scale_fill_cmap("RdYlGn")
    assert failures(TILES + scale, "distinct", vision="normal").empty
    assert failures(TILES + aes(fill="x") + scale, "distinct").empty


@pytest.mark.slow
def test_alpha_counts_unless_the_levels_are_also_drawn_opaque():
    plot = CARS + SAFE + p9.geom_point(alpha=0.08)
    row = advised(plot, "distinct").iloc[0]
    alpha = float(re.search(r"Raise alpha to ([\d.]+) ", row.advice)[1])
    assert row.severity == "serious"
    assert row.what not in set(advised(CARS + SAFE + p9.geom_point(alpha=alpha)).what)
    assert failures(plot + p9.geom_line(), "distinct").empty
    bands = (
        CARS + p9.geom_smooth(aes(fill="factor(cyl)"), method="lm", alpha=0.1) + SAFE
    )
    bands += p9.scale_fill_manual(["#0072B2", "#D55E00", "#000000"])
    assert failures(bands, "distinct").empty


def test_a_staged_colour_counts_as_it_is_drawn():
    def staged(after_scale):
        color = p9.stage("factor(cyl)", after_scale=after_scale)
        return CARS + p9.geom_point(aes(color=color))

    assert "serious" in severities(staged("color + 'EE'"), "distinct")
    assert failures(staged("color + 'EE'") + SAFE, "distinct").empty
    found = advised(staged("color + '11'") + SAFE, "distinct")
    assert "after_scale" in found.advice.iloc[0]


@pytest.mark.parametrize("grey", ["#7F7F7F", "#858585"])
def test_a_level_in_the_colour_of_missing_values(grey):
    def plot(**options):
        scale = p9.scale_fill_manual([grey, "navy"], **options)
        return TILES + aes(fill="x.map({0: 'a', 1: 'b'})") + scale

    (row,) = advised(plot(), "distinct").itertuples()
    assert (row.what, row.severity) == ("fill: 'a' and missing values", "serious")
    na_value = re.search("na_value='(.*)'", row.advice)[1]
    assert failures(plot(na_value=na_value), "distinct").empty


def test_missing_values_in_a_gradient():
    plot = TILES + aes(fill="z.where(x > 0)")
    assert failures(plot, "distinct").empty
    (row,) = advised(plot + p9.scale_fill_cmap("Greys"), "distinct").itertuples()
    na_value = re.search("na_value='(.*)'", row.advice)[1]
    assert row.severity == "serious" and np.ptp(rgb(na_value)) > 50


@pytest.mark.slow
def test_a_line_type_does_not_excuse_the_points_of_another_layer():
    styled = aes(linetype="factor(cyl)")
    fits = p9.geom_smooth(styled, method="lm", se=False)
    assert severities(CARS + p9.geom_point() + fits, "distinct") == ["serious"]
    joined = CARS + p9.geom_point() + p9.geom_line(styled)
    assert severities(joined, "distinct") == ["minor"]


@pytest.mark.slow
@pytest.mark.parametrize("coord", [p9.coord_cartesian, p9.coord_flip])
def test_levels_outside_a_zoomed_view_are_not_compared(coord):
    points = CARS + p9.geom_point()
    assert failures(points + coord(xlim=(3.4, 5.5)), "distinct").empty
    assert severities(points + coord(xlim=(2.5, 5.5)), "distinct") == ["serious"]
    # No row is in this view, but the lines cross it.
    ends = pd.DataFrame(
        {"wt": [0, 9] * 3, "mpg": range(6), "cyl": np.repeat([4, 6, 8], 2)}
    )
    lines = CARS + p9.geom_line(data=ends) + coord(xlim=(4, 5))
    assert severities(lines, "distinct") == ["serious"]


@pytest.mark.slow
@ONLY_0_16
def test_filled_contours_are_a_background_with_a_binned_scale():
    bands = ggplot(faithfuld, aes("waiting", "eruptions", z="density"))
    bands += [p9.geom_contour_filled(), SMALL]
    density = (
        ggplot(faithful, aes("waiting", "eruptions")) + p9.geom_density_2d_filled()
    )
    assert failures(bands).empty and failures(density).empty
    row = gradient_row(bands + p9.scale_fill_cmap_d("RdYlGn"))
    assert row.advice == "scale_fill_cmap_d(cmap_name='RdBu')"
