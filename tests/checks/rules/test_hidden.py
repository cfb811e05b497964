"""Marks under later layers, legends, insets, watermarks and the boxes of labels."""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from PIL import Image
from plotnine import aes, composition
from plotnine.data import mpg, txhousing

import plotnine_twotone as tt
from tests.checks.by_hand import followed
from tests.checks.scenes import advised, failures, improved, severities
from tests.helpers import near, page, render, rgb, saved, xy

PAPER = page("white")
_, CORNERS = xy([10, 190], [10, 190], g=["One", "Two"])
KEYED = PAPER + p9.geom_point(aes("x", "y", shape="g"), CORNERS)
INSIDE = p9.theme(legend_position=(0.5, 0.5))
CLOUD = xy(*np.random.default_rng(0).uniform(60, 140, (2, 1500)))


def box(x=100, y=100, **options):
    return p9.geom_label(*xy([x], y), label="A label", **options)


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("dpi", [72, 220])
@pytest.mark.parametrize(
    "layer",
    [p9.geom_point(*xy([100, 30], 100)), p9.geom_text(*xy([100, 30], 100), label="Hi")],
    ids=["point", "label"],
)
def test_under_a_legend(layer, dpi):
    paper = p9.element_rect(fill="white")
    plot = KEYED + layer + INSIDE + p9.theme(dpi=dpi, legend_background=paper)
    (row,) = advised(plot, "hidden").itertuples()
    assert row.what.startswith("layer 1") and row.value == 1
    assert row.severity == "serious" and row.where.endswith("under the legend")
    assert np.reshape(row.box, (2, 2)).mean(axis=0) == pytest.approx(0.5, abs=0.02)
    assert advised(followed(plot, row.what, row.advice), "hidden").empty


def test_a_scale_bar_under_a_legend():
    bar = tt.annotation_scalebar(data_unit="mm", length="150 mm", location="lower left")
    plot = KEYED + p9.coord_fixed(1, (0, 200), (0, 200), expand=False) + bar
    (row,) = failures(plot + p9.theme(legend_position=(0.1, 0)), "hidden").itertuples()
    assert "scalebar" in row.what and row.value == 1
    assert failures(plot + p9.theme(legend_position=(0.1, 1)), "hidden").empty


@pytest.mark.slow
def test_under_the_box_of_a_label():
    plot = PAPER + p9.geom_point(*xy([100, 112, 30], 100)) + box()
    (row,) = advised(plot, "hidden").itertuples()
    assert row.value == 2 and row.where.endswith("under the label 'A label'")
    assert advised(followed(plot, row.what, row.advice), "hidden").empty

    (row,) = advised(
        PAPER + p9.annotate("text", 100, 100, label="i") + box(), "hidden"
    ).itertuples()
    assert row.where == "'i', under the label 'A label'"


@pytest.mark.parametrize(
    "layers",
    [
        [p9.geom_point(*CLOUD), box()],
        [p9.geom_point(*CLOUD), p9.geom_point(*CLOUD, size=4)],
        [box(), p9.geom_point(*xy([100], 100))],
        [p9.geom_point(*xy([100], 100)), box(alpha=0.2)],
        [box(), box()],
    ],
    ids=["in a cloud", "overplotted", "on top", "a translucent box", "drawn twice"],
)
def test_no_alarm(layers):
    table = tt.check_figure(PAPER + layers).query("check == 'hidden'")
    assert len(table) == 2 and table.passes.all()


@pytest.mark.skipif(not hasattr(composition, "inset_element"), reason="needs 0.16")
@pytest.mark.parametrize("on_top", [True, False])
def test_under_an_inset(on_top):
    inset = composition.inset_element(page("blue"), 0.3, 0.3, 0.7, 0.7, on_top=on_top)
    found = failures(PAPER + p9.geom_point(*xy([100, 30], 100)) + inset, "hidden")
    assert [where[-8:] for where in found["where"]] == ["an inset"] * on_top


def test_the_legend_of_another_plot_hides_nothing():
    plot = KEYED + p9.geom_point(*xy([100], 100))
    plot += p9.theme(legend_background=p9.element_rect(fill="white"))
    found = failures(
        (plot + p9.theme(legend_position="right")) | (plot + INSIDE), "hidden"
    )
    assert list(found.what) == ["plot 1, layer 1 (geom_point)"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "plot",
    [
        p9.ggplot(mpg, aes("displ", "hwy", color="class"))
        + p9.geom_point(size=2)
        + tt.scale_color_highlight(["compact"], base_color="auto"),
        p9.ggplot(txhousing[:2000:3].dropna(), aes("date", "median", color="city"))
        + p9.geom_line(size=1)
        + tt.scale_color_highlight(["Abilene"], base_color="auto"),
    ],
    ids=["points", "lines"],
)
def test_highlights_under_their_context(plot):
    (row,) = advised(plot, "hidden").itertuples()
    assert row.what.endswith("highlights") and row.where.startswith(("'comp", "'Abi"))
    mended = followed(plot, row.what, row.advice)
    assert failures(mended, "hidden").empty

    def vivid(plot):
        return (np.ptp(render(plot), axis=2) > 100).sum()

    assert vivid(mended) > 1.05 * vivid(plot)


def test_rows_that_repeat_a_point_count_once():
    plot = PAPER + p9.geom_point(*xy([100, 100, 100, 112, 30], 100)) + box()
    assert list(failures(plot, "hidden").value) == [2]


BARS = xy([50, 100, 150], [150, 100, 120], t=list("abc"))
WAVE = xy(np.arange(10, 191, 5.0), 100 + 40 * np.sin(np.arange(37) / 6))
TWICE = pd.concat([WAVE[1].assign(g="a"), WAVE[1].assign(g="b")])
GRID = xy(np.repeat([50, 150], 2), [50, 150] * 2, v=range(4))
TWO = ["#0072B2", "#D55E00"]
SCALES = [p9.scale_color_manual(TWO), p9.scale_fill_manual(TWO)]


def bars(**options):
    return p9.geom_col(*BARS, width=40, **options)


def ribbon(**options):
    edges = aes("x", ymin="y - 9", ymax="y + 9")
    return p9.geom_ribbon(edges, WAVE[1], fill="grey", **options)


NAMES = p9.geom_text(aes("x", "y / 2", label="t"), BARS[1], color="navy")
# A layer that is lost, and the layer that covers it.
UNDER_A_LAYER = {
    "labels under bars": (NAMES, bars(fill="wheat")),
    "a line under a ribbon": (p9.geom_line(*WAVE), ribbon()),
    "a nearly opaque ribbon": (p9.geom_line(*WAVE), ribbon(alpha=0.92)),
    "a dual line": (tt.geom_line_dual(*WAVE), ribbon()),
    "a label under a cloud": (
        p9.annotate("text", 100, 100, label="Centre", color="red"),
        p9.geom_point(*CLOUD),
    ),
    "a lone point under a bar": (
        p9.geom_point(*xy([50, 10], 50), color="red"),
        bars(),
    ),
    "a heatmap under an image": (
        p9.geom_tile(aes("x", "y", fill="v"), GRID[1], width=40, height=40),
        tt.annotation_image([[0.5, 0.6]], 0, 200, 0, 200),
    ),
}


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize("name", UNDER_A_LAYER)
def test_under_a_later_layer(name):
    lost, cover = UNDER_A_LAYER[name]
    (row,) = failures(PAPER + lost + cover, "hidden").itertuples()
    assert row.severity == "serious" and row.what.startswith("layer 0")
    assert ", under layer 1 (" in row.where
    assert failures(PAPER + cover + lost, "hidden").empty


def test_the_order_of_layers_is_advised_and_not_changed():
    plot = PAPER + NAMES + bars()
    result, (warning,) = improved(plot)
    assert "Put this layer after layer 1 (geom_col)" in warning
    assert saved(result) == saved(plot)


@pytest.mark.parametrize(
    "layer",
    [
        p9.geom_line(aes("x", "y", color="g"), TWICE),
        p9.geom_point(aes("x", "y", fill="g"), TWICE, size=2),
        p9.geom_area(
            aes("x", "y + 9 * (g == 'b')", fill="g"), TWICE, position="identity"
        ),
    ],
    ids=["lines", "outlined points", "areas"],
)
def test_a_series_under_another_of_its_layer(layer):
    plot = PAPER + layer + SCALES
    assert near(render(plot), rgb(TWO[0]), 40).sum() < 20
    (where,) = failures(plot, "hidden")["where"]
    assert where.startswith("'a', ") and where.endswith("under its other series")


@pytest.mark.parametrize(
    "layer",
    [p9.geom_line(*xy([95, 105], 100)), p9.geom_col(*xy([100], 8), width=9)],
    ids=["line", "bar"],
)
def test_lines_and_bars_under_a_legend(layer):
    place = (0.5, 0.5) if isinstance(layer, p9.geom_line) else (0.5, 0)
    look = p9.theme(legend_position=place, legend_background=p9.element_rect(fill="w"))
    (where,) = failures(KEYED + layer + look, "hidden")["where"]
    assert where.endswith("under the legend")


def test_points_and_ticks_under_a_watermark(tmp_path):
    Image.new("RGB", (140, 140), "white").save(file := tmp_path / "logo.png")
    plot = p9.ggplot(CORNERS, aes("x", "y")) + p9.geom_point()
    plot += p9.theme(figure_size=(3, 3))
    found = failures(plot + p9.watermark(file), "hidden")
    assert {"layer 0 (geom_point)", "axis_text_x", "axis_text_y"} <= set(found.what)
    assert found["where"].str.endswith("under a watermark").all()
    assert failures(plot + p9.watermark(file, alpha=0.1)).empty


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (p9.annotate("text", 100, 100, label="Centre"), p9.geom_vline(xintercept=100)),
        (p9.geom_hline(yintercept=100), p9.geom_point(*CLOUD, size=2)),
    ],
    ids=["a line through a label", "a line in a cloud"],
)
def test_the_same_pixels_are_serious_in_either_order(first, second):
    plots = PAPER + first + second, PAPER + second + first
    assert np.abs(np.subtract(*map(render, plots))).max() <= 2
    assert [list(failures(plot).severity) for plot in plots] == [["serious"]] * 2


SPREAD = xy(100, np.linspace(40, 160, 13))
HARMLESS = {
    "points under a box plot": [
        p9.geom_point(*SPREAD),
        p9.geom_boxplot(*SPREAD, width=50),
    ],
    "a cloud twice": [p9.geom_point(*CLOUD)] * 2,
    "bars twice": [bars()] * 2,
    "labels twice": [NAMES] * 2,
    "tiles twice": [p9.geom_tile(aes("x", "y", fill="v"), GRID[1])] * 2,
    "a dummy": [p9.geom_point(*BARS, alpha=0), bars()],
    "a casing": [p9.geom_line(*WAVE, size=2.5), p9.geom_line(*WAVE, size=2, color="w")],
    "a line under its points": [p9.geom_line(*WAVE), p9.geom_point(*WAVE, size=7)],
    "half an error bar": [
        p9.geom_errorbar(aes("x", ymin="y - 20", ymax="y + 20"), BARS[1], width=9),
        bars(fill="grey"),
    ],
    "a rule behind bars": [p9.geom_hline(yintercept=50), bars()],
    "one bar in another colour": [
        bars(),
        p9.geom_col(BARS[0], BARS[1][:1], width=40, fill="orange"),
    ],
    "thin slices": [
        p9.geom_area(aes("x", "y * 0.003 ** (g == 'a')", fill="g"), TWICE),
        *SCALES,
    ],
}


@pytest.mark.parametrize("name", HARMLESS)
def test_what_is_covered_on_purpose_passes(name):
    assert failures(PAPER + HARMLESS[name]).empty


def test_a_faint_layer_is_not_excused_for_being_drawn_twice():
    plot = PAPER + p9.geom_line(*WAVE) + [p9.geom_point(*BARS, color="ivory")] * 2
    assert list(failures(plot).severity) == ["serious"]


@pytest.mark.slow
def test_a_box_plot_under_a_violin_is_hidden():
    plot = p9.ggplot(mpg, p9.aes("drv", "hwy")) + p9.theme(figure_size=(3, 3))
    box, violin = p9.geom_boxplot(width=0.02, outlier_shape=""), p9.geom_violin()
    assert severities(plot + box + violin, "hidden") == ["serious"]
    assert "serious" not in severities(plot + violin + box, "hidden")
